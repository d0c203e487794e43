import { render, screen, waitFor, within } from '@testing-library/react';
import { FormBuilder } from 'formwright/builder';
import 'formwright/styles.css';
import { useState } from 'react';
import { afterEach, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectNoAxeViolations } from '../setup/axe';

const button = (name, scope = screen) => scope.getByRole('button', { name });
const region = (name) => within(screen.getByRole('region', { name }));
const card = (name) => region('Questions').getByRole('group', { name });
const press = (name, scope) => userEvent.click(button(name, scope));
const open = (name) => userEvent.click(screen.getByRole('tab', { name }));

const properties = {
  first: { title: 'First', type: 'string' },
  last: { title: 'Last', type: 'string' },
  age: { title: 'Age', type: 'integer' },
};

async function show(start, width = 1280, props = {}) {
  await page.viewport(width, 1000);
  const latest = { value: start };
  function Parent() {
    const [value, setValue] = useState(start);
    const onChange = (next) => {
      latest.value = next;
      setTimeout(() => setValue(JSON.parse(JSON.stringify(next))), 40);
    };
    return <FormBuilder {...props} value={value} onChange={onChange} />;
  }
  render(<Parent />);
  return latest;
}

async function tabTo(getElement, key = '{Tab}') {
  for (let count = 0; count < 70 && document.activeElement !== getElement(); count++)
    await userEvent.keyboard(key);
  expect(getElement()).toHaveFocus();
}

afterEach(() => {
  document.documentElement.style.colorScheme = '';
});

test('a form is built, given logic and tried out', async () => {
  await show(undefined);
  await press('Single choice');
  await userEvent.keyboard('Ticket');
  await userEvent.tripleClick(region('Settings').getByRole('textbox', { name: 'Options' }));
  await userEvent.keyboard('{Control>}a{/Control}Full{Enter}Student');
  await press('Short text');
  await userEvent.keyboard('Shool{ArrowLeft>4/}c');
  await userEvent.click(screen.getByRole('checkbox', { name: 'Required' }));
  await open('Logic');
  const when = within(screen.getByRole('group', { name: 'Show when' }));
  await press('Add a condition', when);
  await userEvent.selectOptions(when.getByRole('combobox', { name: 'Question' }), 'Ticket');
  await userEvent.selectOptions(when.getByRole('combobox', { name: 'Value' }), 'Student');
  await expectNoAxeViolations();

  await open('Preview');
  await press('Phone');
  expect(screen.getByRole('form').offsetWidth).toBeLessThanOrEqual(360);
  await userEvent.click(screen.getByRole('radio', { name: 'Student' }));
  await press('Submit');
  expect(screen.getByRole('textbox', { name: 'School' })).toBeInvalid();
  await userEvent.type(screen.getByRole('textbox', { name: 'School' }), 'Open{Enter}');
  await screen.findByText(/These answers pass/);
  expect(JSON.parse(document.querySelector('pre').textContent)).toEqual({
    ticket: 'Student',
    school: 'Open',
  });
  await expectNoAxeViolations();
});

test('the live preview follows the edits, and keeps its answers', async () => {
  await show({ schema: { type: 'object', properties } }, 1500);
  await press('Live preview');
  const preview = within(screen.getByRole('form', { name: 'Preview' }));
  await userEvent.type(preview.getByRole('textbox', { name: 'First' }), 'Ada');
  await userEvent.fill(within(card('First')).getByRole('textbox'), 'Given name');
  expect(await preview.findByRole('textbox', { name: 'Given name' })).toHaveValue('Ada');
  await expectNoAxeViolations();
});

