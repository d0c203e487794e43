import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { zodResolver } from '@hookform/resolvers/zod';
import { screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm, summary } from '../support/form.js';

const control = (label) => screen.getByLabelText(label);
const short = z.object({ a: z.string().min(3) });
const MESSAGE = 'Enter at least 3 characters';

test.for([
  ['onChange', true, true],
  ['onTouched', false, true],
  ['onBlur', false, true],
  ['onSubmit', false, false],
])(
  '%s shows an error at its time, and then rechecks it on each change',
  async ([mode, whileTyping, afterBlur]) => {
    const form = showForm(short, { mode });
    await form.fill('A', 'x');
    expect(!!screen.queryByText(MESSAGE)).toBe(whileTyping);
    await form.user.tab();
    expect(!!screen.queryByText(MESSAGE)).toBe(afterBlur);
    await form.submitInvalid();
    await form.user.type(control('A'), 'yz');
    expect(screen.queryByText(MESSAGE, { exact: false })).toBeNull();
  },
);

test.for([
  ['both', true, true],
  ['inline', true, false],
  ['summary', false, true],
  ['none', false, false],
])('showErrors="%s"', async ([showErrors, inline, listed]) => {
  const onValidate = vi.fn();
  await showForm(short, { showErrors, onValidate, defaultValues: { a: 'x' } }).press('Submit');
  await waitFor(() =>
    expect(onValidate).toHaveBeenLastCalledWith([{ path: ['a'], code: 'too_small', message: MESSAGE }]),
  );
  expect([!!screen.queryByText(MESSAGE), summary().length > 0]).toEqual([inline, listed]);
  expect(control('A')).toBeInvalid();
  if (!listed) expect(control('A')).toHaveFocus();
});

test('`onValidate` reports a valid submit too', async () => {
  const onValidate = vi.fn();
  await showForm(short, { onValidate, defaultValues: { a: 'xyz' } }).submit();
  expect(onValidate).toHaveBeenLastCalledWith([]);
});

test('rules read other fields and the context; only their errors block', async () => {
  const rules = [
    (amount, { context }) => amount > context.limit && 'Over your limit',
    (amount, { parent }) => amount > parent.usual && { warning: 'More than usual' },
  ];
  const form = showForm(z.object({ amount: z.number(), usual: z.number() }), {
    defaultValues: { usual: 5 },
    context: { limit: 10 },
    fieldConfig: { amount: { rules, showSuccess: true } },
  });
  await form.fill('Amount', '11');
  expect(await form.submitInvalid()).toEqual(['Amount: Over your limit']);
  form.update({ context: { limit: 20 } });
  expect(control('Amount')).toHaveAccessibleDescription('More than usual');
  expect(await form.submit()).toEqual({ amount: 11, usual: 5 });
  await form.fill('Usual', '50');
  expect(control('Amount').closest('[data-status]')).toHaveAttribute('data-status', 'success');
});

test.for([zodResolver, standardSchemaResolver])(
  'a resolver adds its issues to the schema’s',
  async (toResolver: any) => {
    const extra = z.object({ rows: z.array(z.object({ type: z.string().startsWith('x', 'Begin with x') })) });
    const schema = z.object({ rows: z.array(z.object({ type: z.string() })), b: z.string() });
    const form = showForm(schema, { resolver: toResolver(extra), defaultValues: { rows: [{ type: 'y' }] } });
    expect(await form.submitInvalid()).toEqual(['Row 1, Type: Begin with x', 'B: This field is required']);
    await form.fill('B', 'b');
    expect(await form.submitInvalid()).toEqual(['Row 1, Type: Begin with x']);
    await form.fill('Type', 'x');
    await waitFor(() => expect(summary()).toEqual([]));
    expect(await form.submit()).toEqual({ rows: [{ type: 'x' }], b: 'b' });
  },
);
