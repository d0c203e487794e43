import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, AutoFormSubmit } from 'formwright';
import { parseSubmission, rejectSubmission } from 'formwright/server';
import { useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm, summary } from '../support/form.js';
import { post } from './page.js';
import { checkBothSides } from './same-on-both-sides.js';

test('the server reaches the same value and errors as the form', { timeout: 240_000 }, () =>
  checkBothSides(Number(process.env.PROPERTY_RUNS ?? 80)),
);

const account = z.object({
  email: z.email(),
  password: z.string(),
  news: z.boolean(),
  plan: z.enum(['free', 'pro']),
});

test('`formData` and `json` carry the submitted input, even when read later', async () => {
  const schema = z.object({
    name: z.string(),
    at: z.date(),
    ids: z.set(z.bigint()),
    files: z.array(z.file()),
  });
  const files = [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')];
  const defaultValues = { name: 'Ada', at: new Date(12345), ids: new Set([1n]), files };
  const form = showForm(schema, { defaultValues });
  await form.submit();
  await form.fill('Name', 'Later');
  const { formData, json } = form.onSubmit.mock.lastCall![1];
  expect([formData.get('name'), formData.getAll('files')]).toEqual(['Ada', files]);
  expect(await parseSubmission(schema, formData)).toEqual({ success: true, data: defaultValues });
  const { files: _files, ...plain } = defaultValues;
  expect(await parseSubmission(schema.omit({ files: true }), json)).toEqual({ success: true, data: plain });

  formData.set('name', '');
  expect(await parseSubmission(schema, formData)).toMatchObject({ errors: [{ path: ['name'] }] });
});

test('the controls can be read in the middle of typing, and a keystroke leaves the hidden field alone', async () => {
  const form = showForm(account, { defaultValues: { news: true, plan: 'pro', password: 'x' } });
  const element = form.container.querySelector('form')!;
  await form.user.click(screen.getByLabelText('News'));
  const before = new FormData(element).get('~form');
  await form.user.type(screen.getByLabelText('Email'), 'a@b.co');
  expect(new FormData(element).get('~form')).toBe(before);
  const data = { email: 'a@b.co', password: 'x', news: false, plan: 'pro' };
  expect(await parseSubmission(account, new FormData(element))).toEqual({ success: true, data });
});

test('with useActionState, a server error shows and nothing typed is lost', async () => {
  const saved = vi.fn();
  let answer;
  async function signUp(_before, formData) {
    await new Promise((resolve) => (answer = resolve));
    const submission = await parseSubmission(account, formData);
    if (!submission.success) return submission;
    if (submission.data.email === 'ada@b.co') return rejectSubmission(submission, { email: 'Taken' });
    saved(submission.data);
    return { success: true as const };
  }
  const Status = () => <output aria-label="Status">{useFormStatus().pending ? 'busy' : 'idle'}</output>;
  function Page() {
    const [result, action] = useActionState(signUp, null);
    return (
      <AutoForm schema={account} action={action} result={result}>
        <AutoFormSubmit />
        <Status />
      </AutoForm>
    );
  }
  render(<Page />);
  const user = userEvent.setup();
  const button = screen.getByRole('button', { name: 'Submit' });
  async function submit() {
    answer = undefined;
    await user.click(button);
    await waitFor(() => expect(answer).toBeDefined());
    await user.click(button);
    expect(button).toHaveAttribute('aria-busy', 'true');
    expect(screen.getByLabelText('Status')).toHaveTextContent('busy');
    await act(async () => answer());
    await waitFor(() => expect(button).not.toHaveAttribute('aria-busy'));
    expect(screen.getByLabelText('Status')).toHaveTextContent('idle');
  }

  await user.click(button);
  await waitFor(() => expect(summary()).toHaveLength(3));
  expect(answer).toBeUndefined();
  await user.type(screen.getByLabelText('Email'), 'ada@b.co');
  await user.type(screen.getByLabelText('Password'), 'hush');
  await user.click(screen.getByLabelText('News'));
  await user.selectOptions(screen.getByLabelText('Plan'), 'Pro');
  for (let round = 0; round < 2; round++) {
    await submit();
    expect(summary()).toEqual(['Email: Taken']);
    expect(screen.getByRole('group', { name: 'There is a problem' })).toHaveFocus();
  }
  await user.type(screen.getByLabelText('Email'), 'm');
  await submit();
  expect(summary()).toEqual([]);
  expect(saved.mock.calls).toEqual([[{ email: 'ada@b.com', password: 'hush', news: true, plan: 'pro' }]]);
  expect(screen.getByLabelText('News')).toBeChecked();
});

test('a plain function as the action may return errors, or throw', async () => {
  const onError = vi.fn();
  const action = vi
    .fn()
    .mockResolvedValueOnce({ errors: { name: 'No' } })
    .mockRejectedValueOnce(new Error('down'));
  const form = showForm(z.object({ name: z.string() }), { action, onError, defaultValues: { name: 'Ada' } });
  await form.press('Submit');
  await waitFor(() => expect(summary()).toEqual(['Name: No']));
  await form.press('Submit');
  await waitFor(() => expect(summary()).toEqual(['The form could not be submitted. Try again']));
  expect(onError).toHaveBeenCalledWith(new Error('down'));
});

test.each([
  ['at the start', true, {}],
  ['later', false, {}],
  ['without its state', true, { state: undefined }],
])('`result` restores values and errors %s', async (_when, atStart, change) => {
  const result = {
    ...(await parseSubmission(account, post({ email: 'ada', news: 'on', password: 'x', plan: 'pro' }))),
    ...change,
  };
  const form = showForm(account, { result: atStart ? result : undefined });
  form.update({ result });
  expect(screen.getByLabelText('Email')).toHaveValue('ada');
  expect(screen.getByLabelText('News')).toBeChecked();
  expect(summary()).toEqual([expect.stringMatching(/^Email: Enter an email/)]);
  await form.fill('Email', 'a@b.co');
  await form.fill('Password', 'y');
  form.update({ result: { ...result } });
  expect(await form.submit()).toEqual({ email: 'a@b.co', password: 'y', news: true, plan: 'pro' });
});

test('`json` that lacks a field which a form-only input hid is judged as in the form', async () => {
  const schema = z.object({ shipping: z.string().optional() });
  const config = {
    rootConfig: { formOnly: { same: { type: 'boolean', label: 'Same' } } },
    fieldConfig: { shipping: { when: { field: 'same', is: false }, required: true } },
  } as const;
  const form = showForm(schema, config);
  await form.user.click(screen.getByLabelText('Same'));
  const data = await form.submit();
  expect(await parseSubmission(schema, form.onSubmit.mock.lastCall![1].json, config)).toEqual({
    success: true,
    data,
  });
  expect(await parseSubmission(schema.required(), {}, config)).toMatchObject({
    errors: [{ path: ['shipping'] }],
  });
});
