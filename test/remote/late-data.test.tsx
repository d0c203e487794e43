import { act, screen, waitFor } from '@testing-library/react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { pause } from '../support/handle.js';
import { asksToStay, enter, serve, showSaving } from './support.js';

const schema = z.object({ title: z.string(), body: z.string() });
const start = { title: 'Start', body: 'Text' };
const textOf = (label) => screen.getByLabelText<HTMLInputElement>(label).value;

async function open(props, given: z.ZodType = schema) {
  const form = showSaving(given, { values: start, ...props });
  await act(async () => {});
  return { ...form, save: () => act(() => form.live.autosave.save()) };
}

beforeEach(() => localStorage.clear());

describe('an older copy of the record', () => {
  async function saveTwice() {
    const form = await open({ autosave: { save() {}, delay: 60_000 } });
    for (const title of ['One', 'Two']) {
      enter('Title', title);
      await form.save();
    }
    return form;
  }

  test('does not undo a later save', async () => {
    const form = await saveTwice();
    form.update({ values: { title: 'One', body: 'Text', version: 2 } });
    expect(await form.submit()).toEqual({ title: 'Two', body: 'Text' });
  });

  test('is a change, once the app has caught up', async () => {
    const form = await saveTwice();
    for (const title of ['Two', 'One']) form.update({ values: { ...start, title } });
    expect(textOf('Title')).toBe('One');
  });

  test('is a change, long after the save', async () => {
    const form = await saveTwice();
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    onTestFinished(() => clock.mockRestore());
    form.update({ values: { ...start, title: 'One' } });
    expect(textOf('Title')).toBe('One');
  });

  test.for([true, false])('gives way on a return to the record (saved before leaving: %s)', async (saves) => {
    const stored = {};
    const save = (input, { recordKey }) => void (stored[recordKey] = input);
    const at = (id, title = 'Start') => ({ recordKey: id, values: { ...start, id, title } });
    const form = await open({ ...at(1), autosave: { save, delay: 60_000 } });
    const visit = async (props) => {
      form.update(props);
      await act(() => pause());
    };
    enter('Title', 'Mine');
    if (saves) await form.save();
    for (const id of [2, 1, 2, 1]) await visit(at(id));
    enter('Body', 'More');
    await form.save();
    expect(stored).toEqual({ 1: { id: 1, title: 'Mine', body: 'More' } });
    await visit(at(2));
    await visit(at(1, 'Theirs'));
    expect(textOf('Title')).toBe('Theirs');
  });
});

describe('an answer that is no success', () => {
  test.for([{ error: 'Not allowed' }, { ok: false, message: 'Not allowed' }, new Error('Not allowed')])(
    '%o fails a submit and a save',
    async (reply) => {
      const form = await open({ onSubmit: () => reply, autosave: { save: () => reply, delay: 60_000 } });
      enter('Title', 'Mine');
      expect(await form.save()).toBe(false);
      expect(screen.getByText('Not allowed')).toBeVisible();
      expect(await act(() => form.live.form.submit())).toBe(false);
    },
  );

  test('an error with status 200 is not "Saved"', async () => {
    const url = await serve((_, response) => response.end('{"error":"Not allowed"}'));
    const form = await open({ autosave: { url, delay: 60_000 } });
    enter('Title', 'Mine');
    expect(await form.save()).toBe(false);
    expect(screen.getByText('Not allowed')).toBeVisible();
  });

  test('a record may have a column called "error"', async () => {
    const form = await open({ onSubmit: (data) => ({ ...data, id: 1, error: 'Timed out' }) });
    expect(await act(() => form.live.form.submit())).toBe(true);
  });

  test.for([
    ['/login?next=/posts', false],
    ['/users/sign_in', false],
    ['/Account/Login.aspx', false],
    ['/oauth2/authorize', false],
    ['/posts/1', true],
    ['/posts/login-tips', true],
  ] as const)('a submit that is redirected to %s succeeds: %s', async ([location, succeeds]) => {
    const url = await serve(({ method }, response) =>
      method === 'POST' ? response.writeHead(303, { location }).end() : response.end('<html></html>'),
    );
    const form = await open({ draft: { name: 'f' }, onSubmit: () => fetch(url, { method: 'POST' }) });
    enter('Title', 'Mine');
    expect(await act(() => form.live.form.submit())).toBe(succeeds);
    form.unmount();
    expect(localStorage.length).toBe(succeeds ? 0 : 1);
  });

  test('a sign-up that is redirected to sign in has succeeded', async () => {
    const url = await serve(({ method }, response) =>
      method === 'POST' ? response.writeHead(303, { location: '/login' }).end() : response.end(),
    );
    const form = showSaving(z.object({ password: z.string() }), {
      defaultValues: { password: 'hush' },
      onSubmit: () => fetch(url, { method: 'POST' }),
    });
    expect(await act(() => form.live.form.submit())).toBe(true);
  });
});

