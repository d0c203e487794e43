import { fireEvent, screen } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { show } from '../widgets/one-field.js';

const HEX = z.string().regex(/^#[\da-f]{6}$/);
const DIGITS = { parse: (text) => text.replace(/\D/g, '') };

test.for([
  ['+1 (202) 555-0123', '+12025550123', z.e164()],
  ['\u202a+49 30 901820\u202c', '+4930901820', z.e164()],
  ['+١٢٠٢٥٥٥٠١٢٣', '+12025550123', z.e164()],
  ['ａ＠ｂ．ｃｏ', 'a@b.co', z.email()],
  ['\u202aa@b.co\u202c', 'a@b.co', z.email()],
  ['https://a.co/（x）\u200b', 'https://a.co/（x）', z.url()],
  [' #ff0000 ', '#ff0000', z.string(), { inputType: 'color' }],
  ['F00', '#ff0000', HEX, { inputType: 'color' }],
  ['＃ｆｆ００００', '#ff0000', HEX, { inputType: 'color' }],
  ['ff0000', 'ff0000', z.string(), { inputType: 'color' }],
  ['12３４٥', '12345', z.string(), DIGITS],
  ['ｂ１', 'Ｂ１', z.string(), { parse: (text) => text.toUpperCase() }],
  ['٥٪', 5, z.number(), { suffix: '%' }],
])('%j is sent as %j', async ([text, expected, type, config = {}]) => {
  const form = await show(type, config);
  await form.fill('It', text);
  expect(await form.value()).toBe(expected);
});

test('a trunk prefix in brackets does not become part of a phone number', async () => {
  const form = await show(z.e164(), {});
  await form.fill('It', '+44 (0)20 7946 0958');
  expect(await form.submitInvalid()).toHaveLength(1);
});

test.for([
  ['new\u00a0 york', 'New York'],
  ["cote d'ivoire", 'Côte d’Ivoire'],
  ['\u200eＡ１', 'A1'],
  ['lodz', 'Łódź'],
  ['giessen', 'Gießen'],
  ['とうきょう', 'トウキョウ'],
])('a search for %j finds %j', async ([text, option]) => {
  const form = await show(z.enum(['Other', option]), { inputType: 'combobox' });
  await form.user.type(screen.getByRole('combobox'), `${text}{Enter}`);
  expect(await form.value()).toBe(option);
});

const COLORS = [{ value: 'r', label: 'Red' }, 'Black, matt'];

test.for([
  ['red, teal,', ['r', 'teal'], z.string(), { inputType: 'tags', options: COLORS }],
  ['red, teal', ['r', 'teal'], z.string(), { inputType: 'tags', options: async () => COLORS }],
  ['black, matt', ['Black, matt'], z.string(), { inputType: 'tags', options: COLORS }],
  ['80, 8080', [80, 8080], z.int(), { inputType: 'tags', options: [80, 443] }],
  ['b, a, b', ['b', 'a'], z.enum(['a', 'b']), { inputType: 'multiSelect' }],
  ['Doe, J', ['Doe, J'], z.string(), { inputType: 'combobox', creatable: true, options: COLORS }],
])('%j in a list with options gives %j', async ([text, expected, item, config]) => {
  const form = await show(z.array(item), config);
  await form.user.type(screen.getByRole('combobox'), text);
  expect(await form.value()).toEqual(expected);
});

test('no name is dropped from several, where one is no option', async () => {
  const form = await show(z.array(z.enum(['a', 'b'])), { inputType: 'multiSelect' });
  await form.user.type(screen.getByRole('combobox'), 'a, c');
  expect((await form.submitInvalid()).join()).toMatch('No option has this name');
});

test.for([
  ['1:30', '', 5400],
  ['1h 30m', '', 5400],
  ['2 hours', '30 min', 9000],
  ['', '1:30:00', 5400],
])('%j hours and %j minutes are %j seconds', async ([hours, minutes, expected]) => {
  const form = await show(z.number(), { inputType: 'duration' });
  await form.fill('Hours', hours);
  await form.fill('Minutes', minutes);
  expect(await form.value()).toBe(expected);
});

test('minutes that stand in two boxes are not added up', async () => {
  const form = await show(z.number(), { inputType: 'duration' }, 5400);
  await form.fill('Hours', '2:15');
  expect(await form.submitInvalid()).toHaveLength(1);
});

test.for([
  ['2026-10-25T00:30:00Z', '2026-10-25T00:45:00Z'],
  ['2026-10-25T01:30:00Z', '2026-10-25T01:45:00Z'],
])('an edit of %s stays in its turn of the hour that clocks repeat', async ([loaded, expected]) => {
  const form = await show(z.iso.datetime(), {}, loaded, { timeZone: 'Europe/Berlin' });
  fireEvent.change(screen.getByLabelText('It'), { target: { value: '2026-10-25T02:45' } });
  expect(await form.value()).toBe(expected);
});

test('an optional group that was loaded with a tick can be made blank', async () => {
  const group = z.object({ wrapped: z.boolean(), note: z.string() }).optional();
  const form = await show(group, {}, { wrapped: true, note: 'Hi' });
  await form.user.click(screen.getByRole('checkbox'));
  expect(await form.value()).toEqual({ wrapped: false, note: 'Hi' });
  await form.fill('Note', '');
  expect(await form.value()).toBeUndefined();
});

test('two cells that are pasted into a duration’s box are not one number', async () => {
  const form = await show(z.number(), { inputType: 'duration' });
  await form.user.click(screen.getByLabelText('Hours'));
  await form.user.paste('1\t300');
  expect(await form.submitInvalid()).toHaveLength(1);
});

test('semicolons and spaces part email addresses', async () => {
  const form = await show(z.array(z.email()), { inputType: 'tags' });
  await form.fill('It', 'a@b.co; c@d.co e@f.co');
  expect(await form.value()).toEqual(['a@b.co', 'c@d.co', 'e@f.co']);
});

test('a row that returns in another language shows its number in that', async () => {
  const form = await show(z.array(z.object({ size: z.number() })), {}, [{}]);
  await form.fill('Size', '1.125');
  await form.press(/^Remove/);
  form.update({ locale: de });
  await form.press(de.messages.undoRemoval);
  expect(screen.getByLabelText('Size')).toHaveValue('1,125');
});

test('an undo in another time zone shows the time in that', async () => {
  const form = await show(z.iso.datetime(), {}, undefined, { timeZone: 'UTC' });
  const box = screen.getByLabelText('It');
  fireEvent.change(box, { target: { value: '2027-01-05T10:00' } });
  await form.user.click(box);
  await form.user.keyboard('{Control>}z{/Control}');
  form.update({ timeZone: 'Asia/Tokyo' });
  await form.user.keyboard('{Control>}y{/Control}');
  expect(box).toHaveValue('2027-01-05T19:00');
});

test('a variant that returns in another language shows its number in that', async () => {
  const union = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('box'), size: z.number() }),
    z.object({ kind: z.literal('none') }),
  ]);
  const form = await show(union, {});
  await form.fill('Size', '1.125');
  await form.choose('Kind', 'None');
  form.update({ locale: de });
  await form.choose('Kind', 'Box');
  expect(screen.getByLabelText('Size')).toHaveValue('1,125');
});
