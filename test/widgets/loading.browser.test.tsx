import { render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { loaded, postedAs } from './support.js';

// Each widget's code loads once for the whole file, so no two tests here may use the same one.

test.each([
  ['color', '#ff0000', 'INPUT'],
  ['duration', 'PT1H', 'INPUT'],
  ['code', 'a', 'DIV'],
])('focus stays in the field when the %s widget arrives', async (inputType: any, it, tagName) => {
  render(
    <AutoForm
      schema={z.object({ it: z.string() })}
      defaultValues={{ it }}
      fieldConfig={{ it: { inputType } }}
    />,
  );
  const plain = screen.getByLabelText('It');
  plain.focus();
  await loaded();
  expect(plain).not.toBeInTheDocument();
  expect(document.activeElement!.tagName).toBe(tagName);
  expect(postedAs('it')).toEqual([it]);
});

test('a server renders a native select, whose choices survive hydration', async () => {
  const form = (
    <AutoForm
      schema={z.object({ one: z.enum(['S', 'M']), many: z.array(z.enum(['S', 'M'])) })}
      fieldConfig={{ one: { inputType: 'combobox' }, many: { inputType: 'multiSelect' } }}
    />
  );
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = renderToString(form);
  for (const select of page.querySelectorAll('select')) select.value = 'M';
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(page, form, { onRecoverableError });
  onTestFinished(() => (root.unmount(), page.remove()));
  await screen.findByRole('button', { name: 'Remove M' }, { timeout: 5000 });
  expect([postedAs('one'), postedAs('many')]).toEqual([['M'], ['M']]);
  expect(onRecoverableError).not.toHaveBeenCalled();
});
