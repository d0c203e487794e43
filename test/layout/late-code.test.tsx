import { act, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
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

// Each case is the first to need its code.
test.each([
  [z.enum(['a', 'b']), undefined, { inputType: 'combobox' }],
  [z.array(z.object({ qty: z.int() })), [{}], { display: 'summary' }],
])('a link into a closed tab keeps its focus when code arrives: %#', async (it, value, config) => {
  const form = showForm(z.object({ name: z.string(), it }), {
    defaultValues: { name: 'Ada', it: value },
    fieldConfig: { it: config },
    layout,
  });
  await form.submitInvalid();
  await form.user.click(screen.getByRole('link'));
  await act(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    await vi.dynamicImportSettled();
  });
  await waitFor(() => expect(screen.getByLabelText(/^(It|Qty)$/, { selector: 'input' })).toHaveFocus());
});
