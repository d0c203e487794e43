import { fireEvent, screen, waitFor } from '@testing-library/react';
import { ar } from 'formwright/locales/ar';
import { expect, test } from 'vitest';
import { showForm } from '../support/form.js';
import {
  cell,
  columnTexts,
  grid,
  gridProps,
  headings,
  lineOf,
  many,
  order,
  said,
  three,
} from './grid-support.js';

async function start(lines = three, config = {}, props = {}) {
  const form = showForm(order, gridProps(lines, config, props));
  await form.user.click(cell(0, 0));
  return { ...form, keys: (keys) => form.user.keyboard(keys) };
}

test('the schema gives the columns, and the grid is one tab stop', async () => {
  const { user } = await start();
  expect(screen.getByRole('grid', { name: 'Lines' })).toHaveAttribute('aria-rowcount', '4');
  expect(headings()).toEqual(['Item', 'Quantity', 'Unit', 'Taxed']);
  expect(columnTexts(2)).toEqual(['Hour', 'Day', 'Hour']);
  await user.keyboard('{ArrowDown}{ArrowRight}{Tab}');
  expect(screen.getByRole('button', { name: 'Add line' })).toHaveFocus();
  await user.tab({ shift: true });
  expect(cell(1, 1)).toHaveFocus();
  await user.tab({ shift: true });
  expect(grid()).not.toContainElement(document.activeElement as HTMLElement);
});

