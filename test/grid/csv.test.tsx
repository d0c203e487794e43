import { cleanup, screen, waitFor } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { en } from 'formwright/locales/en';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { dialog, line, showLines } from './csv-support.js';

const clean = `Item,Quantity,Unit price,Due,Status,Paid
Café €,2,1234.5,2024-01-13,open,yes
"Nuts, salted",1000,0.125,2024-02-01,on_hold,no
`;
const rows = [
  { item: 'Café €', quantity: 2, unitPrice: 1234.5, due: '2024-01-13', status: 'open', paid: true },
  {
    item: 'Nuts, salted',
    quantity: 1000,
    unitPrice: 0.125,
    due: '2024-02-01',
    status: 'on_hold',
    paid: false,
  },
];
const european = `Item;Quantity;Unit price;Due;Status;Paid
Café €;2;1.234,50;13.01.2024;Open;WAHR
Nuts, salted;1.000;0,125;01.02.2024;On hold;FALSCH
`;
const tabbed = european.replaceAll(';', '\t');

test.each([
  ['is clean', clean],
  ['has semicolons and decimal commas', european],
  ['names its delimiter', `sep=;\r\n${european.replaceAll('\n', '\r\n')}`],
  [
    'has a title and empty rows',
    `Invoice 7, March;;\nStatus;draft\n\n${european.replaceAll('\n', '\n;;;\n')}`,
  ],
  ['has keys in another case', clean.replace(/.*/, ' ITEM ,quantity,UNIT_PRICE (EUR),due *,status,paid,')],
  ['has spaces after its commas', clean.replace(/,(?! )/g, ', ')],
  ['has no headings', clean.replace(/.*\n/, '')],
  ['repeats its headings and ends in a total', `${clean}${clean.split('\n')[0]}\nTotal,1002\n`],
  ['puts the day first', clean.replace('2024-01-13', '13/1/2024').replace('2024-02-01', '1/2/2024')],
  ['puts the month first', clean.replace('2024-01-13', '1/13/2024').replace('2024-02-01', '2/1/2024')],
  ['has a byte-order mark', `\ufeff${clean}`],
  ['is in UTF-16', Buffer.from(`\ufeff${tabbed}`, 'utf16le')],
  ['is in big-endian UTF-16', Buffer.from(`\ufeff${tabbed}`, 'utf16le').swap16()],
])('a file that %s gives the same rows', async (_, content) => {
  const { preview, verdict, confirm, submit } = showLines();
  await preview(content);
  await verdict('2 rows, with no errors.');
  await confirm();
  expect(await submit()).toEqual({ lines: rows });
});

// Node 20 misreads this encoding's euro sign, so the theme contract has that, in Chromium.
test('a file in Windows-1252 gives the same rows', async () => {
  const { preview, confirm, submit } = showLines();
  await preview(Buffer.from(european.replace('€', '£'), 'latin1'));
  await confirm();
  expect(await submit()).toEqual({ lines: [{ ...rows[0], item: 'Café £' }, rows[1]] });
});

test('the preview counts errors before anything is added, and a column can be matched by hand', async () => {
  const onChange = vi.fn();
  const { preview, verdict, choose, confirm, submitInvalid } = showLines({ onChange });
  await preview('Product,Quantity,Unit price,Paid\nTea,0,1,maybe\n\nJam,2,lots,no');
  await verdict('2 rows, with 5 errors');
  await choose('Product', 'Item');
  await verdict('2 rows, with 3 errors');
  expect(dialog().getByText(/Row 2, Paid: “maybe” is neither yes nor no/)).toBeVisible();
  expect(dialog().getByText(/Row 4, Unit price: Enter a number/)).toBeVisible();
  expect(onChange).not.toHaveBeenCalled();
  await confirm();
  expect(onChange).toHaveBeenCalledTimes(1);
  expect(await submitInvalid()).toEqual([
    'Line 1, Quantity: Enter 1 or more',
    'Line 1, Paid: “maybe” is neither yes nor no',
    'Line 2, Unit price: Enter a number',
  ]);
});

test('the count heeds conditions and computed columns, which are not imported', async () => {
  const { preview, verdict, press, confirm, submit } = showLines({
    lines: z.array(z.object({ net: z.number(), gross: z.number(), reason: z.string().optional() })),
    fields: {
      gross: { compute: ({ parent }) => parent.net * 2 },
      reason: { required: ({ parent }) => parent.net < 0 },
    },
  });
  await preview('Net,Gross,Reason\n1,7,\n-1,7,');
  await verdict('2 rows, with 1 error.');
  expect(dialog().getByText(/are not imported: Gross/)).toBeVisible();
  await press('Cancel');
  await preview('Net,Gross\n1,7');
  await confirm();
  expect(await submit()).toEqual({ lines: [{ net: 1, gross: 2 }] });
});

