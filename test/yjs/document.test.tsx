import { readFileSync } from 'node:fs';
import { act, waitFor } from '@testing-library/react';
import { AutoForm, useAutoForm } from 'formwright';
import { useCollaboration } from 'formwright/yjs';
import { readDocument, seedDocument } from 'formwright/yjs/server';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { copyOf, docWithId, networkOf } from './network.js';
import { showPeer, together } from './support.js';

const note = z.object({ title: z.string(), pages: z.number().optional() });
const bytesOf = (doc) => Buffer.from(Y.encodeStateAsUpdate(doc)).toString('latin1');

function seeded(schema, values, id = 1) {
  const doc = docWithId(id);
  seedDocument(doc, schema, values);
  return doc;
}

function providerWith(state) {
  const events = new EventTarget();
  const provider = {
    ...state,
    on: (name, listener) => events.addEventListener(name, listener),
    off: (name, listener) => events.removeEventListener(name, listener),
    tell: (name, change = {}) =>
      act(async () => {
        events.dispatchEvent(new Event(name));
        Object.assign(provider, change);
      }),
  };
  return provider;
}

describe('loading', () => {
  test('a form is locked, and writes and submits nothing, until its record arrives', async () => {
    const doc = docWithId(2);
    const onSubmit = vi.fn();
    const ada = showPeer(note, { doc }, { defaultValues: { title: 'Hi' }, onSubmit });
    expect(ada.box('Title')).toBeDisabled();
    expect(ada.getByText('Loading the shared record…')).toBeVisible();
    expect(Y.encodeStateVector(doc)).toEqual(Y.encodeStateVector(new Y.Doc()));
    await act(async () => void ada.form.submit());
    expect(onSubmit).not.toHaveBeenCalled();
    act(() => void networkOf([doc, seeded(note, { title: 'Hello' })]));
    expect(ada.box('Title')).toBeEnabled();
    await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ title: 'Hello' }));
  });

  test.each(['before', 'after'])('two plain documents work, seeded %s their forms open', async (when) => {
    const [one, two] = [new Y.Doc(), new Y.Doc()];
    one.on('update', (update) => Y.applyUpdate(two, update));
    two.on('update', (update) => Y.applyUpdate(one, update));
    if (when === 'before') seedDocument(one, note, { title: 'Hi' });
    const [ada, ben] = [showPeer(note, { doc: one }), showPeer(note, { doc: two })];
    act(() => void seedDocument(two, note, { title: 'Hi' }));
    await ada.user.type(ada.box('Title'), ' all');
    await ben.user.type(ben.box('Title'), '!');
    await ben.fill('Pages', '12');
    const record = { title: 'Hi all!', pages: 12 };
    expect([await ada.submit(), await ben.submit(), readDocument(two, note)]).toEqual(Array(3).fill(record));
  });

  test('a developer who never seeds a document is told', () => {
    vi.useFakeTimers();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    showPeer(note, { doc: new Y.Doc() });
    vi.advanceTimersByTime(5000);
    vi.useRealTimers();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('seedDocument()'));
    warn.mockRestore();
  });

  test('a server’s markup is locked', () => {
    function Editor() {
      const form = useAutoForm({ schema: note });
      useCollaboration(form, { doc: undefined });
      return <AutoForm form={form} />;
    }
    expect(renderToString(<Editor />)).toMatch(/<input[^>]* disabled/);
  });

  test('seeding twice doubles nothing', () => {
    const schema = z.object({ title: z.string(), tags: z.array(z.string()) });
    const values = { title: 'Hi', tags: ['a', 'b'] };
    const docs = [seeded(schema, values), seeded(schema, values, 2)];
    networkOf(docs);
    expect(seedDocument(docs[0], schema, { title: 'Other' })).toBe(false);
    const ada = showPeer(schema, { doc: docs[0] });
    expect([ada.values(), ada.notices()]).toEqual([values, []]);
  });

  test('another document replaces the record, secrets included, in strict mode', async () => {
    const schema = note.extend({ password: z.string().optional() });
    const [first, second] = [seeded(schema, { title: 'One', pages: 1 }), seeded(schema, { title: 'Two' }, 2)];
    const ada = showPeer(schema, { doc: first }, {}, { wrapper: StrictMode });
    await ada.user.type(ada.box('Title'), '!');
    await ada.fill('Password', 'hunter2');
    ada.update({ doc: second });
    await ada.user.type(ada.box('Title'), '?');
    expect(await ada.submit()).toEqual({ title: 'Two?' });
    expect([first, second].map((doc) => readDocument(doc, schema))).toEqual([
      { title: 'One!', pages: 1 },
      { title: 'Two?' },
    ]);
  });

  test('mistakes are named', () => {
    expect(() => readDocument(new Y.Doc(), note)).toThrow('holds no record');
    expect(() => seedDocument({} as any, note)).toThrow('"doc" must be a Y.Doc');
  });
});

