// Thousands of random actions, each made on the form and on a plain model of what the user expects.
import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { AutoForm, useAutoForm } from 'formwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { sweeping } from '../support/sweeping.js';

const variant = (method, key) =>
  z.object({ method: z.literal(method), holder: z.string().optional(), [key]: z.string().optional() });
const schema = z.looseObject({
  title: z.string().optional(),
  rows: z.array(z.object({ name: z.string().optional(), qty: z.number().optional() })),
  pay: z.discriminatedUnion('method', [variant('card', 'number'), variant('bank', 'iban')]),
});
const LOADED = {
  extra: 'kept',
  title: 'T',
  rows: [{ name: 'a', qty: 1 }, { name: 'b' }],
  pay: { method: 'card', holder: 'H', number: '1' },
};

const startState = () => ({
  title: 'T' as any,
  rows: structuredClone(LOADED.rows) as any[],
  method: 'card',
  holder: 'H' as any,
  number: '1' as any,
  iban: undefined as any,
});
const ownKeyOf = ({ method }) => (method === 'card' ? 'number' : 'iban');
const inputOf = (state) => ({
  extra: 'kept',
  title: state.title,
  rows: state.rows,
  pay: { method: state.method, holder: state.holder, [ownKeyOf(state)]: state[ownKeyOf(state)] },
});

/** The text that each control should show, by its name. */
const textsOf = (state) => ({
  title: state.title ?? '',
  ...Object.fromEntries(
    state.rows.flatMap((row, index) =>
      ['name', 'qty'].map((key) => [`rows.${index}.${key}`, `${row[key] ?? ''}`]),
    ),
  ),
  'pay.holder': state.holder ?? '',
  [`pay.${ownKeyOf(state)}`]: state[ownKeyOf(state)] ?? '',
});

const ACTIONS = [
  'type',
  'type',
  'type',
  'clear',
  'add',
  'insert',
  'duplicate',
  'remove',
  'remove',
  'up',
  'down',
  'switch',
  'undo',
  'undo',
  'redo',
  'submit',
  'reset',
];

test.for(sweeping ? [1, 2, 3, 4] : [1])(
  'nothing is lost in 600 random actions (seed %i)',
  { timeout: 120_000 },
  async (seed) => {
    // Each edit is an undo step of its own once a pause has passed.
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 5000));
    onTestFinished(() => clock.mockRestore());
    const onSubmit = vi.fn(() => ({ errors: 'Not stored' }));
    let form;
    function Owner() {
      form = useAutoForm({ schema, defaultValues: LOADED as never, onSubmit });
      return <AutoForm form={form} />;
    }
    const { container } = render(<Owner />);
    const press = (name) => fireEvent.click(container.querySelector(`[aria-label="${name}"]`)!);

    let state = startState();
    let [past, future]: any[][] = [[], []];
    const edit = (change) => {
      past = [...past.slice(-99), structuredClone(state)];
      future = [];
      change();
    };
    const write = (name, text) => {
      const [head, second, third] = name.split('.');
      const [owner, key] = head === 'rows' ? [state.rows[second], third] : [state, second ?? head];
      if (`${owner[key] ?? ''}` === text) return;
      edit(() => (owner[key] = text ? (key === 'qty' ? +text : text) : undefined));
      fireEvent.change(container.querySelector(`[name="${name}"]`)!, { target: { value: text } });
    };

    const steps = fc.sample(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(999)), {
      seed,
      numRuns: 600,
      unbiased: true,
    });
    for (const [count, [action, pick]] of steps.entries()) {
      const names = Object.keys(textsOf(state));
      const { length } = state.rows;
      const at = pick % length;
      const onRow = (possible, name, change) =>
        possible && (edit(change), press(name.replace('#', `Row ${at + 1}`)));
      const swap = (other) => () =>
        ([state.rows[at], state.rows[other]] = [state.rows[other], state.rows[at]]);
      const travel = (from, to, method) => {
        if (from.length) [state] = [from.pop(), to.push(state)];
        act(() => void form[method]());
      };
      await {
        type: () => write(names[pick % names.length], `${count + 10}`),
        clear: () => write(names[pick % names.length], ''),
        add: () =>
          length < 6 &&
          (edit(() => state.rows.push({})), fireEvent.click(container.querySelector('[id$="-add"]')!)),
        insert: () => onRow(length && length < 6, 'Insert above #', () => state.rows.splice(at, 0, {})),
        duplicate: () =>
          onRow(length && length < 6, 'Duplicate #', () =>
            state.rows.splice(at + 1, 0, { ...state.rows[at] }),
          ),
        remove: () => onRow(length, 'Remove #', () => state.rows.splice(at, 1)),
        up: () => onRow(at > 0, 'Move # up', swap(at - 1)),
        down: () => onRow(at < length - 1, 'Move # down', swap(at + 1)),
        switch() {
          edit(() => (state.method = state.method === 'card' ? 'bank' : 'card'));
          fireEvent.change(container.querySelector('select')!, { target: { value: state.method } });
        },
        undo: () => travel(past, future, 'undo'),
        redo: () => travel(future, past, 'redo'),
        async submit() {
          await act(() => form.submit());
          expect((onSubmit.mock.lastCall as any)[0]).toEqual(inputOf(state));
        },
        reset() {
          if (pick % 5) return;
          [state, past, future] = [startState(), [], []];
          act(() => form.reset());
        },
      }[action]!();

      const where = `after action ${count}, ${action}`;
      const shown = [...container.querySelectorAll<HTMLInputElement>('input[type=text]')].map(
        ({ name, value }) => [name, value],
      );
      expect(form.getValues(), where).toEqual(inputOf(state));
      expect(shown, where).toEqual(Object.entries(textsOf(state)));
      expect(form.rhf.getValues(), where).toEqual(inputOf(state));
    }
  },
);
