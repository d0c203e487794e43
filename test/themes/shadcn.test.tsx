import { screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { createTheme } from 'formwright/shadcn';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as components from '../../stories/themes/shadcn-components.js';
import { showForm } from '../support/form.js';

test("the app's components take the place of ours, one by one", async () => {
  const { Input, Button } = components;
  const form = showForm(z.object({ name: z.string(), secret: z.string(), gift: z.boolean() }), {
    theme: createTheme({ Input, Button }),
    fieldConfig: { secret: { inputType: 'password' } },
  });
  for (const label of ['Name', 'Secret']) {
    expect(screen.getByLabelText(label)).toHaveAttribute('data-slot', 'input');
    await form.fill(label, 'Ada');
  }
  expect(screen.getByRole('button', { name: 'Submit' })).toHaveAttribute('data-slot', 'button');
  expect(screen.getByRole('checkbox').tagName).toBe('INPUT');
  expect(await form.submit()).toEqual({ name: 'Ada', secret: 'Ada', gift: false });
});

test('half a set of components is refused, by name', () => {
  expect(() => createTheme({ RadioGroup: components.RadioGroup })).toThrow(
    'given RadioGroup, which also needs RadioGroupItem',
  );
});

test('a form that posts without scripts is served with native controls', () => {
  const size = z.enum(['small', 'large']);
  const page = document.createElement('div');
  page.innerHTML = renderToString(
    <AutoForm
      schema={z.object({ size, fit: size, gift: z.boolean() })}
      fieldConfig={{ fit: { inputType: 'radio' } }}
      theme={createTheme(components)}
      action="/orders"
    />,
  );
  expect(page.querySelector('button[role]')).toBeNull();
  for (const control of ['select[name=size]', '[type=radio][name=fit]', '[type=checkbox][name=gift]'])
    expect(page.querySelector(control), control).not.toBeNull();
});
