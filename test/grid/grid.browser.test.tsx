import { screen, waitFor } from '@testing-library/react';
import { ar } from 'formwright/locales/ar';
import 'formwright/styles.css';
import { afterEach, describe, expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { setups } from '../../.storybook/themes/setups.js';
import { expectAccessible, showThemed } from '../themes/support.js';
import {
  cell,
  columnTexts,
  grid,
  gridProps,
  line,
  lineOf,
  many,
  order,
  said,
  three,
} from './grid-support.js';

const show = (lines, config = {}, props = {}, setup = {}) =>
  showThemed(setup, { schema: order, ...gridProps(lines, config, props) });

/** Whether a click in its middle would reach it. */
function isInSight(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/** Stands for a spreadsheet. */
function outsideBox(text = '') {
  const box = document.body.appendChild(document.createElement('textarea'));
  box.value = text;
  box.focus();
  box.select();
  return box;
}

afterEach(async () => {
  for (const box of document.querySelectorAll('body > textarea')) box.remove();
  await page.viewport(1024, 768);
});

test('ranges go to and from the real clipboard', async () => {
  const { submit } = show(three);
  outsideBox('"Two\nlines"\t1,500\tDay\tTRUE\n=SUM(A1)\t2\thour\tno\n');
  await userEvent.copy();
  await userEvent.click(cell(2, 0));
  await userEvent.paste();
  const pasted = [lineOf('Two\nlines', 1500, 'day', true), lineOf('=SUM(A1)', 2)];
  expect((await submit()).lines).toEqual([three[0], three[1], ...pasted]);

  await userEvent.copy();
  const box = outsideBox();
  await userEvent.paste();
  expect(box.value).toBe(`"Two\nlines"\t1500\tDay\tYes\n'=SUM(A1)\t2\tHour\tNo`);
  await userEvent.click(cell(0, 0));
  await userEvent.paste();
  expect((await submit()).lines).toEqual([...pasted, ...pasted]);
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(columnTexts(0).slice(0, 2)).toEqual(['Design', 'Audit']);

  await userEvent.dragAndDrop(cell(0, 0), cell(1, 1));
  await userEvent.cut();
  expect(said()).toBe('Cleared 4 cells.');
  await userEvent.paste();
  expect((await submit()).lines).toEqual([three[0], three[1], ...pasted]);
});

test('a blank cell that is copied clears the one that it is pasted in', async () => {
  const schema = z.object({ lines: z.array(z.object({ note: z.string().optional() })) });
  const { submit } = show([{}, { note: 'Late' }], {}, { schema });
  await userEvent.click(cell(0, 0));
  await userEvent.copy();
  await userEvent.keyboard('{ArrowDown}');
  await userEvent.paste();
  expect((await submit()).lines).toEqual([{}, {}]);
});

test('of 10,000 rows only those in view are rendered, and the active cell is never covered', async () => {
  show(many(10_000), { item: { fields: { quantity: { total: true } } } });
  await userEvent.click(cell(0, 1));
  await userEvent.keyboard('{Control>}{ArrowDown}{/Control}');
  await waitFor(() => expect(isInSight(cell(9998, 1))).toBe(true));
  expect(isInSight(cell(9999, 1))).toBe(true);
  await userEvent.keyboard('{PageUp}{PageUp}{ArrowUp}');
  expect(isInSight(document.activeElement!)).toBe(true);
  expect(isInSight(screen.getByRole('columnheader', { name: 'Unit' }))).toBe(true);
  expect(isInSight(screen.getByText('50005000'))).toBe(true);

  const active = document.activeElement;
  grid().scrollTop = grid().scrollHeight / 2;
  await waitFor(() => expect(isInSight(cell(5005, 0))).toBe(true));
  expect(document.activeElement).toBe(active);
  expect(document.querySelectorAll('form *').length).toBeLessThan(1000);
});

test('the summary scrolls to a row that is off screen', async () => {
  const { submitInvalid } = show(many(2000).with(1500, lineOf('x')));
  await userEvent.click((await submitInvalid()).querySelector('a')!);
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'Item' })).toHaveFocus());
  await waitFor(() => expect(isInSight(document.activeElement!)).toBe(true));
});

test('an input method composes in a cell, and its Enter stays there', async () => {
  const { submit } = show(three);
  const browser = cdp() as any;
  await userEvent.click(cell(0, 0));
  await browser.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Process',
    windowsVirtualKeyCode: 229,
  });
  await browser.send('Input.imeSetComposition', { text: 'せっけい', selectionStart: 4, selectionEnd: 4 });
  await browser.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await browser.send('Input.insertText', { text: '設計' });
  expect(screen.getByRole('textbox', { name: 'Item' })).toHaveFocus();
  expect((await submit()).lines[0].item).toBe('設計');
});

