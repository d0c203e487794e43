import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useAutoForm } from 'formwright';
import { RemoteForm, useDraft } from 'formwright/remote';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { enter, serve } from './support.js';

const schema = { type: 'object', properties: { name: { type: 'string' }, bio: { type: 'string' } } };
const definition = { schema, fieldConfig: { name: { label: 'Näme' } }, values: { name: 'Ada' } };
const json = JSON.stringify(definition, null, 2);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

afterEach(() => void vi.restoreAllMocks());

test.each([
  ['plain', json],
  ['with a byte-order mark and CRLF', `\ufeff${json.replaceAll('\n', '\r\n')}\r\n`],
  ['as UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
])('a definition saved %s loads with auth headers, and submits', async (_, body) => {
  const url = await serve(({ headers }, response) =>
    response.writeHead(headers.authorization === 'Bearer x' ? 200 : 401).end(body),
  );
  const onSubmit = vi.fn();
  const headers = async () => ({ authorization: 'Bearer x' });
  render(<RemoteForm src={url} headers={headers} onSubmit={onSubmit} />, { wrapper: StrictMode });
  expect(screen.getByRole('status')).toHaveTextContent('Loading the form…');
  await userEvent.type(await screen.findByLabelText('Näme'), '!');
  await press('Submit');
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ name: 'Ada!' }));
});

test.each([
  [404, json, 'status 404'],
  [200, ' ', 'is empty'],
  [200, '<!doctype html><p>Sign in', 'a web page'],
  [200, '{"schema":{},}', /not valid JSON: .*position 13/],
  [200, Buffer.from(json, 'latin1'), /not valid JSON: .*utf-8/],
  [200, '[1]', 'holds no schema'],
  [200, '{"values":{}}', 'holds no schema'],
  [200, '{"schema":{"properties":{"a":{"$ref":"#/gone"}}}}', 'JSON Schema at #/properties/a/$ref'],
  [200, '{"schema":{"~formwright":{"tree":{}}}}', 'got a schema that a form takes'],
  [0, '', 'could not be reached'],
])('status %i with %s names its cause, and can be retried', async (status, body, cause) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  let mended = false;
  const url = await serve((_, response) => {
    if (mended) response.end(json);
    else if (status) response.writeHead(status).end(body);
    else response.destroy();
  });
  const onError = vi.fn();
  render(<RemoteForm src={url} onError={onError} />);
  expect(await screen.findByRole('alert')).toHaveTextContent(cause);
  expect(onError).toHaveBeenCalledTimes(1);
  mended = true;
  await press('Try again');
  expect(await screen.findByLabelText('Näme')).toHaveValue('Ada');
});

test('a function can gather the parts, and the props have the last word', async () => {
  const parts = { '/schema': schema, '/ui': { bio: { 'ui:widget': 'textarea', 'ui:title': 'About' } } };
  const url = await serve((request, response) => response.end(JSON.stringify(parts[request.url])));
  const src = async ({ fetchJson }) => ({
    schema: await fetchJson(`${url}/schema`),
    uiSchema: await fetchJson(`${url}/ui`),
  });
  render(<RemoteForm src={src} fieldConfig={{ bio: { label: 'Life' } }} />);
  expect((await screen.findByLabelText('Life')).tagName).toBe('TEXTAREA');
});

test.each([
  ['a bare JSON Schema', schema],
  ['JSON text', `\ufeff${JSON.stringify(schema)}`],
  ['a Response', new Response(JSON.stringify({ schema }))],
  ['a Zod schema', { schema: z.object({ name: z.string() }) }],
])('a function may give %s', async (_, given) => {
  render(<RemoteForm src={() => given} />);
  expect(await screen.findByLabelText('Name')).toBeVisible();
});

test('another record cancels the load, and an inline function causes none', async () => {
  const loads: any[] = [];
  const form = (recordKey) => (
    <RemoteForm
      recordKey={recordKey}
      src={({ signal }) => new Promise((resolve) => loads.push({ signal, resolve }))}
    />
  );
  const view = render(form(1));
  view.rerender(form(2));
  view.rerender(form(2));
  expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  loads[1].resolve({ schema, values: { name: 'Two' } });
  loads[0].resolve({ schema, values: { name: 'One' } });
  expect(await screen.findByLabelText('Name')).toHaveValue('Two');
  view.unmount();
  expect(loads[1].signal.aborted).toBe(true);
});

test('the screens can be replaced, and the server renders the loading one without fetching', async () => {
  const src = vi.fn(() => Promise.reject(new Error('No such form')));
  const form = (
    <RemoteForm src={src} loading="Wait" renderError={({ message }) => message} onError={() => {}} />
  );
  expect(renderToString(form)).toBe('Wait');
  expect(src).not.toHaveBeenCalled();
  render(form);
  expect(await screen.findByText('No such form')).toBeVisible();
});

test('a loaded form keeps a draft for each address', async () => {
  const url = await serve((_, response) => response.end(json));
  function App({ path }) {
    const form = useAutoForm();
    useDraft(form, { name: 'loaded' });
    return <RemoteForm form={form} src={url + path} />;
  }
  const view = render(<App path="/a" />, { wrapper: StrictMode });
  await screen.findByLabelText('Näme');
  enter('Bio', 'Mine');
  view.rerender(<App path="/b" />);
  await screen.findByLabelText('Näme');
  await waitFor(() => expect(screen.getByLabelText('Bio')).toHaveValue(''));
  view.unmount();
  render(<App path="/a" />, { wrapper: StrictMode });
  await screen.findByRole('group', { name: /has been restored/ });
  expect(screen.getByLabelText('Bio')).toHaveValue('Mine');
  expect(screen.getByLabelText('Näme')).toHaveValue('Ada');
});

test('after "Try again", focus goes to the same button, or into the form', async () => {
  const src = vi.fn(async () => definition);
  src.mockRejectedValueOnce(new Error('Down')).mockRejectedValueOnce(new Error('Still down'));
  render(<RemoteForm src={src} onError={() => {}} />);
  await screen.findByText('Down');
  expect(document.body).toHaveFocus();
  await press('Try again');
  await screen.findByText('Still down');
  await waitFor(() => expect(screen.getByRole('button', { name: 'Try again' })).toHaveFocus());
  await userEvent.keyboard('{Enter}');
  await waitFor(() => expect(screen.getByLabelText('Näme')).toHaveFocus());
});
