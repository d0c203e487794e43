import { fireEvent, screen, waitFor } from '@testing-library/react';
import { parseSubmission } from 'formwright/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const schema = z.object({ essay: z.string(), copy: z.string().optional(), age: z.int().optional() });
const essay = 'A line of an essay.\n'.repeat(5000);

async function postOf(defaultValues, typed?) {
  const action = vi.fn();
  const fieldConfig = { essay: { inputType: 'textarea' } };
  const form = showForm(schema, { action, defaultValues, fieldConfig });
  if (typed) fireEvent.change(screen.getByLabelText('Essay'), { target: { value: typed } });
  await form.press('Submit');
  await waitFor(() => expect(action).toHaveBeenCalled());
  return action.mock.lastCall.find((argument) => argument instanceof FormData);
}

const requestWith = (body) => new Request('http://localhost/', { method: 'POST', body });

test.each([
  ['loaded', { essay }, undefined],
  ['typed', undefined, essay],
])('a long text that was %s is posted once', async (_, defaultValues, typed) => {
  const post = await postOf(defaultValues, typed);
  expect([...post.values()].map(String).join('').length).toBeLessThan(essay.length + 500);
  expect((await parseSubmission(schema, post)).data).toEqual({ essay });
  // On its way, each line break becomes CRLF.
  post.set('essay', essay.replaceAll('\n', '\r\n'));
  expect((await parseSubmission(schema, requestWith(new URLSearchParams([...post])))).data).toEqual({
    essay,
  });
});

test('a failure still holds the whole text', async () => {
  const post = await postOf({ essay });
  post.set('age', 'old');
  const failure = await parseSubmission(schema, post);
  expect(failure.values.essay).toBe(essay);
  expect(JSON.parse(failure.state).version).toBe(1);
});

test('a post that has lost the control is refused', async () => {
  const post = await postOf({ essay });
  post.delete('essay');
  expect((await parseSubmission(schema, post)).errors).toMatchObject([{ code: 'malformed' }]);
});

test('references cannot make a small post a huge one', async () => {
  const loaded = Array(50).fill({ $: 'control', v: 'essay' });
  const post = new URLSearchParams({ essay, '~form': JSON.stringify({ version: 1.1, root: { loaded } }) });
  const { errors } = await parseSubmission(schema, post, { limits: { bodySize: 200_000 } });
  expect(errors).toMatchObject([{ code: 'too_large' }]);
});