describe('status', () => {
  test('says no more than the provider knows', async () => {
    const provider = providerWith({ synced: false, hasUnsyncedChanges: false });
    const ada = showPeer(note, { doc: seeded(note, {}), provider });
    expect(ada.getByText(/^Offline/)).toBeVisible();
    await provider.tell('synced', { synced: true, hasUnsyncedChanges: true });
    expect(ada.getByText('Syncing…')).toBeVisible();
    await provider.tell('unsyncedChanges', { hasUnsyncedChanges: false });
    expect(ada.getByText('Synced')).toBeVisible();
    await provider.tell('authenticationFailed');
    expect([ada.together.status, ada.box('Title').disabled]).toEqual(['refused', true]);
    ada.update({ provider: providerWith({ synced: true }) });
    expect(ada.together.status).toBe('connected');
    ada.update({ provider: undefined });
    expect(ada.together.status).toBe('local');
  });

  test('a reader is not asked about lost edits, until they may edit', async () => {
    const { ada, ben, split, heal } = together(note, { title: 'Hi' });
    split();
    await ada.fill('Pages', '2');
    await ben.fill('Pages', '3');
    heal();
    const reader = showPeer(note, { doc: copyOf(ada.doc), readOnly: true });
    expect(reader.notices()).toEqual([]);
    reader.update({ readOnly: false });
    expect(reader.notices()).toHaveLength(1);
  });

  test('tells a record that nobody has seeded from one that is on its way', () => {
    const ada = showPeer(note, { doc: new Y.Doc(), provider: providerWith({ synced: true }) });
    expect(ada.getByText('This shared record has not been set up yet.')).toBeVisible();
    expect(ada.box('Title')).toBeDisabled();
  });

  test.each([{ readOnly: true }, { provider: providerWith({ synced: true, authorizedScope: 'readonly' }) }])(
    'a reader’s form is locked, and follows the others',
    async (options) => {
      const { ada, ben } = together(note, { title: 'Hi' });
      ada.update(options);
      await ada.user.type(ada.box('Title'), '?');
      act(() => ada.form.setValue('pages', 3));
      await ben.user.type(ben.box('Title'), '!');
      expect([ada.values(), ben.values()]).toEqual([{ title: 'Hi!' }, { title: 'Hi!' }]);
      expect(ada.queryByRole('button', { name: 'Submit' })).toBeNull();
    },
  );
});

