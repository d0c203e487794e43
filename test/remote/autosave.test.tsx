import { act, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { closePage, enter, hidePage, showSaving } from './support.js';

const schema = z.object({ name: z.string(), city: z.string().optional(), age: z.int().optional() });
const pass = (time = 0) => act(() => vi.advanceTimersByTimeAsync(time));

/** A form whose saves wait until the test answers them. */
async function open(autosave = {}, props = {}) {
  const calls: any[] = [];
  const save = (input, details) =>
    new Promise((resolve, reject) => calls.push({ input, ...details, resolve, reject }));
  const form = showSaving(schema, {
    defaultValues: { name: 'Ada' },
    autosave: { save, ...autosave },
    ...props,
  });
  await pass();
  const answer = (reply?) => act(async () => calls.at(-1).resolve(reply));
  const fail = () => act(async () => calls.at(-1).reject(new Error('Down')));
  return { ...form, calls, save, answer, fail, sent: () => calls.map(({ input }) => input) };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
});
afterEach(() => void vi.useRealTimers().restoreAllMocks());

test('saves after a pause, one at a time, and keeps what is typed meanwhile', async () => {
  const form = await open();
  await pass(20_000);
  enter('City', 'O');
  await pass(500);
  enter('City', 'Os');
  await pass(500);
  expect(form.calls).toEqual([]);
  await pass(300);
  expect(screen.getByText('Saving…')).toBeVisible();
  enter('City', 'Oslo');
  await pass(5000);
  expect(form.calls).toHaveLength(1);
  await form.answer();
  expect(screen.queryByText('Saved')).toBeNull();
  expect(screen.getByLabelText('City')).toHaveValue('Oslo');
  await pass(800);
  await form.answer();
  expect(form.calls.map(({ changed }) => changed)).toEqual([{ city: 'Os' }, { city: 'Oslo' }]);
  expect(screen.getByText('Saved')).toBeVisible();
  expect(screen.getByRole('button', { name: 'Submit' })).toBeVisible();
});

test.each([
  [{ interval: 3000 }, 6],
  [{}, 20],
])('with %j, someone who never pauses is saved after %i half seconds', async (options, count) => {
  const form = await open(options);
  for (let at = 0; at < count; at++) {
    expect(form.calls).toEqual([]);
    enter('City', `${at}`);
    await pass(500);
  }
  expect(form.sent()).toEqual([{ name: 'Ada', city: `${count - 1}` }]);
});

test('retries with growing pauses and the newest input, and at once when back online', async () => {
  const form = await open();
  enter('City', 'Oslo');
  await pass(800);
  for (const [index, pause] of [1000, 2000, 4000].entries()) {
    await form.fail();
    expect(screen.getByText('Not saved yet. Trying again…')).toBeVisible();
    enter('City', `Try ${index}`);
    await pass(pause * 0.7);
    expect(form.calls).toHaveLength(index + 1);
    await pass(pause * 0.3);
    expect(form.calls[index + 1].input.city).toBe(`Try ${index}`);
  }
  await form.fail();
  fireEvent(window, new Event('online'));
  await form.answer();
  expect([form.calls.length, form.live.autosave.status]).toEqual([5, 'saved']);
  expect(form.onError).toHaveBeenCalledTimes(1);
});

test('an edit made during a retry that succeeds is saved next', async () => {
  const form = await open();
  enter('City', 'Oslo');
  await pass(800);
  await form.fail();
  await pass(1000);
  enter('City', 'Rome');
  await form.answer();
  await pass(800);
  expect(form.sent().map(({ city }) => city)).toEqual(['Oslo', 'Oslo', 'Rome']);
});

test('an undo during a save is saved next', async () => {
  const form = await open();
  enter('Name', 'Bo');
  await pass(800);
  act(() => void form.live.form.undo());
  await form.answer();
  await pass(800);
  expect(form.sent()).toEqual([{ name: 'Bo' }, { name: 'Ada' }]);
});

test('a patch takes back what a failed save may have stored', async () => {
  const form = await open();
  enter('City', 'Oslo');
  await pass(800);
  await form.fail();
  enter('City', '');
  await pass(1000);
  expect(form.calls[1].changed).toEqual({ city: null });
});

test('invalid input waits, says so, and leads to the error', async () => {
  const form = await open();
  enter('Age', 'x');
  await pass(5000);
  expect(form.calls).toEqual([]);
  expect(screen.queryByText('Enter a number')).toBeNull();
  fireEvent.click(screen.getByRole('button', { name: 'Show errors' }));
  await pass(100);
  expect(screen.getByLabelText('Age')).toHaveFocus();
  expect(screen.getByLabelText('Age')).toHaveAccessibleDescription(/Enter a/);
  enter('Age', '3');
  await pass(800);
  expect(form.sent()).toEqual([{ name: 'Ada', age: 3 }]);
});

test('with validate off, an unfinished form is saved', async () => {
  const form = await open({ validate: false }, { defaultValues: {} });
  enter('City', 'Oslo');
  await pass(800);
  expect(form.sent()).toEqual([{ city: 'Oslo' }]);
});

test('a refusal shows at its field and is not repeated until something changes', async () => {
  const form = await open();
  enter('Name', 'Root');
  await pass(800);
  await form.answer({ errors: { name: 'Taken' } });
  await pass(60_000);
  expect(form.calls).toHaveLength(1);
  expect(screen.getByLabelText('Name')).toHaveAccessibleDescription('Taken');
  expect(screen.getByText('Your changes were not saved.')).toBeVisible();
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await form.answer();
  expect(form.calls).toHaveLength(2);
  expect(screen.queryByText('Taken')).toBeNull();
});

