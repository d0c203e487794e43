// Editing together beside the form's other features.
import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import { useDraft } from 'formwright/remote';
import { useCollaboration } from 'formwright/yjs';
import { readDocument, seedDocument } from 'formwright/yjs/server';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { together } from './support.js';

const order = z.object({ lines: z.array(z.object({ name: z.string(), count: z.number().optional() })) });
const orderOf = (names: string) => ({ lines: names.split('').map((name) => ({ name })) });
const event = z.object({ title: z.string(), seats: z.number() });
const launch = { title: 'Launch', seats: 10 };

describe('undo in a list that another has changed since', () => {
  test.each([
    ['typed in a row', (ben) => ben.fill(/Name/, 'x', 1), 'abx', 'bx'],
    ['moved a row', (ben) => ben.press('Move Line 1 down'), 'acb', 'cb'],
    ['added a row', (ben) => ben.press('Duplicate Line 2'), 'abcc', 'bcc'],
    ['removed a row', (ben) => ben.press('Remove Line 2'), 'ab', 'b'],
  ])('brings back a removed row after they %s', async (_, edit, undone, redone) => {
    const { ada, ben } = together(order, orderOf('abc'));
    await ada.press('Remove Line 1');
    await edit(ben);
    await ada.press('Undo removal');
    expect(await ada.submit()).toEqual(orderOf(undone));
    expect(ben.values()).toEqual(orderOf(undone));
    act(() => ada.form.redo());
    expect(readDocument(ben.doc, order)).toEqual(orderOf(redone));
  });

  test.each(['Move Line 1 down', 'Duplicate Line 2'])('takes back "%s"', async (button) => {
    const { ada, ben } = together(order, orderOf('abc'));
    await ada.press(button);
    await ben.fill(/Name/, 'x', ben.values().lines.length - 1);
    act(() => ada.form.undo());
    expect(ada.values()).toEqual(orderOf('abx'));
    expect(ben.values()).toEqual(orderOf('abx'));
  });
});

test('values from the parent are not announced as someone else’s edit', async () => {
  const { ada } = together(event, launch, { props: { values: launch } });
  await ada.fill(/Title/, 'Party');
  ada.update({}, { values: { title: 'Refetched', seats: 1 } });
  expect(await ada.submit()).toEqual({ title: 'Party', seats: 10 });
  expect(ada.container.textContent).not.toContain('Someone else');
});

test('a draft is neither shared nor touched, and the developer is told', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const doc = new Y.Doc();
  seedDocument(doc, event, launch);
  function Alone() {
    const form = useAutoForm({ schema: event, defaultValues: launch });
    useDraft(form, { name: 'event' });
    return <AutoForm form={form} />;
  }
  function Shared() {
    const form = useAutoForm({ schema: event });
    useDraft(form, { name: 'event' });
    useCollaboration(form, { doc });
    return <AutoForm form={form} />;
  }
  const alone = render(<Alone />);
  await userEvent.type(screen.getByLabelText(/Title/), ' of last year');
  alone.unmount();
  const stored = localStorage.getItem('formwright:event');
  expect(stored).toContain('of last year');

  const shared = render(<Shared />, { wrapper: StrictMode });
  await userEvent.type(screen.getByLabelText(/Seats/), '0');
  shared.unmount();
  expect(readDocument(doc, event)).toEqual({ title: 'Launch', seats: 100 });
  expect(localStorage.getItem('formwright:event')).toBe(stored);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('useDraft() does nothing'));
  warn.mockRestore();
  localStorage.clear();
});

test('a lost edit in a grid names its cell, leads to it, and can be put back', async () => {
  const props = { fieldConfig: { lines: { component: Grid } } };
  const { ada, ben, split, heal } = together(order, orderOf('ab'), { props });
  const countIn = (peer) => peer.getAllByRole('gridcell')[3];
  split();
  for (const [peer, count] of [[ada, 5] as const, [ben, 7] as const]) {
    await peer.user.click(countIn(peer));
    await peer.user.keyboard(`${count}{Enter}`);
  }
  await ada.user.click(ada.getAllByRole('gridcell')[0]);
  heal();
  expect(ada.notices()).toEqual([expect.stringMatching(/^Line 2, Count: .*Your version: 5$/)]);
  await ada.press('Review 1 lost edit');
  await waitFor(() => expect(document.activeElement).toBe(countIn(ada)));
  await ada.press(/^Keep mine/);
  expect(await ben.submit()).toEqual({ lines: [{ name: 'a' }, { name: 'b', count: 5 }] });
  expect(ada.notices()).toEqual([]);
});
