import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { z } from 'zod';

test('a form submits', async () => {
  const onSubmit = jest.fn();
  render(<AutoForm schema={z.object({ guests: z.int() })} onSubmit={onSubmit} />);
  await userEvent.type(screen.getByRole('textbox', { name: 'Guests' }), '4');
  await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
  await waitFor(() => expect(onSubmit).toHaveBeenCalledWith({ guests: 4 }, expect.anything()));
});

test.each(['markdown', 'json-schema', 'remote', 'server', 'grid', 'yjs', 'builder'])(
  'formwright/%s loads',
  (entry) => {
    expect(() => require(`formwright/${entry}`)).not.toThrow();
  },
);
