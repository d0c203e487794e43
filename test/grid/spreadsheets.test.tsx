// The texts are those that LibreOffice Calc copies and saves.
import { fireEvent, screen } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { dialog, showLines } from './csv-support.js';
import { cell, said } from './grid-support.js';

const listOf = (shape) => z.array(z.object(shape));

async function pasteInto(form, text, html = '') {
  await form.user.click(cell(0, 0));
  const getData = (type) => ({ 'text/plain': text, 'text/html': html })[type];
  fireEvent(cell(0, 0), Object.assign(new Event('paste', { bubbles: true }), { clipboardData: { getData } }));
}

async function copyAll(form) {
  await form.user.click(cell(0, 0));
  await form.user.keyboard('{Control>}a{/Control}');
  const copied = new Map();
  const clipboardData = { setData: (type, text) => copied.set(type, text) };
  fireEvent(cell(0, 0), Object.assign(new Event('copy', { bubbles: true }), { clipboardData }));
  return copied;
}

const fromCalc = (...rows) =>
  `<html><head><meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/></head><body><table>${rows
    .map((row) => `<tr>${row.map((text) => `<td align="left">${text}</td>`).join('\n')}</tr>`)
    .join('\n')}</table></body></html>`;

test.for([
  ['one cell of two lines', 'Two\nlines', [['Two<br>lines']], [{ a: 'Two\nlines' }, { a: 'kept' }]],
  [
    'line breaks in a range',
    'R&D costs\t\nR&D costs\tx\n',
    [
      ['R&amp;D<br>costs', '<br>'],
      ['R&amp;D costs', 'x'],
    ],
    [{ a: 'R&D\ncosts' }, { a: 'R&D costs', b: 'x' }],
  ],
  ['quotes in two rows', '"open\n12"\n', [['&quot;open'], ['12&quot;']], [{ a: '"open' }, { a: '12"' }]],
] as const)('Calc’s copy of %s is pasted as it was', async ([, text, table, lines]) => {
  const form = showLines({
    lines: listOf({ a: z.string(), b: z.string().optional() }),
    rows: [{ a: 'old' }, { a: 'kept' }],
  });
  await pasteInto(form, text, fromCalc(...table));
  expect((await form.submit()).lines).toEqual(lines);
});

test('a pasted line break outlasts an edit of its cell', async () => {
  const form = showLines({ lines: listOf({ a: z.string(), b: z.string() }) });
  await pasteInto(form, '"Two\nlines"\tx');
  await form.user.keyboard('{F2}!{Enter}');
  expect((await form.submit()).lines).toEqual([{ a: 'Two\nlines!', b: 'x' }]);
});

const CHANGED = ['007', '123456789012', '1E5', '0.10', '1,50', '10%', '(5)', '$5', '1-2', '1/2/24', 'true'];
const KEPT = ['42', 'A-007', '030 1234567', '555-123-4567', '12 Main St', "'90s"];

test('an export keeps codes and long ids from becoming numbers, and imports back the same', async () => {
  const lines = listOf({ code: z.string(), id: z.bigint(), price: z.number(), due: z.iso.date() });
  const rows = [...CHANGED, "'007", ...KEPT].map((code) => ({
    code,
    id: 1234567890123456789n,
    price: -0.1,
    due: '2024-02-01',
  }));
  const source = showLines({ lines, rows });
  const file = await source.exported();
  const written = file.replaceAll('"', '').split('\r\n').slice(1, -1);
  expect(written).toEqual(
    rows.map(({ code }) => `${KEPT.includes(code) ? '' : "'"}${code},'1234567890123456789,-0.1,2024-02-01`),
  );
  source.unmount();

  const form = showLines({ lines });
  await form.preview(file);
  await form.confirm();
  expect((await form.submit()).lines).toEqual(rows);
});

test('a copy marks codes as text for a spreadsheet, and leaves them bare for any other place', async () => {
  const form = showLines({
    lines: listOf({ code: z.string(), note: z.string(), price: z.number(), due: z.iso.date() }),
    rows: [{ code: '007', note: '=A1<b>', price: 1.5, due: '2024-02-01' }],
  });
  const copied = await copyAll(form);
  expect(copied.get('text/plain')).toBe("007\t'=A1<b>\t1.5\t2024-02-01");
  const page = new DOMParser().parseFromString(copied.get('text/html'), 'text/html');
  expect([...page.querySelectorAll('td')].map((td) => [td.textContent, td.getAttribute('sdnum')])).toEqual([
    ['007', '1033;0;@'],
    ["'=A1<b>", '1033;0;@'],
    ['1.5', null],
    ['2024-02-01', '1033;1033;YYYY-MM-DD'],
  ]);
  expect(page.querySelector('[sdval]')!.getAttribute('sdval')).toBe('45323');
});

const DATES = ['Feb 1, 24', '1. Feb 24', 'Thu, Feb 1, 24', 'Thu 01/Feb 24', '01-Feb-24 10:30'];

test.for(['pasted', 'imported'])('dates with a month’s name and a short year are %s', async (way) => {
  const form = showLines({ lines: listOf({ due: z.iso.date(), note: z.string() }) });
  const text = ['Due\tNote', ...DATES.map((date) => `${date}\tx`)].join('\n');
  if (way === 'pasted') await pasteInto(form, text);
  else {
    await form.preview(text);
    await form.user.selectOptions(dialog().getByLabelText(/Which century/), '2000 to 2099');
    await form.confirm();
  }
  expect((await form.submit()).lines).toEqual(DATES.map(() => ({ due: '2024-02-01', note: 'x' })));
});

test.for([
  ['02/01/2024\t1\n21/02/2024\t2', 'Check Due: 02/01/2024 may be misread, as 21/02/2024 is written'],
  ['2024-02-01\t1.200\n2024-02-01\t1.234,50', 'Check Price: 1.200 may be misread, as 1.234,50 is written'],
  ['02/01/2024\t1,200\n02/21/2024\t1.50', /^Pasted 4 cells. Added 2 rows.$/],
  ['02/02/2024\t12\n21.02.2024\t1,50', /^Pasted 4 cells. Added 2 rows.$/],
] as const)('a paste of %j warns if another country’s sheet may be misread', async ([text, message]) => {
  const form = showLines({ lines: listOf({ due: z.iso.date(), price: z.number() }) });
  await pasteInto(form, text);
  expect(said()).toMatch(message);
});

test('the initials of the locale’s yes and no are read', async () => {
  const form = showLines({
    lines: listOf({ paid: z.boolean() }),
    locale: { ...de, messages: { ...de.messages, submit: 'Submit' } },
  });
  await pasteInto(form, 'J\nn\nWAHR');
  expect((await form.submit()).lines.map(({ paid }) => paid)).toEqual([true, false, true]);
});

test('a minus between an amount and its currency is a debt', async () => {
  const form = showLines({ lines: listOf({ price: z.number() }) });
  await pasteInto(form, '1,234.50- €\n2.00 -');
  expect((await form.submit()).lines).toEqual([{ price: -1234.5 }, { price: -2 }]);
});

test.for([
  ['1.23457E+11\t2024-02-01', 'Code has 1.23457E+11, which may have lost digits'],
  ['A1\t45323', 'Due has 45323, which may be a date that is shown as a number'],
])('a paste and a preview say what the spreadsheet has done to %j', async ([row, warning]) => {
  const form = showLines({ lines: listOf({ code: z.string(), due: z.iso.date() }) });
  await pasteInto(form, row);
  expect(said()).toContain(warning);
  await form.preview(`Code\tDue\n${row}`);
  expect(screen.getByRole('dialog')).toHaveTextContent(warning!);
});
