import { act, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useAutoFormState } from 'formwright';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { TwoPeople } from '../../stories/settings.stories.js';
import { closePage, enter, showSaving } from '../remote/support.js';
import { showForm } from '../support/form.js';
import { pause } from '../support/handle.js';

const note = z.object({
  title: z.string(),
  body: z.string(),
  version: z.number().meta({ form: { hidden: true } }),
});
const first = { title: 'Start', body: 'Text', version: 1 };
const second = { title: 'Theirs', body: 'Their text', version: 2 };
const notices = () => [...document.querySelectorAll('.fw-conflict > [id]')].map((one) => one.textContent);
const box = (name) => screen.getByRole<HTMLInputElement>('textbox', { name });

async function clash(props = {}) {
  const form = showForm(note, { values: first, ...props });
  await form.fill('Title', 'Mine');
  await pause();
  form.update({ values: second });
  return form;
}

describe('newer data for an edited field', () => {
  test.for([{}, { onChange() {} }])('is shown and announced, and mine is sent (%#)', async (props) => {
    const form = await clash(props);
    expect(box('Title')).toHaveAccessibleDescription('Someone else changed this to “Theirs”.');
    expect(screen.getByRole('status')).toHaveTextContent('Someone else changed what you are editing: Title');
    expect(await form.submit()).toEqual({ ...second, title: 'Mine' });
    expect(form.onSubmit.mock.lastCall![1].baseline).toEqual(second);
    await waitFor(() => expect(notices()).toEqual([]));
  });

  test('"Use theirs" takes their value, returns focus, and can be undone', async () => {
    let handle;
    const children = ({ Field, form: given }) => {
      handle = given;
      return <Field name="title" />;
    };
    const form = await clash({ children });
    await form.press('Use theirs: Title');
    await waitFor(() => expect(box('Title')).toHaveFocus());
    expect([box('Title').value, notices()]).toEqual(['Theirs', []]);
    act(() => handle.undo());
    expect(box('Title').value).toBe('Mine');
  });

  test('stays through refetches until it is settled, and returns only with another change', async () => {
    const form = await clash();
    form.update({ values: { ...second, version: 3 } });
    await form.press('Keep mine: Title');
    form.update({ values: { ...second, version: 4 } });
    expect(notices()).toEqual([]);
    form.update({ values: { ...second, title: '' } });
    expect([box('Title').value, notices()]).toEqual(['Mine', ['Someone else cleared this.']]);
  });

  test('ends when both agree, and with the record', async () => {
    const form = await clash();
    await form.fill(box('Title'), 'Theirs');
    expect(notices()).toEqual([]);
    await form.fill(box('Title'), 'Mine');
    form.update({ values: { ...second, title: 'Again' } });
    expect(notices()).toHaveLength(1);
    form.update({ values: first, recordKey: 2 });
    expect(notices()).toEqual([]);
  });

  test('fills a field that was typed in and put back', async () => {
    const form = showForm(note, { values: first });
    await form.fill('Title', 'Start');
    form.update({ values: second });
    expect([await form.submit(), notices()]).toEqual([second, []]);
  });

  test('`block` holds a submit and leads to the field', async () => {
    const form = await clash({ conflictMode: 'block' });
    await form.press('Submit');
    await waitFor(() => expect(box('Title')).toHaveFocus());
    expect(screen.getByRole('status')).toHaveTextContent('Choose which version to keep before saving: Title');
    expect(form.onSubmit).not.toHaveBeenCalled();
    await form.press(/^Keep mine/);
    expect(await form.submit()).toEqual({ ...second, title: 'Mine' });
  });

  test('`ignore` says nothing', async () => {
    const form = await clash({ conflictMode: 'ignore' });
    expect(notices()).toEqual([]);
    expect(await form.submit()).toEqual({ ...second, title: 'Mine' });
  });

  test('is listed in the state, where it can be settled', async () => {
    let conflicts;
    function Spy() {
      conflicts = useAutoFormState((state) => state.conflicts);
      return null;
    }
    await clash({ children: <Spy /> });
    expect(conflicts).toMatchObject([{ path: ['title'], mine: 'Mine', theirs: 'Theirs' }]);
    act(() => conflicts[0].settle('theirs'));
    expect([conflicts, box('Title').value]).toEqual([[], 'Theirs']);
  });

  test('is worded as its control would, and never shows a secret', async () => {
    const schema = z.object({ day: z.date(), password: z.string(), tags: z.array(z.enum(['a', 'b', 'c'])) });
    const values = { day: '2024-01-01T00:00:00.000Z', password: 'old', tags: ['a'] };
    const form = showForm(schema, { values });
    enter('Day', '2024-02-02');
    enter('Password', 'mine');
    await form.user.click(screen.getByLabelText('B'));
    form.update({ values: { ...values, day: new Date(values.day), password: 'new' } });
    expect(notices()).toEqual(['Someone else changed this to “••••••••”.']);
    form.update({ values: { ...values, day: '2024-03-03T00:00:00.000Z', tags: ['a', 'c'] } });
    expect(notices().join()).toMatch(/“March 3, 2024”.*“A, C”/);
  });

  test('covers a variant that they replaced', async () => {
    const pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('bank'), bank: z.string() }),
      z.object({ by: z.literal('cash'), till: z.string() }),
    ]);
    const form = showForm(z.object({ pay }), { values: { pay: { by: 'bank', bank: 'A' } } });
    enter('Bank', 'B');
    form.update({ values: { pay: { by: 'cash', till: 'Front' } } });
    await form.press(/^Use theirs/);
    expect(await form.submit()).toEqual({ pay: { by: 'cash', till: 'Front' } });
  });
});

