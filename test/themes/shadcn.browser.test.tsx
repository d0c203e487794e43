import { screen, waitFor, within } from '@testing-library/react';
import 'formwright/styles.css';
import { beforeEach, describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import baseUi from '../../.storybook/themes/shadcn-base.js';
import radix from '../../.storybook/themes/shadcn-own.js';
import native from '../../.storybook/themes/shadcn.js';
import { finishAnimations, showThemed } from './support.js';

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));

const size = z.enum(['small', 'large']);
const press = async (role, name) => userEvent.click(await screen.findByRole(role, { name }));
async function choose(label, option) {
  await press('combobox', label);
  await press('option', option);
  await waitFor(() => expect(screen.getByRole('combobox', { name: label })).toHaveFocus());
}

const controls = {
  schema: z.object({ size, fit: size, gift: z.boolean(), rush: z.boolean() }),
  fieldConfig: { fit: { inputType: 'radio' }, rush: { inputType: 'switch' } },
};
const before = { size: 'small', fit: 'small', gift: false, rush: false };
const after = { size: 'large', fit: 'large', gift: true, rush: true };

describe.for([
  { name: 'Radix', setup: radix },
  { name: 'Base UI', setup: baseUi },
])('$name', ({ setup }) => {
  test("the app's controls edit the value, and post it", async () => {
    const { form, submit } = showThemed(setup, controls);
    await choose('Size', 'Large');
    const used = [
      ['radio', 'Large'],
      ['checkbox', 'Gift'],
      ['switch', 'Rush'],
    ];
    for (const [role, name] of used) await press(role, name);
    expect(used.map(([role, name]) => screen.getByRole(role!, { name }).dataset.slot)).toEqual([
      'radio-group-item',
      'checkbox',
      'switch',
    ]);
    expect(await submit()).toEqual(after);
    const posted = new FormData(form);
    expect(Object.keys(after).map((key) => posted.getAll(key))).toEqual([
      ['large'],
      ['large'],
      ['true'],
      ['true'],
    ]);
  });

  test('a select keeps the type of its options, and clears if it is optional', async () => {
    const { submit } = showThemed(setup, { schema: z.object({ floor: z.literal([0, 1]).optional() }) });
    await choose('Floor', '0');
    expect(await submit()).toEqual({ floor: 0 });
    await choose('Floor', /^(Choose|Select)/);
    expect(await submit()).toEqual({});
  });

  test('a required select shows no error until the user has left it', async () => {
    showThemed(setup, { schema: z.object({ size }) });
    const select = screen.getByRole('combobox');
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(screen.getByRole('option', { name: 'Small' })).toHaveFocus());
    await userEvent.keyboard('{ArrowDown}');
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(select).toHaveFocus());
    expect(select).not.toHaveAttribute('aria-invalid');
    await userEvent.tab();
    await waitFor(() => expect(select).toHaveAttribute('aria-invalid'));
  });

  test('a reset returns to the loaded values, though they arrived late', async () => {
    const { form, update, submit } = showThemed(setup, { ...controls, defaultValues: before });
    update({ defaultValues: after });
    await waitFor(() => expect(screen.getByRole('checkbox')).toBeChecked());
    form.addEventListener('reset', (event) => event.stopPropagation(), { once: true });
    // As in a page that handles the event itself: Radix alone hears of it.
    form.reset();
    expect(await submit()).toEqual(after);
    await press('checkbox', 'Gift');
    form.reset();
    expect(await submit()).toEqual(after);
  });

  test('a row that moves posts under its new name', async () => {
    const { form } = showThemed(setup, {
      schema: z.object({ rows: z.array(controls.schema) }),
      fieldConfig: { rows: { itemName: 'Row', item: { fields: controls.fieldConfig } } },
      defaultValues: { rows: [before, after] },
    });
    await press('button', 'Move Row 2 up');
    const posted = (row) => Object.keys(after).map((key) => new FormData(form).get(`rows.${row}.${key}`));
    await waitFor(() =>
      expect([0, 1].map(posted)).toEqual([
        ['large', 'large', 'true', 'true'],
        ['small', 'small', null, null],
      ]),
    );
  });

  test("a select in a row's dialog can be used", async () => {
    const { submit } = showThemed(setup, {
      schema: z.object({ rows: z.array(z.object({ size })) }),
      fieldConfig: { rows: { itemName: 'Row', display: 'dialog' } },
      defaultValues: { rows: [{ size: 'small' }] },
    });
    await press('button', /^Row 1/);
    await userEvent.selectOptions(within(await screen.findByRole('dialog')).getByRole('combobox'), 'large');
    await userEvent.keyboard('{Escape}');
    expect(await submit()).toEqual({ rows: [{ size: 'large' }] });
  });
});

test('a box with an affix has one focus ring, around the whole', async () => {
  showThemed(native, { schema: z.object({ mass: z.number() }), fieldConfig: { mass: { suffix: 'kg' } } });
  await userEvent.tab();
  finishAnimations();
  const box = screen.getByRole('textbox');
  const hasRing = (element) => getComputedStyle(element).boxShadow.includes('0px 0px 0px 3px');
  expect([box, box.parentElement].map(hasRing)).toEqual([false, true]);
});
