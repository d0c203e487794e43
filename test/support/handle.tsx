import { act, render } from '@testing-library/react';
import { AutoForm, useAutoForm } from 'formwright';
import { StrictMode } from 'react';

export const pause = (ms = 0) => act(() => new Promise<void>((resolve) => setTimeout(resolve, ms)));

/** Renders a form in strict mode, and gives its handle and a way to change its options. */
export function showOwnedForm(options, props = {}) {
  let form;
  function Owner(more) {
    form = useAutoForm({ ...options, ...more });
    return <AutoForm form={form} {...props} />;
  }
  const view = render(<Owner />, { wrapper: StrictMode });
  return { form, update: (more) => view.rerender(<Owner {...more} />) };
}
