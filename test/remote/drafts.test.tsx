import { act, screen, waitFor } from '@testing-library/react';
import { AutoForm, useAutoForm } from 'formwright';
import { useDraft } from 'formwright/remote';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { closePage, enter, showSaving } from './support.js';

const KEY = 'formwright:f';
const person = z.object({ name: z.string(), city: z.string().optional() });
const notice = () => screen.queryByRole('group', { name: /has been restored/ });

async function open(schema, props = {}) {
  const form = showSaving(schema, { draft: { name: 'f' }, ...props });
  await act(async () => {});
  return form;
}

async function leaveDraft(schema, values, props = {}) {
  const form = await open(schema, props);
  for (const [label, text] of Object.entries(values)) enter(label, text);
  form.unmount();
}

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

test('invalid text, union drafts, dates, bigints, sets and maps come back', async () => {
  const schema = z.object({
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
  const first = await open(schema);
  enter('Age', '3x');
  enter('Day', '2024-02-29');
  enter('Big', '123456789012345678901234567890');
  enter('Iban', 'DE1');
  await first.user.selectOptions(screen.getByRole('combobox'), 'Cash');
  act(() => void first.live.form.setValue('tags', new Set(['a'])));
  act(() => void first.live.form.setValue('scores', new Map([['x', 1]])));
  first.unmount();

  const second = await open(schema);
  expect(notice()).toBeVisible();
  expect(screen.getByLabelText('Age')).toHaveValue('3x');
  expect(screen.getByRole('combobox')).toHaveDisplayValue('Cash');
  await second.user.selectOptions(screen.getByRole('combobox'), 'Bank');
  enter('Age', '3');
  expect(await second.submit()).toEqual({
    age: 3,
    day: new Date('2024-02-29'),
    big: 123456789012345678901234567890n,
    tags: new Set(['a']),
    scores: new Map([['x', 1]]),
    pay: { by: 'bank', iban: 'DE1' },
  });
  await waitFor(() => expect(localStorage.length).toBe(0));
  expect(notice()).toBeNull();
});

test('a draft is written soon after typing, and an untouched form writes none', async () => {
  await open(person, { draft: { name: 'f', storage: 'session' } });
  closePage();
  expect(sessionStorage.length).toBe(0);
  enter('Name', 'Ada');
  await waitFor(() => expect(sessionStorage.getItem(KEY)).toContain('Ada'));
  expect(localStorage.length).toBe(0);
});

const layout = [
  {
    steps: [
      { title: 'Who', fields: ['name'] },
      { title: 'Where', fields: ['city'] },
    ],
  },
];

test('the step comes back, and an app that owns it is asked to go there', async () => {
  const first = await open(person, { layout });
  enter('Name', 'Ada');
  await first.press('Next');
  await screen.findByLabelText('City');
  first.unmount();
  const second = await open(person, { layout });
  expect(screen.getByLabelText('City')).toBeVisible();
  expect(notice()).toBeVisible();
  second.unmount();
  const onStepChange = vi.fn();
  await open(person, { layout, step: 'Who', onStepChange });
  expect(onStepChange.mock.calls).toEqual([['Where']]);
});

test('a restored draft is unsaved work that undo does not remove, and can be discarded', async () => {
  const props = { defaultValues: { name: 'Old' } };
  await leaveDraft(person, { Name: 'Ada' }, props);
  const form = await open(person, props);
  act(() => void form.live.form.undo());
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  expect(form.live.form.rhf.control._formValues.name).toBe('Ada');
  await form.press('Discard draft');
  expect(screen.getByLabelText('Name')).toHaveValue('Old');
  expect([localStorage.length, notice()]).toEqual([0, null]);
  await waitFor(() => expect(screen.getByLabelText('Name')).toHaveFocus());
});

test('a discarded draft can be brought back', async () => {
  await leaveDraft(person, { Name: 'Ada' });
  const form = await open(person);
  await form.press('Discard draft');
  await form.press('Undo');
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  expect(localStorage.getItem(KEY)).toContain('Ada');
  await form.press('Discard draft');
  enter('City', 'Oslo');
  expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
});

test('text that is still in a tags box comes back', async () => {
  const schema = z.object({ tags: z.array(z.string()) });
  const props = { fieldConfig: { tags: { inputType: 'tags' } } };
  const first = await open(schema, props);
  enter('Tags', 'gree');
  closePage();
  const stored = localStorage.getItem(KEY)!;
  first.unmount();
  localStorage.setItem(KEY, stored);
  const form = await open(schema, props);
  await form.user.type(screen.getByLabelText('Tags'), 'n');
  expect(await form.submit()).toEqual({ tags: ['green'] });
});

test('a failed submit keeps the draft, and edits made during a good one stay in it', async () => {
  let answer;
  const form = await open(person, { onSubmit: () => new Promise((resolve) => (answer = resolve)) });
  enter('Name', 'Ada');
  await form.submit();
  await act(async () => answer({ errors: 'No' }));
  closePage();
  expect(localStorage.getItem(KEY)).toContain('Ada');
  await form.submit();
  enter('City', 'Oslo');
  await act(async () => answer());
  form.unmount();
  const again = await open(person, { defaultValues: { name: 'Changed elsewhere' } });
  expect(again.live.form.getValues()).toEqual({ name: 'Changed elsewhere', city: 'Oslo' });
});

test.each(['unmounts', 'moves to another record'])('a submit that %s clears the draft', async (how) => {
  let answer;
  const form = await open(person, { onSubmit: () => new Promise((resolve) => (answer = resolve)) });
  enter('Name', 'Ada');
  await form.submit();
  if (how === 'unmounts') form.unmount();
  else form.update({ recordKey: 5 });
  expect(localStorage.getItem(KEY)).toContain('Ada');
  await act(async () => answer());
  expect(localStorage.length).toBe(0);
});

test('a draft that is submitted untouched does not come back', async () => {
  await leaveDraft(person, { Name: 'Ada' }, { defaultValues: { city: 'Oslo' } });
  const form = await open(person);
  await form.submit();
  await act(async () => {});
  form.unmount();
  expect(localStorage.length).toBe(0);
});

test('each record has its own draft', async () => {
  const form = await open(person, { recordKey: 1 });
  enter('Name', 'One');
  await act(async () => form.update({ recordKey: 2 }));
  expect(screen.getByLabelText('Name')).toHaveValue('');
  enter('Name', 'Two');
  await act(async () => form.update({ recordKey: 1 }));
  expect(screen.getByLabelText('Name')).toHaveValue('One');
  expect(localStorage.getItem(`${KEY}:2`)).toContain('Two');
  expect(localStorage.getItem(`${KEY}:1`)).not.toContain('Two');
  await form.submit();
  expect(form.onSubmit.mock.lastCall![1].changed).toEqual({ name: 'One' });
});

const hooks = z.object({
  title: z.string(),
  hooks: z.array(z.object({ url: z.string(), token: z.string().optional() })),
});

test.each(['first', 'as a prop', 'through reset'])('a draft lies over values that come %s', async (how) => {
  const stored = { title: 'Old', hooks: [{ url: 'a', token: 'hush' }] };
  const first = await open(hooks, { defaultValues: stored });
  await first.press('Add hook');
  await first.user.type(screen.getAllByLabelText('Url')[1]!, 'b');
  first.unmount();
  expect(localStorage.getItem(KEY)).not.toContain('hush');

  const defaultValues = { ...stored, title: 'New' };
  const form = await open(hooks, how === 'first' ? { defaultValues } : {});
  if (how === 'as a prop') await act(async () => form.update({ defaultValues }));
  if (how === 'through reset') await act(async () => form.live.form.reset(defaultValues));
  expect(localStorage.length).toBe(1);
  expect(await form.submit()).toEqual({ title: 'New', hooks: [{ url: 'a', token: 'hush' }, { url: 'b' }] });
  expect(Object.keys(form.onSubmit.mock.lastCall![1].changed)).toEqual(['hooks']);
});

test('nothing happens until it is enabled', async () => {
  await leaveDraft(person, { Name: 'Ada' });
  const form = await open(person, { draft: { name: 'f', enabled: false } });
  act(() => void form.live.form.reset({ city: 'Oslo' }));
  expect(form.live.form.getValues()).toEqual({ city: 'Oslo' });
  form.update({ draft: { name: 'f' } });
  expect(form.live.form.getValues()).toEqual({ name: 'Ada', city: 'Oslo' });
});

test('what no longer fits is named and quoted, and the rest is restored', async () => {
  const before = z.object({ name: z.string(), age: z.string(), faxNumber: z.string() });
  await leaveDraft(before, { Name: 'Ada', Age: 'young', 'Fax number': '555' });
  const form = await open(z.object({ name: z.string(), age: z.int() }));
  expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual([
    'Age: young',
    'Fax number: 555',
  ]);
  expect(form.live.form.getValues()).toEqual({ name: 'Ada' });
  expect(form.live.draft.misfits).toHaveLength(2);
  await form.press('Dismiss');
  expect(notice()).toBeNull();
});

test('no secret or file is stored, wherever it sits', async () => {
  const schema = z.looseObject({
    name: z.string(),
    password: z.string(),
    answer: z.string(),
    extra: z.unknown(),
    broken: z.unknown(),
    config: z.string(),
    env: z.record(z.string(), z.string()),
    photo: z.file().optional(),
    login: z.discriminatedUnion('by', [
      z.object({ by: z.literal('code'), digits: z.string() }),
      z.object({ by: z.literal('link') }),
    ]),
  });
  const props = {
    defaultValues: {
      apiKey: 'hush1',
      meta: { list: [{ client_secret: 'hush2' }] },
      answer: 'hush3',
      broken: { a: 1 },
      raw: '{"pin":"hush"}',
    },
    fieldConfig: {
      answer: { sensitive: true },
      login: { variants: { code: { fields: { digits: { inputType: 'password' } } } } },
    },
  };
  const form = await open(schema, props);
  enter('Name', 'Ada');
  enter('Password', 'hush4');
  enter('Answer', 'hush5');
  enter('Extra', '{"host":"db","DB_PASSWORD":"hush6"}');
  enter('Broken', '{"accessToken":"hush7');
  enter('Config', '{ "db": { "password": "hush" } }');
  enter('Digits', 'hush8');
  await form.user.selectOptions(screen.getByRole('combobox'), 'Link');
  act(() => void form.live.form.setValue('env', { GITHUB_TOKEN: 'hush9', HOME: '/root' }));
  act(() => void form.live.form.setValue('photo', new File(['hush'], 'hush.png')));
  form.unmount();
  expect(localStorage.getItem(KEY)).not.toContain('hush');

  const again = await open(schema, props);
  expect(notice()).toHaveTextContent(/not kept in a draft.*Password.*Answer.*Photo/);
  expect(again.live.form.getValues()).toMatchObject({
    ...props.defaultValues,
    name: 'Ada',
    extra: { host: 'db' },
    env: { HOME: '/root' },
  });
});

test('the server renders no draft, and hydration restores it under what was typed meanwhile', async () => {
  await leaveDraft(person, { Name: 'Ada', City: 'Oslo' });
  function App() {
    const form = useAutoForm({ schema: person });
    useDraft(form, { name: 'f' });
    return <AutoForm form={form} />;
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<App />);
  expect(container.innerHTML).not.toContain('Ada');
  screen.getByLabelText<HTMLInputElement>('City').value = 'Rome';
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, <App />, { onRecoverableError }));
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  expect(screen.getByLabelText('City')).toHaveValue('Rome');
  expect(screen.getByRole('button', { name: 'Submit' })).toBeVisible();
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
  container.remove();
});

test('a draft comes back under a time zone that is unknown', async () => {
  const props = { draft: { name: 'zone' }, timeZone: 'Mars/Olympus' };
  const named = z.object({ name: z.string() });
  const first = showSaving(named, props);
  await act(async () => {});
  enter('Name', 'Ada');
  first.unmount();
  const second = showSaving(named, props);
  await screen.findByRole('group', { name: /has been restored/ });
  expect(await second.submit()).toEqual({ name: 'Ada' });
});
