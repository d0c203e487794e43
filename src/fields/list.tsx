'use client';
import { memo, useCallback } from 'react';
import type { ReactNode } from 'react';
import { chunked } from '../layout/chunks.js';
import { isContainer } from '../schema/nodes.js';
import { useCommit, useField } from '../store/hooks.js';
import { midSentence } from '../util/humanize.js';
import { itemNameOf, rowNameOf, say } from '../validation/labels.js';
import type { Field } from '../values/field.js';
import { isEditedWhole } from '../values/text/text.js';
import type { ButtonIcon } from '../widgets/templates.js';
import { useView } from '../widgets/view.js';
import { frameKindOf } from './control.js';
import { isReadOnly, needsAnswer, uiFor } from './frame.js';
import { groupFrameOf } from './group.js';
import { act, afterRender, limitsOf } from './list-actions.js';

interface RowProps {
  row: Field;
  /** The row shows its position, so it renders again when that changes. Its fields do not. */
  index: number;
  last: boolean;
  itemName: string;
  /** The list's config, whose actions and labels the row follows. */
  config: Field['config'];
  canGrow: boolean;
  canShrink: boolean;
  disabled: boolean;
  readOnly: boolean;
}

const Row = memo(function Row({
  row,
  index,
  last,
  itemName,
  config,
  canGrow,
  canShrink,
  disabled,
  readOnly,
}: RowProps) {
  const view = useView();
  useField(row);
  if (!row.active || row.config.hidden) return null;
  const { FieldView, store } = view;
  const { messages } = view.locale;
  const list = row.parent!;
  const ui = row.config.uiComponents?.Row ? uiFor(row, view) : uiFor(list, view);
  const name = rowNameOf(row, view, itemName);
  const id = store.page.idOf(row);
  const { add = true, insert = add, duplicate = add, remove = true, move = true } = config.actions ?? {};

  const button = (icon: ButtonIcon, label: string, possible: boolean) => (
    <ui.Button
      type="button"
      variant="quiet"
      icon={icon}
      data-action={icon}
      aria-label={label}
      disabled={disabled || !possible}
      onClick={() => act(icon, list, row, view)}
    />
  );
  const removeLabel = say(view, config.removeLabel, 'button', list);
  const actions = !readOnly && (
    <>
      {move && button('moveUp', messages.moveUp(name), index > 0)}
      {move && button('moveDown', messages.moveDown(name), !last)}
      {insert && button('insert', messages.insert(name), canGrow)}
      {duplicate && button('duplicate', messages.duplicateRow(name), canGrow)}
      {remove &&
        button(
          'remove',
          removeLabel ? messages.labelled(removeLabel, name) : messages.remove(name),
          canShrink,
        )}
    </>
  );

  const single = !row.partner && (!isContainer(row.node) || isEditedWhole(row));
  const as = !single ? 'legend' : frameKindOf(row, view) === 'group' ? 'span' : 'label';
  const title = (
    <ui.Title
      as={as}
      id={as === 'span' ? `${id}-label` : undefined}
      htmlFor={as === 'label' ? id : undefined}
      required={single && needsAnswer(row)}
      hidden={row.config.hideLabel}
    >
      {name}
    </ui.Title>
  );
  const kind = single ? 'control' : row.partner && !isContainer(row.node) ? 'entry' : 'group';
  return (
    <ui.Row rootProps={{ id: `${id}-row` }} kind={kind} title={title} actions={actions}>
      {row.partner && <FieldView field={row.partner} />}
      <FieldView field={row} />
    </ui.Row>
  );
});

/** An array, a set, a record or a map. */
export function ListField({ field }: { field: Field }): ReactNode {
  const view = useView();
  const { config } = field;
  const ui = uiFor(field, view);
  const frame = groupFrameOf(field, view, ui);
  const { canGrow, canShrink } = limitsOf(field);
  const [itemName, readOnly, { disabled }] = [itemNameOf(field, view), isReadOnly(field, view), frame];

  useCommit(() => {
    afterRender.get(field)?.();
    afterRender.delete(field);
  });
  const renderRow = useCallback(
    (row: Field) => (
      <Row
        key={row.id}
        row={row}
        index={row.index}
        last={row === field.children.at(-1)}
        {...{ itemName, config, canGrow, canShrink, disabled, readOnly }}
      />
    ),
    [field, itemName, config, canGrow, canShrink, disabled, readOnly],
  );

  const actions = !readOnly && config.actions?.add !== false && (
    <ui.Button
      id={`${view.store.page.idOf(field)}-add`}
      type="button"
      variant="secondary"
      disabled={disabled || !canGrow}
      onClick={() => act('add', field, undefined, view)}
    >
      {say(view, config.addLabel, 'button', field) ?? view.locale.messages.add(midSentence(itemName))}
    </ui.Button>
  );
  return (
    <ui.List {...frame} actions={actions}>
      {chunked(field.children, renderRow)}
    </ui.List>
  );
}
