import { act } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { readDocument } from 'formwright/yjs/server';
import { describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { copyOf, networkOf } from './network.js';
import { showPeer, together } from './support.js';

const event = z.object({ title: z.string(), notes: z.string().optional(), seats: z.number() });
const launch = { title: 'Launch', seats: 10 };
const order = z.object({ lines: z.array(z.object({ name: z.string(), count: z.number() })) });
const [tea, jam, oil] = ['Tea', 'Jam', 'Oil'].map((name) => ({ name, count: 1 }));

describe('values', () => {
  test('prose merges by character, even in a field that was blank', async () => {
    const { ada, ben, split, heal } = together(event, launch);
    split();
    await ada.user.type(ada.box('Title'), ' party');
    await ben.user.type(ben.box('Title'), 'Big ', { initialSelectionStart: 0 });
    await ada.fill('Notes', 'Cake.');
    await ben.fill('Notes', 'Music.');
    heal();
    const merged = { title: 'Big Launch party', notes: 'Cake.Music.', seats: 10 };
    expect(await ada.submit()).toEqual(merged);
    expect(await ben.submit()).toEqual(merged);
    expect(readDocument(ada.doc, event)).toEqual(merged);
    expect([...ada.notices(), ...ben.notices()]).toEqual([]);
  });

  test('a number is whole, and the one whose edit loses is told and can put it back', async () => {
    const { ada, ben, split, heal } = together(event, launch);
    split();
    await ada.fill('Seats', '20');
    await ben.fill('Seats', '30');
    heal();
    expect(ada.box('Seats')).toHaveValue('30');
    expect(ben.notices()).toEqual([]);
    await ben.user.type(ben.box('Seats'), '0');
    expect(ada.notices()).toEqual(['Someone else changed this at the same time. Your version: 20']);
    await ada.press(/^Keep mine/);
    expect(await ben.submit()).toEqual({ ...launch, seats: 20 });
    expect([...ada.notices(), ...ben.notices()]).toEqual([]);
  });

  test('an edit that follows another is no conflict, nor are two equal ones', async () => {
    const { ada, ben, split, heal } = together(event, launch);
    await ada.fill('Seats', '20');
    await ben.fill('Seats', '30');
    split();
    await ada.fill('Seats', '5');
    await ben.fill('Seats', '5');
    heal();
    expect([...ada.notices(), ...ben.notices()]).toEqual([]);
  });

  test('a loss can hold a submit, and once accepted is gone for good', async () => {
    const { ada, ben, split, heal } = together(event, launch, { props: { conflictMode: 'block' } });
    split();
    await ada.fill('Seats', '20');
    await ben.fill('Seats', '30');
    heal();
    expect(await act(() => ada.form.submit())).toBe(false);
    await ada.press(/^Use theirs/);
    expect(await ada.submit()).toEqual({ ...launch, seats: 30 });
    expect(showPeer(event, { doc: copyOf(ada.doc) }).notices()).toEqual([]);
  });

  test('ids, formats, masks and sets of choices are whole too', () => {
    const schema = z.object({
      orderId: z.string(),
      email: z.email(),
      phone: z.string(),
      sizes: z.array(z.enum(['s', 'm', 'l'])),
    });
    const fieldConfig = {
      phone: { format: (text) => `(${text})`, parse: (text) => text.replace(/\D/g, '') },
    };
    const versionOf = (mark, size) => ({
      orderId: `A${mark}`,
      email: `${mark}@a.org`,
      phone: `5${mark}`,
      sizes: [size],
    });
    const { ada, ben, split, heal } = together(schema, versionOf(1, 's'), { props: { fieldConfig } });
    split();
    act(() => ada.form.setValue([], versionOf(2, 'm')));
    act(() => ben.form.setValue([], versionOf(3, 'l')));
    heal();
    expect([ada.values(), ben.values()]).toEqual([versionOf(3, 'l'), versionOf(3, 'l')]);
    expect(ada.notices()).toHaveLength(4);
  });

  test('values that Yjs would spoil arrive as they are', () => {
    const schema = z.object({
      day: z.date(),
      big: z.bigint(),
      set: z.set(z.number()),
      map: z.map(z.date(), z.string()),
      json: z.unknown(),
      text: z.string(),
      broken: z.string(),
    });
    const values = {
      day: new Date(5),
      big: 2n ** 70n,
      set: new Set([1, 2]),
      map: new Map([[new Date(0), 'first']]),
      json: JSON.parse('{"__proto__":{"$":"date"}}'),
      text: '😁',
      broken: 'half \ud83d',
    };
    const { ada, ben } = together(schema, { text: '😀' });
    act(() => ada.form.setValue([], values));
    expect(ben.values()).toEqual(values);
    expect(Object.keys(ben.values().json)).toEqual(['__proto__']);
  });
});

test('the status bar leads to a lost edit that is out of sight', async () => {
  const tabs = [
    { title: 'Name', fields: ['title', 'notes'] },
    { title: 'Size', fields: ['seats'] },
  ];
  const { ada, ben, split, heal } = together(event, launch, { props: { layout: [{ tabs }] } });
  split();
  act(() => ada.form.setValue('seats', 20));
  act(() => ben.form.setValue('seats', 30));
  heal();
  await ada.press('Review 1 lost edit');
  await ada.findByText(/Your version: 20/);
  await ada.press(/^Use theirs/);
  expect(ada.queryByRole('button', { name: /lost edit/ })).toBeNull();
});

describe('rows', () => {
  test('whoever removed a row is not told of an edit in it, though they had edited it too', async () => {
    const { ada, ben, split, heal } = together(order, { lines: [tea, jam] });
    split();
    await ada.fill('Count', '7');
    await ben.user.type(ben.box('Name'), 's');
    await ben.press('Remove Line 1');
    heal();
    expect([ada.notices().length, ben.notices().length]).toEqual([1, 0]);
  });

  test('a row that both move keeps an edit, and is not doubled', async () => {
    const { ada, ben, split, heal } = together(order, { lines: [tea, jam, oil] });
    split();
    await ada.fill('Count', '7');
    act(() => ada.form.moveRow(['lines', 0], 1));
    act(() => ben.form.moveRow(['lines', 0], 2));
    heal();
    expect(await ada.submit()).toEqual({ lines: [jam, oil, { name: 'Tea', count: 7 }] });
    expect(ben.values()).toEqual(ada.values());
  });

  test('a row fits between two that were added at the same place', () => {
    const { ada, ben, split, heal } = together(order, { lines: [] });
    split();
    act(() => ada.form.insertRow('lines', 0, tea));
    act(() => ben.form.insertRow('lines', 0, jam));
    heal();
    const [first, last] = ada.values().lines;
    act(() => ada.form.insertRow('lines', 1, oil));
    expect(ben.values().lines).toEqual([first, oil, last]);
  });

  test('an edit to a row that someone removed can be recovered', async () => {
    const { ada, ben, split, heal } = together(order, { lines: [tea, jam] });
    split();
    await ada.user.type(ada.box('Name'), 'pot');
    await ben.press('Remove Line 1');
    heal();
    expect(ada.values()).toEqual({ lines: [jam] });
    expect(ada.notices()).toEqual([
      'Someone else removed a row while you were editing it. Your version: Teapot, 1',
    ]);
    expect(ben.notices()).toEqual([]);
    await ada.press(/^Keep mine/);
    expect(await ben.submit()).toEqual({ lines: [{ name: 'Teapot', count: 1 }, jam] });
  });

  test('removing a row whose edits have been seen tells nobody', async () => {
    const { ada, ben } = together(order, { lines: [tea, jam] });
    await ada.fill('Count', '7');
    await ben.press('Remove Line 1');
    expect(ada.values()).toEqual({ lines: [jam] });
    expect(ada.notices()).toEqual([]);
  });

  test('edits from before a reload are still their author’s', async () => {
    const { ada, ben, split } = together(order, { lines: [tea, jam] });
    split();
    await ada.fill('Count', '7');
    await ada.fill('Count', '8', 1);
    await ben.fill('Count', '9', 1);
    await ben.press('Remove Line 1');
    const reloaded = showPeer(order, { doc: copyOf(ada.doc) });
    act(() => Y.applyUpdate(reloaded.doc, Y.encodeStateAsUpdate(ben.doc)));
    expect(reloaded.notices()).toEqual([expect.stringMatching(/: 8$/), expect.stringMatching(/: Tea, 7$/)]);
  });
});

describe('groups, keys and variants', () => {
  const address = z.object({ street: z.string(), city: z.string() });

  test.each([false, true])('two people begin the same optional group (by a button: %s)', async (toggle) => {
    const schema = z.object({ address: address.optional().meta({ form: { toggle } }) });
    const { ada, ben, split, heal } = together(schema, {});
    split();
    for (const peer of toggle ? [ada, ben] : []) await peer.press(/^Add/);
    await ada.fill('Street', 'Quay');
    await ben.fill('City', 'Oslo');
    heal();
    expect(await ada.submit()).toEqual({ address: { street: 'Quay', city: 'Oslo' } });
    expect(ben.values()).toEqual(ada.values());
    expect([...ada.notices(), ...ben.notices()]).toEqual([]);
  });

  test('choosing a default begins its group for everyone', async () => {
    const schema = z.object({
      box: z.object({ size: z.enum(['small', 'large']).default('small') }).optional(),
    });
    const { ada, ben } = together(schema, {});
    await ada.user.selectOptions(ada.getByRole('combobox'), 'Small');
    const record = { box: { size: 'small' } };
    expect([ada.values(), ben.values(), readDocument(ada.doc, schema)]).toEqual([record, record, record]);
  });

  test('a group goes when each has cleared a part of it', async () => {
    const schema = z.object({ address: address.optional() });
    const { ada, ben, split, heal } = together(schema, { address: { street: 'Quay', city: 'Oslo' } });
    split();
    await ada.fill('Street', '');
    await ben.fill('City', '');
    heal();
    expect([await ada.submit(), await ben.submit(), readDocument(ada.doc, schema)]).toEqual([{}, {}, {}]);
  });

  test('an edit in a group that someone removed can be recovered', async () => {
    const schema = z.object({ address: address.optional().meta({ form: { toggle: true } }) });
    const { ada, ben, split, heal } = together(schema, { address: { street: 'Quay', city: 'Oslo' } });
    split();
    await ada.user.type(ada.box('Street'), ' 5');
    await ben.press(/^Remove/);
    heal();
    expect(ada.values()).toEqual({});
    await ada.press(/^Keep mine/);
    expect(await ben.submit()).toEqual({ address: { street: 'Quay 5', city: 'Oslo' } });
  });

  test('two people add the same key: both entries stay, and the form says so', async () => {
    const { ada, ben, split, heal } = together(z.object({ prices: z.record(z.string(), z.number()) }), {});
    split();
    for (const [peer, price] of [
      [ada, '1'],
      [ben, '2'],
    ] as const) {
      await peer.press(/^Add/);
      await peer.fill('Key', 'tea');
      await peer.fill('Value', price);
    }
    heal();
    for (const peer of [ada, ben]) {
      expect(
        peer
          .getAllByLabelText('Value')
          .map(({ value }) => value)
          .sort(),
      ).toEqual(['1', '2']);
      expect(peer.getAllByLabelText('Key').filter((key) => key.getAttribute('aria-invalid'))).not.toEqual([]);
    }
    expect(ada.values()).toEqual(ben.values());
    await ada.user.type(ada.box('Key'), 'pot');
    expect(Object.keys((await ben.submit()).prices)).toEqual(['teapot', 'tea']);
  });

  test('an entry that has no key yet does not take its neighbour’s in a form that opens later', () => {
    const schema = z.object({ prices: z.record(z.string(), z.number().optional()) });
    const { ada } = together(schema, { prices: { tea: 1, jam: undefined } });
    act(() => ada.form.moveRow(['prices', 'jam'], 0));
    act(() => ada.form.insertRow('prices', 0));
    const late = showPeer(schema, { doc: copyOf(ada.doc) });
    expect(late.getAllByLabelText<HTMLInputElement>('Key').map(({ value }) => value)).toEqual([
      '',
      'jam',
      'tea',
    ]);
  });

  test('of two variants one counts, and the other can be put back with what was typed in it', async () => {
    const pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('cash') }),
      z.object({ by: z.literal('bank'), account: z.string() }),
      z.object({ by: z.literal('post'), street: z.string() }),
    ]);
    const { ada, ben, split, heal } = together(z.object({ pay }), { pay: { by: 'cash' } });
    split();
    await ada.user.selectOptions(ada.getByRole('combobox'), 'Bank');
    await ada.fill('Account', '123');
    await ben.user.selectOptions(ben.getByRole('combobox'), 'Post');
    await ben.fill('Street', 'Quay');
    heal();
    expect(await ada.submit()).toEqual({ pay: { by: 'post', street: 'Quay' } });
    expect(ada.notices()).toEqual([expect.stringMatching(/Your version: Bank, 123$/)]);
    await ada.press(/^Keep mine/);
    expect(await ben.submit()).toEqual({ pay: { by: 'bank', account: '123' } });
  });

  test('members that a JSON Schema’s condition calls for come and go for everyone', async () => {
    const schema = fromJSONSchema({
      type: 'object',
      properties: { pet: { type: 'boolean' } },
      if: { properties: { pet: { const: true } }, required: ['pet'] },
      // oxlint-disable-next-line unicorn/no-thenable -- It is a JSON Schema keyword.
      then: { properties: { name: { type: 'string' } } },
    });
    const { ada, ben } = together(schema, { pet: false });
    await ada.user.click(ada.box('Pet'));
    await ada.fill('Name', 'Rex');
    expect(ben.values()).toEqual({ pet: true, name: 'Rex' });
    await ben.user.click(ben.box('Pet'));
    const late = showPeer(schema, { doc: copyOf(ada.doc) });
    networkOf([ada.doc, late.doc]);
    expect([late.values(), readDocument(ada.doc, schema)]).toEqual([ada.values(), ada.values()]);
    await late.user.click(late.box('Pet'));
    expect([late.values(), ada.values()]).toEqual(Array(2).fill({ pet: true, name: 'Rex' }));
  });
});

