import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { show } from './one-field.js';
import { postedAs } from './support.js';

const day = (text) => new Date(`${text}T00:00Z`);
const setDay = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

test.each([
  [
    z.object({ from: z.iso.date(), to: z.date() }),
    'From',
    'To',
    { from: '2026-03-01', to: day('2026-03-09') },
  ],
  [z.tuple([z.int(), z.int()]), 'Start', 'End', [+day('2026-03-01'), +day('2026-03-09')]],
  [z.tuple([z.date(), z.string()]), 'Start', 'End', [day('2026-03-01'), '2026-03-09']],
])('a date range keeps the type of each end, and their order (%#)', async (type, start, end, expected) => {
  const form = await show(type, { inputType: 'dateRange' });
  setDay(start, '2026-03-01');
  setDay(end, '2026-02-01');
  expect(await form.submitInvalid()).toEqual(['It: Enter an end that is not before the start']);
  setDay(end, '2026-03-09');
  expect(await form.value()).toEqual(expected);
});

test('a copy of a date range that runs backwards is refused too', async () => {
  const type = z.array(z.object({ from: z.iso.date(), to: z.iso.date() }));
  const form = await show(type, { itemName: 'stay', item: { inputType: 'dateRange' } }, [
    { from: '2026-05-01', to: '2026-05-09' },
  ]);
  setDay('To', '2026-04-01');
  await form.press('Duplicate Stay 1');
  await form.press('Remove Stay 1');
  expect(await form.submitInvalid()).toEqual(['Stay 1: Enter an end that is not before the start']);
});

test('an optional date range may stay blank, but not half so', async () => {
  const type = z.object({ from: z.iso.date(), to: z.iso.date() }).optional();
  const form = await show(type, { inputType: 'dateRange' });
  expect(await form.value()).toBeUndefined();
  setDay('From', '2026-03-01');
  expect((await form.submitInvalid()).join()).toMatch(/To: This field is required/);
  expect(screen.getByLabelText('To')).toBeInvalid();
  expect(postedAs('it.from')).toEqual(['2026-03-01']);
});

test('masked ends are compared as dates, not as the text that shows', async () => {
  const end = {
    inputType: 'text',
    format: (value) => value.split('-').toReversed().join('/'),
    parse: (text) => text.split('/').toReversed().join('-'),
  };
  const type = z.object({ from: z.iso.date(), to: z.iso.date() });
  const config = { inputType: 'dateRange', fields: { from: end, to: end } };
  const form = await show(type, config, { from: '2026-02-25', to: '2026-02-27' });
  setDay('To', '28/01/2026');
  expect(await form.submitInvalid()).toEqual(['It: Enter an end that is not before the start']);
  setDay('To', '01/03/2026');
  expect(await form.value()).toEqual({ from: '2026-02-25', to: '2026-03-01' });
});
