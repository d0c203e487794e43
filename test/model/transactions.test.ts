// @vitest-environment node
import fc from 'fast-check';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { contentOfField } from '../../src/model/content.js';
import { History } from '../../src/model/history.js';
import { inputOf } from '../../src/model/input.js';
import { Model } from '../../src/model/model.js';
import { locate } from '../../src/model/paths.js';
import { toFieldTree } from '../../src/schema/field-tree.js';
import { applyEdits } from '../server/edits.js';

const item = z.object({
  note: z.string().default('n'),
  count: z.number().nullish(),
  tags: z.array(z.string()),
});
const pay = z.discriminatedUnion('by', [
  item.extend({ by: z.literal('card') }),
  z.object({ by: z.literal('cash'), note: z.string().optional() }),
]);
const order = z.object({
  list: z.array(item.extend({ id: z.int().optional() })),
  pay,
  extra: item.optional(),
  gift: item.optional().meta({ form: { toggle: true } }),
  map: z.record(z.string(), pay).optional(),
  pair: z.tuple([z.string()], z.number()),
  total: z.number().meta({ form: { compute: ({ values }) => values.list?.length } }),
});
const RECORDS = [
  {
    list: [{ id: 1, count: null, unknown: 1, tags: ['a'] }, { id: 2 }],
    pay: { by: 'cash' },
    map: { k: { by: 'card' } },
  },
  {
    list: [{ id: 2, note: 'b' }, { id: 3 }, { id: 1 }],
    pay: { by: 'card' },
    gift: { tags: ['x'] },
    pair: ['p', 1],
  },
  { list: 'wrong', extra: null, pay: { by: 'unknown' } },
];
const conditional = fromJSONSchema({
  type: 'object',
  properties: { on: { type: 'boolean' }, name: { type: 'string' } },
  if: { properties: { on: { const: true } }, required: ['on'] },
  // oxlint-disable-next-line unicorn/no-thenable
  then: { properties: { more: { type: 'array', items: { type: 'string' }, default: ['a'] } } },
});

const modelOf = (schema, value?) => new Model({ tree: toFieldTree(schema), timeZone: 'UTC' }, value);
const at = (model, ...path) => locate(model.root, path).field;
const type = (model, path, text, origin = 'user') =>
  model.transact({ origin }, (tx) => tx.setText(at(model, ...path), text));
const load = (model, values, mode = 'late') =>
  model.transact({ origin: 'load' }, (tx) => tx.fill(model.root, values, mode));

/** All that shows: each field's text and value, and the id of each row. */
function sight(model) {
  const fields: unknown[] = [];
  model.root.walk(({ role, rowId, key, text, fault, closed, editedWithin }) =>
    fields.push([role === 'row' ? rowId : key, text, fault, closed, editedWithin > 0]),
  );
  return { input: inputOf(model.root), fields };
}

/** The commits of each transaction, as they would come out of a network. */
function record(model) {
  const log: any[][] = [];
  model.onCommit(() => {});
  model.onSettled((commits) =>
    log.push(
      commits.map(({ origin, operations, inverse }) => structuredClone({ origin, operations, inverse })),
    ),
  );
  return log;
}

const steps = fc.array(fc.tuple(fc.nat(199), fc.nat(99), fc.nat(11)), { maxLength: 14 });

function take(model, [place, choice, kind], records) {
  if (kind < 2) load(model, records[choice % records.length], kind ? 'late' : 'load');
  else applyEdits(model, [[place, choice]]);
}

const CASES = [
  ['Zod', order, RECORDS],
  ['conditions', conditional, [{ name: 'a' }, { on: true, more: ['b', 'c'] }]],
] as const;

test.for(CASES)('replaying commits rebuilds a form: %s', ([, schema, records]) => {
  const property = fc.property(steps, (all) => {
    const [model, twin] = [modelOf(schema, records[0]), modelOf(schema)];
    twin.transact({ origin: 'load' }, (tx) =>
      tx.apply([{ type: 'replace', at: [], content: contentOfField(model.root) }]),
    );
    const log = record(model);
    for (const step of all) {
      take(model, step, records);
      const operations = log.splice(0).flatMap((commits) => commits.flatMap((commit) => commit.operations));
      twin.transact({ origin: 'remote' }, (tx) => tx.apply(operations));
      expect(sight(twin)).toEqual(sight(model));
    }
  });
  fc.assert(property, { seed: 14, numRuns: 250 });
});

