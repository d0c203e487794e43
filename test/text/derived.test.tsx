import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { showOwnedForm } from '../support/handle.js';
import { show } from '../widgets/one-field.js';

const box = (label) => screen.getByLabelText(label);

test.for<[z.ZodType, object, unknown, string, unknown]>([
  [z.number(), { inputType: 'currency', currency: 'USD' }, 3 * 1.1, '3.30', 3 * 1.1],
  [z.number(), {}, 3 * 1.1, '3.3', 3 * 1.1],
  [z.number(), { round: 2 }, 3 * 1.1, '3.30', 3.3],
  [z.number(), { round: 2 }, 1.005, '1.01', 1.01],
  [z.number(), { round: 2 }, -1.15 * 0.5, '-0.58', -0.58],
  [z.number(), { round: 0 }, 2.5, '3', 3],
  [z.number(), { round: 2 }, 0.1 + 0.2 - 0.3, '0.00', 0],
  [z.string(), { inputType: 'decimal', round: 2 }, 3 * 1.1, '3.30', '3.30'],
  [
    z.string(),
    { inputType: 'decimal', round: 1 },
    '12345678901234567.25',
    '12345678901234567.3',
    '12345678901234567.3',
  ],
])(
  'a computed number shows without noise, and `round` rounds it (%#)',
  async ([type, config, result, shown, sent]) => {
    const form = await show(type, { ...config, compute: () => result });
    expect(box('It')).toHaveValue(shown);
    expect(await form.value()).toBe(sent);
  },
);

describe('a value that follows another', () => {
  const schema = z.object({ title: z.string(), slug: z.string() });
  const fieldConfig = { slug: { follow: ({ parent }) => parent.title?.toLowerCase().replaceAll(' ', '-') } };

  test('does so until the user edits it', async () => {
    const form = showForm(schema, { fieldConfig });
    await form.fill('Title', 'Hello You');
    expect(await form.submit()).toEqual({ title: 'Hello You', slug: 'hello-you' });
    await form.user.type(box('Slug'), '-2');
    await form.fill('Title', 'Other');
    expect(await form.submit()).toEqual({ title: 'Other', slug: 'hello-you-2' });
  });

  test('stays blank when cleared, and follows again from the next change', async () => {
    const form = showForm(schema, { fieldConfig });
    await form.fill('Title', 'A');
    await form.user.clear(box('Slug'));
    expect(box('Slug')).toHaveValue('');
    await form.user.type(box('Title'), 'BC');
    expect(await form.submit()).toEqual({ title: 'ABC', slug: 'abc' });
  });

  test.for(['at once', 'late'])('leaves a value that was loaded %s', async (when) => {
    const defaultValues = { title: 'Old', slug: 'old' };
    const form = showForm(schema, { fieldConfig, ...(when === 'at once' && { defaultValues }) });
    form.update({ defaultValues });
    await form.fill('Title', 'New');
    expect(await form.submit()).toEqual({ title: 'New', slug: 'old' });
  });

  test('follows again after an undo of the edit, and after a reset', async () => {
    const { form } = showOwnedForm({ schema, fieldConfig, defaultValues: { title: 'A' } });
    await userEvent.type(box('Slug'), 'x');
    act(() => void form.undo());
    await userEvent.type(box('Title'), 'B');
    expect(box('Slug')).toHaveValue('ab');
    await userEvent.type(box('Slug'), 'x');
    act(() => form.reset());
    expect(box('Slug')).toHaveValue('a');
  });

  test('goes on under a parent that owns the values', async () => {
    function Parent() {
      const [values, setValues] = useState({});
      return <AutoForm {...{ schema, fieldConfig, values }} onChange={setValues} />;
    }
    render(<Parent />);
    await userEvent.type(box('Title'), 'A B');
    expect(box('Slug')).toHaveValue('a-b');
  });

  test('keeps what the user typed while `when` hides it', async () => {
    const slug = { ...fieldConfig.slug, when: { field: 'title', not: 'AB' } };
    const form = showForm(schema.partial(), { fieldConfig: { slug } });
    await form.fill('Slug', 'mine');
    await form.fill('Title', 'ABC');
    expect(await form.submit()).toEqual({ title: 'ABC', slug: 'mine' });
  });

  test('may be a call from JSON config', async () => {
    const follow = { call: 'lower', with: { field: 'title' } };
    const form = showForm(schema, {
      fieldConfig: { slug: { follow } },
      functions: { lower: (text) => text?.toLowerCase() },
    });
    await form.fill('Title', 'AB');
    expect(await form.submit()).toEqual({ title: 'AB', slug: 'ab' });
  });

  test('reaches a server that has no config', async () => {
    const form = showForm(schema, { fieldConfig });
    await form.fill('Title', 'A B');
    const data = await form.submit();
    expect(await parseSubmission(schema, form.onSubmit.mock.lastCall![1].formData)).toEqual({
      success: true,
      data,
    });
  });
});