describe('what stays local', () => {
  test('an error shows only to whoever has been at the field', async () => {
    const { ada, ben } = together(note, { title: 'Hi' });
    await ada.fill('Title', '');
    await ada.press('Submit');
    await waitFor(() => expect(ada.box('Title')).toHaveAttribute('aria-invalid', 'true'));
    expect(ben.box('Title')).toHaveValue('');
    expect(ben.box('Title')).not.toHaveAttribute('aria-invalid', 'true');
  });

  test('a file is shared once it has been uploaded', async () => {
    let finish;
    const upload = () => new Promise((resolve) => (finish = resolve));
    const props = { fieldConfig: { scan: { inputType: 'file', upload } } };
    const { ada, ben } = together(note.extend({ scan: z.string().optional() }), { title: 'Hi' }, { props });
    await ada.user.upload(ada.box('Scan'), new File(['x'], 'scan.pdf'));
    await ben.user.type(ben.box('Title'), '!');
    expect(ben.values()).toEqual({ title: 'Hi!' });
    await act(async () => finish('/files/scan.pdf'));
    expect(await ben.submit()).toEqual({ title: 'Hi!', scan: '/files/scan.pdf' });
  });

  test('sensitive values are neither seeded nor shared, however deep', async () => {
    const schema = z.object({
      password: z.string(),
      diary: z.string(),
      hosts: z.array(z.object({ name: z.string(), apiKey: z.string().optional() })),
      extra: z.unknown(),
    });
    const fieldConfig = { diary: { sensitive: true } };
    const doc = docWithId(1);
    const hosts = [{ name: 'a', apiKey: 'SECRET' }];
    const values = {
      password: 'SECRET',
      diary: 'SECRET',
      hosts,
      extra: { token: 'SECRET', size: 1 },
      old: { pin: 'SECRET' },
    };
    seedDocument(doc, schema, values, { fieldConfig });
    const ada = showPeer(schema, { doc }, { fieldConfig, defaultValues: { diary: 'SECRET day' } });
    const ben = showPeer(schema, { doc: copyOf(doc) }, { fieldConfig });
    networkOf([doc, ben.doc]);
    await ada.fill('Password', 'SECRET word');
    await ada.fill(/^API key/i, 'SECRET key');
    act(() => ben.form.insertRow('hosts', 0, { name: 'b' }));
    expect(bytesOf(doc)).not.toContain('SECRET');
    expect(await ada.submit()).toEqual({
      password: 'SECRET word',
      diary: 'SECRET day',
      hosts: [{ name: 'b' }, { name: 'a', apiKey: 'SECRET key' }],
      extra: { size: 1 },
    });
  });

  test('half-typed text and its error stay, and outlast another’s edit', async () => {
    const { ada, ben } = together(note, { title: 'Hi', pages: 1 });
    await ada.user.type(ada.box('Pages'), 'x');
    await ada.user.tab();
    expect(ben.box('Pages')).toHaveValue('1');
    expect(ben.box('Pages')).toBeValid();
    await ben.fill('Pages', '5');
    expect(ada.box('Pages')).toHaveValue('1x');
  });

  test('an edit that half-typed text has hidden is not replaced unannounced', async () => {
    const { ada, ben } = together(note, { title: 'Hi', pages: 1 });
    await ada.user.type(ada.box('Pages'), 'e');
    await ben.fill('Pages', '5');
    await ada.user.type(ada.box('Pages'), '{Backspace}2');
    expect(ben.box('Pages')).toHaveValue('12');
    expect(ben.notices()).toEqual([expect.stringMatching(/Your version: 5$/)]);
  });

  test('undoing half-typed text shows the edit that it has hidden', async () => {
    const { ada, ben } = together(note, { title: 'Hi', pages: 1 });
    await ada.user.type(ada.box('Pages'), '2x');
    await ben.fill('Pages', '5');
    act(() => ada.form.undo());
    expect([ada.box('Pages').value, ben.values().pages, ben.notices()]).toEqual(['5', 5, []]);
  });

  test('a file stays with whoever chose it', async () => {
    const schema = note.extend({ scan: z.file().optional(), photos: z.array(z.file()) });
    const { ada, ben } = together(schema, { title: 'Hi' });
    const file = new File(['x'], 'scan.pdf');
    act(() => ada.form.setValue([], { title: 'Hi', scan: file, photos: [file] }));
    await ben.user.type(ben.box('Title'), '!');
    expect(await ben.submit()).toEqual({ title: 'Hi!', photos: [] });
    expect(await ada.submit()).toEqual({ title: 'Hi!', scan: file, photos: [file] });
  });

  test('each side computes, and answers no update with another', async () => {
    const total = z.number().meta({ form: { compute: ({ values }) => values.price * values.count } });
    const schema = z.object({ price: z.number(), count: z.number(), total });
    const { ada, ben, split, heal } = together(schema, { price: 2, count: 3 });
    split();
    await ada.fill('Price', '5');
    await ben.fill('Count', '4');
    const origins = new Set();
    for (const { doc } of [ada, ben]) doc.on('update', (_, origin) => origins.add(origin));
    heal();
    expect([ada.values(), ben.values(), readDocument(ada.doc, schema)]).toEqual(
      Array(3).fill({ price: 5, count: 4, total: 20 }),
    );
    expect([...origins]).toEqual(['network']);
  });

  test('a form-only input is shared, since it decides what is sent, but is no part of the record', async () => {
    const schema = z.object({ gift: z.string().optional() });
    const rootConfig = { formOnly: { wrap: { type: 'boolean' } } };
    const fieldConfig = { gift: { when: { field: 'wrap', is: true } } };
    const { ada, ben } = together(schema, {}, { props: { rootConfig, fieldConfig } });
    await ada.user.click(ada.box('Wrap'));
    await ben.fill('Gift', 'Tea');
    expect([await ada.submit(), readDocument(ada.doc, schema)]).toEqual([{ gift: 'Tea' }, { gift: 'Tea' }]);
  });

  test('a reset, new values and a submit wipe nobody’s work', async () => {
    const schema = note.extend({ tags: z.array(z.object({ name: z.string() })) });
    const { ada, ben } = together(schema, { title: 'Hi', tags: [{ name: 'a' }] });
    await ben.user.type(ben.box('Title'), '!');
    act(() => ben.form.insertRow('tags', 0, { name: 'b' }));
    const record = { title: 'Hi!', tags: [{ name: 'b' }, { name: 'a' }] };
    ada.update({}, { values: { title: 'Loaded', pages: 8, tags: [] } });
    expect([ada.values(), ada.notices()]).toEqual([record, []]);
    act(() => ada.form.reset());
    expect(ada.values()).toEqual(record);
    act(() =>
      ada.form.reset({ title: 'Other', pages: 9, tags: [{ name: 'x' }, { name: 'y' }, { name: 'z' }] }),
    );
    expect(await ada.submit()).toEqual(record);
    await ada.fill('Name', 'c', 1);
    expect(ben.values()).toEqual({ title: 'Hi!', tags: [{ name: 'b' }, { name: 'c' }] });
  });
});

