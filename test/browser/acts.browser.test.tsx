import { Dialog as MuiDialog } from '@mui/material';
import { render, screen } from '@testing-library/react';
import { Modal } from 'antd';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { Dialog } from 'radix-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';

/** A person holds the button down for about this long, in which the page may shift. */
const HUMAN = { delay: 70 };
const button = (name) => screen.getByRole('button', { name });

const schema = z.object({
  note: z.string().optional(),
  tags: z.array(z.string()),
  day: z.iso.date().optional(),
  email: z.email().optional(),
  agreed: z.boolean(),
  size: z.enum(['Small', 'Large']).optional(),
  rows: z.array(z.string()),
});

async function show() {
  await page.viewport(700, 1500);
  const form = { values: undefined, submits: 0 };
  const defaultValues = { tags: [], agreed: false, rows: ['a', 'b', 'c'] };
  form.values = defaultValues;
  render(
    <div onSubmit={() => form.submits++}>
      <AutoForm
        {...{ schema, defaultValues }}
        fieldConfig={{ tags: { inputType: 'tags' }, size: { inputType: 'radio' } }}
        onChange={(values) => (form.values = values)}
        onSubmit={() => {}}
      />
    </div>,
  );
  return form;
}

async function typeIn(label, keys) {
  screen.getByLabelText(label).focus();
  await userEvent.keyboard(keys);
}

test('Ctrl+Z brings back a row, and only then takes back the typing before it', async () => {
  const form = await show();
  await typeIn('Note', 'hi');
  await userEvent.click(button('Remove Row 1'));
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(form.values).toMatchObject({ note: 'hi', rows: ['a', 'b', 'c'] });
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(form.values.note).toBeUndefined();
});

test('a double click removes one row', async () => {
  const form = await show();
  await userEvent.dblClick(button('Remove Row 1'), HUMAN);
  expect(form.values.rows).toEqual(['b', 'c']);
});

test.each([
  ['Tags', 'first'],
  ['Day', '03'],
])('a press lands though leaving %s shifts the page', async (label, keys) => {
  const form = await show();
  await typeIn(label, keys);
  await userEvent.click(screen.getByLabelText('Agreed'), HUMAN);
  expect(form.values.agreed).toBe(true);
});

test('a combobox opens though leaving a tags box shifts it', async () => {
  render(
    <AutoForm
      schema={z.object({ tags: z.array(z.string()), size: z.enum(['Small', 'Large']) })}
      fieldConfig={{ tags: { inputType: 'tags' }, size: { inputType: 'combobox' } }}
    />,
  );
  await typeIn('Tags', 'first');
  await userEvent.click(screen.getByRole('combobox'), HUMAN);
  await expect.element(page.getByRole('option', { name: 'Large' })).toBeVisible();
});

test('the second click of a double click presses no button that has moved under it', async () => {
  const form = await show();
  await userEvent.dblClick(button('Move Row 1 down'), HUMAN);
  expect(form.values.rows).toEqual(['b', 'a', 'c']);
});

test('a double click on Next does not press Back', async () => {
  const steps = ['a', 'b', 'c'].map((key) => ({ title: key, fields: [key] }));
  const text = z.string().optional();
  render(<AutoForm schema={z.object({ a: text, b: text, c: text })} layout={[{ steps }]} />);
  await userEvent.dblClick(button('Next'), HUMAN);
  expect(screen.getByText('Step 2 of 3')).toBeVisible();
});

/** Numbers below a bound, the same for the same seed. */
function randomOf(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

test.each([11, 2026])(
  'each random click takes effect, whatever was being typed (seed %i)',
  async (seed) => {
    const form = await show();
    const random = randomOf(seed);
    const pick = (some) => some[random(some.length)];
    const click = (element) => userEvent.click(element, { delay: 40 + random(60) });
    const typings = [
      (turn) => typeIn('Tags', `a-long-tag-that-fills-the-line-${turn}`),
      (turn) => typeIn('Tags', `t${turn}`),
      () => typeIn('Day', pick(['03', '{Backspace}'])),
      () => typeIn('Email', `{Control>}a{/Control}${pick(['nope', 'a@b.co'])}`),
    ];
    const acts = {
      async tick() {
        const { agreed } = form.values;
        await click(pick([screen.getByLabelText('Agreed'), screen.getByText('Agreed')]));
        return [form.values.agreed, !agreed];
      },
      async choose() {
        const size = form.values.size === 'Small' ? 'Large' : 'Small';
        await click(screen.getByLabelText(size));
        return [form.values.size, size];
      },
      async add() {
        const { length } = form.values.rows;
        await click(button('Add row'));
        return [form.values.rows.length, length + 1];
      },
      async remove() {
        const { rows } = form.values;
        if (!rows.length) return acts.add();
        const index = random(rows.length);
        await click(button(`Remove Row ${index + 1}`));
        return [form.values.rows, rows.toSpliced(index, 1)];
      },
      async submit() {
        const { submits } = form;
        await click(button('Submit'));
        return [form.submits, submits + 1];
      },
    };
    for (let turn = 0; turn < 14; turn++) {
      const name = pick(Object.keys(acts));
      await pick(typings)(turn);
      const [actual, expected] = await acts[name]();
      expect(actual, `${name} in turn ${turn}`).toEqual(expected);
    }
  },
  60_000,
);

const cities = Array.from({ length: 60 }, (_, index) => `City ${index}`);
const city = { inputType: 'combobox', options: cities };

test('Tab from an open list that scrolls goes to the next control', async () => {
  render(<AutoForm schema={z.object({ city: z.string(), next: z.string() })} fieldConfig={{ city }} />);
  await userEvent.click(await screen.findByRole('combobox'));
  await screen.findByRole('option', { name: 'City 59' });
  await userEvent.tab();
  expect(screen.getByLabelText('Next')).toHaveFocus();
});

const outerDialogs = {
  Radix: ({ onClose, children }) => (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Outer</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Root>
  ),
  MUI: (props) => <MuiDialog open {...props} />,
  'Ant Design': ({ onClose, children }) => (
    <Modal open onCancel={onClose}>
      {children}
    </Modal>
  ),
};

test.each(Object.entries(outerDialogs))(
  'Escape closes only the innermost thing in a dialog of %s',
  async (_, Outer) => {
    const [onClose, onChange] = [vi.fn(), vi.fn()];
    render(
      <Outer onClose={onClose}>
        <AutoForm
          schema={z.object({ stops: z.array(z.object({ city: z.string(), tags: z.array(z.string()) })) })}
          defaultValues={{ stops: [{ city: 'City 1' }] }}
          fieldConfig={{
            stops: { display: 'dialog', item: { fields: { city, tags: { inputType: 'tags' } } } },
          }}
          onChange={onChange}
        />
      </Outer>,
    );
    await userEvent.click(await screen.findByRole('button', { name: /^Stop 1/ }));
    await userEvent.click(await screen.findByRole('combobox'));
    await userEvent.keyboard('{Escape}');
    expect(screen.getByRole('combobox')).toHaveAttribute('aria-expanded', 'false');
    await typeIn('Tags', 'kept{Escape}');
    await expect.poll(() => screen.queryByRole('combobox')).toBeNull();
    expect(onChange.mock.lastCall[0].stops[0].tags).toEqual(['kept']);
    expect(onClose).not.toHaveBeenCalled();
    await userEvent.keyboard('{Escape}');
    expect(onClose).toHaveBeenCalledOnce();
  },
);
