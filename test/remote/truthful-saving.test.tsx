import { act, screen, waitFor } from '@testing-library/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { asksToStay, closePage, enter, serve, showSaving } from './support.js';

const schema = z.object({ name: z.string(), city: z.string().optional(), pin: z.string().optional() });
const NOT_SAVED = 'Your changes were not saved.';
const ada = { name: 'Ada' };

async function open(props) {
  const form = showSaving(schema, { defaultValues: ada, ...props });
  await act(async () => {});
  return form;
}

/** A server that stores each body under its path. While `held` is set, requests wait for it. */
async function records() {
  const server: any = { stored: {}, count: 0 };
  server.url = await serve(async ({ url, body, headers }, response) => {
    server.count++;
    await server.held;
    server.stored[url] = JSON.parse(body);
    server.type = headers['content-type'];
    response.writeHead(204).end();
  });
  server.hold = () => (server.held = new Promise((resolve) => (server.release = resolve)));
  return server;
}

beforeEach(() => localStorage.clear());

test('a submit with nowhere else to go is sent', async () => {
  const server = await records();
  const form = await open({ autosave: { url: server.url, delay: 60_000 }, onSubmit: null });
  await form.user.type(screen.getByLabelText('Name'), 'm{Enter}');
  await screen.findByText('Saved');
  expect([server.stored, server.count]).toEqual([{ '/': { name: 'Adam' } }, 1]);
});

test('such a submit fails with its save, and its error goes when a retry succeeds', async () => {
  const save = vi.fn().mockRejectedValueOnce(new Error('Down'));
  const form = await open({ autosave: { save, delay: 60_000 }, onSubmit: null });
  enter('Name', 'Bo');
  expect(await act(() => form.live.form.submit())).toBe(false);
  expect(form.live.autosave.status).toBe('retrying');
  await form.press('Try again');
  await screen.findByText('Saved');
  expect(screen.queryAllByText(/could not be/)).toEqual([]);
  expect(save.mock.lastCall![0]).toEqual({ name: 'Bo' });
});

const answer = (status, type, body) => () =>
  new Response(body, { status, headers: { 'content-type': type } });

test.each([
  [500, 'text/plain', 'Oops', 'The server answered with status 500.'],
  [403, 'text/plain', '', 'The server answered with status 403.'],
  [200, 'text/html', '<!doctype html><h1>Sign in</h1>', 'The answer is a web page, not JSON.'],
  [409, 'application/problem+json', '{"title":"Conflict","detail":"It is locked"}', 'It is locked'],
  [200, 'application/json', '{"success":false,"errors":{"name":"Taken"}}', 'Taken'],
])('%i %s %s is not "Saved", and the cause shows', async (status, type, body, cause) => {
  let reply;
  const url = await serve((_, response) =>
    response.writeHead(reply[0], { 'content-type': reply[1] }).end(reply[2]),
  );
  for (const target of [{ url }, { save: () => answer(reply[0], reply[1], reply[2])() }]) {
    reply = [status, type, body];
    const form = await open({ autosave: { ...target, delay: 0 } });
    enter('Name', 'Bo');
    await screen.findByText(cause);
    expect(screen.queryByText('Saved')).toBeNull();
    expect(asksToStay()).toBe(true);
    reply = [200, 'application/json', '{}'];
    await form.press('Try again');
    await screen.findByText('Saved');
    form.unmount();
  }
});

test.each(['OK', '{"id":1}', ''])('%j is a success, even if it is called HTML', async (body) => {
  await open({ autosave: { save: answer(200, 'text/html', body), delay: 0 } });
  enter('Name', 'Bo');
  await screen.findByText('Saved');
  expect(screen.queryByText(NOT_SAVED)).toBeNull();
  expect(asksToStay()).toBe(false);
});

test('the content type can be chosen', async () => {
  const server = await records();
  const contentType = 'application/merge-patch+json';
  await open({ autosave: { url: server.url, method: 'PATCH', contentType, delay: 0 } });
  enter('City', 'Oslo');
  await screen.findByText('Saved');
  expect([server.type, server.stored]).toEqual([contentType, { '/': { city: 'Oslo' } }]);
});

test.each([
  ['no draft', undefined, 'City', true],
  ['a draft', { name: 'f' }, 'City', false],
  ['a draft that leaves the edit out', { name: 'f' }, 'Pin', true],
  ['a draft that goes with the tab', { name: 'g', storage: 'session' }, 'City', true],
])('leaving with an unconfirmed edit and %s', async (_, draft, label, asks) => {
  let confirm;
  const confirmed = new Promise((resolve) => (confirm = resolve));
  await open({ draft, autosave: { save: () => confirmed } });
  expect(asksToStay()).toBe(false);
  enter(label, '1');
  expect(asksToStay()).toBe(asks);
  await act(async () => confirm());
  expect(asksToStay()).toBe(false);
});

