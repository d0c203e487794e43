import { act, cleanup, render } from '@testing-library/react';
import { AutoForm, useAutoForm } from 'formwright';
import { expect } from 'vitest';

/** Loads a value, optionally edits it, and gives what is submitted. It asks for no roles, which is slow in bulk. */
export async function submitted(schema, defaultValues, edit = () => {}) {
  let [form, data]: any[] = [];
  function Owner() {
    form = useAutoForm({ schema, defaultValues, onSubmit: (output) => (data = [output]) });
    return <AutoForm form={form} />;
  }
  const { container } = render(<Owner />);
  try {
    edit();
    await act(() => form.submit());
    expect(data, container.querySelector('ul')?.textContent).toBeDefined();
    return data[0];
  } finally {
    cleanup();
  }
}
