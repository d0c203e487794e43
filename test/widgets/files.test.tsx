import { fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { deferring } from './support.js';

const file = (name, type = 'text/plain', text = 'A') => new File([text], name, { type });
const drop = (...files) => fireEvent.drop(screen.getByLabelText('It'), { dataTransfer: { files } });
const show = (type, config = {}, props = {}) =>
  showForm(z.object({ it: type }), { fieldConfig: { it: config }, ...props });

async function uploading(type, files, props = {}) {
  const upload = deferring();
  const form = show(type, { inputType: 'file', upload }, props);
  drop(...files);
  await screen.findAllByRole('progressbar');
  return { ...form, calls: upload.calls };
}

test('a file control is there from the first render, and a list gains and loses files', async () => {
  const form = show(z.array(z.file()));
  const [a, b, c] = [file('a.txt'), file('b.txt'), file('c.txt')];
  await form.user.upload(screen.getByLabelText('It'), [a, b]);
  drop(c);
  await form.press('Remove b.txt');
  expect((await form.submit()).it.map(({ name }) => name)).toEqual(['a.txt', 'c.txt']);
});

test('the schema’s limits are shown, and checked as a file is dropped', async () => {
  show(z.file().mime('image/png').max(2000));
  expect(screen.getByLabelText('It')).toHaveAccessibleDescription('PNG · Up to 2 kB');
  drop(file('a.txt'));
  await screen.findByText('Choose a file of an accepted type');
  drop(file('a.png', 'image/png', 'A'.repeat(2001)));
  await screen.findByText('Choose a file of at most 2 kB');
});

test('text gets a data URL, even if the submit comes at once', async () => {
  const form = show(z.string(), { inputType: 'file' });
  drop(file('a.txt'));
  expect(await form.submit()).toEqual({ it: 'data:text/plain;base64,QQ==' });
  expect(screen.getByText('a.txt')).toBeInTheDocument();
});

test('a refused file is named with its reason, and never sent', async () => {
  const upload = vi.fn();
  const form = show(z.array(z.string()), { inputType: 'file', upload, accept: '.pdf, image/*', maxSize: 3 });
  drop(file('a.txt'), file('b.PDF', '', 'AAAA'));
  await screen.findByText('Choose a file of an accepted type');
  await screen.findByText('Choose a file of at most 3 B');
  expect(upload).not.toHaveBeenCalled();
  expect(await form.submit()).toEqual({ it: [] });
});

test('a submit waits for uploads, which keep the order in which they were chosen', async () => {
  const form = await uploading(z.array(z.object({ id: z.int() })), [file('a.txt'), file('b.txt')]);
  form.calls[0].args[1].onProgress(0.4);
  await waitFor(() => expect(screen.getByLabelText('Uploading a.txt')).toHaveAttribute('value', '0.4'));
  await form.press('Submit');
  await form.calls[1].resolve({ id: 2 });
  expect(form.onSubmit).not.toHaveBeenCalled();
  await form.calls[0].resolve({ id: 1 });
  await waitFor(() => expect(form.onSubmit.mock.lastCall?.[0]).toEqual({ it: [{ id: 1 }, { id: 2 }] }));
});

test('a failed upload blocks a submit until it is retried', async () => {
  const form = await uploading(z.string().optional(), [file('a.txt')], { onError: vi.fn() });
  await form.calls[0].reject(new Error('offline'));
  expect(await form.submitInvalid()).toEqual(['It: A file was not uploaded. Try again or remove it']);
  await form.press('Retry a.txt');
  await form.calls[1].resolve('key');
  expect(await form.submit()).toEqual({ it: 'key' });
});

test('a cancelled upload leaves the stored value, even if it then answers', async () => {
  const form = await uploading(z.string(), [file('a.txt')], { defaultValues: { it: 'old' } });
  await form.press('Cancel a.txt');
  expect(form.calls[0].args[1].signal.aborted).toBe(true);
  expect(await form.submit()).toEqual({ it: 'old' });
  await form.calls[0].resolve('new');
  expect(await form.submit()).toEqual({ it: 'old' });
});

test('an upload never lands in another record', async () => {
  const form = await uploading(z.string().optional(), [file('a.txt')], { recordKey: 1 });
  form.update({ recordKey: 2 });
  expect(form.calls[0].args[1].signal.aborted).toBe(true);
  await form.calls[0].resolve('key');
  expect(await form.submit()).toEqual({});
});

test('removing a row cancels its upload', async () => {
  const upload = deferring();
  const config = { initialRows: 1, item: { fields: { scan: { inputType: 'file', upload } } } };
  const form = show(z.array(z.object({ scan: z.string() })), config);
  await form.user.upload(screen.getByLabelText('Scan'), file('a.txt'));
  await screen.findByRole('progressbar');
  await form.press(/^Remove .* 1/);
  expect(upload.calls[0].args[1].signal.aborted).toBe(true);
  expect(await form.submit()).toEqual({ it: [] });
});

test('a required field that is still uploading is not called blank', async () => {
  const form = await uploading(z.string(), [file('a.txt')]);
  screen.getByLabelText('It').focus();
  await form.user.click(document.body);
  expect(screen.getByLabelText('It')).toHaveAccessibleDescription('Uploading…');
  await form.press('Cancel a.txt');
  expect(screen.getByLabelText('It')).toHaveAccessibleDescription('This field is required');
});
