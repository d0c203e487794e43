import { isList } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';

const ALIASES = new Map([
  ['updown', 'number'],
  ['uri', 'url'],
  ['date-time', 'datetime'],
  ['datetime-local', 'datetime'],
  ['alt-date', 'date'],
  ['alt-datetime', 'datetime'],
  ['altdate', 'date'],
  ['altdatetime', 'datetime'],
  ['checkboxes', 'checkboxGroup'],
  ['toggle', 'switch'],
  ['typeahead', 'combobox'],
  ['yesno', 'radio'],
  ['radiobuttons', 'toggleGroup'],
  ['datepicker', 'date'],
  ['files', 'file'],
  ['data-url', 'file'],
]);

const PICKS_ONE = ['select', 'radio', 'toggleGroup'];

/** The widgets that can edit each kind of value. */
const SUITED: Record<string, string[] | undefined> = {
  string: [
    'text',
    'password',
    'textarea',
    'email',
    'url',
    'tel',
    'color',
    'date',
    'time',
    'datetime',
    'duration',
    'decimal',
    'code',
    'file',
  ],
  number: ['number', 'currency', 'range', 'rating'],
  boolean: ['checkbox', 'switch', ...PICKS_ONE],
  choice: [...PICKS_ONE, 'combobox'],
  literal: ['checkbox', ...PICKS_ONE],
  union: PICKS_ONE,
  date: ['date', 'datetime'],
  file: ['file', 'image', 'avatar'],
};

function suitedTo(node: FieldNode): string[] {
  if (!isList(node)) return SUITED[node.kind] ?? [];
  const { kind } = node.item();
  if (kind === 'choice') return ['checkboxGroup', 'multiSelect', 'toggleGroup'];
  return kind === 'string' ? ['tags', 'file'] : kind === 'file' ? ['file'] : [];
}

function ownNameOf(given: string): string {
  const name = given.replace(/(Widget|Field)$/, '').toLowerCase();
  return (ALIASES.get(name) ?? name).toLowerCase();
}

const BUILT_IN = new Set(
  [...Object.values(SUITED).flat(), 'checkboxGroup', 'multiSelect', 'tags', 'json', 'hidden'].map((name) =>
    name!.toLowerCase(),
  ),
);

/** The fields that RJSF brings, which are no widgets of the app's. */
const RJSF_FIELD = /^(String|Number|Boolean|Array|Object|Null|Schema|AnyOf|OneOf|Layout\w+)Field$/;

export const isAppWidget = (name: string): boolean =>
  !!name && !BUILT_IN.has(ownNameOf(name)) && !RJSF_FIELD.test(name);

/** Our widget for one of RJSF's, as in `textarea` or `TextareaWidget`, or for one of our own names. */
export function widgetFor(given: unknown, node: FieldNode): { inputType: string } | undefined {
  if (typeof given !== 'string') return undefined;
  let name = ownNameOf(given);
  if (name === 'select' && isList(node)) name = 'multiselect';
  if (name === 'text' && node.kind === 'number') name = 'number';
  const inputType = [...suitedTo(node), 'json'].find((own) => own.toLowerCase() === name);
  return inputType ? { inputType } : undefined;
}
