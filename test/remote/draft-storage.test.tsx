import { readFileSync } from 'node:fs';
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { closePage, enter, showSaving } from './support.js';

const KEY = 'formwright:f';
const person = z.object({ name: z.string(), city: z.string().optional() });
const notice = (name) => screen.queryByRole('group', { name });

async function open(schema = person as any, draft = {}, props = {}) {
  const form = showSaving(schema, { draft: { name: 'f', ...draft }, ...props });
  await act(async () => {});
  return form;
}

const draftOf = (name) =>
  JSON.stringify({
    version: 1,
    savedAt: '2026-03-04T09:30:00.000Z',
    snapshot: { version: 1, root: { edited: 0, members: [['name', { edited: 1, value: name }]] } },
    position: [],
  });

beforeEach(() => localStorage.clear());

// Users' browsers hold drafts like this one. Never change the file: add another for a new version.
const VERSION_1 = readFileSync('test/remote/draft-v1.json', 'utf8');
const everything = z.object({
  name: z.string(),
  password: z.string(),
  age: z.int(),
  day: z.date(),
  big: z.bigint(),
  tags: z.set(z.string()),
  scores: z.map(z.string(), z.number()),
  pay: z.discriminatedUnion('by', [
    z.object({ by: z.literal('bank'), iban: z.string() }),
    z.object({ by: z.literal('cash') }),
  ]),
});

test('a draft of version 1 opens', async () => {
  localStorage.setItem(KEY, VERSION_1);
  const steps = [
    { title: 'Account', fields: ['name', 'password'] },
    { title: 'Details', fields: ['*'] },
  ];
  const defaultValues = { name: 'Ada', password: 'hush', tags: new Set(['a', 'b']) };
  const form = await open(everything, {}, { defaultValues, layout: [{ steps }], timeZone: 'UTC' });
  expect(notice(/^Your draft from Mar 4, 2026.*9:30/)).toHaveTextContent('Passwords and files');
  expect(screen.getByLabelText('Age')).toHaveValue('3x');
  expect(screen.getByRole('combobox')).toHaveDisplayValue('Cash');
  enter('Age', '3');
  await form.user.selectOptions(screen.getByRole('combobox'), 'Bank');
  expect(await form.submit()).toEqual({
    name: 'Ada',
    password: 'hush',
    age: 3,
    day: new Date('2024-02-29'),
    big: 9007199254740993n,
    tags: new Set(['b', 'c']),
    scores: new Map([['x', 1.5]]),
    pay: { by: 'bank', iban: 'DE1' },
  });
});

test('opening a draft does not rewrite it', async () => {
  localStorage.setItem(KEY, VERSION_1);
  (await open()).unmount();
  expect(localStorage.getItem(KEY)).toBe(VERSION_1);
});

test.each(['', '{"version":1,', 'null', '[]', '{"version":1,"snapshot":7}'])(
  'the corrupt draft %j is reported, and replaced at the next edit',
  async (text) => {
    localStorage.setItem(KEY, text);
    await open();
    expect(notice('Your saved draft could not be read.')).toBeVisible();
    enter('Name', 'Ada');
    closePage();
    expect(localStorage.getItem(KEY)).toContain('Ada');
    expect(notice(/could not be read/)).toBeNull();
  },
);

test('a draft with any one part damaged leaves a form that works', { timeout: 60_000 }, async () => {
  let parts = 0;
  JSON.parse(VERSION_1, (_, value) => (parts++, value));
  const junk = fc.constantFrom<unknown>(null, 7, 'x', true, [], {}, [[]], [null], { $: 'date' }, { a: {} });
  const survives = async (place, damage) => {
    let at = 0;
    const damaged = JSON.parse(VERSION_1, (_, value) => (at++ === place ? damage : value));
    localStorage.setItem(KEY, JSON.stringify(damaged));
    const form = await open(everything);
    enter('Name', 'Grace');
    await act(() => form.live.form.validate());
    expect(form.live.form.getValues('name')).toBe('Grace');
    form.unmount();
    expect(form.onError).not.toHaveBeenCalled();
  };
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 30);
  await fc.assert(fc.asyncProperty(fc.nat(parts - 1), junk, survives), { seed: 3, numRuns });
});

