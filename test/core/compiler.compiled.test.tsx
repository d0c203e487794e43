import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm, useAutoFormState } from 'formwright';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';

const schema = z.object({ a: z.string(), b: z.string().min(2).optional(), rows: z.array(z.string()) });

function Editor({ onSubmit }) {
  const form = useAutoForm({ schema, onSubmit, fieldConfig: { b: { when: { field: 'a', is: 'x' } } } });
  const a = useAutoFormState((state) => state.values.a, form);
  return <AutoForm form={form} aria-label={`A is ${a}`} />;
}

test('values, conditions, rows and errors stay live under React Compiler', async () => {
  expect(Editor.toString()).toContain('$[');
  const onSubmit = vi.fn();
  render(<Editor onSubmit={onSubmit} />);
  await userEvent.type(screen.getByLabelText('A'), 'x');
  expect(screen.getByRole('form', { name: 'A is x' })).toBeVisible();
  await userEvent.type(screen.getByLabelText('B'), 'y{Enter}');
  expect(await screen.findByRole('link', { name: 'B: Enter at least 2 characters' })).toBeVisible();
  await userEvent.type(screen.getByLabelText('B'), 'z');
  await userEvent.click(screen.getByRole('button', { name: 'Add row' }));
  await userEvent.keyboard('r{Enter}');
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ a: 'x', b: 'yz', rows: ['r'] }));
});
