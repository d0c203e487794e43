import { screen, waitFor, within } from '@testing-library/react';
import 'formwright/styles.css';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const schema = z.object({ guests: z.array(z.object({ name: z.string() })) });
const guests = [{ name: 'Ada' }, { name: 'Bo' }, { name: 'Cy' }];
const showGuests = (config) =>
  showForm(schema, { defaultValues: { guests }, fieldConfig: { guests: config } });
const button = (name) => screen.findByRole('button', { name });

test.for(['cards', 'table', 'summary'])('a row of %s is dragged by its handle', async (display) => {
  const form = showGuests({ display, draggable: true });
  const handle = await button(/^Move Guest 1: drag/);
  await waitFor(() => expect(handle.draggable).toBe(true));
  await userEvent.dragAndDrop(handle, await button('Remove Guest 3'));
  await waitFor(() =>
    expect(screen.getByRole('status')).toHaveTextContent('Guest 1 moved to position 3 of 3'),
  );
  expect(await button(/^Move Guest 3: drag/)).toHaveFocus();
  await userEvent.keyboard('{ArrowUp}');
  expect(await button(/^Move Guest 2: drag/)).toHaveFocus();
  expect(await form.submit()).toEqual({ guests: [guests[1], guests[0], guests[2]] });
});

test('a removal is confirmed or called off by the keyboard alone', async () => {
  const form = showGuests({ confirmRemove: true });
  (await button('Remove Guest 2')).focus();
  await userEvent.keyboard('{Enter}');
  expect(await button('Cancel')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect(await button('Remove Guest 2')).toHaveFocus();
  await userEvent.keyboard('{Enter}{Tab}{Enter}');
  expect(screen.getByDisplayValue('Cy')).toHaveFocus();
  expect(await form.submit()).toEqual({ guests: [guests[0], guests[2]] });
});

test("a row's dialog takes focus, keeps its edits on Escape, and opens for an error", async () => {
  const form = showGuests({ display: 'dialog' });
  await button(/^Guest 1/);
  await userEvent.click(await button('Add guest'));
  expect(within(screen.getByRole('dialog', { name: 'Guest 4' })).getByLabelText('Name')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect(await button(/^Guest 4 1 error/)).toHaveFocus();
  await form.submitInvalid();
  await userEvent.click(screen.getByRole('link'));
  await waitFor(() => expect(screen.getByLabelText('Name')).toHaveFocus());
  await userEvent.keyboard('Di{Escape}');
  expect(await button('Guest 4 Di')).toHaveFocus();
  expect(await form.submit()).toEqual({ guests: [...guests, { name: 'Di' }] });
});
