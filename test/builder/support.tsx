import { render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { FormBuilder } from 'formwright/builder';
import { fromJSONSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { StrictMode, useState } from 'react';
import { vi } from 'vitest';

export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const text = (title) => ({ type: 'string', title });

/** What a server that has only the schema says of some answers: the fields that it refuses. */
export async function refusedBy({ schema }, answers) {
  const result = await parseSubmission(fromJSONSchema(schema), answers);
  return result.success ? [] : result.errors.map(({ path }) => path.join('.'));
}

export const card = (name) =>
  within(screen.getByRole('region', { name: 'Questions' })).getByRole('group', { name });
export const labelBox = (name) => within(card(name)).getAllByRole('textbox')[0];
export const settings = () => within(screen.getByRole('region', { name: 'Settings' }));
export const palette = () => within(screen.getByRole('region', { name: 'Add a question' }));

/** Renders a builder under a parent that owns its value. `echo` is how that parent answers a change. */
export function showBuilder(start, { echo = (value, set) => set(value), ...props } = {}) {
  const onChange = vi.fn();
  function Parent() {
    const [value, setValue] = useState(start);
    const change = (next) => {
      onChange(next);
      echo(next, setValue);
    };
    return <FormBuilder {...props} value={value} onChange={change} />;
  }
  const view = render(<Parent />, { wrapper: StrictMode });
  const user = userEvent.setup({ delay: null });
  return {
    user,
    onChange,
    unmount: view.unmount,
    definition: () => onChange.mock.lastCall?.[0] ?? start,
    select: (name) => user.click(labelBox(name)),
    press: (name, scope = screen) => user.click(scope.getByRole('button', { name })),
    open: (name) => user.click(screen.getByRole('tab', { name })),
    choose: (scope, name, option) => user.selectOptions(scope.getByRole('combobox', { name }), option),
    async add(kind, label) {
      await user.click(palette().getByRole('button', { name: kind }));
      if (label) await user.keyboard(`${label}{Enter}`);
    },
    async fill(control, typed) {
      await user.clear(control);
      if (typed) await user.paste(typed);
    },
  };
}
