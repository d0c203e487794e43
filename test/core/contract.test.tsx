// Whatever a plain form with `zodResolver` does, ours must do.
import fc from 'fast-check';
import { createFormControl } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { start, trace } from '../support/contract.js';

const isOld = !('resetDefaultValues' in createFormControl());

const type = (label, text) => (form) => void form.type(label, text);
const leave = (label) => (form) => void form.leave(label);
const submit = (form) => void form.submit();
const named = (step, name) => Object.assign(step, { toString: () => name });
/** A method that this version of react-hook-form lacks does nothing on either side. */
const call = (method, ...args) =>
  named(({ rhf }) => rhf[method]?.(...structuredClone(args)), `${method}(${JSON.stringify(args)})`);
const rows = (method, ...args) =>
  named(({ list }) => list[method](...structuredClone(args)), `rows.${method}(${JSON.stringify(args)})`);
const ownSubmit = async ({ rhf }) => {
  let outcome;
  await rhf.handleSubmit(
    (data) => void (outcome = { data }),
    (errors) => void (outcome = { errors }),
  )();
  return outcome;
};
const fieldState =
  (name) =>
  ({ rhf }) =>
    rhf.getFieldState(name);
const other = { ...start(), a: 'new', rows: [{ t: 'z' }] };
const worked = [type('A', 'mine'), leave('A'), type('B', 'x'), ownSubmit];

function heard(listen) {
  let calls;
  const begin = ({ rhf }) => {
    calls = new Set();
    listen(rhf, (news) => calls.add(JSON.stringify(news)));
  };
  return [begin, type('A', 'one'), leave('A'), () => [...calls].at(-1)];
}

const RESET_OPTIONS = [
  'keepDirtyValues',
  'keepDirty',
  // In old versions the first is like `keepError`, and the second leaves a plain form's dirty state behind.
  ...(isOld ? [] : ['keepErrors', 'keepValues']),
  'keepDefaultValues',
  'keepIsSubmitted',
  'keepIsSubmitSuccessful',
  'keepTouched',
  'keepIsValid',
  'keepSubmitCount',
];

const scenarios = {
  'typing and leaving': [type('A', 'one'), leave('A'), type('C', 'two'), type('A', 'aa'), type('C', 'cc')],
  'a controller': [type('Held', 'x'), leave('Held'), ownSubmit, type('Held', 'xyz'), submit],
  'a failed submit, then a fix': [type('A', 'x'), submit, type('A', 'xy'), submit],
  handleSubmit: [type('B', 'x'), ownSubmit, type('B', 'xy'), ownSubmit],
  'remove, then append a blank': [rows('remove', 1), rows('append', { t: '' }), submit],
  prepend: [rows('prepend', { t: '' }), submit],
  'append, then reset': [rows('append', { t: 'z' }), call('reset'), submit],
  'insert, swap and move': [rows('insert', 1, { t: 'z' }), rows('swap', 0, 2), rows('move', 0, 1), submit],
  'update and replace': [rows('update', 0, { t: 'u' }), rows('replace', [{ t: 'r' }]), submit],
  'a row’s error': [type('Row 1', 'long'), submit, rows('remove', 0), type('Row 0', 'ok'), submit],
  setValue: [call('setValue', 'a', 'set'), call('setValue', 'group', { c: 'set' }), submit],
  'setValue of a list': [call('setValue', 'rows', [{ t: 'z' }]), submit],
  'setValue, dirty': [call('setValue', 'a', 'set', { shouldDirty: true }), fieldState('a')],
  'setValue, touched': [call('setValue', 'a', 'set', { shouldTouch: true }), fieldState('a')],
  'setValue, validated': ['x', 'xy'].map((text) => call('setValue', 'a', text, { shouldValidate: true })),
  setValues: [call('setValues', { a: 'XX' }), submit],
  getFieldState: [type('A', 'x'), leave('A'), call('trigger'), fieldState('a'), fieldState('b')],
  getValues: [type('A', 'one'), call('getValues', 'a'), call('getValues', ['b', 'group.c'])],
  getErrors: [type('A', 'x'), call('trigger'), call('getErrors')],
  trigger: [
    type('A', 'x'),
    type('C', 'x'),
    call('trigger', 'b'),
    call('trigger', 'a'),
    call('trigger', ['group']),
  ],
  setError: [call('setError', 'a', { type: 'server', message: 'Taken' }), call('clearErrors', 'a')],
  'setError, then a submit': [call('setError', 'group.c', { type: 'server', message: 'Taken' }), submit],
  'setError on the root': [
    call('setError', 'root.server', { type: '500', message: 'Down' }),
    call('clearErrors'),
  ],
  clearErrors: [
    type('A', 'x'),
    type('B', 'x'),
    call('trigger'),
    call('clearErrors', ['a']),
    call('clearErrors'),
  ],
  reset: [...worked, call('reset'), call('reset', other), submit],
  'reset with a function': [
    type('A', 'mine'),
    ({ rhf }) => rhf.reset((values) => ({ ...values, b: 'fn' })),
    submit,
  ],
  ...Object.fromEntries(
    RESET_OPTIONS.map((option) => [
      `reset, ${option}`,
      [...worked, call('reset', other, { [option]: true })],
    ]),
  ),
  resetField: [...worked, call('resetField', 'a'), call('resetField', 'b', { defaultValue: 'new' }), submit],
  ...Object.fromEntries(
    ['keepDirty', 'keepTouched'].map((option) => [
      `resetField, ${option}`,
      [type('B', 'x'), leave('B'), call('trigger'), call('resetField', 'b', { [option]: true })],
    ]),
  ),
  resetDefaultValues: [type('A', 'new'), call('resetDefaultValues', { ...start(), a: 'new', b: 'old' })],
  unregister: [call('unregister', 'b', { keepValue: true, keepDefaultValue: true }), submit],
  watch: heard((rhf, hear) => rhf.watch(({ a }) => hear(a))),
  'subscribe to values': heard((rhf, hear) =>
    rhf.subscribe({ name: 'a', formState: { values: true }, callback: ({ values }) => hear(values.a) }),
  ),
  ...Object.fromEntries(
    ['isDirty', 'dirtyFields', 'touchedFields'].map((key) => [
      `subscribe to ${key}`,
      heard((rhf, hear) =>
        rhf.subscribe({ formState: { [key]: true }, callback: (state) => hear(state[key]) }),
      ),
    ]),
  ),
};

