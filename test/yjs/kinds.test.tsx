import { act } from '@testing-library/react';
import { readDocument } from 'formwright/yjs/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { copyOf } from './network.js';
import { together } from './support.js';

const point = z.object({ x: z.number() });
const tree = z.object({
  size: z.number(),
  get branches() {
    return z.array(tree).optional();
  },
});

/** A schema, the seeded value, and what Ada and Ben set it to. */
const KINDS: Record<string, [z.ZodType, unknown, unknown, unknown]> = {
  date: [z.date(), new Date(0), new Date(86_400_001), new Date('2031-04-12T10:30:00Z')],
  bigint: [z.bigint(), 1n, 2n ** 70n, -(2n ** 80n)],
  'nullable number': [z.number().nullable(), 1, null, -0.5],
  'nullable string': [z.string().nullable(), 'a', null, 'b'],
  'nullable boolean': [z.boolean().nullable(), null, false, true],
  'nullable object': [point.nullable(), { x: 1 }, null, { x: 2 }],
  'nullish list': [z.array(point).nullish(), [{ x: 1 }], null, [{ x: 2 }]],
  literals: [z.literal([1, 'two', null]), 1, null, 'two'],
  'set of choices': [z.set(z.enum(['a', 'b'])), new Set(), new Set(['a']), new Set(['a', 'b'])],
  'set of dates': [z.set(z.date()), new Set(), new Set([new Date(0)]), new Set([new Date(5)])],
  map: [z.map(z.bigint(), point), new Map(), new Map([[1n, { x: 1 }]]), new Map([[2n ** 70n, { x: 2 }]])],
  'record of enum keys': [z.partialRecord(z.enum(['a', 'b']), z.number()), {}, { a: 1 }, { b: 2 }],
  'record with odd keys': [z.record(z.string(), z.number()), {}, { 'a.b': 1, $: 2 }, { constructor: 3 }],
  tuple: [
    z.tuple([z.number(), z.date()], z.bigint()),
    [1, new Date(0)],
    [2, new Date(1), 1n],
    [3, new Date(2)],
  ],
  'union of plain values': [z.union([z.number(), z.boolean(), z.date()]), 1, false, new Date(7)],
  intersection: [point.and(z.object({ y: z.number() })), { x: 1, y: 1 }, { x: 2, y: 1 }, { x: 1, y: 2 }],
  recursive: [tree, { size: 1 }, { size: 2, branches: [{ size: 3, branches: [{ size: 4 }] }] }, { size: 5 }],
  unknown: [z.unknown(), 1, { at: [new Date(3), null] }, [2n ** 70n]],
  transform: [z.iso.date().transform((day) => new Date(day)), '2030-01-01', '2031-01-01', '2032-01-01'],
};

/** Where the two edits both count. */
const MERGED = {
  'nullable string': 'b',
  'set of dates': new Set([new Date(0), new Date(5)]),
  map: new Map([
    [1n, { x: 1 }],
    [2n ** 70n, { x: 2 }],
  ]),
  'record of enum keys': { a: 1, b: 2 },
  'record with odd keys': { 'a.b': 1, $: 2, constructor: 3 },
  intersection: { x: 2, y: 2 },
};

test.for(Object.entries(KINDS))(
  '%s: arrives as it is, is undone, and is never lost unannounced',
  async ([name, kind]) => {
    const [member, seed, hers, his] = kind;
    const schema = z.object({ it: member });
    const { ada, ben, split, heal } = together(schema, { it: seed });
    const expectEverywhere = (it) =>
      expect([ada.values(), ben.values(), readDocument(copyOf(ben.doc), schema)]).toEqual(
        Array(3).fill({ it }),
      );
    expectEverywhere(seed);
    act(() => ada.form.setValue('it', hers));
    expectEverywhere(hers);
    act(() => ada.form.undo());
    expectEverywhere(seed);
    act(() => ben.form.setValue('it', his));
    expectEverywhere(his);
    act(() => ben.form.setValue('it', seed));

    split();
    act(() => ada.form.setValue('it', hers));
    act(() => ben.form.setValue('it', his));
    heal();
    const told = [ada, ben].filter((peer) => peer.notices().length);
    if (name in MERGED) {
      expectEverywhere(MERGED[name]);
      expect(told).toEqual([]);
      return;
    }
    expect(told).toHaveLength(1);
    expectEverywhere(ben.values().it);
    while (told[0].notices().length)
      await told[0].user.click(told[0].getAllByRole('button', { name: /^Keep mine/ })[0]);
    expectEverywhere(told[0] === ada ? hers : his);
  },
);