describe('the answer to my own save', () => {
  async function typeDuringSave() {
    let resolve;
    const reply = new Promise((done) => (resolve = done));
    const form = showForm(note, { values: first, onSubmit: () => reply });
    enter('Title', ' mine ');
    await form.submit();
    enter('Title', ' mine too');
    return { form, end: (answer?) => act(async () => resolve(answer)) };
  }

  test('is no conflict if it comes during the save, however it was tidied', async () => {
    const { form, end } = await typeDuringSave();
    form.update({ values: { ...first, title: 'mine-2' } });
    expect(notices()).toEqual([]);
    await end();
    expect([box('Title').value, notices()]).toEqual([' mine too', []]);
  });

  test('is no conflict afterwards, but a colleague’s change is', async () => {
    const { form, end } = await typeDuringSave();
    await end();
    form.update({ values: { ...first, title: 'Mine' } });
    expect(notices()).toEqual([]);
    form.update({ values: second });
    expect(notices()).toHaveLength(1);
  });

  test.for([
    ['12.50', []],
    ['-12.5', ['Someone else changed this to “-12.5”.']],
    ['1.25', ['Someone else changed this to “1.25”.']],
    ['125', ['Someone else changed this to “125”.']],
  ])('may pad an amount with zeros, but not change its sign or point: %s', async ([theirs, shown]) => {
    const form = showForm(note, { values: first });
    enter('Title', '12.5');
    await form.submit();
    enter('Title', '99');
    form.update({ values: { ...first, title: theirs } });
    expect(notices()).toEqual(shown);
  });

  test('is a conflict if the save was refused', async () => {
    const { form, end } = await typeDuringSave();
    form.update({ values: second });
    await end({ errors: 'Out of date' });
    expect(notices()).toEqual(['Someone else changed this to “Theirs”.']);
  });
});

