import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showWithHandle } from '../state/handle.js';
import { show } from './one-field.js';

function showUpload() {
  const answers: ((value: string) => void)[] = [];
  const onSubmit = vi.fn();
  const page = showWithHandle({
    schema: z.object({ attach: z.boolean(), report: z.string().optional() }),
    defaultValues: { attach: true },
    fieldConfig: {
      report: {
        when: { field: 'attach' },
        inputType: 'file',
        upload: () => new Promise((resolve) => answers.push(resolve)),
      },
    },
    onSubmit,
  });
  return Object.assign(page, {
    onSubmit,
    toggle: () => page.user.click(screen.getByLabelText('Attach')),
    finish: (value) => act(async () => answers.shift()!(value)),
    async choose(name) {
      await page.user.upload(screen.getByLabelText('Report'), new File(['x'], name));
      await waitFor(() => expect(answers).toHaveLength(1));
    },
  });
}

test('a submit waits for an upload only while its field shows', async () => {
  const page = showUpload();
  await page.choose('a.txt');
  await page.toggle();
  await page.press('Submit');
  await waitFor(() => expect(page.onSubmit.mock.lastCall?.[0]).toEqual({ attach: false }));

  await page.toggle();
  await page.press('Submit');
  expect(page.onSubmit).toHaveBeenCalledTimes(1);
  await page.finish('id1');
  await waitFor(() => expect(page.onSubmit.mock.lastCall?.[0]).toEqual({ attach: true, report: 'id1' }));
});

test('undo brings back a replaced upload under its own name', async () => {
  const page = showUpload();
  await page.choose('a.txt');
  await page.finish('id1');
  await page.choose('b.txt');
  await page.finish('id2');
  await page.press('Undo');
  expect(page.form.getValues('report')).toBe('id1');
  expect(screen.getByRole('button', { name: 'Remove a.txt' })).toBeVisible();
});

test.for(['', ' .pdf', '.pdf ,'])('the accept text %j takes a PDF', async (accept) => {
  const form = await show(z.string(), { inputType: 'file', accept, upload: async () => 'key' });
  fireEvent.change(screen.getByLabelText('It'), {
    target: { files: [new File(['x'], 'cv.pdf', { type: 'application/pdf' })] },
  });
  expect(await form.value()).toBe('key');
});
