import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { enter, serve, showSaving } from './support.js';

const schema = z.object({ name: z.string(), day: z.date().optional(), photo: z.file().optional() });

async function open(options, answer = (_response) => {}, props = {}) {
  const requests: any[] = [];
  const url = await serve(({ method, headers, body }, response) => {
    requests.push({ method, auth: headers.authorization, body: JSON.parse(body) });
    answer(response);
    if (!response.writableEnded) response.end();
  });
  const autosave = { url, delay: 0, ...options };
  const form = showSaving(schema, { defaultValues: { name: 'Ada' }, autosave, ...props });
  await act(async () => {});
  return { ...form, requests };
}

const day = '2024-02-29T00:00:00.000Z';

test.each([
  [{}, 'PUT', { name: 'Ada', day }],
  [{ method: 'PATCH' }, 'PATCH', { day }],
  [{ method: 'POST', send: 'overrides' }, 'POST', { day }],
])('%j sends JSON', async (options, method, body) => {
  const { requests } = await open(options, undefined, { baseValues: { name: 'Ada' } });
  enter('Day', '2024-02-29');
  await screen.findByText('Saved');
  expect(requests).toEqual([{ method, body }]);
});

test('each attempt asks for headers again', async () => {
  const [tokens, statuses] = [
    ['old', 'new'],
    [401, 204],
  ];
  const headers = async () => ({ authorization: tokens.shift() });
  const form = await open({ headers }, (response) => (response.statusCode = statuses.shift()));
  enter('Name', 'Bo');
  await screen.findByText(/Trying again/);
  await form.press('Try again');
  await screen.findByText('Saved');
  expect(form.requests.map(({ auth }) => auth)).toEqual(['old', 'new']);
});

test("a server's errors show at their fields", async () => {
  await open({}, (response) => response.writeHead(422).end('{"errors":{"name":"Taken"}}'));
  enter('Name', 'Bo');
  await screen.findByText('Your changes were not saved.');
  expect(screen.getByLabelText('Name')).toHaveAccessibleDescription('Taken');
});

test('a file is never called saved when JSON could not carry it', async () => {
  const form = await open({});
  act(() => void form.live.form.setValue('photo', new File([''], 'a.png')));
  await screen.findByText('Your changes were not saved.');
  expect(form.requests).toEqual([]);
  expect(form.onError.mock.lastCall![0].message).toMatch(/cannot send a file/);
});