test.for([
  ['{ArrowRight}{ArrowDown}', 1, 1],
  ['{ArrowLeft}', 0, 0],
  ['{End}{ArrowRight}', 0, 3],
  ['{ArrowDown}{End}{Home}', 1, 0],
  ['{Control>}{End}{/Control}', 499, 3],
  ['{Control>}{End}{Home}{/Control}', 0, 0],
  ['{Control>}{ArrowDown}{/Control}{PageDown}', 499, 0],
  ['{PageDown}{PageDown}{PageUp}', 10, 0],
  ['{Enter}{Enter}{Shift>}{Enter}{/Shift}', 1, 0],
])('%s leads to row %i, column %i', async ([pressed, row, column]) => {
  const { keys, onSubmit } = await start(many(500));
  await keys(pressed);
  expect(cell(row, column)).toHaveFocus();
  expect(grid().querySelectorAll('[role=row]').length).toBeLessThan(60);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('typing replaces a value, F2 adds to it, and Enter, Tab and the arrows go on', async () => {
  const { keys, submit, onSubmit } = await start();
  await keys('Plan{Enter}{F2}ing{Tab}7{ArrowDown}4{ArrowRight}{ArrowRight} ');
  expect(onSubmit).not.toHaveBeenCalled();
  expect((await submit()).lines).toEqual([
    lineOf('Plan', 2),
    lineOf('Auditing', 7, 'day', true),
    lineOf('Build', 4, 'hour', true),
  ]);
});

test('a cell edits with the widget of its field', async () => {
  const Stepper = ({ value, onChange, inputProps }) => (
    <button id={inputProps.id} type="button" onClick={() => onChange(value + 1)}>
      More
    </button>
  );
  const { keys, user, choose, submit } = await start(three, {
    item: { fields: { quantity: { component: Stepper } } },
  });
  await keys('{ArrowRight}{F2}{Enter}{Enter}{Tab}{F2}');
  await choose('Unit', 'Day');
  await user.click(screen.getAllByRole('checkbox', { name: 'Taxed' })[0]);
  expect((await submit()).lines[0]).toEqual(lineOf('Design', 4, 'day', true));
});

test('Escape takes an edit back, even to text that is no value', async () => {
  const { keys, submitInvalid } = await start();
  await keys('Other{Escape}');
  expect(cell(0, 0)).toHaveFocus();
  expect(cell(0, 0)).toHaveTextContent(/^Design$/);
  await keys('{ArrowRight}lots{Enter}{ArrowUp}5{Escape}');
  expect(cell(0, 1)).toHaveTextContent(/^lots/);
  expect(cell(0, 1)).toHaveAccessibleDescription('Enter a number');
  expect(await submitInvalid()).toEqual(['Line 1, Quantity: Enter a number']);
});

test('an edit that was cancelled is no step to undo, and the one before it is', async () => {
  const { keys, submit } = await start();
  await keys('Plan{Enter}{ArrowUp}Other{Escape}{Control>}{End}{/Control}{Enter}{Home}New{Escape}');
  expect(columnTexts(0)).toEqual(['Plan', 'Audit', 'Build']);
  await keys('{Control>}z{/Control}');
  expect((await submit()).lines).toEqual(three);
});

test('the Enter that ends a composition stays in the cell', async () => {
  const { keys } = await start();
  await keys('{F2}');
  fireEvent.keyDown(document.activeElement!, { key: 'Enter', isComposing: true });
  expect(screen.getByRole('textbox', { name: 'Item' })).toHaveFocus();
});

test('typing past the last row adds one, and merely going there does not', async () => {
  const { keys, choose, submit } = await start([lineOf('Design')]);
  await keys('{Enter}Oops{Escape}Travel{Tab}3{Tab}{F2}');
  await choose('Unit', 'Day');
  await keys('{Enter}');
  expect(cell(2, 0)).toHaveFocus();
  expect((await submit()).lines).toEqual([lineOf('Design'), lineOf('Travel', 3, 'day')]);
});

test('Delete clears a range, and one undo brings it back', async () => {
  const { keys, submit } = await start();
  await keys('{Shift>}{ArrowDown}{ArrowRight}{/Shift}');
  expect(screen.getAllByRole('gridcell', { selected: true })).toHaveLength(4);
  await keys('{Delete}');
  await waitFor(() => expect(cell(1, 1)).toBeInvalid());
  expect(said()).toBe('Cleared 4 cells.');
  await keys('{Control>}z{/Control}');
  await waitFor(() => expect(cell(0, 0)).toHaveFocus());
  expect((await submit()).lines).toEqual(three);
});

test('shortcuts work on a keyboard without Latin letters', async () => {
  const { keys, submit } = await start();
  await keys('{ArrowDown}');
  fireEvent.keyDown(document.activeElement, { key: 'ي', code: 'KeyD', ctrlKey: true });
  expect((await submit()).lines.map(({ item }) => item)).toEqual(['Design', 'Design', 'Build']);
});

test('Ctrl+D fills a range from its first row, and one cell from the row above', async () => {
  const { keys, submit } = await start();
  await keys(
    '{ArrowDown}{Control>}d{/Control}{ArrowRight}{Shift>}{End}{ArrowDown}{/Shift}{Control>}d{/Control}',
  );
  expect((await submit()).lines).toEqual([
    three[0],
    lineOf('Design', 10, 'day', true),
    lineOf('Build', 10, 'day', true),
  ]);
});

test('a computed cell takes no typing, and Tab passes over it', async () => {
  const quantity = { compute: ({ parent }) => parent.item?.length };
  const { keys, submit } = await start([lineOf('Design')], { item: { fields: { quantity } } });
  await keys('Tea{Tab}');
  expect(cell(0, 2)).toHaveFocus();
  await keys('{ArrowLeft}9');
  expect(said()).toBe('Quantity is read-only.');
  expect((await submit()).lines).toEqual([lineOf('Tea', 3)]);
});

test.for(['readOnly', 'disabled'])('a form that is %s can be read but not changed', async (prop) => {
  const { keys, user } = await start(three, {}, { [prop]: true });
  await keys('x{Delete}{F2}{End} {Home}{ArrowDown}{Control>}d{/Control}{ArrowDown}{ArrowDown}');
  await user.paste('Other');
  expect(cell(2, 0)).toHaveFocus();
  expect(columnTexts(0)).toEqual(['Design', 'Audit', 'Build']);
  expect(screen.getAllByRole('checkbox', { name: 'Taxed', checked: true })).toHaveLength(1);
});

test('from right to left, the left arrow goes on', async () => {
  const { keys } = await start(three, {}, { locale: ar });
  await keys('{ArrowLeft}{ArrowLeft}{ArrowRight}');
  expect(cell(0, 1)).toHaveFocus();
});

test('undo goes on past a cell that it leaves with an error', async () => {
  const form = showForm(order, gridProps([lineOf('x'), lineOf('y')]));
  await form.user.click(cell(0, 0));
  await form.user.keyboard('Plan{Enter}Test{Enter}{Control>}z{/Control}');
  await waitFor(() => expect(cell(1, 0)).toBeInvalid());
  await waitFor(() => expect(cell(1, 0)).toHaveFocus());
  await form.user.keyboard('{Control>}z{/Control}');
  expect(columnTexts(0)).toEqual(['xToo short', 'yToo short']);
});

test('a tap picks a cell, and a second one opens it', async () => {
  const form = showForm(order, gridProps(three));
  const tap = () => form.user.pointer({ keys: '[TouchA]', target: cell(1, 0) });
  await tap();
  expect(cell(1, 0)).toHaveFocus();
  // Two taps in a row would be a double click.
  await form.user.keyboard('{Shift}');
  await tap();
  await form.user.keyboard('s');
  expect((await form.submit()).lines[1].item).toBe('Audits');
});