test('a hidden page saves in its turn, and a closing one at once', async () => {
  const form = await open();
  enter('City', 'A');
  hidePage();
  enter('City', 'B');
  hidePage();
  expect(form.calls).toHaveLength(1);
  await form.answer();
  enter('City', 'C');
  closePage();
  expect(form.sent().map(({ city }) => city)).toEqual(['A', 'B', 'C']);
  expect(form.calls[2].sequence).toBeGreaterThan(form.calls[1].sequence);
});

test('an unmounted form still gets its last edits through', async () => {
  const form = await open();
  enter('City', 'A');
  await pass(800);
  enter('City', 'B');
  form.unmount();
  expect(form.calls).toHaveLength(1);
  await form.answer();
  await form.fail();
  await pass(1000);
  await form.answer();
  await pass(60_000);
  expect(form.sent().map(({ city }) => city)).toEqual(['A', 'B', 'B']);
});

test("a record's last edits go to its own callback, never to the next one's", async () => {
  const next = vi.fn();
  const form = await open({}, { recordKey: 1 });
  enter('City', 'Oslo');
  form.update({ recordKey: 2, defaultValues: { name: 'Bo' }, autosave: { save: next } });
  await form.answer();
  await pass(5000);
  expect(form.calls).toMatchObject([{ recordKey: 1, input: { name: 'Ada', city: 'Oslo' } }]);
  expect(next).not.toHaveBeenCalled();
  enter('City', 'Rome');
  await pass(800);
  expect(next.mock.calls).toMatchObject([[{ name: 'Bo', city: 'Rome' }, { recordKey: 2 }]]);
});

test('a submit waits for the save under way, and leaves nothing to save', async () => {
  const form = await open();
  enter('City', 'A');
  await pass(800);
  enter('City', 'B');
  fireEvent.click(screen.getByRole('button', { name: 'Submit' }));
  await pass(100);
  expect(form.onSubmit).not.toHaveBeenCalled();
  await form.answer();
  await pass(5000);
  expect(form.onSubmit.mock.calls).toMatchObject([[{ city: 'B' }, {}]]);
  expect([form.calls.length, form.live.autosave.status]).toEqual([1, 'saved']);
});

test('a reset during a save is saved too', async () => {
  const form = await open();
  enter('City', 'Oslo');
  await pass(800);
  act(() => void form.live.form.reset());
  await form.answer();
  await pass(800);
  expect(form.calls[1].changed).toEqual({ city: null });
});

test('values that are loaded are not saved, and nothing is while it is disabled', async () => {
  const form = await open({ enabled: false }, { defaultValues: undefined });
  enter('City', 'Oslo');
  await pass(5000);
  closePage();
  expect(form.calls).toEqual([]);
  form.update({ defaultValues: { name: 'Ada' }, autosave: { save: form.save } });
  await pass(800);
  await form.answer();
  form.update({ defaultValues: { name: 'Bo', city: 'Oslo' }, autosave: { save: form.save } });
  await pass(5000);
  expect(form.sent()).toEqual([{ name: 'Ada', city: 'Oslo' }]);
  expect(await form.live.autosave.save()).toBe(true);
});

test('with a draft beside it, what was never saved is saved after a reload', async () => {
  const first = await open({}, { draft: { name: 'both' } });
  enter('Age', 'x');
  enter('City', 'Oslo');
  first.unmount();
  const second = await open({}, { draft: { name: 'both' } });
  enter('Age', '');
  await pass(800);
  await second.answer();
  expect(second.sent()).toEqual([{ name: 'Ada', city: 'Oslo' }]);
  expect(localStorage.length).toBe(0);
});

test('whatever fails and whenever, patches leave the server with what the form shows', async () => {
  const action = fc.oneof(
    fc.tuple(fc.constantFrom('Name', 'City'), fc.constantFrom('Ada', 'B', 'C')),
    fc.constant(['City', '']),
    fc.constantFrom(['undo'], ['redo'], ['reset']),
  );
  const outcome = fc.tuple(fc.nat(3000), fc.constantFrom('stored', 'lost', 'answerLost'));
  const holds = async (actions, outcomes) => {
    const stored = { name: 'Ada' };
    const left = [...outcomes];
    const save = async (_, { changed }) => {
      const [time, how] = left.shift() ?? [0, 'stored'];
      await new Promise((resolve) => setTimeout(resolve, time));
      if (how !== 'lost') Object.assign(stored, changed);
      if (how !== 'stored') throw new Error('Down');
    };
    const form = await open({ save });
    for (const [[what, text], pause] of actions) {
      if (text === undefined) act(() => void form.live.form[what]());
      else enter(what, text);
      await pass(pause);
    }
    await pass(300_000);
    const shown = form.live.form.getValues();
    const { status } = form.live.autosave;
    form.unmount();
    expect({ city: null, ...stored }).toEqual({ city: null, ...shown });
    expect(status).toMatch(/saved|idle/);
  };
  const actions = fc.array(fc.tuple(action, fc.nat(2500)), { minLength: 3, maxLength: 10 });
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);
  await fc.assert(fc.asyncProperty(actions, fc.array(outcome, { maxLength: 6 }), holds), {
    seed: 5,
    numRuns,
  });
}, 120_000);
