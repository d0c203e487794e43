import { act, render } from '@testing-library/react';
import { AutoForm, useAutoForm } from 'formwright';
import { StrictMode } from 'react';

/** Lets the current task end. */
export const pause = () => act(() => new Promise<void>((resolve) => setTimeout(resolve)));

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
