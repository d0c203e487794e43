'use client';
import type { ReactNode } from 'react';
import { features } from '../util/features.js';
import { labelOf } from '../validation/labels.js';
import { setText } from '../values/edits.js';
import type { Field } from '../values/field.js';
import { controlNameOf } from '../values/names.js';
import { isRequired } from '../values/presence.js';
import { inputTypeOf, textOf } from '../values/text/text.js';
import { DateWidget } from './text.js';
import type { OwnWidgetProps } from './view.js';

/** A stored range is handed on as it is, even if it runs backwards. */
function isReversed({ children: [start, end], editedWithin }: Field): boolean {
  const [from, to] = [start, end].map((side) => (side && !side.fault ? textOf(side) : ''));
  return !!(editedWithin && from && to) && to! < from!;
}

/** An object's or tuple's two members, side by side. Each keeps its own type, name and text. */
export function DateRangeWidget(props: OwnWidgetProps): ReactNode {
  const { ui, field, view, messages } = props;
  const { store } = view;
  const { id, className, disabled, readOnly, autoFocus } = props.inputProps;
  const issues = store.checking.display.byHost.get(field) ?? [];
  const change = (side: Field, text: string) =>
    store.change(() => {
      field.objection = () => (isReversed(field) ? { code: 'reversed_range' } : undefined);
      setText(side, text);
    });
  const show = (side: Field, index: number) => {
    const sideId = store.page.idOf(side);
    const required = isRequired(field) && isRequired(side);
    const invalid = issues.some((issue) => !issue.warning && side.isWithin(issue.field));
    const named = side.config.label || field.node.kind === 'object';
    const own = { ...props, field: side, value: side.value, text: textOf(side) };
    return (
      <div key={side.id}>
        <ui.Title as="label" htmlFor={sideId} required={required}>
          {named ? labelOf(side, view) : index ? messages.rangeEnd : messages.rangeStart}
        </ui.Title>
        <DateWidget
          {...own}
          {...(!view.hydrated && features.posting!.withoutSecrets(own))}
          node={side.node}
          inputType={inputTypeOf(side)!}
          status={invalid ? 'error' : undefined}
          onTextChange={(text) => change(side, text)}
          inputProps={{
            id: sideId,
            name: controlNameOf(side),
            disabled: disabled || side.config.disabled,
            readOnly: readOnly || side.config.readOnly,
            autoFocus: autoFocus && !index,
            'aria-invalid': invalid || undefined,
            'aria-required': required || undefined,
            'aria-describedby': props.inputProps['aria-describedby'],
          }}
        />
      </div>
    );
  };
  return (
    <ui.Cluster
      kind="parts"
      rootProps={{ id, className, role: 'group', 'aria-labelledby': props.inputProps['aria-labelledby'] }}
    >
      {field.children.map(show)}
    </ui.Cluster>
  );
}