describe('rows', () => {
  const line = z.object({
    id: z
      .number()
      .optional()
      .meta({ form: { hidden: true } }),
    name: z.string(),
  });
  const order = z.object({ lines: z.array(line) });
  const of = (...names) => ({ lines: names.map((name) => ({ id: name.charCodeAt(0), name })) });
  const names = () => screen.queryAllByLabelText<HTMLInputElement>('Name');
  const shown = () => names().map(({ value }) => value);
  async function add(form, name) {
    await form.press(/^Add/);
    await form.fill(names().at(-1), name);
  }

  test('merge by id', async () => {
    const form = showForm(order, { values: of('a', 'b', 'c', 'd') });
    await form.press(/^Remove.* 1/);
    await form.fill(names()[0], 'b mine');
    await add(form, 'new');
    form.update({ values: of('x', 'a', 'd theirs', 'b') });
    expect([shown(), notices()]).toEqual([['x', 'd theirs', 'new', 'b mine'], []]);
  });

  test('keep my order if I moved one', async () => {
    const form = showForm(order, { values: of('a', 'b') });
    await form.press(/^Move.* 2 up/);
    form.update({ values: of('a', 'b', 'c') });
    expect(shown()).toEqual(['b', 'c', 'a']);
  });

  test.for<[string, string[]]>([
    ['Keep mine', ['a mine', 'b']],
    ['Use theirs', ['b']],
  ])('one that they removed and I edited: %s', async ([choice, left]) => {
    const form = showForm(order, { values: of('a', 'b') });
    await form.fill(names()[0], 'a mine');
    form.update({ values: of('b') });
    form.update({ values: { ...of('b'), version: 2 } });
    expect(notices()).toEqual(['Someone else removed this while you were editing it.']);
    await form.press(new RegExp(`^${choice}`));
    form.update({ values: of('b') });
    expect([shown().toSorted(), notices()]).toEqual([left, []]);
  });

  test.for<[string, string[]]>([
    ['Keep mine', ['b']],
    ['Use theirs', ['a theirs', 'b']],
  ])('one that I removed and they edited: %s', async ([choice, left]) => {
    const form = showForm(order, { values: of('a', 'b') });
    await form.press(/^Remove.* 1/);
    form.update({ values: of('a theirs', 'b') });
    expect(notices()).toEqual(['Someone else changed an item that you removed: “a theirs”.']);
    await form.press(new RegExp(`^${choice}`));
    form.update({ values: { ...of('a theirs', 'b'), version: 2 } });
    expect([shown(), notices()]).toEqual([left, []]);
  });

  test('one that I saved is not doubled when it comes back with an id', async () => {
    const form = showForm(order, { values: of('a') });
    await add(form, 'b ');
    await form.submit();
    await add(form, 'c');
    form.update({ values: of('a', 'b') });
    expect(await form.submit()).toEqual({ lines: [...of('a', 'b').lines, { name: 'c' }] });
  });

  test('one that only a failed save carried, and that they have edited since, is a conflict', async () => {
    const form = showForm(z.record(z.string(), z.string()), {
      values: { a: '1' },
      onSubmit: () => ({ errors: 'No answer' }),
    });
    await form.press(/^Add/);
    const [key, value] = screen.getAllByRole('textbox').slice(-2);
    await form.fill(key, 'b');
    await form.fill(value, 'mine');
    await form.submit();
    await form.press(/^Remove.* 2/);
    form.update({ values: { a: '1', b: 'theirs' } });
    expect(notices()).toEqual(['Someone else changed an item that you removed: “b, theirs”.']);
  });

  test('of a record merge by key', async () => {
    const form = showForm(z.record(z.string(), z.string()), { values: { a: '1', b: '2' } });
    await form.press(/^Remove.* 1/);
    form.update({ values: { a: '1', b: '3', c: '4' } });
    expect(await form.submit()).toEqual({ b: '3', c: '4' });
  });

  test('of a restored draft merge with those that the server has since gained', async () => {
    const draft = { name: 'merged-order' };
    const before = showSaving(order, { draft, values: of('a', 'b') });
    await before.user.type(names()[0]!, ' mine');
    await before.user.type(names()[1]!, ' mine');
    closePage();
    before.unmount();
    const after = showSaving(order, { draft, values: of('x', 'a', 'b theirs') });
    await waitFor(() => expect(shown()).toEqual(['x', 'a mine', 'b mine']));
    expect(notices()).toEqual(['Someone else changed this to “b theirs”.']);
    await after.press(/^Use theirs/);
    expect(await after.submit()).toEqual(of('x', 'a mine', 'b theirs'));
  });
});

test('two people clash in the Settings example, and settle it', async () => {
  const [Story, onSubmit]: any[] = [TwoPeople.render, vi.fn()];
  render(<Story onSubmit={onSubmit} />);
  const [mine, theirs] = screen.getAllByRole('form').map((form) => within(form));
  await userEvent.type(mine!.getByLabelText('Project name'), ' One');
  await userEvent.type(theirs!.getByLabelText('Default branch'), '2');
  await userEvent.type(theirs!.getByLabelText('Project name'), ' Two{Enter}');
  await userEvent.click(await mine!.findByRole('button', { name: /^Keep mine/ }));
  await userEvent.click(mine!.getByRole('button', { name: 'Save' }));
  await waitFor(() => expect(theirs!.getByLabelText('Project name')).toHaveValue('Atlas One'));
  expect(onSubmit.mock.lastCall[0]).toMatchObject({ projectName: 'Atlas One', defaultBranch: 'main2' });
});