describe('undo', () => {
  test('takes back only one’s own typing, inside text that another has edited', async () => {
    const { ada, ben } = together(event, launch);
    await ada.user.type(ada.box('Title'), ' party');
    await ben.user.type(ben.box('Title'), 'XY', { initialSelectionStart: 9 });
    await ben.fill('Seats', '30');
    await ada.user.click(ada.box('Title'));
    await ada.user.keyboard('{Control>}z{/Control}');
    expect([ada.values(), ben.values()]).toEqual(Array(2).fill({ title: 'LaunchXY', seats: 30 }));
    await ben.user.type(ben.box('Title'), 'A ', { initialSelectionStart: 0 });
    act(() => ada.form.redo());
    expect(ben.box('Title')).toHaveValue('A Launch paXYrty');
    act(() => ada.form.undo());
    act(() => ada.form.undo());
    expect(await ada.submit()).toEqual({ title: 'A LaunchXY', seats: 30 });
  });

  test('leaves a value that another has since set', async () => {
    const { ada, ben } = together(event, launch);
    await ada.fill('Seats', '20');
    await ben.fill('Seats', '30');
    act(() => ada.form.undo());
    expect([ada.values().seats, ben.values().seats]).toEqual([30, 30]);
  });

  test('leaves a row that one added, once another has typed in it', async () => {
    const { ada, ben } = together(order, { lines: [] });
    act(() => ada.form.insertRow('lines'));
    await ben.fill('Name', 'Tea');
    act(() => ada.form.undo());
    expect([ada.values(), ben.values()]).toEqual(Array(2).fill({ lines: [{ name: 'Tea' }] }));
  });

  test('brings back a removed row with what another typed in it meanwhile', async () => {
    const { ada, ben, split, heal } = together(order, { lines: [tea, jam] });
    split();
    await ada.press('Remove Line 1');
    await ben.fill('Count', '7');
    heal();
    act(() => ada.form.undo());
    expect([ada.values(), ben.values()]).toEqual(Array(2).fill({ lines: [{ name: 'Tea', count: 7 }, jam] }));
    expect(ben.notices()).toEqual([]);
  });
});

test('undoing an edit of many texts costs in step with their number, and spares what others typed', () => {
  const workFor = (count) => {
    const schema = z.object({ names: z.array(z.object({ name: z.string() })) });
    const names = Array.from({ length: count }, () => ({ name: 'Old' }));
    const { ada, ben } = together(schema, { names });
    act(() =>
      ada.form.transact(() => names.forEach((_, at) => ada.form.setValue(['names', at, 'name'], 'New'))),
    );
    act(() => ben.form.setValue(['names', 0, 'name'], 'New!'));
    const looks = vi.spyOn(Y.Item.prototype, 'deleted', 'get');
    act(() => ada.form.undo());
    const work = looks.mock.calls.length;
    looks.mockRestore();
    expect(ben.values().names).toEqual(names.with(0, { name: 'Old!' }));
    return work;
  };
  expect(workFor(80)).toBeLessThan(workFor(20) * 4.5);
});
