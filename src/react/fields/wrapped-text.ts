// Text widgets speak in text, and a wrapper around `DefaultWidget` speaks in values.
import type { Field } from '../../model/field.js';
import { toJson } from '../../model/json.js';
import { formatValue, isJsonText, parseText, plainKindsOf, textOf } from '../../model/text.js';
import { deepEqual } from '../../util/objects.js';
import type { OwnWidgetProps } from '../../widgets/view.js';
import { widgetValueOf } from './control.js';

// It may be in other units, while a field's own text is posted and copied as standing for its value.
const lastTyped = /* @__PURE__ */ new WeakMap<Field, string>();

// A conversion and its inverse, such as to a percentage and back, may differ in the last digits.
const ROUNDING_ERROR = 1e-12;

function standsFor(field: Field, text: string, value: unknown): boolean {
  const typed = parseText(field, text).value;
  return typeof typed === 'number' && typeof value === 'number'
    ? Math.abs(typed - value) <= ROUNDING_ERROR * Math.abs(typed)
    : deepEqual(typed, value);
}

/** A union's JSON box is named by no config, so the field takes its text for JSON only once it has some. */
const awaitsJson = ({ field, inputType }: OwnWidgetProps) =>
  inputType === 'json' && field.node.kind === 'union' && !plainKindsOf(field) && !isJsonText(field);

const jsonOf = (value: unknown) => JSON.stringify(toJson(value), null, 2) ?? '';

/** Typed text stays for as long as it stands for the value that the wrapper passes. */
export function wrappedText(props: OwnWidgetProps): string {
  const { field, value, text } = props;
  if (awaitsJson(props)) return jsonOf(value);
  if (field.fault || deepEqual(value, widgetValueOf(field))) return text;
  const typed = field.text === undefined ? undefined : lastTyped.get(field);
  return typed !== undefined && standsFor(field, typed, value) ? typed : formatValue(field, value);
}

/** Gives the wrapper the value of typed text, which it may convert, change or refuse. */
export function takeWrappedText(props: OwnWidgetProps, text: string): void {
  const { field, view, onChange, ownChange, onTextChange } = props;
  lastTyped.set(field, text);
  view.edit((tx) => {
    if (awaitsJson(props)) tx.showText(field, jsonOf(widgetValueOf(field)));
    if (onChange === ownChange) return onTextChange(text);
    const { value, fault } = parseText(field, text);
    if (!fault) onChange(value);
    if (fault || deepEqual(widgetValueOf(field), value)) return onTextChange(text);
    // A field counts as being typed in while it has text, until leaving it or a new value clears that.
    tx.showText(field, textOf(field));
  });
}
