import { render, screen } from '@testing-library/react';
import { AutoDisplay, AutoFormProvider } from 'formwright';
import { markdown } from 'formwright/markdown';
import { RemoteForm } from 'formwright/remote';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const consent = z.object({ terms: z.literal(true) });
const label = 'I accept the [terms](https://example.com/terms)';
const showHelp = (help, more?) =>
  showForm(z.object({ a: z.string() }), { markdown, fieldConfig: { a: { help, ...more } } }).container;

test('a label holds a link, and is plain text in the summary', async () => {
  const form = showForm(consent, { markdown, fieldConfig: { terms: { label } } });
  const link = screen.getByRole('link', { name: 'terms' });
  expect(link).toHaveAttribute('href', 'https://example.com/terms');
  expect(link).toHaveAttribute('rel', 'noopener noreferrer');
  expect(await form.submitInvalid()).toEqual([expect.stringMatching(/^I accept the terms[^\]]+$/)]);
  await form.user.click(screen.getByRole('checkbox', { name: 'I accept the terms' }));
  expect(await form.submit()).toEqual({ terms: true });
});

test('is off without the prop, and for a field that declines', () => {
  showForm(consent, { fieldConfig: { terms: { label } } });
  expect(screen.getByLabelText(label)).toBeVisible();
  expect(showHelp('**/*.ts or **/*.js', { markdown: false })).toHaveTextContent('**/*.ts or **/*.js');
});

test('a field that asks for Markdown in a form without it names the remedy', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  showForm(consent, { fieldConfig: { terms: { label, markdown: true } } });
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/"terms".*formwright\/markdown/));
  warn.mockRestore();
});

test('help has paragraphs, lists and code, where a label has no blocks', () => {
  const page = showHelp('Use **one** of:\n\n- `a`\n- [b][1]\n\n[1]: /b', { label: '1. Name' });
  expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual(['a', 'b']);
  expect(screen.getByRole('link')).toHaveAttribute('href', '/b');
  expect(page.querySelector('strong')).toHaveTextContent('one');
  expect(screen.getByLabelText('1. Name')).toBeVisible();
});

test.each([
  '[x](javascript:alert(1))',
  '[x](JaVaScRiPt:alert(1))',
  '[x](java&#9;script:alert(1))',
  '[x](< javascript:alert(1)>)',
  '[x](data:text/html,hi)',
  '<javascript:alert(1)>',
  '[x][1]\n\n[1]: vbscript:x',
  '![x](/pixel.png)',
  '<a href="/x">x</a><img src=x><script>x</script>',
])('%s gives text alone', (help) => {
  const page = showHelp(help);
  expect(page.querySelector('a, img, script')).toBeNull();
  expect(screen.getByLabelText('A')).toHaveAccessibleDescription(/x|alert/);
});

test('deep nesting and very long text do not break the form', () => {
  expect(showHelp(`${'>'.repeat(500)} x`)).toHaveTextContent('Submit');
  expect(showHelp('**a** '.repeat(3000)).querySelector('strong')).toBeNull();
});

test('serves loaded config, a layout and a display, from the provider', async () => {
  const schema = { properties: { terms: { type: 'boolean', title: label } } };
  render(
    <AutoFormProvider markdown={markdown}>
      <RemoteForm src={() => ({ schema, layout: [{ content: 'See the [guide](/guide)' }, '*'] })} />
      <AutoDisplay schema={z.object({ a: z.string().meta({ title: '*Nick*name' }) })} value={{ a: '*b*' }} />
    </AutoFormProvider>,
  );
  expect(await screen.findByRole('link', { name: 'terms' })).toBeVisible();
  expect(screen.getByRole('link', { name: 'guide' })).toBeVisible();
  expect(screen.getByRole('term')).toHaveTextContent(/^Nickname$/);
  expect(screen.getByRole('definition')).toHaveTextContent('*b*');
});

test('a link shows in a browser that lacks URL.canParse', () => {
  const canParse = vi.spyOn(URL, 'canParse').mockImplementation(() => {
    throw new TypeError('URL.canParse is not a function');
  });
  onTestFinished(() => canParse.mockRestore());
  showHelp('See the [menu](https://café.fr/menu)');
  expect(screen.getByRole('link', { name: 'menu' })).toBeInTheDocument();
});
