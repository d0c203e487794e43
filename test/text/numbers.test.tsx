import { fireEvent, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { en } from 'formwright/locales/en';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { show } from '../widgets/one-field.js';
import { postedAs } from '../widgets/support.js';

const inLanguage = (code) => ({ locale: { ...en, code } });
const money = (currency) => ({ inputType: 'currency', currency });
const box = (label = 'It') => screen.getByLabelText<HTMLInputElement>(label);
const ask = (a, b) => `It: This could mean ${a} or ${b}. Enter the one that you mean`;

describe('an edit to an amount that the form has grouped', () => {
  test.for([
    ['USD', 'en', 1249.5, '{End}{Backspace>3/}0', 12490],
    ['JPY', 'en', 15000, '{End}0', 150000],
    ['JPY', 'en', 15000, '{End}{Backspace}', 1500],
    ['USD', 'en', 1500, '{Home}{ArrowRight>3/}7', 15700],
    ['USD', 'en', 1500, '{Home}{Delete}', 500],
    ['USD', 'en', 1500, '{End}{ArrowLeft}{Backspace}25', 1500.25],
    ['EUR', 'de', 1249.5, '{End}{Backspace>4/}', 124],
    ['EUR', 'fr-CH', 1249.5, '{End}1', 1249.501],
    ['USD', 'en', 1500, '{Control>}a{/Control}1,5', 1.5],
  ])('in %s and %s: %d, then %s, is %d', async ([currency, code, loaded, keys, expected]) => {
    const form = await show(z.number(), money(currency), loaded, inLanguage(code));
    await form.user.type(box(), keys);
    expect(await form.value()).toBe(expected);
  });

  test('leaves the marks of pasted text as they are', async () => {
    const form = await show(z.number(), money('USD'), 1500);
    await form.user.tripleClick(box());
    await form.user.paste('1,5');
    expect(await form.value()).toBe(1.5);
  });

  test.for([
    ['1,2490', 12490],
    ['1,24.50', 124.5],
    ['1,5', 1.5],
  ])('is recognised in %s, set by a script', async ([value, expected]) => {
    const form = await show(z.number(), money('USD'), 1249.5);
    fireEvent.change(box(), { target: { value } });
    expect(await form.value()).toBe(expected);
  });
});

test.for(['100\n200', '12\t345', '1\r\n500\r\n'])('the cells %j are not read as one number', async (text) => {
  const form = await show(z.number(), money('USD'), 1500);
  await form.user.tripleClick(box());
  await form.user.paste(text);
  expect(box().value).toMatch(/^\d+; \d+$/);
  expect(await form.submitInvalid()).toEqual([expect.stringContaining('Enter a number')]);
});

test.for([
  ['1,500\r\n', 'en', z.number(), {}, 1500],
  ['$\t1,500', 'en', z.number(), money('USD'), 1500],
  ['1.500', 'de-AT', z.number(), money('EUR'), 1500],
  ['12€50', 'fr', z.number(), money('EUR'), 12.5],
  ['R$ 1.500', 'pt-BR', z.number(), money('BRL'), 1500],
  ['1 500 kr', 'sv', z.number(), money('SEK'), 1500],
  ['१२३', 'hi', z.int(), {}, 123],
  ['12 kg', 'en', z.number(), { suffix: 'kg' }, 12],
  ['1,234.50', 'en', z.string(), { inputType: 'decimal' }, '1234.50'],
  ['1.234,5 €', 'de', z.string(), { inputType: 'decimal', currency: 'EUR' }, '1234.50'],
  ['-,12345678901234567890123', 'de', z.string(), { inputType: 'decimal' }, '-0.12345678901234567890123'],
  ['1,5', 'de', z.union([z.number(), z.string()]), { inputType: 'decimal' }, '1.5'],
  ['1,5', 'de', z.number(), { inputType: 'decimal' }, 1.5],
  [' ', 'en', z.string().nullable(), { inputType: 'decimal' }, null],
])('%j pasted in %s is read (%#)', async ([text, code, type, config, expected]) => {
  const form = await show(type, config, undefined, inLanguage(code));
  await form.user.click(box());
  await form.user.paste(text);
  expect(await form.value()).toBe(expected);
});

test.for([
  ['50¢', 'en', z.number(), money('USD'), 'It: Enter an amount in USD'],
  ['€5', 'en', z.number(), money('USD'), 'It: Enter an amount in USD'],
  ['25.000', 'en', z.int(), {}, ask('25000', '25')],
  ['1,000', 'de', z.int(), {}, ask('1000', '1')],
  ['1.500', 'fr', z.number(), {}, ask('1500', '1,5')],
  ['10³', 'en', z.number(), {}, 'It: Enter a number'],
  ['1234567890123456.78', 'en', z.number(), {}, 'It: This number has too many digits to store exactly'],
  ['a lot', 'en', z.string(), { inputType: 'decimal' }, 'It: Enter a number'],
])('%j in %s is refused with its cause', async ([text, code, type, config, message]) => {
  const form = await show(type, config, undefined, inLanguage(code));
  await form.fill('It', text);
  expect(await form.submitInvalid()).toEqual([message]);
  expect(box()).toHaveValue(text);
});

test('a message does not quote a sensitive number', async () => {
  const form = await show(z.int(), { sensitive: true });
  await form.fill('It', '25.000');
  expect(await form.submitInvalid()).toEqual(['It: Enter this in the required format']);
});

test('without scripts, an amount has no groups, and a decimal is read in the locale', async () => {
  const schema = z.object({ it: z.string() });
  const settings = {
    fieldConfig: { it: { inputType: 'decimal', currency: 'EUR' } },
    ...inLanguage('de'),
  } as const;
  expect(
    renderToString(<AutoForm schema={schema} defaultValues={{ it: '15000' }} {...settings} />),
  ).toContain('value="15000,00"');
  const posted = new FormData();
  posted.set('it', '1.500');
  expect(await parseSubmission(schema, posted, settings)).toEqual({ success: true, data: { it: '1500.00' } });
});

test('a table of messages that lacks the newer ones falls back to English', async () => {
  const { ambiguousNumber: _, ...messages } = en.messages;
  const form = await show(z.int(), {}, undefined, { locale: { code: 'en', messages } });
  await form.fill('It', '25.000');
  expect(await form.submitInvalid()).toEqual([ask('25000', '25')]);
});

test('a typo that is mended after a change of language leaves the number as it was', async () => {
  const form = await show(z.number(), {}, 1.125);
  await form.user.type(box(), 'x');
  form.update(inLanguage('de'));
  await form.user.keyboard('{End}{Backspace}');
  expect(await form.value()).toBe(1.125);
});

test.for([
  [z.number().min(-50), {}, 'text'],
  [z.int(), {}, 'text'],
  [z.number().min(0), {}, 'decimal'],
  [z.int().positive(), {}, 'numeric'],
  [z.string(), { inputType: 'decimal' }, 'text'],
  [z.string().regex(/^\d+(\.\d+)?$/), { inputType: 'decimal' }, 'decimal'],
])('a phone has a minus key wherever one may be needed (%#)', async ([type, config, mode]) => {
  await show(type, config);
  expect(box()).toHaveAttribute('inputmode', mode);
});

test('a decimal is shown in the locale, and posted as it is stored', async () => {
  const form = await show(
    z.string(),
    { inputType: 'decimal', currency: 'EUR' },
    '1234.500',
    inLanguage('de'),
  );
  expect(box()).toHaveValue('1.234,500');
  await form.user.type(box(), '{Home}9');
  expect(postedAs('it')).toEqual(['91234.500']);
  expect(await form.value()).toBe('91234.500');
  const { formData } = form.onSubmit.mock.lastCall![1];
  // A post that differs from the form's own is read control by control.
  formData.append('token', 'abc');
  for (const fieldConfig of [undefined, { it: { inputType: 'decimal' } }]) {
    const result = await parseSubmission(z.object({ it: z.string() }), formData, { fieldConfig });
    expect(result).toEqual({ success: true, data: { it: '91234.500' } });
  }
});

describe('tags of numbers', () => {
  const showTags = (item = z.number(), code = 'en') =>
    show(z.array(item), { inputType: 'tags' }, undefined, inLanguage(code));

  test.for([
    ['1,000', 'en', [1000]],
    ['1,000, 2,3{Enter}4', 'en', [1000, 2, 3, 4]],
    ['1,5;1.000, 2', 'de', [1.5, 1000, 2]],
  ])('%j in %s are %j', async ([keys, code, expected]) => {
    const form = await showTags(z.number(), code);
    await form.user.type(box(), keys);
    expect(await form.value()).toEqual(expected);
  });

  test.for<[string, z.ZodType, string]>([
    ['100,200', z.int(), '“100,200” could be one number or several'],
    ['25.000', z.coerce.number().int(), 'This could mean 25000 or 25'],
  ])('%j is asked about', async ([keys, item, message]) => {
    const form = await showTags(item);
    await form.user.type(box(), `${keys}{Enter}`);
    expect(await form.submitInvalid()).toEqual([expect.stringContaining(message)]);
  });

  test('keep their meaning when the language changes under them', async () => {
    const form = await showTags();
    await form.user.type(box(), '1.125');
    form.update(inLanguage('de'));
    expect(await form.value()).toEqual([1.125]);
  });
});

test('tags end at any script’s comma, and a pasted row replaces the selection', async () => {
  const form = await show(z.array(z.string()), { inputType: 'tags' });
  await form.user.type(box(), '猫、犬，قط،old{Control>}a{/Control}');
  await form.user.paste('a\tb\r\nc');
  expect(await form.value()).toEqual(['猫', '犬', 'قط', 'a', 'b', 'c']);
});

describe('a duration', () => {
  test('keeps its meaning when the language changes', async () => {
    const form = await show(z.number(), { inputType: 'duration' });
    await form.fill('Hours', '1.125');
    form.update(inLanguage('de'));
    expect(box('Stunden')).toHaveValue('1,125');
    await form.fill('Minuten', '10');
    expect(await form.value()).toBe(4050 + 600);
  });

  test('shows what it submits when `unit` changes', async () => {
    const form = showForm(z.object({ it: z.number() }), { fieldConfig: { it: { inputType: 'duration' } } });
    await form.fill('Hours', '1');
    await form.fill('Minutes', '30');
    form.update({ fieldConfig: { it: { inputType: 'duration', unit: 'minutes' } } });
    expect([box('Hours').value, box('Minutes').value]).toEqual(['90', '0']);
    expect(await form.submit()).toEqual({ it: 5400 });
  });
});