test('a cell that its row locks or hides is not imported, and that is said', async () => {
  const { preview, verdict, confirm, submit } = showLines({
    lines: z.array(
      z.object({ item: z.string(), discount: z.number().optional(), note: z.string().optional() }),
    ),
    fields: {
      discount: { readOnly: { field: 'item', is: 'Stamp' } },
      note: { when: { field: 'item', is: 'Stamp' } },
    },
  });
  await preview('Item,Discount,Note\nStamp,5,a\nTea,5,b');
  await verdict('no errors');
  expect(dialog().getByText(/2 values are left out/)).toBeVisible();
  await confirm();
  expect(await submit()).toEqual({
    lines: [
      { item: 'Stamp', note: 'a' },
      { item: 'Tea', discount: 5 },
    ],
  });
});

test('an import takes the place of a blank row, and is one undo step', async () => {
  const onChange = vi.fn();
  const { preview, confirm, user } = showLines({ rows: [rows[0], {}], onChange });
  await preview(clean);
  await confirm();
  expect(onChange.mock.lastCall![0].lines).toEqual([rows[0], ...rows]);
  screen.getByRole('button', { name: 'Import CSV' }).focus();
  await user.keyboard('{Control>}z{/Control}');
  expect(onChange.mock.lastCall![0].lines).toEqual([rows[0], { paid: false }]);
});

test('what the file leaves open is asked, and nothing is imported until then', async () => {
  const { preview, verdict, choose, confirm, submit } = showLines();
  await preview('Item;Quantity;Unit price;Due\nTea;1;1.250;01/02/24');
  await verdict('Answer the questions');
  expect(screen.getByRole('button', { name: 'Import 1 row' })).toBeDisabled();
  await choose(/the day or the month/, 'Day first');
  await choose(/Which century/, '2000 to 2099');
  await choose(/decimal mark/, 'The comma, as in 1.234,50');
  await verdict('1 row, with no errors.');
  await confirm();
  expect((await submit()).lines[0]).toMatchObject({ unitPrice: 1250, due: '2024-02-01' });
});

test('rows past the maximum are named before and after the import', async () => {
  const { preview, confirm, submit } = showLines({ lines: z.array(line).max(2), rows: [rows[1]] });
  await preview(clean);
  const note = /at most 2 rows. This leaves out 1 row of the file, from row 3 on/;
  expect(dialog().getByText(note)).toBeVisible();
  await confirm();
  expect(screen.getByText(note)).toBeVisible();
  expect(await submit()).toEqual({ lines: [rows[1], rows[0]] });
});

test('one column of decimal commas is not split', async () => {
  const { preview, confirm, submit } = showLines({ lines: z.array(z.object({ net: z.number() })) });
  await preview('Net\n1,5\n2');
  await confirm();
  expect(await submit()).toEqual({ lines: [{ net: 1.5 }, { net: 2 }] });
});

