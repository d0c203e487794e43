import { screen, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm, summary } from '../support/form.js';
import { deferring } from './support.js';

async function startUpload(part, { config = {}, defaultValues = {}, first = async (_form) => {} } = {}) {
  const upload = deferring();
  const form = showForm(z.object({ part }), {
    defaultValues,
    onError() {},
    fieldConfig: { part: { ...config, fields: { doc: { inputType: 'file', upload } } } },
  });
  await first(form);
  await form.user.upload(screen.getByLabelText('Doc'), new File(['x'], 'a.txt'));
  await waitFor(() => expect(upload.calls).toHaveLength(1));
  return { ...form, call: upload.calls[0] };
}

const doc = z.string().optional();

describe('a failed upload in a blank object', () => {
  test.each([
    ['optional', z.object({ doc: z.string(), note: z.string() }).optional(), {}],
    ['nullable', z.object({ doc }).nullable(), { part: null }],
    ['optional, with a list', z.object({ doc: z.array(z.string()) }).optional(), {}],
  ])('blocks the submit until it is removed: %s', async (_, part, blank) => {
    const form = await startUpload(part, { defaultValues: blank });
    await form.call.reject(new Error('Offline'));
    expect((await form.submitInvalid())[0]).toMatch(/Doc.*upload/i);
    await form.press('Remove a.txt');
    expect(summary()).toEqual([]);
    expect(await form.submit()).toEqual(blank);
  });

  test('stops a submit that was waiting for it', async () => {
    const form = await startUpload(z.object({ doc }).optional());
    await form.press('Submit');
    await form.call.reject(new Error('Offline'));
    await waitFor(() => expect(summary()).toHaveLength(1));
    expect(form.onSubmit).not.toHaveBeenCalled();
  });
});

describe('a running upload', () => {
  const union = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('scan'), doc }),
    z.object({ kind: z.literal('photo'), doc }),
    z.object({ kind: z.literal('none') }),
  ]);

  test('finishes into the draft of a variant that was left, and holds no submit', async () => {
    const form = await startUpload(union);
    await form.choose('Kind', 'None');
    expect(await form.submit()).toEqual({ part: { kind: 'none' } });
    await form.call.resolve('id');
    await form.choose('Kind', 'Scan');
    expect(await form.submit()).toEqual({ part: { kind: 'scan', doc: 'id' } });
  });

  test('goes on at a key that the next variant shares, and reaches both', async () => {
    const form = await startUpload(union);
    await form.choose('Kind', 'Photo');
    expect(await screen.findByRole('progressbar')).toBeVisible();
    await form.press('Submit');
    await form.call.resolve('id');
    await waitFor(() =>
      expect(form.onSubmit.mock.lastCall?.[0]).toEqual({ part: { kind: 'photo', doc: 'id' } }),
    );
    await form.choose('Kind', 'None');
    await form.choose('Kind', 'Scan');
    expect(screen.getByRole('button', { name: 'Remove a.txt' })).toBeVisible();
    expect(await form.submit()).toEqual({ part: { kind: 'scan', doc: 'id' } });
  });

  test('fails at the shared key too', async () => {
    const form = await startUpload(union);
    await form.choose('Kind', 'Photo');
    await form.call.reject(new Error('Offline'));
    expect(await form.submitInvalid()).toHaveLength(1);
  });

  test('finishes into an object that was removed, and returns with it', async () => {
    const form = await startUpload(z.object({ doc }).optional(), {
      config: { toggle: true },
      first: ({ press }) => press('Add part'),
    });
    await form.press('Remove part');
    await form.call.resolve('id');
    await form.press('Add part');
    expect(await form.submit()).toEqual({ part: { doc: 'id' } });
  });
});