test('a draft in a newer format is left alone unless the user says otherwise', async () => {
  localStorage.setItem(KEY, '{"version":2}');
  const form = await open();
  enter('Name', 'Ada');
  closePage();
  expect(notice(/^A newer version/)).toBeVisible();
  expect(localStorage.getItem(KEY)).toBe('{"version":2}');
  await form.press('Keep this one');
  expect(localStorage.getItem(KEY)).toContain('Ada');
  expect(notice(/^A newer version/)).toBeNull();
});

test.each([
  ['Use the other draft', 'Theirs'],
  ['Keep this one', 'Mine'],
])("another tab's draft waits for the user: %s", async (choice, name) => {
  const form = await open();
  enter('Name', 'Mine');
  localStorage.setItem(KEY, draftOf('Theirs'));
  closePage();
  expect(localStorage.getItem(KEY)).toBe(draftOf('Theirs'));
  await form.press(choice);
  expect(screen.getByLabelText('Name')).toHaveValue(name);
  enter('City', 'Oslo');
  closePage();
  expect(localStorage.getItem(KEY)).toMatch(new RegExp(`${name}.*Oslo`));
  expect(notice(/^Another draft/)).toBeNull();
});

test("a submit spares another tab's newer draft, and the warning goes with that draft", async () => {
  const form = await open();
  const otherTab = (work) => {
    work();
    fireEvent(window, new StorageEvent('storage', { key: KEY }));
  };
  enter('Name', 'Mine');
  otherTab(() => localStorage.setItem(KEY, draftOf('Theirs')));
  expect(notice(/^Another draft/)).toBeVisible();
  await form.submit();
  await act(async () => {});
  expect(localStorage.getItem(KEY)).toBe(draftOf('Theirs'));
  otherTab(() => localStorage.removeItem(KEY));
  expect(notice(/^Another draft/)).toBeNull();
});

const refuse = () => {
  throw new DOMException('No room', 'QuotaExceededError');
};

test.each([
  ['full', { getItem: () => null, setItem: refuse }],
  ['blocked', { getItem: refuse, setItem: refuse }],
  ['failing slowly', { getItem: async () => null, setItem: async () => refuse() }],
])('a store that is %s is reported once, and the form still submits', async (_, methods) => {
  const form = await open(person, { storage: { ...methods, removeItem: refuse } });
  expect(notice(/could not be saved/)).toBeNull();
  for (const name of ['A', 'Ada']) {
    enter('Name', name);
    await act(async () => closePage());
  }
  expect(notice(/could not be saved/)).toBeVisible();
  expect(form.onError).toHaveBeenCalledTimes(1);
  expect(await form.submit()).toEqual({ name: 'Ada' });
  await waitFor(() => expect(notice(/could not be saved/)).toBeNull());
});

test('a slow store restores under what was typed meanwhile, and is written in order', async () => {
  let [text, release] = [draftOf('Ada'), () => {}];
  const ready = new Promise<void>((resolve) => (release = resolve));
  let finishFirst;
  const waits = [new Promise((resolve) => (finishFirst = resolve))];
  const setItem = vi.fn(async (_, next) => {
    await waits.shift();
    text = next;
  });
  const form = await open(person, { storage: { getItem: () => ready.then(() => text), setItem } });
  enter('City', 'Oslo');
  await act(async () => release());
  expect(form.live.form.getValues()).toEqual({ name: 'Ada', city: 'Oslo' });
  closePage();
  enter('City', 'Rome');
  closePage();
  // A second write that did not wait for the first has its chance to overtake it.
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  finishFirst();
  await waitFor(() => expect(setItem).toHaveResolvedTimes(2));
  expect(text).toMatch(/Ada.*Rome/);
});
