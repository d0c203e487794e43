import { screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const schema = z.object({
  name: z.string(),
  host: z.string(),
  port: z.number(),
  note: z.string().optional(),
});
const inner = [
  { title: 'Address', fields: ['host'] },
  { title: 'Ports', fields: ['port'] },
];
const layout = [
  {
    tabs: [
      { title: 'General', fields: ['name'] },
      { title: 'Network', fields: [{ tabs: inner }] },
    ],
  },
];
const tab = (name) => screen.getByRole('tab', { name });

test('closed tabs render nothing but are checked, and a link opens each level', async () => {
  const form = showForm(schema, { layout });
  expect(screen.queryByLabelText('Host')).toBeNull();
  expect(screen.getByRole('tabpanel', { name: 'General' })).not.toContainElement(
    screen.getByLabelText('Note'),
  );
  expect(await form.submitInvalid()).toHaveLength(3);
  expect([tab('General 1 error'), tab('Network 2 errors')]).toHaveLength(2);

  await form.user.click(screen.getByRole('link', { name: /Port/ }));
  await waitFor(() => expect(screen.getByLabelText('Port')).toHaveFocus());
  await form.user.keyboard('80');
  expect(tab('Network 1 error')).toHaveAttribute('aria-selected', 'true');
  await form.user.click(tab(/General/));
  await form.user.click(tab(/Network/));
  expect(screen.getByLabelText('Port')).toHaveValue('80');
});

test('the arrow keys, Home and End move through the tabs', async () => {
  const form = showForm(schema, { layout });
  await form.user.tab();
  for (const [key, name] of [
    ['ArrowLeft', 'Network'],
    ['ArrowRight', 'General'],
    ['End', 'Network'],
    ['Home', 'General'],
  ]) {
    await form.user.keyboard(`{${key}}`);
    expect(screen.getByRole('tab', { name, selected: true })).toHaveFocus();
  }
});

test('a field in several tabs has one value, and config for each', async () => {
  const tabs = [
    { title: 'Short', fields: [{ field: 'note', config: { label: 'Summary' } }] },
    { title: 'Long', fields: [{ field: 'note', config: { inputType: 'textarea' } }] },
    { title: 'Plain', fields: ['note'] },
  ];
  const form = showForm(schema.pick({ note: true }), {
    layout: [{ tabs }],
    fieldConfig: { note: { help: 'Hi' } },
  });
  await form.fill('Summary', 'x');
  for (const [title, label, tag] of [
    ['Long', 'Note', 'TEXTAREA'],
    ['Plain', 'Note', 'INPUT'],
    ['Short', 'Summary', 'INPUT'],
  ]) {
    await form.user.click(tab(title));
    expect(screen.getByRole('textbox', { name: label, description: 'Hi' })).toMatchObject({
      tagName: tag,
      value: 'x',
    });
  }
  expect(await form.submit()).toEqual({ note: 'x' });
});

test('a tab follows its condition, and a field stays in the input while any tab shows it', async () => {
  const tabs = [
    { title: 'One', fields: ['name', 'host'] },
    { title: 'Two', fields: ['host', 'note'], when: ({ values }) => values.name === 'b' },
  ];
  const form = showForm(schema.partial(), { layout: [{ tabs }], defaultValues: { host: 'h', note: 'n' } });
  expect([screen.getAllByRole('tab').length, await form.submit()]).toEqual([1, { host: 'h' }]);
  await form.fill('Name', 'b');
  expect(tab('Two')).toBeVisible();
  expect(await form.submit()).toEqual({ name: 'b', host: 'h', note: 'n' });
});

test('the tab bar can be replaced, and typing does not render it', async () => {
  const rendered = vi.fn();
  const TabBar = ({ tabs, onSelect }) => {
    rendered();
    return tabs.map(({ id, title }) => (
      <button key={id} type="button" onClick={() => onSelect(id)}>
        {title}
      </button>
    ));
  };
  const form = showForm(schema, { layout, uiComponents: { TabBar } });
  await form.press('Network');
  rendered.mockClear();
  await form.user.type(screen.getByLabelText('Host'), 'example');
  expect(rendered).not.toHaveBeenCalled();
});

test("a row's open tab moves with the row", async () => {
  const form = showForm(z.object({ servers: z.array(schema.pick({ host: true, port: true })) }), {
    defaultValues: { servers: [{ port: 1 }, { port: 2 }] },
    fieldConfig: { servers: { item: { layout: [{ tabs: inner }] } } },
  });
  await form.user.click(screen.getAllByRole('tab', { name: 'Ports' })[1]!);
  await form.press('Remove Server 1');
  expect(screen.getByLabelText('Port')).toHaveValue('2');
});