test.for(CASES)('inverses restore a form: %s', ([, schema, records]) => {
  const property = fc.property(steps, (all) => {
    const model = modelOf(schema, records[0]);
    const log = record(model);
    const before = all.map((step) => {
      const seen = sight(model);
      take(model, step, records);
      return { seen, commits: log.splice(0).flat() };
    });
    for (const { seen, commits } of before.reverse()) {
      model.transact({ origin: 'history' }, (tx) =>
        tx.apply(commits.toReversed().flatMap(({ inverse }) => inverse)),
      );
      expect(sight(model)).toEqual(seen);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 250 });
});

test.for(CASES)('a throw rolls everything back, and nobody hears of it: %s', ([, schema, records]) => {
  const property = fc.property(steps, steps, (first, failing) => {
    const model = modelOf(schema, records[0]);
    for (const step of first) take(model, step, records);
    const before = structuredClone(contentOfField(model.root));
    const seen = sight(model);
    const listener = vi.fn();
    model.onCommit(listener);
    const work = () => {
      for (const step of failing) take(model, step, records);
      inputOf(model.root);
      throw new Error('Changed my mind');
    };
    expect(() => model.transact({ origin: 'api' }, work)).toThrow('Changed my mind');
    expect(sight(model)).toEqual(seen);
    expect(contentOfField(model.root)).toEqual(before);
    expect(listener).not.toHaveBeenCalled();
  });
  fc.assert(property, { seed: 16, numRuns: 150 });
});

test('any edits can be undone and redone, through the same inputs', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const property = fc.property(steps, (all) => {
    const model = modelOf(order, RECORDS[0]);
    const history = new History(model);
    const inputs = [inputOf(model.root)];
    for (const [place, choice] of all) {
      vi.advanceTimersByTime(2000);
      applyEdits(model, [[place, choice]]);
      inputs.push(inputOf(model.root));
    }
    const undone = [inputOf(model.root)];
    while (history.undo()) {
      expect(inputs).toContainEqual(inputOf(model.root));
      undone.push(inputOf(model.root));
    }
    expect(undone.pop()).toEqual(inputs[0]);
    while (history.redo()) expect(inputOf(model.root)).toEqual(undone.pop());
    expect(undone).toEqual([]);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
  vi.useRealTimers();
});

test('undo leaves a remote commit alone', () => {
  const property = fc.property(steps, fc.nat(99), steps, (before, place, after) => {
    const model = modelOf(order, RECORDS[0]);
    const history = new History(model);
    applyEdits(model, before);
    const boxes: any[] = [];
    model.root.walk((field) => field.node.kind === 'string' && field.role !== 'key' && boxes.push(field));
    const theirs = boxes[place % boxes.length];
    model.transact({ origin: 'remote' }, (tx) => tx.setText(theirs, 'theirs'));
    applyEdits(model, after);
    while (history.undo());
    expect(JSON.stringify(inputOf(model.root)).includes('theirs') || !inRecordWithKey(theirs)).toBe(true);
    const texts: unknown[] = [];
    model.root.walk(({ value }) => texts.push(value));
    expect(texts).toContain('theirs');
  });
  // A record's row without a key is in no input.
  const inRecordWithKey = (field) => !field.closest(({ partner }) => partner && !inputOf(partner));
  fc.assert(property, { seed: 17, numRuns: 300 });
});

test('undo takes back an edit in a row that has since moved, and keeps what arrived', () => {
  const model = modelOf(order, RECORDS[0]);
  const history = new History(model);
  type(model, ['list', 0, 'note'], 'mine');
  load(model, { ...RECORDS[0], list: [{ id: 9 }, { id: 1, note: 'newer', count: 4 }] });
  expect(inputOf(at(model, 'list', 1))).toMatchObject({ id: 1, note: 'mine', count: 4 });
  history.undo();
  expect(inputOf(at(model, 'list'))).toMatchObject([{ id: 9 }, { id: 1, note: 'newer', count: 4 }]);
});

test('a commit says who did what, by the ids of rows', () => {
  const model = modelOf(order, RECORDS[1]);
  const log = record(model);
  const [first, , last] = at(model, 'list').children;
  model.transact({ origin: 'api' }, (tx) => tx.moveRow(first!, 2));
  model.transact({ origin: 'user' }, (tx) => tx.removeRow(last!));
  expect(log[0]![0].operations.filter(({ type }) => type !== 'set')).toEqual([
    { type: 'move', at: ['list'], row: first!.rowId, after: last!.rowId, index: 2 },
  ]);
  expect(log[1]!.map(({ origin }) => origin)).toEqual(['user', 'derived']);
  expect(log[1]![1].operations).toMatchObject([{ type: 'set', at: ['total'], state: { value: 2 } }]);
});

test('two forms never give rows the same id', () => {
  const ids = [1, 2, 3].flatMap(() =>
    at(modelOf(order, RECORDS[1]), 'list').children.map(({ rowId }) => rowId),
  );
  expect(new Set(ids).size).toBe(9);
});

test('a transaction that fails inside another takes back only its own part', () => {
  const model = modelOf(z.object({ a: z.string(), b: z.string() }));
  model.transact({ origin: 'api' }, () => {
    type(model, ['a'], 'kept');
    const failing = () =>
      model.transact({ origin: 'api' }, () => {
        for (const key of 'ab') type(model, [key], 'lost');
        throw new Error('No');
      });
    expect(failing).toThrow('No');
  });
  expect(inputOf(model.root)).toEqual({ a: 'kept' });
});

test('a field cannot change outside a transaction', () => {
  const model = modelOf(z.object({ a: z.string() }));
  const kept = model.transact({ origin: 'api' }, (tx) => tx);
  expect(() => kept.setText(at(model, 'a'), 'x')).toThrow('only inside a transaction');
});
