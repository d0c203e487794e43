import { act, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { enter, serve, showSaving } from './support.js';

const schema = z.object({ title: z.string(), body: z.string() });
const start = { title: 'Start', body: 'Text' };

/** A form that saves to a server which checks `If-Match`, and refuses with `refuse`. */
async function edit(refuse: any = (response) => response.writeHead(412).end()) {
  const store = { record: start, version: 1, log: [] as string[], losesReply: false };
  const url = await serve(({ method, headers, body }, response) => {
    store.log.push(`${method} ${headers['if-match'] ?? ''}`.trim());
    const matches = headers['if-match'] === `"${store.version}"`;
    if (method === 'PUT' && matches)
      Object.assign(store, { record: JSON.parse(body), version: store.version + 1 });
    response.setHeader('etag', `"${store.version}"`).setHeader('content-type', 'application/json');
    if (method === 'PUT' && !matches) return refuse(response, store);
    if (method === 'PUT' && store.losesReply) return response.destroy();
    return response.end(JSON.stringify(store.record));
  });
  const form = showSaving(schema, { values: start, autosave: { url, ifMatch: '"1"', delay: 60_000 } });
  return {
    ...form,
    store,
    save: () => act(() => form.live.autosave.save()),
    colleague: (change) =>
      Object.assign(store, { record: { ...store.record, ...change }, version: store.version + 1 }),
  };
}

test('each save names the version that the one before was given', async () => {
  const { store, save } = await edit();
  for (const title of ['One', 'Two']) {
    enter('Title', title);
    expect(await save()).toBe(true);
  }
  expect(store.log).toEqual(['PUT "1"', 'PUT "2"']);
});

test('after a 412, a change to another field is merged and saved', async () => {
  const { store, save, colleague } = await edit();
  colleague({ body: 'Theirs' });
  enter('Title', 'Mine');
  expect(await save()).toBe(true);
  expect(store.log).toEqual(['PUT "1"', 'GET', 'PUT "2"']);
  expect(store.record).toEqual({ title: 'Mine', body: 'Theirs' });
});

test.for([
  ['a bare 412', (response) => response.writeHead(412).end()],
  ['a 409 with the record', (response, { record }) => response.writeHead(409).end(JSON.stringify(record))],
  ['a 409 with a message', (response) => response.writeHead(409).end('{"title":"Conflict"}')],
])('%s shows the conflict, and nothing is saved until it is settled', async ([, refuse]) => {
  const { store, save, colleague, press } = await edit(refuse);
  colleague({ title: 'Theirs', body: 'Their text' });
  enter('Title', 'Mine');
  expect(await save()).toBe(false);
  expect(screen.getByText('Someone else changed this to “Theirs”.')).toBeVisible();
  expect(screen.getByText('Not saved. Choose which version to keep.')).toBeVisible();
  expect([await save(), store.record.title]).toEqual([false, 'Theirs']);
  await press('Show where');
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'Title' })).toHaveFocus());
  await press(/^Keep mine/);
  expect(await save()).toBe(true);
  expect(store.record).toEqual({ title: 'Mine', body: 'Their text' });
});

test('my own save, whose reply was lost, is no conflict', async () => {
  const { store, save } = await edit();
  store.losesReply = true;
  enter('Title', 'One');
  expect(await save()).toBe(false);
  store.losesReply = false;
  enter('Title', 'Two');
  expect([await save(), store.record.title]).toEqual([true, 'Two']);
});

test('a 409 that no newer record explains is a refusal', async () => {
  const url = await serve(({ method }, response) => {
    response.setHeader('etag', '"1"');
    if (method === 'GET') response.end(JSON.stringify(start));
    else response.writeHead(409).end('{"detail":"That title is taken."}');
  });
  showSaving(schema, { values: start, autosave: { url, ifMatch: '"1"', delay: 0 } });
  enter('Title', 'Mine');
  expect(await screen.findByText('That title is taken.')).toBeVisible();
});

test('`block` holds autosave after a refetch', async () => {
  const save = vi.fn();
  const form = showSaving(schema, { values: start, conflictMode: 'block', autosave: { save, delay: 0 } });
  enter('Title', 'Mine');
  form.update({ values: { ...start, title: 'Theirs' } });
  await screen.findByText('Not saved. Choose which version to keep.');
  expect(save).not.toHaveBeenCalled();
  await form.press(/^Keep mine/);
  await screen.findByText('Saved');
  expect(save.mock.lastCall![0].title).toBe('Mine');
});