test.each([
  ['other values', { defaultValues: ada }, { defaultValues: { name: 'Bo' } }, 'Bo'],
  ['the same values', { defaultValues: ada }, {}, 'Ada'],
  ['other controlled values', { values: ada }, { values: { name: 'Bo' } }, 'Bo'],
])(
  'edits go only to the address at which they were made, when the next has %s',
  async (_, from, to, name) => {
    const server = await records();
    const form = await open({ ...from, autosave: { url: `${server.url}/1`, delay: 60_000 } });
    enter('City', 'Oslo');
    await act(async () => form.update({ ...to, autosave: { url: `${server.url}/2`, delay: 0 } }));
    expect(form.live.form.getValues()).toEqual({ name });
    enter('Pin', '2');
    await waitFor(() =>
      expect(server.stored).toEqual({ '/1': { name: 'Ada', city: 'Oslo' }, '/2': { name, pin: '2' } }),
    );
  },
);

test.each([undefined, { name: 'f' }])(
  'a return to a cached record keeps the edit that is on its way, with the draft %j',
  async (draft) => {
    const server = await records();
    const at = (id) => ({ recordKey: id, draft, autosave: { url: `${server.url}/${id}`, delay: 0 } });
    const form = await open(at(1));
    server.hold();
    enter('City', 'Oslo');
    await waitFor(() => expect(server.count).toBe(1));
    await act(async () => form.update(at(2)));
    expect(asksToStay()).toBe(!draft);
    await act(async () => form.update(at(1)));
    expect(screen.getByLabelText('City')).toHaveValue('Oslo');
    enter('Name', 'Bo');
    server.release();
    await screen.findByText('Saved');
    expect(server.stored).toEqual({ '/1': { name: 'Bo', city: 'Oslo' } });
    expect(localStorage.length).toBe(0);
  },
);

test('edits that could not be saved are there on a return to their record', async () => {
  const save = vi.fn();
  const form = await open({ recordKey: 1, autosave: { save } });
  enter('City', 'Oslo');
  enter('Name', '');
  await act(async () => form.update({ recordKey: 2 }));
  expect(screen.getByLabelText('City')).toHaveValue('');
  await act(async () => form.update({ recordKey: 1 }));
  expect(screen.getByLabelText('City')).toHaveValue('Oslo');
  expect(save).not.toHaveBeenCalled();
});

test('a draft goes once the last save of its form has arrived', async () => {
  const form = await open({ draft: { name: 'f' }, autosave: { save: async () => {} } });
  enter('City', 'Oslo');
  form.unmount();
  expect(localStorage.length).toBe(1);
  await waitFor(() => expect(localStorage.length).toBe(0));
});

test.each([ada, { name: 'Bo' }])('work stays with its draft name, when the next loads %j', async (next) => {
  const form = await open({ draft: { name: 'ada' } });
  enter('City', 'Private');
  await act(async () => form.update({ draft: { name: 'bo' }, defaultValues: next }));
  expect(form.live.form.getValues()).toEqual(next);
  enter('Name', 'Second');
  closePage();
  expect(localStorage.getItem('formwright:bo')).not.toContain('Private');
  await act(async () => form.update({ draft: { name: 'ada' } }));
  expect(form.live.form.getValues()).toEqual({ name: 'Ada', city: 'Private' });
});

test.each([
  [{ success: false, message: 'It is locked' }],
  [{ data: null, error: { message: 'It is locked' } }],
  [{ error: new Error('It is locked') }],
  [{ success: true, errors: { name: 'It is locked' } }],
])('a callback that gives %j is not "Saved", and the cause shows', async (reply) => {
  await open({ autosave: { save: vi.fn().mockResolvedValueOnce(reply), delay: 0 } });
  enter('Name', 'Bo');
  await screen.findByText(NOT_SAVED);
  expect(screen.getByText('It is locked')).toBeVisible();
  expect(asksToStay()).toBe(true);
});

test.each([
  [{ success: true, errors: [] }],
  [{ data: null, error: null }],
  [{ name: 'Bo', error: 'A column' }],
])('a callback that gives %j has saved', async (reply) => {
  await open({ autosave: { save: () => reply, delay: 0 } });
  enter('Name', 'Bo');
  expect(await screen.findByText('Saved')).toBeVisible();
});
