import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const layout = [
  {
    tabs: [
      { title: 'One', fields: ['name'] },
      { title: 'Two', fields: ['it'] },
    ],
  },
];

test.each([
  [z.enum(['a', 'b']), undefined, { inputType: 'combobox' }],
  [z.array(z.object({ qty: z.int() })), [{}], { display: 'summary' }],
])('a link into a closed tab focuses its field: %#', async (it, value, config) => {
  const form = showForm(z.object({ name: z.string(), it }), {
    defaultValues: { name: 'Ada', it: value },
    fieldConfig: { it: config },
    layout,
  });
  await form.submitInvalid();
  await form.user.click(screen.getByRole('link'));
  await waitFor(() => expect(screen.getByLabelText(/^(It|Qty)$/, { selector: 'input' })).toHaveFocus());
});
