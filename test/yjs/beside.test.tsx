// Editing together beside the form's other features.
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import { useDraft } from 'formwright/remote';
import { useCollaboration } from 'formwright/yjs';
import { readDocument, seedDocument } from 'formwright/yjs/server';
import { StrictMode } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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

describe('a submit whose check waits while another types', () => {
  function slowCheck() {
    const answers: ((passes: boolean) => void)[] = [];
    const check = vi.fn(async (_title: string) => new Promise<boolean>((resolve) => answers.push(resolve)));
    const answer = (passes) => act(async () => answers.shift()!(passes));
    return { check, answer };
  }

  async function submitting(kind) {
    const { check, answer } = slowCheck();
    const rule = async (title) => !(await check(title)) && 'Taken';
    const title = kind === 'rule' ? z.string() : z.string().refine(check, 'Taken');
    const fieldConfig = kind === 'rule' ? { title: { rules: [rule] } } : undefined;
    const schema = z.object({ title, notes: z.string() });
    const onSubmit = vi.fn();
    const props = { fieldConfig, onSubmit, mode: 'onSubmit' };
    const { ada, ben } = together(schema, { title: 'Launch', notes: 'a' }, { props });
    await ada.press('Submit');
    await waitFor(() => expect(check).toHaveBeenCalledOnce());
    return { ada, ben, check, answer, onSubmit };
  }

  test.each([
    ['refinement', 'a'],
    ['rule', 'abc'],
  ])('asks a %s once, and sends what was checked', async (kind, notes) => {
    const { ada, ben, check, answer, onSubmit } = await submitting(kind);
    await ben.user.type(ben.box(/Notes/), 'bc');
    await answer(true);
    await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
    const [data, { input }] = onSubmit.mock.lastCall!;
    expect([data, input]).toEqual([{ title: 'Launch', notes }, data]);
    expect(check).toHaveBeenCalledOnce();
    expect(ada.box(/Notes/)).toHaveValue('abc');
  });

  test.each(['refinement', 'rule'])('shows the refusal of a %s', async (kind) => {
    const { ada, ben, check, answer } = await submitting(kind);
    await ben.user.type(ben.box(/Notes/), 'bc');
    await answer(false);
    await waitFor(() => expect(ada.box(/Title/)).toHaveAccessibleDescription(/Taken/));
    expect(check).toHaveBeenCalledOnce();
  });

  test.each(['refinement', 'rule'])('asks a %s again about a refused text that they change', async (kind) => {
    const { ben, check, answer, onSubmit } = await submitting(kind);
    await ben.user.type(ben.box(/Title/), '!');
    await answer(false);
    await waitFor(() => expect(check.mock.lastCall![0]).toBe('Launch!'));
    expect(onSubmit).not.toHaveBeenCalled();
    await answer(true);
    await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ title: 'Launch!', notes: 'a' }));
  });
});

test('an undo in a variant that another has left does not take focus from later typing', async () => {
  const schema = z.object({
    place: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('room'), room: z.string() }),
      z.object({ kind: z.literal('online') }),
    ]),
    title: z.string(),
  });
  const { ada, ben } = together(schema, { place: { kind: 'room', room: 'A' }, title: '' });
  await ada.user.type(ada.getByRole('textbox', { name: /Room/ }), '1');
  await ben.user.selectOptions(ben.getByRole('combobox'), 'Online');
  await ada.user.click(ada.box(/Title/));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  fireEvent.keyDown(ada.box(/Title/), { key: 'z', ctrlKey: true });
  await act(() => vi.advanceTimersByTimeAsync(100));
  act(() => ada.box(/Title/).focus());
  await act(() => vi.advanceTimersByTimeAsync(1000));
  expect(ada.box(/Title/)).toHaveFocus();
});

test('undoing a lost edit in a variant takes its notice away', async () => {
  const place = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('room'), room: z.string() }),
    z.object({ kind: z.literal('online') }),
  ]);
  const { ada, ben, split, heal } = together(z.object({ place }), { place: { kind: 'room', room: 'A' } });
  split();
  await ada.user.type(ada.getByRole('textbox', { name: /Room/ }), '1');
  await ben.user.selectOptions(ben.getByRole('combobox'), 'Online');
  heal();
  expect(ada.notices()).toEqual([expect.stringContaining('A1')]);
  act(() => void ada.form.undo());
  expect(ada.notices()).toEqual([]);
  expect(await ada.submit()).toEqual({ place: { kind: 'online' } });
});

test('a check across fields that waits for a pause still runs while another types', async () => {
  const schema = z
    .object({ title: z.string(), notes: z.string() })
    .refine(async ({ title }) => title !== 'Taken', { path: ['title'], message: 'In use' });
  const { ada, ben } = together(schema, { title: 'a', notes: 'a' }, { props: { mode: 'onChange' } });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  fireEvent.change(ada.box(/Title/), { target: { value: 'Taken' } });
  for (const value of ['ab', 'abc', 'abcd', 'abcde']) {
    await act(() => vi.advanceTimersByTimeAsync(100));
    fireEvent.change(ben.box(/Notes/), { target: { value } });
  }
  expect(ada.box(/Title/)).toHaveAccessibleDescription(/In use/);
});
