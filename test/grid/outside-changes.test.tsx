import { act, renderHook, screen, waitFor, within } from '@testing-library/react';
import { useAutoForm } from 'formwright';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { together } from '../yjs/support.js';
import { cell, columnTexts, gridProps, lineOf, order, three } from './grid-support.js';

const { fieldConfig } = gridProps([]);
const cellOf = (peer, row, column): HTMLElement =>
  peer.container.querySelector(`[data-index="${row}"] > [data-column="${column}"]`);
const cellsWithNames = (peer) =>
  [...peer.container.querySelectorAll('.fw-presence')].map((names) => names.closest('[data-column]'));

test('a colleague shows in their cell by name and colour, at rest or editing, however the view is sorted', async () => {
  const { ada, ben } = together(order, { lines: three }, { present: true, props: { fieldConfig } });
  await ben.user.click(ben.getByRole('columnheader', { name: 'Item' }));
  await ada.user.click(cellOf(ada, 0, 1));
  expect(cellsWithNames(ben)).toEqual([cellOf(ben, 2, 1)]);
  const name = within(cellOf(ben, 2, 1)).getByText('Ada');
  expect(name.style.getPropertyValue('--_peer')).toBe(ben.together.peers[0].color);
  expect(cellOf(ben, 2, 1)).toHaveAccessibleName('2');

  await ada.user.keyboard('{ArrowDown}7');
  expect(cellsWithNames(ben)).toEqual([cellOf(ben, 0, 1)]);
  ada.unmount();
  expect(cellsWithNames(ben)).toEqual([]);
  expect((await ben.submit()).lines[1].quantity).toBe(7);
});

test('an edit that lost to a colleague is said under its row, and the keyboard puts it back', async () => {
  const { ada, ben, split, heal } = together(order, { lines: three }, { props: { fieldConfig } });
  split();
  await ada.user.click(cellOf(ada, 0, 1));
  await ada.user.keyboard('5{Enter}');
  await ben.user.click(cellOf(ben, 0, 1));
  await ben.user.keyboard('7{Enter}');
  heal();
  expect(cellOf(ada, 0, 1)).toHaveTextContent('7');
  expect(ada.notices()).toEqual([expect.stringContaining('5')]);
  act(() => ada.getByRole('button', { name: /Keep mine/ }).focus());
  await ada.user.keyboard('{Enter}');
  expect(ada.notices()).toEqual([]);
  expect((await ben.submit()).lines[0].quantity).toBe(5);
});

test('Escape leaves what the app has put in another cell meanwhile', async () => {
  const handle = renderHook(() => useAutoForm({ schema: order })).result;
  const form = showForm(undefined, gridProps(three, {}, { form: handle.current }));
  await form.user.click(cell(1, 0));
  await form.user.keyboard('Other');
  act(() => handle.current.setValue(['lines', 0, 'quantity'], 40));
  await form.user.keyboard('{Escape}');
  expect((await form.submit()).lines).toEqual([lineOf('Design', 40), three[1], three[2]]);
});

test('rows that arrive are sorted and filtered too, but not under the cursor', async () => {
  const form = showForm(order, { fieldConfig, values: { lines: three } });
  await form.user.click(screen.getByRole('columnheader', { name: 'Item' }));
  await form.user.type(screen.getByRole('searchbox'), 'day');
  const lines = [lineOf('Ship', 1, 'day'), lineOf('Audit'), lineOf('Mend', 2, 'day'), lineOf('Plan')];
  form.update({ values: { lines } });
  await waitFor(() => expect(columnTexts(0)).toEqual(['Mend', 'Ship']));

  await form.user.click(cell(0, 0));
  await form.user.keyboard('Test');
  form.update({ values: { lines: lines.with(0, lineOf('Clean', 9, 'day')) } });
  await form.user.keyboard('s{Enter}');
  expect(columnTexts(0)).toEqual(['Tests', 'Clean']);
  expect((await form.submit()).lines).toEqual([
    lineOf('Clean', 9, 'day'),
    lines[1],
    lineOf('Tests', 2, 'day'),
    lines[3],
  ]);
});

test('a submit that a conflict holds opens the cell that has it inside', async () => {
  const schema = z.object({ lines: z.array(z.object({ parts: z.array(z.object({ name: z.string() })) })) });
  const named = (name) => ({ lines: [{ parts: [{ name }] }] });
  const form = showForm(schema, { fieldConfig, values: named('Nut'), conflictMode: 'block' });
  await form.user.dblClick(cell(0, 0));
  await form.fill('Name', 'Bolt');
  await form.user.keyboard('{Enter}');
  form.update({ values: named('Screw') });
  await form.user.click(screen.getByRole('button', { name: 'Submit' }));
  await form.user.click(await screen.findByRole('button', { name: /Use theirs/ }));
  expect(await form.submit()).toEqual(named('Screw'));
});
