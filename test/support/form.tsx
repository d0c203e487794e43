import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm } from 'formwright';
import { expect, vi } from 'vitest';

/** Renders a form, and gives what a user would do with it. */
export function showForm(schema, props = {}, renderOptions = {}) {
  const onSubmit = vi.fn(props.onSubmit);
  const user = userEvent.setup({ delay: null });
  const element = (more) => <AutoForm schema={schema} {...props} {...more} onSubmit={onSubmit} />;
  const view = render(element({}), renderOptions);
  const press = (name) => user.click(screen.getByRole('button', { name }));
  return {
    user,
    onSubmit,
    press,
    container: view.container,
    unmount: view.unmount,
    /** Renders again with some props changed. */
    update: (more) => view.rerender(element(more)),
    /** Replaces a control's text. */
    async fill(label, text) {
      const control = typeof label === 'string' ? screen.getByLabelText(label) : label;
      await user.clear(control);
      if (text) await user.type(control, text.replace(/[{[]/g, '$&$&'));
    },
    choose: (label, option) => user.selectOptions(screen.getByRole('combobox', { name: label }), option),
    /** Submits, and gives the data that `onSubmit` got. */
    async submit() {
      const calls = onSubmit.mock.calls.length;
      await press(/^Submit/);
      await waitFor(() => expect(onSubmit, summary().join('; ')).toHaveBeenCalledTimes(calls + 1));
      return onSubmit.mock.lastCall[0];
    },
    /** Submits, and gives the lines of the error summary. */
    async submitInvalid() {
      const calls = onSubmit.mock.calls.length;
      await press(/^Submit/);
      await screen.findByRole('group', { name: 'There is a problem' });
      expect(onSubmit).toHaveBeenCalledTimes(calls);
      return summary();
    },
  };
}

export function summary() {
  const box = screen.queryByRole('group', { name: 'There is a problem' });
  return [...(box?.querySelectorAll('li') ?? [])].map((item) => item.textContent);
}