describe('an upload under way', () => {
  async function startUpload(props) {
    let finish;
    const upload = () => new Promise((resolve) => (finish = resolve));
    const form = await open(
      { fieldConfig: { photo: { inputType: 'file', upload } }, ...props },
      schema.extend({ photo: z.string().optional() }),
    );
    const choose = () =>
      form.user.upload(document.querySelector<HTMLElement>('[type=file]')!, new File(['x'], 'a.txt'));
    return { ...form, choose, finish: (value) => act(async () => finish(value)) };
  }

  test('is not "Saved", and leaving asks', async () => {
    const save = vi.fn();
    const form = await startUpload({ draft: { name: 'f' }, autosave: { save, delay: 0 } });
    enter('Title', 'Mine');
    await screen.findByText('Saved');
    await form.choose();
    expect([screen.queryByText('Saved'), asksToStay()]).toEqual([null, true]);
    await form.finish('/a.txt');
    await screen.findByText('Saved');
    expect([save.mock.lastCall![0].photo, asksToStay()]).toEqual(['/a.txt', false]);
  });

  test('counts for `warnOnLeave`, and `onError` hears if its record is left', async () => {
    const form = await startUpload({ warnOnLeave: true, recordKey: 1 });
    await form.choose();
    expect(asksToStay()).toBe(true);
    form.update({ recordKey: 2 });
    await waitFor(() => expect(`${form.onError.mock.lastCall?.[0]}`).toMatch(/upload.*another record/));
    expect(asksToStay()).toBe(false);
  });
});

test('text that is still in a tags box counts for `warnOnLeave`', async () => {
  const props = { warnOnLeave: true, fieldConfig: { tags: { inputType: 'tags' } } };
  const form = await open(props, schema.extend({ tags: z.array(z.string()).optional() }));
  await form.user.type(screen.getByRole('textbox', { name: /^Tags/ }), 'half');
  expect(asksToStay()).toBe(true);
});

test('a draft leaves out the headers that carry credentials', async () => {
  const headers = { Authorization: 'Bearer hush', Cookie: 'id=hush', Accept: 'text/csv' };
  const form = await open(
    { values: { ...start, headers }, draft: { name: 'f' } },
    schema.extend({ headers: z.record(z.string(), z.string()) }),
  );
  enter('Title', 'Mine');
  form.unmount();
  expect(localStorage.getItem('formwright:f')).toContain('text/csv');
  expect(localStorage.getItem('formwright:f')).not.toContain('hush');
});

test.for([
  ['Ann/1 Bo/2 Cy/3', 'Ann/1 Cy/3', 'Ann/1 Cy/3 Bo/2!', 1],
  ['Ann/1 Bo/2 Cy/3', 'Bob/2 Cy/3', 'Bob/2! Cy/3', 0],
  ['Ann/1 Bo/2 Cy/3', 'Di/4 Ann/1 Bob/2 Cy/3', 'Di/4 Ann/1 Bob/2! Cy/3', 0],
  ['Ann/1 Bo/2 Cy/3', 'Bob/2 Cy/3 Di/4', 'Bob/2! Cy/3 Di/4', 0],
  ['Ann/1 Bo/2 Cy/3', 'Ann/1 Bob/9 Cy/3', 'Ann/1 Bob/9! Cy/3', 0],
  ['Ann/1 Bo/1 Cy/1', 'Bob/1 Cy/1', 'Bob/1 Cy/1 Bo/1!', 1],
] as const)('without ids, an edit stays with its row as %s becomes %s', async ([from, to, sent, clashes]) => {
  const rowsIn = (text) => ({
    rows: text.split(' ').map((row) => {
      const [, name, desk, mark] = /(\w+)\/(\d)(!?)/.exec(row)!;
      return { name, desk, ...(mark && { note: 'Mine' }) };
    }),
  });
  const row = z.object({ name: z.string(), desk: z.string(), note: z.string().optional() });
  const form = await open({ values: rowsIn(from) }, z.object({ rows: z.array(row) }));
  await form.user.type(screen.getAllByLabelText(/^Note/)[1]!, 'Mine');
  form.update({ values: rowsIn(to) });
  expect(screen.queryAllByRole('button', { name: /^Keep mine/ })).toHaveLength(clashes);
  expect(await form.submit()).toEqual(rowsIn(sent));
});

test.for([
  [z.record(z.string(), z.string()), (text) => ({ a: '1', ...(text && { b: text }) })],
  [
    z.array(z.object({ id: z.string(), text: z.string() })),
    (text) => [{ id: 'a', text: '1' }, ...(text ? [{ id: 'b', text }] : [])],
  ],
] as const)('a row that both have added under one key or id is a conflict (%#)', async ([rows, rowsWith]) => {
  const form = await open({ values: { rows: rowsWith('') } }, z.object({ rows }));
  act(() => form.live.form.setValue('rows', rowsWith('Mine')));
  form.update({ values: { rows: rowsWith('Theirs') } });
  form.update({ values: { rows: rowsWith('Theirs'), version: 3 } });
  expect(form.live.form.getValues().rows).toEqual(rowsWith('Mine'));
  await form.press(/^Use theirs/);
  expect(await form.submit()).toEqual({ rows: rowsWith('Theirs') });
});

test.for([
  ['/thanks', 0],
  ['/login?next=/posts', 1],
] as const)('a post that is redirected to %s leaves %i drafts', async ([path, drafts]) => {
  const post = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(() => {});
  const form = await open({ action: '/posts', draft: { name: 'f' } });
  enter('Title', 'Mine');
  await form.press('Submit');
  await waitFor(() => expect(localStorage.getItem('formwright:f')).toContain('postedAt'));
  const activation = { navigationType: 'push', entry: { url: new URL(path, document.baseURI).href } };
  act(() => void window.dispatchEvent(Object.assign(new Event('pageswap'), { activation })));
  expect(localStorage.length).toBe(drafts);
  post.mockRestore();
});