describe('an untrusted, long-lived document', () => {
  test('wrong types show as data that does not fit, and can be mended', async () => {
    const schema = z.object({ title: z.string(), pages: z.number(), tags: z.array(z.string()) });
    const doc = seeded(z.looseObject({}), { title: { nested: [1] }, pages: 'many', tags: 5 });
    const ada = showPeer(schema, { doc });
    expect(ada.values()).toEqual({ title: { nested: [1] }, pages: 'many', tags: 5 });
    expect(ada.box('Pages')).toBeInvalid();
    const mended = { title: 'Hi', pages: 2, tags: ['a'] };
    act(() => ada.form.setValue([], mended));
    expect([await ada.submit(), readDocument(doc, schema)]).toEqual([mended, mended]);
  });

  test('junk in the maps stops nothing', () => {
    const schema = note.extend({ tags: z.array(z.string()) });
    const { ada, ben } = together(schema, { title: 'Hi', tags: ['a', 'b'] });
    const values = ben.doc.getMap('formwright:values');
    act(() => {
      for (const key of ['junk', '[1]', '[]', '{}', JSON.stringify(Array(9999).fill('.a'))])
        values.set(key, 1);
      values.set('[".pages","x"]', new Y.Map([['a', 1]]));
      values.set('[".__proto__","x"]', '{"value":{"polluted":1},"rank":1e99}');
      ben.doc.getMap('formwright:positions').set('[".tags","#0"]', '!!');
      [...values.values()].find((one) => one.toString() === 'Hi').insertEmbed(1, { image: 1 });
    });
    expect(ada.values()).toMatchObject({ title: 'Hi', pages: { a: 1 }, tags: ['a', 'b'] });
    expect(ada.values().polluted).toBeUndefined();
    act(() => ada.form.insertRow('tags', 1, 'c'));
    act(() => ada.form.setText('title', 'Hi!'));
    expect(ben.values()).toMatchObject({ title: 'Hi!', tags: ['a', 'c', 'b'] });
  });

  test('peers with an older and a newer schema drop nothing of each other’s', async () => {
    const older = z.object({ lines: z.array(z.object({ name: z.string() })) });
    const newer = z.object({
      lines: z.array(z.object({ name: z.string(), colour: z.string().optional() })),
      tags: z.array(z.string()).default(['new']),
    });
    const doc = seeded(older, { lines: [{ name: 'Tea' }, { name: 'Jam' }] });
    const [old, ada, ben] = [older, newer, newer].map((schema, at) =>
      showPeer(schema, { doc: copyOf(doc, at + 2) }),
    );
    const network = networkOf([old.doc, ada.doc, ben.doc]);
    network.split();
    await ada.fill('Colour', 'Green');
    act(() => ada.form.insertRow('tags', 0, 'first'));
    act(() => ben.form.insertRow('tags', 1, 'last'));
    act(network.heal);
    act(() => old.form.moveRow(['lines', 0], 1));
    act(() => old.form.setValue(['lines', 1], { name: 'Teas' }));
    const all = {
      lines: [{ name: 'Jam' }, { name: 'Teas', colour: 'Green' }],
      tags: ['first', 'new', 'last'],
    };
    expect([old.values(), ada.values(), ben.values(), readDocument(old.doc, older)]).toEqual(
      Array(4).fill(all),
    );
  });

  test('an older schema keeps the variants, choices and items that it does not know', async () => {
    const [cash, coin] = [
      z.object({ by: z.literal('cash') }),
      z.object({ by: z.literal('coin'), wallet: z.string() }),
    ];
    const older = z.strictObject({
      pay: z.discriminatedUnion('by', [cash, z.object({ by: z.literal('bank') })]),
      tags: z.array(z.enum(['a', 'b'])),
      point: z.tuple([z.number()]),
    });
    const newer = z.object({
      pay: z.discriminatedUnion('by', [coin, cash]),
      tags: z.array(z.enum(['a', 'b', 'c'])),
      point: z.tuple([z.number(), z.number()]),
      memo: z.string(),
    });
    const record = { pay: { by: 'coin', wallet: 'W' }, tags: ['c'], point: [1, 2], memo: 'M' };
    const old = showPeer(older, { doc: seeded(newer, record) });
    await old.user.click(old.getByRole('checkbox', { name: 'B' }));
    act(() => old.form.setValue(['point', 0], 9));
    expect(readDocument(old.doc, newer)).toEqual({ ...record, tags: ['c', 'b'], point: [9, 2] });
  });

  test.each([z.object, z.strictObject])(
    'clearing all that one knows of a group keeps the rest',
    async (object) => {
      const street = z.string().optional();
      const newer = z.object({ home: z.object({ street, door: z.string() }).optional() });
      const doc = seeded(newer, { home: { street: 'Quay', door: 'Blue' } });
      const old = showPeer(z.object({ home: object({ street }).optional() }), { doc });
      await old.fill('Street', '');
      expect(readDocument(doc, newer)).toEqual({ home: { door: 'Blue' } });
      await old.fill('Street', 'Lane');
      expect(readDocument(doc, newer)).toEqual({ home: { street: 'Lane', door: 'Blue' } });
      act(() => old.form.setValue('home', undefined));
      expect([old.values(), readDocument(doc, newer)]).toEqual([{}, {}]);
    },
  );

  test('a later format is refused, even while the form is open', () => {
    const onError = vi.fn();
    const { ada } = together(note, { title: 'Hi' }, { props: { onError } });
    act(() => void ada.doc.getMap('formwright').set('version', 2));
    expect(ada.box('Title')).toBeDisabled();
    expect(ada.getByText(/cannot open the shared record/)).toBeVisible();
    expect(ada.together.error.message).toMatch('has format version 2, but this release reads only version 1');
    expect(onError).toHaveBeenCalledWith(ada.together.error);
    expect(() => readDocument(ada.doc, note)).toThrow('format version 2');
    expect(() => seedDocument(ada.doc, note)).toThrow('format version 2');
  });

  test('a document of format version 1 opens, with its lost edits', async () => {
    const schema = z.object({
      title: z.string(),
      seats: z.number(),
      day: z.date(),
      lines: z.array(z.object({ name: z.string() })),
      prices: z.record(z.string(), z.bigint()),
      pair: z.tuple([z.boolean()], z.number()),
      venue: z.object({ city: z.string(), floor: z.number().default(1) }).optional(),
      pay: z.discriminatedUnion('by', [
        z.object({ by: z.literal('cash') }),
        z.object({ by: z.literal('bank'), account: z.string() }),
      ]),
    });
    const doc = new Y.Doc();
    Y.applyUpdate(doc, Buffer.from(readFileSync('test/yjs/document-v1.base64', 'utf8'), 'base64'));
    const ada = showPeer(schema, { doc });
    expect(await ada.submit()).toEqual({
      title: 'Big Launch party',
      seats: 30,
      day: new Date('2030-05-01'),
      lines: [{ name: 'Oil' }, { name: 'Jam' }],
      prices: { tea: 2n ** 70n },
      pair: [true, 4],
      pay: { by: 'bank', account: '123' },
    });
    expect(ada.notices()).toEqual([expect.stringMatching(/: 20$/), expect.stringMatching(/: Teapot$/)]);
  });
});
