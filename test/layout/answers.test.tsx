import { act, render, screen } from '@testing-library/react';
import { AutoDisplay } from 'formwright';
import { hydrateRoot } from 'react-dom/client';
import type { renderToString } from 'react-dom/server';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { openPage } from '../server/page.js';

// Formwright is loaded, and its pages are rendered, as on a server.
vi.mock('formwright', async (original) => {
  vi.stubGlobal('document', undefined);
  const library = await original();
  vi.unstubAllGlobals();
  return library;
});
vi.mock('react-dom/server', async (original) => {
  const server = await original<{ renderToString: typeof renderToString }>();
  return {
    renderToString(element) {
      vi.stubGlobal('document', undefined);
      try {
        return server.renderToString(element);
      } finally {
        vi.unstubAllGlobals();
      }
    },
  };
});
afterAll(() => {
  vi.doUnmock('formwright');
  vi.doUnmock('react-dom/server');
});

test.each([
  [z.number(), 1234.5, { inputType: 'currency', currency: 'EUR' }, '€1,234.50'],
  [z.number(), 0.125, { inputType: 'currency', currency: 'USD' }, '$0.125'],
  [z.number(), 5400, { inputType: 'duration' }, '1 hour 30 minutes'],
  [z.number(), 0, { inputType: 'duration' }, '0 minutes'],
  [z.iso.duration(), 'P2D', { inputType: 'duration', units: ['days'] }, '2 days'],
  [z.string(), 'data:text/plain;base64,AAAA', { inputType: 'file' }, 'File'],
  [z.array(z.string()), ['/a.png', '/b.png'], { inputType: 'image' }, 'a.png, b.png'],
  [z.object({ url: z.string() }), { url: '/a.pdf' }, { inputType: 'file' }, 'a.pdf'],
  [z.unknown(), { db: { password: 'hunter2' } }, {}, '••••••••'],
])('an answer is readable: %#', (field, value, config, text) => {
  const props: any = { schema: z.object({ it: field }), value: { it: value }, fieldConfig: { it: config } };
  render(<AutoDisplay {...props} />);
  expect(screen.getByRole('definition').textContent).toBe(text);
});

const schema = z.object({ name: z.string(), pin: z.string().optional() });
const props = {
  defaultValues: { pin: '987654' },
  fieldConfig: { pin: { review: (pin) => pin } },
  layout: [
    {
      steps: [
        { title: 'You', fields: ['*'] },
        { title: 'Check', review: true },
      ],
    },
  ],
};

test('without JavaScript, the review shows the answers and leads back to them', async () => {
  const page = openPage(schema, props);
  await page.fill('Name', 'Ada');
  await page.press('Next');
  expect(screen.getByText('Ada')).toBeVisible();
  await page.press('Change name');
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
});

test("a server's review holds no secret, and hydrates without a warning", async () => {
  const page = openPage(schema, { ...props, defaultValues: { name: 'Ada', pin: '987654' }, step: 'Check' });
  expect(screen.getByText('Ada')).toBeVisible();
  expect(page.html).not.toContain('987654');
  const warn = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(page.container, page.element()));
  onTestFinished(() => act(() => root.unmount()));
  expect(await screen.findByText('987654')).toBeVisible();
  expect(screen.getByText('Ada')).toBeVisible();
  expect(warn).not.toHaveBeenCalled();
});
