import { screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';

export function post(entries) {
  const data = new FormData();
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries))
    data.append(name, value);
  return data;
}

/** A server-rendered form in a browser without JavaScript. Each submit goes to the server and gets a new page. */
export function openPage(schema, props = {}, options = {}) {
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  const user = userEvent.setup({ delay: null });
  const element = (result?) => <AutoForm schema={schema} action="/save" {...props} result={result} />;
  const page = { result: undefined as any, html: '', container, user, element };
  const show = () => {
    container.innerHTML = page.html = renderToString(element(page.result));
    // happy-dom picks the wrong option while it parses a select.
    for (const select of container.querySelectorAll('select'))
      select.value = select.querySelector<HTMLOptionElement>('[selected]')?.value ?? '';
  };
  async function submitWith(button) {
    page.result = await parseSubmission(schema, new FormData(button.form, button), options);
    if (page.result.success) return page.result;
    page.result = JSON.parse(JSON.stringify(page.result));
    show();
    return page.result;
  }
  show();
  return Object.assign(page, {
    press(name, role = 'button') {
      const button = within(container).getByRole<HTMLButtonElement>(role, { name });
      if (button.type !== 'submit') throw new Error(`"${name}" does nothing without JavaScript.`);
      return submitWith(button);
    },
    enter: () => submitWith(container.querySelector('[type=submit]')),
    async fill(label, text) {
      const control = typeof label === 'string' ? screen.getByLabelText(label) : label;
      await user.clear(control);
      if (text) await user.type(control, text);
    },
  });
}
