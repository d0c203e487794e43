import { act, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm } from 'formwright';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

test('typing runs no condition of a layout that does not read it, in a form of any size', async () => {
  const keys = Array.from({ length: 2000 }, (_, at) => `field${at}`);
  const schema = z.object(Object.fromEntries(keys.map((key) => [key, z.string().optional()])));
  const when = vi.fn(({ values }) => values.field0 !== 'hide');
  const tabs = [
    { title: 'Few', fields: keys.slice(0, 2) },
    { title: 'Many', fields: ['*'], when },
  ];
  const form = showForm(schema, { layout: [{ tabs }], onProgress() {}, baseValues: {} });
  expect(screen.getAllByRole('textbox')).toHaveLength(2);
  when.mockClear();
  await form.user.type(screen.getAllByRole('textbox')[1]!, 'some text');
  expect(when).not.toHaveBeenCalled();
  await form.user.type(screen.getAllByRole('textbox')[0]!, 'hide');
  expect(screen.getAllByRole('tab')).toHaveLength(1);
});

test('steps, tabs and groups hydrate in strict mode, and then work', async () => {
  const tabs = [
    { title: 'A', fields: [{ row: [{ field: 'a', config: { label: 'First' } }] }] },
    { title: 'B', fields: [{ group: 'More', collapsed: true, fields: ['b'] }] },
  ] as const;
  const steps = [
    { title: 'One', fields: [{ tabs }] },
    { title: 'Two', review: true },
  ] as const;
  const schema = z.object({ a: z.string(), b: z.string() });
  const element = (
    <StrictMode>
      <AutoForm schema={schema} layout={[{ steps }]} defaultValues={{ a: 'x' }} />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  expect(screen.getByLabelText('First')).toHaveValue('x');
  const [onRecoverableError, logged] = [vi.fn(), vi.spyOn(console, 'error')];
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  expect([onRecoverableError.mock.calls, logged.mock.calls]).toEqual([[], []]);

  await userEvent.click(screen.getByRole('button', { name: 'Next' }));
  await userEvent.click(await screen.findByRole('link', { name: /^B/ }));
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'B' })).toHaveFocus());
  await userEvent.keyboard('y{Enter}');
  expect(await screen.findByRole('button', { name: /^Change first/ })).toBeVisible();
});
