// @vitest-environment node
import { inspect } from 'node:util';
import fc from 'fast-check';
import { readDocument, seedDocument } from 'formwright/yjs/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Engine } from '../../src/engine/engine.js';
import { inputOf } from '../../src/model/input.js';
import { isEditedWhole } from '../../src/model/text.js';
import { isConstant } from '../../src/model/start.js';
import { hasRows, isContainer } from '../../src/schema/nodes.js';
import { Binding } from '../../src/yjs/binding.js';
import { sample } from '../support/arbitraries.js';
import { sweeping } from '../support/sweeping.js';
import { copyOf, docWithId, networkOf } from './network.js';

const RUNS = sweeping ? 3000 : 200;

function open(schema, doc) {
  const form = new Engine({
    schema,
    onError(error) {
      throw error;
    },
  });
  // It names new rows, and is otherwise random, which would keep a failing case from being replayed.
  Object.defineProperty(form.model, 'site', { value: `site${doc.clientID}` });
  new Binding(form, doc, { isReadOnly: () => false, onState() {} }).start();
  return form;
}

/** The fields that a user can reach. */
function fieldsOf(field) {
  const fields = isConstant(field) ? [] : [field];
  if (!isEditedWhole(field)) field.eachChild((child) => fields.push(...fieldsOf(child)));
  return fields;
}

/** Plain data, in which a missing key equals an undefined one, as it does to a schema. */
function plain(value) {
  if (value instanceof Map || value instanceof Set) return { [value.constructor.name]: plain([...value]) };
  if (Array.isArray(value)) return Array.from(value, plain);
  if (!value || typeof value !== 'object' || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

const valuesOf = (form) => plain(inputOf(form.model.root));

/** Whether a form holds a mark: a letter or a number that only one edit has written. */
const holds = (form, mark) =>
  fieldsOf(form.model.root).some(
    ({ value }) => value === mark || (typeof value === 'string' && value.includes(mark)),
  );

/** Does one thing that a user can do. Gives its mark, if it leaves one. */
function act(form, [which, how, where], count): unknown {
  const edit = (work) => void form.model.transact({ origin: 'user' }, work);
  if (how === 0) return void form.history.undo();
  if (how === 1 && where % 2) return void form.history.redo();
  if (how === 1) return form.conflicts.list[0]?.settle(which % 2 ? 'mine' : 'theirs');
  const fields = fieldsOf(form.model.root);
  const field = fields[which % fields.length];
  const { node, children, value } = field;
  if (field.role === 'row' && how < 4) {
    return edit((tx) =>
      how === 2 ? tx.removeRow(field) : tx.moveRow(field, where % field.parent.children.length),
    );
  }
  if (isContainer(node) && isEditedWhole(field))
    return edit((tx) => tx.setValue(field, how % 2 ? undefined : field.loaded));
  if (hasRows(node)) return edit((tx) => tx.insertRow(field, where % (children.length + 1)));
  if (node.kind === 'union') return edit((tx) => tx.chooseVariant(field, where % node.variants.length));
  if (field.closed !== undefined) return edit((tx) => tx.setPresent(field, field.closed));
  if (isContainer(node))
    return how === 4 && field.parent ? edit((tx) => tx.setValue(field, field.loaded)) : undefined;
  if (how === 4) return edit((tx) => tx.setValue(field, undefined));
  if (node.kind === 'string' && !node.format) {
    // A key is one value, which belongs to whoever wrote it last, so it keeps no earlier mark.
    const letters = Array.from(typeof value === 'string' && field.role !== 'key' ? value : '');
    const mark = String.fromCodePoint(0x4e00 + count);
    edit((tx) =>
      tx.setText(field, letters.toSpliced(where % (letters.length + 1), how === 5 ? 1 : 0, mark).join('')),
    );
    return mark;
  }
  if (node.kind === 'number') {
    edit((tx) => tx.setValue(field, 7_654_000 + count));
    return 7_654_000 + count;
  }
  const others = {
    boolean: !value,
    bigint: 2n ** 70n + BigInt(count),
    date: new Date(count * 86_400_000),
    choice: node.options?.[where % node.options.length].value,
    unknown: { count: [count] },
  };
  return edit((tx) => tx.setValue(field, others[node.kind]));
}

const task = z.object({ title: z.string(), hours: z.number().optional(), notes: z.array(z.string()) });
const address = z.object({ street: z.string(), floor: z.number().default(1), lift: z.boolean() });
const plan = fc.constant({
  schema: z.object({
    tasks: z.array(task),
    home: address.optional(),
    office: address.nullable().meta({ form: { toggle: true } }),
    prices: z.record(z.string(), z.number()).optional(),
    payment: z.discriminatedUnion('by', [
      z.object({ by: z.literal('post'), name: z.string(), address }),
      z.object({ by: z.literal('bank'), name: z.string(), sums: z.array(z.number()).default([1]) }),
    ]),
  }),
  value: {
    tasks: [{ title: 'Paint', notes: ['Blue'] }],
    office: { street: 'Quay', floor: 2, lift: true },
    payment: { by: 'post', name: 'Ada', address: { street: 'Lane', floor: 1, lift: false } },
  },
});
const record = fc.oneof(
  plan,
  fc.tuple(sample, sample).map(([a, b]) => ({
    schema: z.object({ a: a.schema, b: b.schema }),
    value: { a: a.value, b: b.value },
  })),
);
const step = fc.tuple(fc.nat(2), fc.tuple(fc.nat(999), fc.nat(7), fc.nat(99)));
const round = fc.record({
  sides: fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)),
  steps: fc.array(step, { maxLength: 14, size: 'max' }),
});