/** After its own submit has succeeded, an `<AutoForm>` counts what was sent as unchanged. */
function comparable(kind, views) {
  const saved = kind === 'AutoForm' ? views.findIndex(({ sent }) => sent.length) : -1;
  return views.map((view, index) =>
    saved < 0 || index < saved
      ? view
      : { ...view, isDirty: null, dirty: null, defaults: null, held: null, isValid: null },
  );
}

async function compare(kind, steps) {
  const expected = comparable(kind, await trace('plain', steps));
  const views = comparable(kind, await trace(kind, steps));
  for (const [index, view] of views.entries()) expect(view, `after step ${index}`).toEqual(expected[index]);
}

const text = fc.constantFrom('x', 'aa', 'one', 'long');
const label = fc.constantFrom('A', 'B', 'C', 'Held');
const name = fc.constantFrom('a', 'b', 'group.c', 'held');
const flags = (...keys) => fc.record(Object.fromEntries(keys.map((key) => [key, fc.boolean()])));
const anyStep = fc.oneof(
  fc.tuple(label, text).map((args) => named(type(...args), `type(${args.join()})`)),
  label.map((at) => named(leave(at), `leave(${at})`)),
  fc
    .tuple(name, text, flags('shouldDirty', 'shouldTouch', 'shouldValidate'))
    .map((args) => call('setValue', ...args)),
  fc.tuple(fc.constantFrom('trigger', 'clearErrors', 'resetField'), name).map((args) => call(...args)),
  fc
    .tuple(fc.constantFrom('append', 'prepend'), text)
    .map(([method, t]) => rows(method, { t }, { shouldFocus: false })),
  fc.constantFrom(rows('remove', 0), call('reset'), call('reset', other), named(ownSubmit, 'handleSubmit')),
);

describe.for(['AutoForm', 'SchemaFields'])('%s', (kind) => {
  test.for(Object.keys(scenarios))('%s', (title) => compare(kind, scenarios[title]));

  test('any sequence of calls and typing', () =>
    fc.assert(
      fc.asyncProperty(fc.array(anyStep, { minLength: 1, maxLength: 8 }), (steps) =>
        compare(kind, [...steps, submit]),
      ),
      { seed: 7, numRuns: 40 },
    ));
});

test('an <AutoForm> drops an error that no longer holds, where a plain form waits to be asked', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const steps = [type('B', 'x'), call('trigger'), call('resetField', 'b', { keepError: true })];
  expect((await trace('plain', steps)).at(-1).errors).toEqual(['b: Too short']);
  expect((await trace('AutoForm', steps)).at(-1).errors).toEqual([]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('keepError'));
});