test('dragging arranges questions into columns and steps', async () => {
  const latest = await show({ schema: { type: 'object', properties } });
  await waitFor(() => expect(button('Columns')).toHaveAttribute('draggable', 'true'));
  const drag = (from, to, x = 20, y = 6) =>
    userEvent.dragAndDrop(from, to, { targetPosition: { x, y }, steps: 4 });
  await drag(button('Columns'), card('First'));
  await drag(button('Move Last'), screen.getByText(/Drag questions here/));
  await drag(button('Move First'), card('Last'));
  expect(latest.value.layout).toEqual([{ row: ['first', 'last'] }, 'age']);

  await userEvent.click(screen.getByRole('textbox', { name: 'Form title' }));
  await press('Steps');
  await drag(button('Move Age'), screen.getByText(/Drag questions here/));
  await drag(button('Move Step 2'), card('Step 1'));
  const steps = [
    { title: 'Step 2', fields: ['age'] },
    { title: 'Step 1', fields: [{ row: ['first', 'last'] }] },
  ];
  expect(latest.value).toEqual({ schema: { type: 'object', properties }, layout: [{ steps }] });
  await expectNoAxeViolations();
});

test('the keyboard alone arranges, sets and removes', async () => {
  const latest = await show({ schema: { type: 'object', properties } });
  const [tabs, skip] = [button('Tabs'), button('Skip to the questions')];
  await tabTo(() => skip);
  await tabTo(() => tabs);
  await userEvent.keyboard('{Enter}');
  const age = within(card('Age')).getByRole('textbox');
  await tabTo(() => age, '{Shift>}{Tab}{/Shift}');
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{ArrowDown}{ArrowDown}');
  expect(button('Move Age')).toHaveFocus();
  expect(screen.getByText('Moved “Age” to position 1 of 1 in “Tab 2”.')).toBeInTheDocument();

  await tabTo(() => button('Move to…'));
  await userEvent.keyboard('{Enter}');
  await tabTo(() => button('Tab 1'));
  await userEvent.keyboard('{Enter}');
  expect(latest.value.layout.at(-1).tabs.map(({ fields }) => fields)).toEqual([['age'], []]);

  await tabTo(() => button('Edit settings'));
  await userEvent.keyboard('{Enter}');
  await tabTo(() => screen.getByRole('checkbox', { name: 'Required' }));
  await userEvent.keyboard(' {Escape}');
  expect(latest.value.schema.required).toEqual(['age']);
  await tabTo(() => button('Remove'));
  await userEvent.keyboard('{Enter}');
  expect(Object.keys(latest.value.schema.properties)).toEqual(['first', 'last']);
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(card('Age')).toBeInTheDocument();
});

test('at phone width and in the dark, each pane and view fits and passes axe', async () => {
  document.documentElement.style.colorScheme = 'dark';
  const start = { schema: { type: 'object', properties, 'x-owner': 'team' } };
  const latest = await show(start, 360, { generate: () => start, previous: start });
  const check = async () => {
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360);
    await expectNoAxeViolations();
  };
  await press('Add');
  await check();
  await press('Either/or');
  await userEvent.keyboard('Payment');
  await check();
  await press('Edit settings');
  await userEvent.type(screen.getByRole('textbox', { name: 'Description' }), 'How?');
  expect(latest.value.schema.properties.payment.description).toBe('How?');
  await check();
  for (const view of ['JSON', 'Describe', 'Before publishing']) {
    await open(view);
    await check();
  }
});

test('a long label and a paragraph show in full, and the paragraph keeps its lines in the form', async () => {
  const title = 'I agree that my data is stored for six months, and that my references may be contacted';
  const schema = { type: 'object', properties: { agreed: { title, type: 'boolean' } } };
  await show({ schema, layout: [{ content: 'Welcome\nPlease read on' }] }, 360);
  for (const box of region('Questions').getAllByRole('textbox')) {
    expect(box.scrollWidth).toBeLessThanOrEqual(box.clientWidth);
    expect(box.scrollHeight).toBeLessThanOrEqual(box.clientHeight);
  }
  await open('Preview');
  expect(screen.getByText(/Welcome/).innerText).toBe('Welcome\nPlease read on');
});