test('three peers converge after any partitions, and whoever loses an edit is told and can put it back', () => {
  let losses = 0;
  const property = fc.property(
    record,
    fc.array(round, { minLength: 1, maxLength: 4 }),
    ({ schema, value }, rounds) => {
      const docs = [1, 2, 3].map(docWithId);
      seedDocument(docs[0], schema, value);
      const network = networkOf(docs);
      const forms = docs.map((doc) => open(schema, doc));
      const expectAgreement = () => {
        const stored = plain(readDocument(copyOf(docs[0]), schema));
        for (const form of forms) expect(valuesOf(form)).toEqual(stored);
      };
      let count = 0;
      for (const { sides, steps } of rounds) {
        network.partition(sides);
        let made: { form: Engine; mark: unknown }[] = [];
        for (const [peer, action] of steps) {
          const form = forms[peer];
          const mark = act(form, action, ++count);
          // One that another has seen and replaced is theirs from then on, even if their undo brings it back.
          made = made.filter((earlier) => earlier.form === form || holds(earlier.form, earlier.mark));
          if (mark !== undefined) made.push({ form, mark });
        }
        const marks = made.filter(({ form, mark }) => holds(form, mark));
        network.heal();
        expectAgreement();

        const lost = marks.filter(({ form, mark }) => !holds(form, mark));
        for (const { form } of lost) expect(form.conflicts.list).not.toEqual([]);
        losses += lost.length;
        const { form, mark } = lost[0] ?? {};
        while (form?.conflicts.list.length && !holds(form, mark)) {
          const { list } = form.conflicts;
          const quotes = ({ mine }) => inspect(mine, { depth: null }).includes(String(mark));
          (list.find(quotes) ?? list.at(-1)).settle('mine');
        }
        if (form) expect(holds(form, mark)).toBe(true);
        expectAgreement();
      }
    },
  );
  fc.assert(property, { seed: 22, numRuns: RUNS });
  expect(losses).toBeGreaterThan(RUNS / 20);
}, 300_000);

/** A tuple's optional last item is the same left out as `undefined`, and the document leaves it out. */
function withoutBlankEnds(value) {
  if (Array.isArray(value))
    return value.slice(0, value.findLastIndex((item) => item !== undefined) + 1).map(withoutBlankEnds);
  if (!value || typeof value !== 'object' || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutBlankEnds(item)]));
}

test('a seeded document gives back a value that means the same', () => {
  const property = fc.property(sample, ({ schema, value }) => {
    const doc = docWithId(1);
    seedDocument(doc, schema, value);
    const meaningOf = (input) => withoutBlankEnds(plain(schema.parse(input)));
    expect(meaningOf(readDocument(copyOf(doc), schema))).toEqual(meaningOf(value));
  });
  fc.assert(property, { seed: 22, numRuns: RUNS * 2 });
}, 300_000);
