import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm, useAutoFormState } from 'formwright';

/** Renders a form with a handle, and with buttons for undo and redo. `state` is what the app last saw. */
export function showWithHandle(options) {
  const user = userEvent.setup({ delay: null });
  const seen: any = { user, press: (name) => user.click(screen.getByRole('button', { name })) };
  function Page(more) {
    const form = useAutoForm({ ...options, ...more });
    const state = useAutoFormState((now) => ({ ...now }), form);
    Object.assign(seen, { form, state });
    return (
      <>
        <AutoForm form={form} />
        <button disabled={!state.canUndo} onClick={form.undo}>
          Undo
        </button>
        <button disabled={!state.canRedo} onClick={form.redo}>
          Redo
        </button>
      </>
    );
  }
  const { rerender } = render(<Page />);
  return Object.assign(seen, { update: (more) => rerender(<Page {...more} />) });
}
