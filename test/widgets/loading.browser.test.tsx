import { render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { loaded, postedAs } from './support.js';

test('focus stays in the field when the code editor arrives', async () => {
  render(
    <AutoForm
      schema={z.object({ it: z.string() })}
      defaultValues={{ it: 'a' }}
      fieldConfig={{ it: { inputType: 'code' } }}
    />,
  );
  const plain = screen.getByLabelText('It');
  plain.focus();
  await loaded();
  expect(plain).not.toBeInTheDocument();
  expect(document.activeElement!.tagName).toBe('DIV');
  expect(postedAs('it')).toEqual(['a']);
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
  await screen.findByRole('button', { name: 'Remove M' });
  expect([postedAs('one'), postedAs('many')]).toEqual([['M'], ['M']]);
  expect(onRecoverableError).not.toHaveBeenCalled();
});
