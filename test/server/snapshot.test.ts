import fc from 'fast-check';
import { toFieldTree } from 'formwright/core';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { moveRow, removeRow, setText } from '../../src/model/edits.js';
import { chooseVariant } from '../../src/model/variants/choose.js';
import { inputOf } from '../../src/model/input.js';
import { Model } from '../../src/model/model.js';
import { pack, unpack } from '../../src/model/saving/packing.js';
import { locate } from '../../src/model/paths.js';
import { restoreSnapshot } from '../../src/model/saving/restore.js';
import { takeSnapshot } from '../../src/model/saving/snapshot.js';
import { sample } from '../support/arbitraries.js';
import { applyEdits, comparable, edits } from './edits.js';

const RUNS = { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };

const modelOf = (schema, value?, fields?) =>
  new Model({ tree: toFieldTree(schema), over: { fields }, timeZone: 'UTC' }, value);
const at = (model, ...path) => locate(model.root, path).field;
const type = (model, path, text) =>
  model.transact({ origin: 'user' }, () => setText(at(model, ...path), text));
const stored = (model, options?) => JSON.parse(JSON.stringify(takeSnapshot(model, options)));

test('values that JSON lacks survive it', () => {
  const value = {
    list: [undefined, NaN, -0, Infinity, 10n ** 30n, new Date(5), new Set([1n]), new Map([[{ a: 1 }, null]])],
    odd: JSON.parse('{"$":"date","v":1,"__proto__":{"a":1},"":2}'),
    blank: undefined,
  };
  expect(unpack(JSON.parse(JSON.stringify(pack(value))))).toStrictEqual(value);
});

test.each([false, true])(
  'any edited form comes back, and edits on alike (editsOnly: %s)',
  (editsOnly) => {
    const holds = ({ schema, value }, loads, before, after) => {
      const [whole, loaded] = [z.object({ field: schema }), loads ? { field: value } : undefined];
      const [model, twin] = [modelOf(whole, loaded), modelOf(whole, editsOnly ? loaded : undefined)];
      applyEdits(model, before);
      const snapshot = stored(model);
      const hint = JSON.stringify(snapshot.root);
      expect(restoreSnapshot(twin, snapshot, { editsOnly }), hint).toEqual([]);
      expect(comparable(inputOf(twin.root)), hint).toEqual(comparable(inputOf(model.root)));
      for (const one of [model, twin]) applyEdits(one, after);
      expect(comparable(inputOf(twin.root)), hint).toEqual(comparable(inputOf(model.root)));
    };
    fc.assert(fc.property(sample, fc.boolean(), edits, edits, holds), RUNS);
  },
  120_000,
);

test('a stored snapshot of version 1 reads as it always has', () => {
  const schema = z.object({
    due: z.date(),
    lines: z.array(z.object({ qty: z.int() })),
    pay: z.discriminatedUnion('by', [
      z.object({ by: z.literal('bank'), iban: z.string() }),
      z.object({ by: z.literal('cash') }),
    ]),
  });
  const model = modelOf(schema);
  const loaded = {
    id: 9,
    due: { $: 'date', v: '2024-01-02T00:00:00.000Z' },
    lines: [{ qty: 1 }, { qty: 2 }],
  };
  const qty = { edited: 2, value: 'x', text: 'x', fault: 'not_a_number' };
  const bank = { edited: 0, members: [['iban', { edited: 3, value: 'DE1' }]] };
  const members = [
    ['lines', { edited: 1, presence: 'loaded', rows: [{ from: 1 }, { edited: 0, members: [['qty', qty]] }] }],
    ['pay', { edited: 4, presence: 'added', variant: 'cash', variants: [['bank', bank]] }],
  ];
  const root: any = { loaded, edited: 0, presence: 'loaded', members };
  restoreSnapshot(model, { version: 1, language: 'en', timeZone: 'UTC', root });
  const lines = [{ qty: 2 }, { qty: 'x' }];
  expect(inputOf(model.root)).toEqual({ id: 9, due: new Date('2024-01-02'), lines, pay: { by: 'cash' } });
  expect(at(model, 'lines', 1, 'qty').fault).toBe('not_a_number');
  model.transact({ origin: 'user' }, () => chooseVariant(at(model, 'pay'), 0));
  expect(inputOf(at(model, 'pay'))).toEqual({ by: 'bank', iban: 'DE1' });
});

test('a generated default is the one that the form showed', () => {
  const schema = z.object({ id: z.string().default(() => crypto.randomUUID()) });
  const [model, twin] = [modelOf(schema), modelOf(schema)];
  restoreSnapshot(twin, stored(model));
  expect(inputOf(twin.root)).toEqual(inputOf(model.root));
});

test('sensitive values are left out wherever they are, and stay with their rows', () => {
  const schema = z.object({
    users: z.array(z.object({ name: z.string(), answer: z.string() })),
    more: z.any(),
  });
  const config = { users: { item: { fields: { answer: { sensitive: true } } } } };
  const users = ['a', 'b', 'c'].map((name) => ({ name, answer: `hush-${name}` }));
  const loaded = { users, apiKey: 'hush', more: { password: 'hush' } };
  const model = modelOf(schema, loaded, config);
  type(model, ['users', 1, 'answer'], 'hush-typed');
  type(model, ['more'], '{"password": "hush');
  model.transact({ origin: 'user' }, () => removeRow(at(model, 'users', 0)));
  model.transact({ origin: 'user' }, () => moveRow(at(model, 'users', 1), 0));
  expect(JSON.stringify(stored(model))).not.toContain('hush');
  expect(JSON.stringify(stored(model, { sensitive: true }))).toContain('hush-typed');

  const twin = modelOf(schema, loaded, config);
  restoreSnapshot(twin, stored(model), { editsOnly: true });
  expect(inputOf(at(twin, 'users'))).toEqual([users[2], users[1]]);
});

test('edits go over newer data, and those that no longer fit are reported', () => {
  const text = z.string();
  const model = modelOf(z.object({ a: text, b: text, gone: text, age: text }), { a: 'old', b: 'old' });
  for (const key of ['a', 'gone', 'age']) type(model, [key], 'typed');
  const later = modelOf(z.object({ a: text, b: text, age: z.int() }), { a: 'new', b: 'new', age: 3 });
  expect(restoreSnapshot(later, stored(model), { editsOnly: true })).toEqual([
    { path: ['age'], value: 'typed' },
    { path: ['gone'], value: 'typed' },
  ]);
  expect(inputOf(later.root)).toEqual({ a: 'typed', b: 'new', age: 3 });
});
