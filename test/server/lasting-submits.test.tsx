import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, guardAction } from 'formwright';
import { useActionState } from 'react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm, summary } from '../support/form.js';

const schema = z.object({ name: z.string() });

function deferred() {
  const answers: any[] = [];
  return { answers, wait: () => new Promise((resolve) => answers.push(resolve)) };
}

test('a second submit follows the first if its input differs, and otherwise joins it', async () => {
  const { answers, wait } = deferred();
  const form = showForm(schema, { defaultValues: { name: 'Adda' }, onSubmit: wait });
  await form.submit();
  await form.press('Submit');
  await form.fill('Name', 'Ada');
  await form.press('Submit');
  await form.press('Submit');
  expect(answers).toHaveLength(1);
  await act(async () => answers[0]());
  await waitFor(() => expect(answers).toHaveLength(2));
  await act(async () => answers[1]());
  expect(form.onSubmit.mock.calls.map(([data]) => data.name)).toEqual(['Adda', 'Ada']);
});

test('a submit that another record overtakes during its check is reported', async () => {
  const { answers, wait } = deferred();
  const onError = vi.fn();
  const form = showForm(schema.refine(wait), { defaultValues: { name: 'Ada' }, recordKey: 1, onError });
  await form.press('Submit');
  await waitFor(() => expect(answers).not.toEqual([]));
  form.update({ recordKey: 2 });
  await act(async () => answers.forEach((answer) => answer(true)));
  expect(form.onSubmit).not.toHaveBeenCalled();
  expect(onError.mock.calls).toMatchObject([
    [{ message: expect.stringMatching(/not sent.*another record/) }],
  ]);
});

test('so are one that waited its turn, and a refusal that comes too late to show', async () => {
  const { answers, wait } = deferred();
  const onError = vi.fn();
  const form = showForm(schema, { defaultValues: { name: 'Ada' }, recordKey: 1, onError, onSubmit: wait });
  await form.submit();
  await form.fill('Name', 'Bo');
  await form.press('Submit');
  form.update({ recordKey: 2 });
  await act(async () => answers[0]({ errors: { name: 'Taken' } }));
  expect(answers).toHaveLength(1);
  expect(onError.mock.calls).toMatchObject([
    [{ message: expect.stringContaining('not sent') }],
    [{ cause: { name: 'Taken' } }],
  ]);
});

test('a guarded action whose request fails leaves the input, each time', async () => {
  const [failure, onError] = [new TypeError('Failed to fetch'), vi.fn()];
  const save = vi
    .fn()
    .mockRejectedValueOnce(failure)
    .mockRejectedValueOnce(failure)
    .mockResolvedValue({ success: true });
  function Page() {
    const [result, action] = useActionState<any, FormData>(guardAction(save), null);
    return result?.success ? <p>Thanks</p> : <AutoForm {...{ schema, action, result, onError }} />;
  }
  render(<Page />);
  const user = userEvent.setup({ delay: null });
  await user.type(screen.getByLabelText('Name'), 'Ada');
  for (const count of [1, 2]) {
    await user.click(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(onError).toHaveBeenCalledTimes(count));
    await waitFor(() => expect(summary()).toEqual(['The form could not be submitted. Try again']));
  }
  await user.click(screen.getByRole('button', { name: 'Submit' }));
  await screen.findByText('Thanks');
  expect([onError.mock.lastCall, save.mock.lastCall![1].get('name')]).toEqual([[failure], 'Ada']);
});
