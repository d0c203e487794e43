import { fromUiSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const text = { type: 'string' };
const size = { enum: ['s', 'm'] };
const mapField = (a, ui) => {
  const { fieldConfig, unmapped } = fromUiSchema({ a: ui }, { properties: { a } });
  expect(unmapped).toEqual([]);
  return fieldConfig.a;
};

test.each([
  [text, { 'ui:widget': 'textarea', 'ui:options': { rows: 9 } }, { inputType: 'textarea', rows: 9 }],
  [text, { 'ui:widget': 'PasswordWidget' }, { inputType: 'password' }],
  [text, { 'ui:widget': 'hidden' }, { hidden: true }],
  [text, { 'ui:field': 'code' }, { inputType: 'code' }],
  [text, { 'ui:options': { inputType: 'tel', label: false } }, { inputType: 'tel', hideLabel: true }],
  [
    text,
    { 'ui:title': 'T', 'ui:description': 'D', 'ui:help': 'H', 'ui:placeholder': 'P' },
    { label: 'T', description: 'D', help: 'H', placeholder: 'P' },
  ],
  [
    text,
    { 'ui:readonly': true, 'ui:disabled': true, 'ui:autofocus': true, 'ui:emptyValue': '' },
    { readOnly: true, disabled: true, autoFocus: true, emptyValue: '' },
  ],
  [{ type: 'integer' }, { 'ui:widget': 'updown' }, { inputType: 'number' }],
  [
    size,
    { 'ui:widget': 'radio', 'ui:enumNames': ['Small', 'Medium'], 'ui:enumDisabled': ['m'] },
    {
      inputType: 'radio',
      options: [
        { value: 's', label: 'Small' },
        { value: 'm', label: 'Medium', disabled: true },
      ],
    },
  ],
  [{ items: size }, { 'ui:widget': 'checkboxes' }, { inputType: 'checkboxGroup' }],
  [
    { items: text },
    { 'ui:options': { orderable: false, removable: false }, items: { 'ui:widget': 'color' } },
    { actions: { move: false, remove: false }, item: { inputType: 'color' } },
  ],
  [
    { items: [text], additionalItems: text },
    { items: [{ 'ui:title': 'X' }], additionalItems: { 'ui:title': 'Y' } },
    { items: { 0: { label: 'X' } }, item: { label: 'Y' } },
  ],
  [
    { additionalProperties: text },
    { additionalProperties: { 'ui:widget': 'email' } },
    { item: { inputType: 'email' } },
  ],
  [
    { oneOf: [{ properties: { b: text } }, { properties: { c: text } }] },
    { b: { 'ui:title': 'B' }, oneOf: [{}, { 'ui:title': 'Second', c: { 'ui:title': 'C' } }] },
    { fields: { b: { label: 'B' } }, variants: { 1: { label: 'Second', fields: { c: { label: 'C' } } } } },
  ],
  [
    { properties: { b: text }, dependencies: { b: { properties: { c: text } } } },
    { c: { 'ui:widget': 'textarea' } },
    { fields: { c: { inputType: 'textarea' } } },
  ],
])('maps %j with %j', (json, ui, config) => {
  expect(mapField(json, ui)).toEqual(config);
});

const abcd = { properties: { a: text, b: text, c: text, d: text } };

test('maps order and collapsed fields to layout', () => {
  const { layout } = fromUiSchema({ 'ui:order': ['d', '*', 'a'], b: { 'ui:collapsed': true } }, abcd);
  expect(layout).toEqual(['d', { group: 'B', fields: ['b'], collapsible: true, collapsed: true }, 'c', 'a']);
});

test('maps tabs, with nesting, order and a field that shows twice', () => {
  const { layout, unmapped } = fromUiSchema(
    {
      b: { 'ui:tabID': 'main' },
      c: { 'ui:tabID': ['more', 'inner'] },
      d: { 'ui:tabID': 'main' },
      again: { 'ui:tabID': 'more', 'ui:readonly': true },
      'ui:tabAlias': { b: 'again' },
      'ui:tabOrder': ['more'],
    },
    abcd,
  );
  const more = [{ field: 'b', config: { readOnly: true } }, { tabs: [{ title: 'Inner', fields: ['c'] }] }];
  expect(layout).toEqual([
    'a',
    {
      tabs: [
        { title: 'More', fields: more },
        { title: 'Main', fields: ['b', 'd'] },
      ],
    },
  ]);
  expect(unmapped).toEqual([]);
});

test('global options reach every list, and its own win', () => {
  const list = z.array(z.string());
  const { fieldConfig } = fromUiSchema(
    { 'ui:globalOptions': { orderable: false }, b: { 'ui:orderable': true } },
    z.object({ a: z.object({ list }), b: list }),
  );
  expect(fieldConfig).toEqual({
    a: { fields: { list: { actions: { move: false } } } },
    b: { actions: { move: true } },
  });
});

test('maps the submit button', () => {
  const { rootConfig } = fromUiSchema(
    { 'ui:submitButtonOptions': { submitText: 'Save', norender: true } },
    abcd,
  );
  expect(rootConfig).toEqual({ submitLabel: 'Save', hideSubmit: true });
});

test('reports each key that it did not map', () => {
  const { unmapped } = fromUiSchema(
    {
      a: { 'ui:widget': 'range', 'ui:options': { inline: true, title: 'A' } },
      b: { 'ui:widget': 5 },
      typo: { 'ui:title': 'X' },
      'ui:globalOptions': { duplicateKeySuffixSeparator: '_' },
      'ui:submitButtonOptions': { props: {} },
    },
    abcd,
  );
  expect(unmapped.toSorted()).toEqual([
    '/a/ui:options/inline',
    '/a/ui:widget',
    '/b/ui:widget',
    '/typo',
    '/ui:globalOptions/duplicateKeySuffixSeparator',
    '/ui:submitButtonOptions/props',
  ]);
});
