import { screen, waitFor, within } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import type { Setup } from '../../.storybook/themes/setups.js';
import { defaultUi } from '../../src/themes/default/index.js';
import { expectAccessible, showThemed } from './support.js';

const line = z.object({ item: z.string(), unit: z.enum(['day', 'hour']) });
const lines = z.array(line);
const rows = [
  { item: 'Design', unit: 'day' },
  { item: 'Build', unit: 'hour' },
];

const structured = {
  schema: z.object({
    name: z.string(),
    code: z.string(),
    cards: lines,
    table: lines,
    briefs: lines,
    notes: z.string(),
  }),
  defaultValues: { name: 'Ada', cards: rows, table: rows, briefs: rows },
  fieldConfig: {
    cards: { itemName: 'Card', confirmRemove: true },
    table: { itemName: 'Line', display: 'table' },
    briefs: { itemName: 'Brief', display: 'dialog' },
  },
  layout: [
    {
      tabs: [
        { title: 'Main', fields: ['name', 'cards', 'table', 'briefs'] },
        { title: 'More', fields: ['notes'] },
      ],
    },
    { group: 'Advanced', collapsed: true, fields: ['code'] },
  ],
};

const press = async (name, role = 'button') => userEvent.click(await screen.findByRole(role, { name }));

function fieldTemplateOf(theme) {
  return theme ? (theme.uiComponents?.Field ?? fieldTemplateOf(theme.extends)) : defaultUi.Field;
}