test.each([
  ['lines.xlsx', 'PK', /This is a workbook/],
  [
    'lines.csv',
    Uint8Array.from([0x50, 0x4b, 3, 4, ...Array(60).fill(0)]),
    /is not CSV, or its encoding is unknown/,
  ],
  ['lines.csv', Buffer.from(tabbed, 'utf16le'), /its encoding is unknown/],
  ['lines.csv', new Uint8Array(11 * 2 ** 20), /larger than 10 MB/],
  ['lines.csv', `Item\n${'a\n'.repeat(100_001)}`, /more than 100000 rows/],
  ['lines.csv', 'a,'.repeat(500), /more than 200 columns/],
  ['lines.csv', '', /no rows/],
  ['lines.csv', 'Item,Quantity\n', /no rows/],
  ['lines.csv', 'Item,Quantity\nTea,1\n"Jam,2\n', /Row 3 has a quotation mark/],
])('a file that cannot be imported is told why, case %#', async (name, content, message) => {
  await showLines().pick(content, name);
  expect(await screen.findByText(message)).toBeVisible();
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('an export holds no formula and no secret', async () => {
  const { exported } = showLines({
    lines: z.array(z.object({ note: z.string(), net: z.number(), password: z.string() })),
    rows: [
      { note: '=1+1', net: -1.5, password: 'hunter2' },
      { note: 'a;=A1', net: 2, password: 'hunter2' },
    ],
  });
  expect(await exported()).toBe(`\ufeffNote,Net\r\n'=1+1,-1.5\r\n"a;=A1",2\r\n`);
  expect(screen.getByText(/These columns are left out: Password/)).toBeVisible();
});

test.each([en, { ...de, messages: en.messages }])(
  'an export in $code imports back to the same values',
  async (locale) => {
    const options = {
      locale,
      timeZone: 'Europe/Berlin',
      lines: z.array(
        z.object({
          text: z.string().optional(),
          number: z.number().nullable(),
          big: z.bigint().optional(),
          exact: z.string().optional(),
          at: z.iso.datetime().optional(),
          day: z.date().optional(),
          time: z.iso.time().optional(),
          paid: z.boolean(),
          code: z.literal([1, 2]).optional(),
          tags: z.array(z.string()),
          sizes: z.array(z.enum(['small', 'large'])),
          address: z.object({ city: z.string() }).optional(),
        }),
      ),
      fields: {
        exact: { inputType: 'decimal' },
        tags: { inputType: 'tags' },
        code: {
          options: [
            { value: 1, label: 'Same' },
            { value: 2, label: 'Same' },
          ],
        },
      },
    };
    const blank = { number: null, paid: false, tags: [], sizes: [] };
    const values = [
      {
        text: ' "a",\n;b ',
        number: 1.234,
        big: 2n ** 70n,
        exact: '-0.100',
        at: '2024-10-27T01:30:00Z',
        day: new Date('2024-02-01'),
        time: '09:05',
        paid: true,
        code: 2,
        tags: ['a, b', '-c', 'd"e'],
        sizes: ['large', 'small'],
        address: { city: 'Zürich' },
      },
      {
        ...blank,
        text: "'=x",
        number: -1e21,
        at: '2024-06-01T10:00:00Z',
        day: new Date('2024-02-01T23:00Z'),
      },
      { ...blank, text: '007' },
      blank,
    ];
    const file = await showLines({ ...options, rows: values }).exported();
    cleanup();
    const { preview, verdict, confirm, submit } = showLines(options);
    await preview(file);
    await verdict('4 rows, with no errors.');
    await confirm();
    expect(await submit()).toEqual({ lines: values });
  },
);

test.for([
  ['a refinement', { item: z.string().refine(async () => false) }, {}],
  ['a rule', { item: z.string() }, { item: { rules: [async () => 'Taken'] } }],
  ['fetched options', { item: z.string() }, { item: { options: async () => ['Pen'] } }],
] as const)('the preview says that its count leaves out %s', async ([, shape, fields]) => {
  const form = showLines({ lines: z.array(z.object(shape)), fields });
  await form.preview('Item\nInk');
  await form.verdict('1 row, with no errors. Some checks run only after the import.');
});

test.for([
  ['record', z.record(z.string(), z.number()), { tea: 1 }, { tea: 1, ink: 2.5, pen: 3 }],
  ['map', z.map(z.string(), z.number()), new Map(), new Map(Object.entries({ ink: 2.5, pen: 3 }))],
] as const)('a %s is imported with its keys', async ([, lines, rows, expected]) => {
  const form = showLines({ lines, rows });
  await form.preview('Value;Key\n2,5;ink\n3;pen');
  await form.verdict(/^2 rows, with no errors\.$/);
  await form.confirm();
  expect((await form.submit()).lines).toEqual(expected);
});

test('a key that a record has already is counted as an error, and replaces nothing', async () => {
  const form = showLines({ lines: z.record(z.string(), z.number()), rows: { tea: 1 } });
  await form.preview('Key,Value\ntea,2');
  await form.verdict('1 row, with 1 error');
  await form.confirm();
  const [, twin] = screen.getAllByRole('gridcell', { name: /^tea/ });
  await waitFor(() => expect(twin).toHaveAccessibleDescription('This is already in the list'));
});

test.for([
  ['Summe', true],
  ['Gesamtsumme:', true],
  ['Total TTC', true],
  ['Total (EUR)', true],
  ['Total Oil', false],
])('a last row of %j is left out as a total: %s', async ([word, isTotal]) => {
  const form = showLines({ lines: z.array(z.object({ item: z.string(), price: z.number() })) });
  await form.preview(`Item;Price\nInk;2\n${word};2`);
  await form.confirm();
  expect((await form.submit()).lines).toHaveLength(isTotal ? 1 : 2);
});

test.for([
  ['The first', '2024-01-31'],
  ['The last', '2031-01-24'],
])('where a short year may come first, that is asked: %s', async ([answer, due]) => {
  const form = showLines({ lines: z.array(z.object({ due: z.iso.date() })) });
  await form.preview('Due\n24-01-31');
  await form.user.selectOptions(dialog().getByLabelText('Which part of 24-01-31 is the year?'), answer!);
  await form.user.selectOptions(dialog().getByLabelText(/Which century/), '2000 to 2099');
  await form.confirm();
  expect((await form.submit()).lines).toEqual([{ due }]);
});