test.for([
  ['left to right', undefined],
  ['right to left', ar],
] as const)('on a phone the first column stays while the others scroll, %s', async ([, locale]) => {
  await page.viewport(360, 640);
  show(three, {}, { locale });
  await userEvent.click(cell(0, 0));
  await userEvent.keyboard('{End}');
  expect(grid().scrollLeft).not.toBe(0);
  expect([cell(0, 0), cell(0, 3)].map(isInSight)).toEqual([true, true]);
  await userEvent.keyboard(locale ? '{ArrowRight}{ArrowRight}' : '{ArrowLeft}{ArrowLeft}');
  expect(isInSight(cell(0, 1))).toBe(true);
  await userEvent.keyboard('5');
  expect(isInSight(document.activeElement!)).toBe(true);
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360);
});

test('columns have their widths, and numbers line up on the right', () => {
  show(three, { item: { fields: { unit: { width: 90 } } } });
  const widths = [0, 1, 2].map((column) => cell(0, column).offsetWidth);
  expect(widths[0]).toBeGreaterThan(widths[1] * 2);
  expect(widths[2]).toBe(90);
  expect(getComputedStyle(cell(0, 1)).textAlign).toBe('right');
});

test('a date control takes no paste, so its cell does', async () => {
  const schema = z.object({ lines: z.array(z.object({ due: z.iso.date() })) });
  const { submit } = show([{ due: '2026-01-01' }], {}, { schema });
  outsideBox('3/7/2026');
  await userEvent.copy();
  await userEvent.dblClick(cell(0, 0));
  await userEvent.paste();
  expect((await submit()).lines).toEqual([{ due: '2026-03-07' }]);
});

const CITIES = ['Rabat', 'Reykjavik', 'Riga', 'Riyadh', 'Rome'];
const withCity = z.object({ lines: z.array(line.extend({ city: z.string().optional() })) });

test.for(setups.filter(({ name }) => /^(default|mui|antd|shadcn-own|shadcn-base)$/.test(name)))(
  'rows are typed with no pause, in $title',
  async ({ load }) => {
    const schema = z.object({ lines: z.array(line.extend({ due: z.iso.date(), city: z.string() })) });
    const item = { fields: { city: { inputType: 'combobox', options: CITIES } } };
    const { submit } = show([], { item }, { schema }, (await load()).default);
    await userEvent.click(cell(0, 0));
    await userEvent.keyboard('Plan{Tab}2{Tab}da{Tab}y{Tab}31.12.2026{Tab}rom{Tab}');
    await userEvent.keyboard('Ship{Tab}3{Tab}d{Enter}{ArrowUp}{End}rig{Enter}');
    await userEvent.keyboard('{ArrowUp}{ArrowLeft}1/2/2027{Enter}');
    expect((await submit()).lines).toEqual([
      { ...lineOf('Plan', 2, 'day', true), due: '2026-12-31', city: 'Rome' },
      { ...lineOf('Ship', 3, 'day'), due: '2027-01-02', city: 'Riga' },
    ]);
  },
);

describe.for(setups.filter(({ name }) => !name.endsWith('pickers')))('$title', ({ load }) => {
  test('cells edit with the widgets of the theme, whose lists nothing clips', async () => {
    const { default: setup } = await load();
    const fields = { city: { inputType: 'combobox', options: CITIES } };
    const { submit } = show([lineOf('Design')], { item: { fields } }, { schema: withCity }, setup);
    await userEvent.click(cell(0, 0));
    await userEvent.keyboard('Plan');
    const [box, under] = [document.activeElement!, cell(0, 0)].map((one) => one.getBoundingClientRect());
    expect(Math.abs(box.top - under.top)).toBeLessThan(3);
    expect(box.height).toBeLessThan(under.height + 8);
    await userEvent.keyboard('{Tab}4{Tab}{F2}');
    const select = document.activeElement!;
    if (select.matches('select')) await userEvent.selectOptions(select, 'Day');
    else {
      await userEvent.keyboard('{ArrowDown}');
      await page.getByRole('option', { name: 'Day' }).click();
      await waitFor(() => expect(select).toHaveFocus());
    }
    await userEvent.keyboard('{Enter}');
    expect(cell(1, 0)).toHaveFocus();

    await userEvent.keyboard('{ArrowUp}{End}{ArrowLeft} {ArrowRight}r');
    const last = await screen.findByRole('option', { name: 'Rome' });
    await waitFor(() => expect(isInSight(last)).toBe(true));
    expect(grid().scrollTop).toBe(0);
    await userEvent.click(last);
    await userEvent.click(cell(0, 1));
    await userEvent.keyboard('x{Escape}');
    expect((await submit()).lines).toEqual([{ ...lineOf('Plan', 4, 'day', true), city: 'Rome' }]);

    await userEvent.keyboard('0{Enter}{ArrowUp}{Shift>}{ArrowLeft}{/Shift}');
    expect(cell(0, 1)).toBeInvalid();
    await expectAccessible(setup);
  });
});
