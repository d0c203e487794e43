'use client';
import type { ReactNode } from 'react';
import { impliedInputType } from '../../config/input-types.js';
import type { Field } from '../../model/field.js';
import { holdsForeignValue } from '../../model/presence.js';
import { laysOutRows } from '../../model/text.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import { warnOnce } from '../../util/development.js';
import { deepEqual, readKey } from '../../util/objects.js';
import { unwrapped } from '../../validation/hosts.js';
import { withAffixes } from '../../widgets/affixes.js';
import type { WidgetProps } from '../../widgets/contract.js';
import { useCommit } from '../../widgets/hooks.js';
import { ownPropsOf } from '../../widgets/view.js';
import type { OwnWidgetProps, View } from '../../widgets/view.js';
import { nameAmong, widgetValueOf } from './control.js';
import { renderObject } from './group.js';
import { ListField } from './list/list.js';
import { takeWrappedText, wrappedText } from './wrapped-text.js';

const PLAIN = { minWidth: 0, margin: 0, padding: 0, border: 0 };

/** Has the fields inside a custom widget show their own errors, which the widget would otherwise collect. */
export function useOwnErrors(field: Field, { feedback }: View): void {
  useCommit(() => {
    unwrapped.add(field);
    feedback.placeAnew();
    return () => {
      unwrapped.delete(field);
      feedback.placeAnew();
    };
  }, [field, feedback]);
}

/** An object's or list's own fields, which then show their own errors. */
function Contents({ field, view, inputProps, label, value, onChange, ownChange }: OwnWidgetProps): ReactNode {
  // A server's markup gets a value without its secrets.
  if (
    process.env.NODE_ENV !== 'production' &&
    (onChange !== ownChange ||
      (view.hydrated && !laysOutRows(field) && !deepEqual(value, widgetValueOf(field))))
  )
    warnOnce(
      `<DefaultWidget> ignores a replaced "value" or "onChange" for "${label}", whose fields edit the form directly. Wrap the widgets of those fields instead.`,
    );
  useOwnErrors(field, view);
  return (
    <fieldset
      id={inputProps.id}
      style={PLAIN}
      aria-label={label}
      aria-describedby={inputProps['aria-describedby']}
    >
      {hasRows(field.node) ? <ListField field={field} /> : renderObject(field, view)}
    </fieldset>
  );
}

/** Inside a custom widget, shows the one that the field would otherwise have. Pass it the widget's props. */
export function DefaultWidget<T, Options>(given: WidgetProps<T, Options>): ReactNode {
  const props = ownPropsOf(given, '<DefaultWidget>');
  const { field, view } = props;
  const { node, config, source } = field;
  const hasWidget =
    readKey(view.themeWidgets, config.inputType ?? '') ??
    impliedInputType(node, config, source) ??
    holdsForeignValue(field);
  if (laysOutRows(field) || (!hasWidget && isContainer(node) && node.kind !== 'union'))
    return <Contents {...props} />;

  const inputType = nameAmong(view.themeWidgets, field);
  const Widget = view.themeWidgets[inputType]!;
  const own = { ...props, inputType };
  return withAffixes(
    <Widget {...own} text={wrappedText(own)} onTextChange={(text) => takeWrappedText(own, text)} />,
    own,
    Widget,
  );
}
