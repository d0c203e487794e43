import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { Invoice } from '../../stories/examples.stories.js';
import { cell, grid } from './grid-support.js';

test('the Invoice example takes 500 pasted lines, and sends the total that it shows', async () => {
  const Example = Invoice.render as any;
  const onSubmit = vi.fn();
  const user = userEvent.setup({ delay: null });
  render(<Example onSubmit={onSubmit} />);
  await user.type(screen.getByLabelText(/Customer/), 'Acme');
  await user.click(cell(0, 0));
  await user.paste(Array.from({ length: 500 }, (_, at) => `Part ${at + 1}\t3\t0.10\r\n`).join(''));
  expect(grid().querySelector('.fw-grid-foot')).toHaveTextContent('€150.00');
  await user.click(screen.getByText('Send invoice'));
  await waitFor(() => expect(onSubmit).toHaveBeenCalled());
  const { lines, total } = onSubmit.mock.lastCall![0];
  expect([lines.length, total]).toEqual([500, 150]);
  expect(lines[499]).toEqual({ description: 'Part 500', quantity: 3, unitPrice: 0.1, amount: 0.3 });
});
