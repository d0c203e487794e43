import { render, screen } from '@testing-library/react';
import { RemoteForm } from 'formwright/remote';
import { execFileSync } from 'node:child_process';
import { beforeEach, expect, test, vi } from 'vitest';
import { readDefinition } from '../../src/remote/read-definition.js';

const markup = '<img src=x onerror=alert(1)>';
const element = { $$typeof: 'react.element', type: 'a', props: { href: 'javascript:evil' } };
const hostile = JSON.parse('{"__proto__":{"polluted":true,"component":"iframe"}}');
Object.assign(hostile, {
  label: 'Name',
  help: markup,
  description: element,
  component: 'iframe',
  uiComponents: { Field: 'script', Input: 'iframe' },
  inputType: 'constructor',
  className: 'evil" onclick="evil',
  classNames: { control: 'wide', label: element },
  compute: 'evil',
  upload: 'javascript:evil',
  inputProps: {
    maxLength: 5,
    type: 'image',
    src: 'javascript:evil',
    formAction: 'javascript:evil',
    onFocus: 'evil',
    onfocus: 'evil',
    style: { background: 'url(evil)' },
    'data-hx-on-click': 'evil',
    dangerouslySetInnerHTML: { __html: 'evil' },
  },
  conditional: [{ when: true, component: 'iframe', inputProps: { src: 'javascript:evil' } }],
});
const text = { type: 'string' };
const object = (name, more = {}) => ({ type: 'object', properties: { name }, ...more });

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

test.each([
  ['fieldConfig', { fieldConfig: { name: hostile } }],
  ['rootConfig', { rootConfig: { uiComponents: { Object: 'iframe' }, fields: { name: hostile } } }],
  ['a layout', { layout: [{ content: element }, { row: [{ field: 'name', config: hostile }] }] }],
  ['a form keyword', { schema: object({ ...text, form: hostile }) }],
  ['x-form', { schema: object(text, { 'x-form': { fields: { name: hostile } } }) }],
  ['an example', { schema: object({ $ref: '#/examples/0' }, { examples: [{ ...text, form: hostile }] }) }],
])('config in %s injects nothing', async (_, parts) => {
  const props = { action: 'javascript:evil', children: markup, formComponents: { text: 'iframe' } };
  const { container } = render(
    <RemoteForm src={() => JSON.stringify({ schema: object(text), ...props, ...parts })} />,
  );
  const control = await screen.findByRole('textbox', { name: 'Name' });
  expect(control).toHaveAccessibleDescription(markup);
  expect(control).toHaveAttribute('maxlength', '5');
  expect(container.querySelector('.wide')).toBeVisible();
  expect(container.querySelector('img,iframe,script,a')).toBeNull();
  expect(container.innerHTML).not.toContain('evil');
  expect({}).not.toHaveProperty('polluted');
  expect(warn.mock.lastCall[0]).toMatch(/ignored at .*\/component/);
});

test("a schema's own words and a uiSchema inject nothing", async () => {
  const choice = {
    title: element,
    oneOf: [{ const: 1, title: element, description: element }, { const: 2 }],
  };
  const uiSchema = { name: { 'ui:help': element, 'ui:options': { inputType: 'image', style: 'evil' } } };
  const schema = { type: 'object', description: element, properties: { name: text, choice } };
  const { container } = render(<RemoteForm src={() => ({ schema, uiSchema })} />);
  await screen.findByRole('combobox', { name: 'Choice' });
  expect(container.innerHTML).not.toContain('evil');
});

test('plain config passes whole', () => {
  const when = { all: [{ field: 'a', is: null }, { not: { field: ['b', 0], in: [1, { x: 1 }] } }] };
  const config = {
    fieldConfig: {
      form: { when, className: 'md:w-1/2', rules: [{ when: { field: 'a', not: 3 }, warning: 'Hm' }] },
      constructor: { options: { field: 'a', cases: { x: ['y', { value: null, label: 'None' }] } } },
      lines: { display: 'table', actions: { move: false }, item: { items: { 0: { emptyValue: null } } } },
      bio: { inputType: 'own', tone: { warm: 1 }, counter: { unit: 'words', max: 5000 }, review: false },
    },
    rootConfig: { submitLabel: 'Send', formOnly: { agree: { type: 'boolean', default: true } } },
    layout: [
      { content: 'Hello' },
      { steps: [{ title: 'A', each: 'lines', whenRow: when, fields: [['a', 0], { formOnly: 'agree' }] }] },
      { tabs: [{ title: 'B', fields: [{ group: 'C', collapsed: true, fields: [{ row: ['*'] }] }] }] },
    ],
  };
  expect(readDefinition({ schema: object(text), ...config }, { allow: ['tone'] })).toMatchObject(config);
  expect(warn).not.toHaveBeenCalled();
});

test('drafts and autosave bring no JSON Schema code, and the core holds nothing of this', () => {
  const filesIn = (input) => {
    const flags = ['--bundle', '--format=esm', '--packages=external', '--log-level=error'];
    const bundle = execFileSync('node_modules/.bin/esbuild', flags, {
      input,
      encoding: 'utf8',
      maxBuffer: 1e8,
    });
    return bundle.match(/^\/\/ src\/.*/gm)!.join('\n');
  };
  const remote = filesIn("export { useAutosave, useDraft } from './src/remote/index.ts'");
  expect(remote).toContain('src/persistence/draft-session.ts');
  expect(remote).not.toContain('src/json-schema');
  expect(filesIn("export * from './src/index.ts'")).not.toMatch(/src\/(remote|persistence)/);
});
