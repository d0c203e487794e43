import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

test('radios show groups, descriptions, disabled options and content under the chosen one', async () => {
  const options = [
    { value: 1, label: 'Post', group: 'Slow', description: 'Three days', content: 'We need an address.' },
    { value: 2, label: 'Drone', group: 'Fast', disabled: true, payload: { secret: 1 } },
  ];
  const form = showForm(z.object({ way: z.int() }), {
    fieldConfig: { way: { inputType: 'radio', options } },
  });
  const post = within(screen.getByRole('group', { name: 'Slow' })).getByRole('radio', { name: 'Post' });
  expect(post).toHaveAccessibleDescription('Three days');
  expect(screen.getByRole('radio', { name: 'Drone' })).toBeDisabled();
  expect(screen.queryByText('We need an address.')).toBeNull();
  await form.user.click(post);
  expect(screen.getByText('We need an address.')).toBeInTheDocument();
  expect(await form.submit()).toEqual({ way: 1 });
});