export function structureContract(setupOf: () => Setup): void {
  test.for(['light', 'dark'])('the summary opens tabs and sections, in %s', async (scheme) => {
    const { submit, submitInvalid } = showThemed(setupOf(), structured, scheme);
    await screen.findByRole('table');
    const summary = within(await submitInvalid());
    expect(screen.getByRole('tab', { name: /^More.*1/ })).toHaveAttribute('aria-selected', 'false');
    await expectAccessible(setupOf());
    for (const name of ['Notes', 'Code']) {
      await userEvent.click(summary.getByRole('link', { name: new RegExp(name) }));
      await waitFor(() => expect(screen.getByRole('textbox', { name })).toHaveFocus());
      await userEvent.keyboard('x');
    }
    expect(screen.getByRole('tabpanel')).toHaveAccessibleName('More');
    await press('More', 'tab');
    await userEvent.keyboard('{ArrowLeft}');
    expect(screen.getByRole('tab', { name: 'Main', selected: true })).toHaveFocus();
    expect(await submit()).toEqual({ ...structured.defaultValues, notes: 'x', code: 'x' });
  });

  test('rows move, and are edited and removed in dialogs', async () => {
    const defaultValues = { ...structured.defaultValues, notes: 'x', code: 'x' };
    const { form, submit } = showThemed(setupOf(), { ...structured, defaultValues });
    await screen.findByRole('table');
    await press('Move Line 1 down');
    await waitFor(() => expect(new FormData(form).getAll('table.0.unit')).toEqual(['hour']));

    await press(/^Brief 1/);
    const dialog = await screen.findByRole('dialog', { name: 'Brief 1' });
    await userEvent.fill(within(dialog).getByRole('textbox', { name: 'Item' }), 'Draw');
    await expectAccessible(setupOf());
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(screen.getByRole('button', { name: /^Brief 1/ })).toHaveFocus());

    await press('Remove Card 1');
    await userEvent.click(
      within(await screen.findByRole('alertdialog', { name: /Card 1/ })).getByRole('button', {
        name: /Remove/,
      }),
    );
    await waitFor(() => expect(form).toContainElement(document.activeElement as HTMLElement));
    expect(await submit()).toMatchObject({
      cards: [rows[1]],
      table: rows.toReversed(),
      briefs: [{ item: 'Draw' }, rows[1]],
    });
  });

  test('typing goes straight into a new row’s dialog', async () => {
    const { submit } = showThemed(setupOf(), {
      schema: z.object({ rows: z.array(z.object({ name: z.string() })) }),
      fieldConfig: { rows: { display: 'dialog' } },
    });
    await press('Add row');
    await waitFor(() => expect(screen.getByRole('textbox', { name: 'Name' })).toHaveFocus());
    await userEvent.keyboard('Ann{Enter}');
    expect(await submit()).toEqual({ rows: [{ name: 'Ann' }] });
  });

  test('a double click on a row leaves its dialog open', async () => {
    showThemed(setupOf(), {
      schema: z.object({ rows: z.array(z.object({ name: z.string() })) }),
      fieldConfig: { rows: { display: 'dialog' } },
      defaultValues: { rows: [{ name: 'Ann' }] },
    });
    await userEvent.dblClick(await screen.findByRole('button', { name: /^Row 1/ }), { delay: 70 });
    expect(screen.getByRole('dialog')).toBeInTheDocument();
  });

  test('nothing is wider than a phone', async ({ onTestFinished }) => {
    onTestFinished(() => page.viewport(1024, 768));
    await page.viewport(320, 640);
    showThemed(setupOf(), structured);
    await screen.findByRole('table');
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  });

  test.for(['light', 'dark'])('steps lead on and back, in %s', async (scheme) => {
    const schema = z.object({ name: z.string(), city: z.string(), age: z.int() });
    const steps = ['name', 'city', 'age'].map((key) => ({ title: `Your ${key}`, fields: [key] }));
    showThemed(setupOf(), { schema, layout: [{ steps }] }, scheme);
    await userEvent.fill(await screen.findByRole('textbox', { name: 'Name' }), 'Ada');
    await press('Next');
    await waitFor(() => expect(screen.getByRole('heading', { name: 'Your city' })).toHaveFocus());
    expect(document.querySelector('[aria-current=step]')).toHaveTextContent(/Your city/);
    await expectAccessible(setupOf());
    await press(/Your name/);
    expect(await screen.findByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
  });

  test('a masked box keeps its caret', async () => {
    const card = {
      parse: (text) => text.replace(/\D/g, ''),
      format: (digits) => digits.replace(/(.{4})(?=.)/g, '$1 '),
    };
    showThemed(setupOf(), {
      schema: z.object({ card: z.string() }),
      fieldConfig: { card },
      defaultValues: { card: '11112222' },
    });
    screen.getByLabelText('Card').focus();
    await userEvent.keyboard('{Home}{ArrowRight}78');
    expect(screen.getByLabelText('Card')).toHaveValue('1781 1122 22');
  });

  test('a half-erased date is an error, and no blank', async () => {
    const { submitInvalid } = showThemed(setupOf(), {
      schema: z.object({ day: z.iso.date().optional() }),
      defaultValues: { day: '2026-03-03' },
    });
    screen.getByLabelText('Day').focus();
    await userEvent.keyboard('{Backspace}');
    expect(await submitInvalid()).toHaveTextContent(/every part of the date/);
  });

  test('a keystroke renders one field of 50', async () => {
    const { theme } = setupOf();
    const Field = fieldTemplateOf(theme);
    const rendered = new Set();
    // A profiler also hears of what a kit's own contexts render inside the field.
    const Counted = (props) => (
      <Profiler id={props.rootProps.className} onRender={(id) => rendered.add(id)}>
        <Field {...props} />
      </Profiler>
    );
    const keys = Array.from({ length: 50 }, (_, index) => `f${index}`);
    const each = (make) => Object.fromEntries(keys.map((key) => [key, make(key)]));
    showThemed(setupOf(), {
      schema: z.object(each(() => z.string().min(2))),
      fieldConfig: each((key) => ({ label: key, className: key })),
      uiComponents: { Field: Counted },
      mode: 'onChange',
    });
    expect(rendered.size).toBe(50);
    await userEvent.click(screen.getByLabelText('f7'));
    rendered.clear();
    // The first makes the field invalid, and the second valid.
    await userEvent.keyboard('ab');
    expect(screen.getByLabelText('f7')).toHaveValue('ab');
    expect([...rendered]).toEqual(['f7']);
  });
}
