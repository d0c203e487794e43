import { fireEvent, render, screen } from '@testing-library/react';
import { AutoDisplay, AutoForm } from 'formwright';
import { ar } from 'formwright/locales/ar';
import { de } from 'formwright/locales/de';
import { fr } from 'formwright/locales/fr';
import { ja } from 'formwright/locales/ja';
import { zh } from 'formwright/locales/zh';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { ConfigSieve } from '../../src/remote/safe-config.js';
import { show } from './one-field.js';

const box = () => screen.getByRole('textbox', { name: 'It' });
const posted = () => new FormData(document.querySelector('form')!);

test('words and characters are counted together, each against its own limit', async () => {
  const { fill } = await show(z.string().max(40), { counter: [{ unit: 'words', max: 2 }, 'characters'] });
  await fill('It', 'one two three');
  expect(box()).toHaveAccessibleDescription('3 of 2 words · 13 of 40 characters');
});

test('a placeholder words the file button', async () => {
  const { user, value } = await show(z.file(), { placeholder: 'Attach your CV' });
  expect(screen.getByText('Attach your CV')).toBeVisible();
  await user.upload(screen.getByLabelText('It'), new File(['x'], 'cv.pdf'));
  expect((await value()).name).toBe('cv.pdf');
});

test('a hint describes its control, leaves its name alone, and may follow other values', async () => {
  const { user, fill } = await show(z.string(), { hint: ({ parent }) => `Now ${parent.it ?? 'blank'}` });
  await user.click(screen.getByRole('button', { name: 'More about it' }));
  expect(screen.getByRole('tooltip')).toHaveTextContent('Now blank');
  await user.click(document.body);
  expect(screen.queryByRole('tooltip')).toBeNull();
  expect(box()).toBeValid();
  await fill('It', 'x');
  expect(box()).toHaveAccessibleDescription('Now x');
});

describe('searchDescriptions', () => {
  const options = [
    { value: 'AMS', label: 'Amsterdam', description: 'Near Haarlem' },
    { value: 'HAA', label: 'Haarlem West' },
    { value: 'ZRH', label: 'Zürich', description: 'Kloten' },
  ];
  const found = () => screen.queryAllByRole('option').map((option) => option.textContent);

  test('finds by description, behind what a label matches', async () => {
    const config = {
      inputType: 'combobox',
      options,
      searchDescriptions: true,
      placeholder: 'City or airport',
    };
    const { fill, user, value } = await show(z.string(), config);
    await fill(screen.getByPlaceholderText('City or airport'), 'haar');
    expect(found()).toEqual(['Haarlem West', 'AmsterdamNear Haarlem']);
    await fill(screen.getByRole('combobox'), 'klot');
    await user.keyboard('{Enter}');
    expect(await value()).toBe('ZRH');
  });

  test('is off unless asked for', async () => {
    const { fill } = await show(z.string(), { inputType: 'combobox', options });
    await fill(screen.getByRole('combobox'), 'klot');
    expect(found()).toEqual([]);
  });
});

describe('date range presets', () => {
  afterEach(() => vi.useRealTimers());
  const days = z.object({ from: z.iso.date(), to: z.iso.date() });
  async function pick(preset, type: any = days, props = {}) {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2028-03-31T22:30Z') });
    const config = { inputType: 'dateRange', presets: [{ label: 'Preset', ...preset }] };
    const form = await show(type, config, undefined, { timeZone: 'UTC', ...props });
    await form.press('Preset');
    return form;
  }

  test.for([
    [{ start: -6, end: 0 }, '2028-03-25', '2028-03-31'],
    [{ start: 0, end: 0, unit: 'weeks' }, '2028-03-26', '2028-04-01'],
    [{ start: -1, end: -1, unit: 'months' }, '2028-02-01', '2028-02-29'],
    [{ start: -1, end: -1, unit: 'quarters' }, '2027-10-01', '2027-12-31'],
    [{ start: 0, end: 0, unit: 'years' }, '2028-01-01', '2028-12-31'],
    [{ start: '2020-05-04', end: 0 }, '2020-05-04', '2028-03-31'],
  ])('%j', async ([preset, from, to]) => {
    expect(await (await pick(preset)).value()).toEqual({ from, to });
  });

  test('today is that of the form’s zone, and times span whole days', async () => {
    const instants = z.tuple([z.iso.datetime(), z.iso.datetime()]);
    const { value } = await pick({ start: 0, end: 0 }, instants, { timeZone: 'Asia/Tokyo' });
    expect(await value()).toEqual(['2028-03-31T15:00:00Z', '2028-04-01T14:59:59Z']);
  });

  test('one undo takes both ends back', async () => {
    const { user, value } = await pick({ start: 0, end: 1 }, days.optional());
    await user.keyboard('{Control>}z{/Control}');
    expect(await value()).toBeUndefined();
  });
});

describe('durationText', () => {
  const config = { inputType: 'durationText' } as const;

  test.for([
    ['1h 30m', 5400],
    ['1H30', 5400],
    ['1:30', 5400],
    ['1:30:00', 5400],
    ['01:30:15.5', 5415.5],
    ['1:30h', 5400],
    ['1:30:00 hours', 5400],
    ['1h .5m', 3630],
    ['1.5 hours', 5400],
    ['.5h', 1800],
    [' 90 min ', 5400],
    ['1 hour, and 5 secs', 3605],
    ['2d', 172_800],
    ['0m', 0],
    ['0', 0],
    ['PT1H30M', 5400],
    ['１ｈ', 3600],
  ])('reads %s', async ([text, seconds]) => {
    const { fill, value } = await show(z.number(), config);
    await fill('It', text);
    expect(await value()).toBe(seconds);
  });

  test.for([
    '90',
    '-1h',
    '1h 2h',
    '1 parsec',
    '2mo',
    'h',
    '1:2:3',
    '1m 30',
    '1:30 min',
    '1.02:30',
    '1.02:30:00',
  ])('refuses %s, and keeps it', async (text) => {
    const { fill, submitInvalid } = await show(z.number(), config);
    await fill('It', text);
    expect(await submitInvalid()).toEqual(['It: Enter a length of time with its units, like 1h 30m']);
    expect(box()).toHaveValue(text);
  });

  test.for([
    ['1:30', 90],
    ['1:30h', 5400],
    ['1:30:00', 5400],
  ])('with minutes and seconds as its units, it reads %s', async ([text, seconds]) => {
    const { fill, value } = await show(z.number(), { ...config, units: ['minutes', 'seconds'] });
    await fill('It', text);
    expect(await value()).toBe(seconds);
  });

  test('it is tidied on leaving, counts in its unit, and stores text as ISO 8601', async () => {
    const minutes = await show(z.int(), { ...config, unit: 'minutes' }, 45);
    expect(box()).toHaveValue('45m');
    await minutes.fill('It', '150 minutes');
    expect(await minutes.value()).toBe(150);
    expect(box()).toHaveValue('2h 30m');
    minutes.unmount();

    const iso = await show(z.iso.duration(), config, 'P2M');
    expect(box()).toHaveValue('2mo');
    await iso.user.type(box(), ' 5m');
    expect(await iso.value()).toBe('P2MT5M');
  });

  test.for([
    [de, '1,5 Stunden'],
    [de, '1:30 Std.'],
    [de, '1:30:00.000'],
    [de, '1 Stunde und 30 Minuten'],
    [fr, '1 heure 30 minutes'],
    [fr, '1 heure et 30 minutes'],
    [ja, '1時間30分'],
    [zh, '1小时30分钟'],
    [ar, '1 ساعة 30 دقيقة'],
  ])('it reads its language, and what it writes: $0.code', async ([locale, text]: any) => {
    const { fill, user } = await show(z.number(), config, undefined, { locale });
    await fill('It', text);
    await user.tab();
    expect(posted().get('it')).toBe('5400');
    await user.type(box(), ' 1s');
    expect(posted().get('it')).toBe('5401');
  });

  test.for([z.number(), z.number().meta({ form: config })])('a server reads the post', async (it) => {
    const { fill } = await show(it, config);
    await fill('It', '1h 30m');
    expect(await parseSubmission(z.object({ it }), posted())).toMatchObject({ data: { it: 5400 } });
  });

  test('without JavaScript the box holds the stored number, and names its unit', () => {
    const schema = z.object({ it: z.number() });
    const html = renderToString(
      <AutoForm schema={schema} fieldConfig={{ it: config }} defaultValues={{ it: 5400 }} />,
    );
    expect(html).toMatch(/name="it"[^>]*value="5400".*Seconds/);
  });
});

describe('a colour as an object', () => {
  const config = { inputType: 'color' } as const;
  const byte = z.int().min(0).max(255);
  const rgb = z.object({ r: byte, g: byte, b: byte });
  const rgba = rgb.extend({ a: z.number().min(0).max(1).optional(), name: z.string().optional() });
  const share = z.number().min(0).max(1);

  test.for([
    [rgb, '#2F55d4', { r: 47, g: 85, b: 212 }],
    [rgba, 'f00', { r: 255, g: 0, b: 0 }],
    [rgba, '#ff000033', { r: 255, g: 0, b: 0, a: 0.2 }],
    [
      z.object({ red: share, green: share, blue: share, alpha: share }),
      '#f30',
      { red: 1, green: 0.2, blue: 0, alpha: 1 },
    ],
  ])('is typed in hex digits: $1', async ([type, text, color]) => {
    const { fill, value } = await show(type, config);
    await fill('It', text);
    expect(await value()).toEqual(color);
  });

  test('an edit keeps other members, and an alpha that is finer than its digits', async () => {
    const { fill, value } = await show(rgba, config, { r: 0, g: 0, b: 0, a: 0.5, name: 'Shade' });
    expect(box()).toHaveValue('#00000080');
    await fill('It', '#0000ff80');
    expect(await value()).toEqual({ r: 0, g: 0, b: 255, a: 0.5, name: 'Shade' });
  });

  test.for(['#ff000033', 'ff000033', '#f003'])('the picker shows %s, and keeps its alpha', async (text) => {
    const { fill, value } = await show(rgba, config);
    await fill('It', text);
    const picker = document.querySelector('input[type=color]')!;
    expect(picker).toHaveValue('#ff0000');
    fireEvent.change(picker, { target: { value: '#0000ff' } });
    expect(await value()).toEqual({ r: 0, g: 0, b: 255, a: 0.2 });
  });

  test.for(['reddish', '#ff000080'])('%s is refused, and stays', async (text) => {
    const { fill, submitInvalid } = await show(rgb, config, { r: 1, g: 2, b: 3 });
    await fill('It', text);
    expect(await submitInvalid()).toEqual(['It: Enter a colour like #2f55d4']);
    expect(box()).toHaveValue(text);
  });

  test('a blank is one error, or no value where it is optional', async () => {
    const required = await show(rgb, config);
    expect(await required.submitInvalid()).toEqual(['It: This field is required']);
    required.unmount();
    const { fill, value } = await show(rgb.optional(), config, { r: 1, g: 2, b: 3 });
    await fill('It', '');
    expect(await value()).toBeUndefined();
  });

  test.for([rgb, rgb.meta({ form: config })])(
    'a swatch chooses it, and a server reads the post',
    async (it) => {
      const { user } = await show(it, { ...config, palette: [{ value: '#ff0000', label: 'Red' }] });
      await user.click(screen.getByRole('radio', { name: 'Red' }));
      expect(await parseSubmission(z.object({ it }), posted())).toMatchObject({
        data: { it: { r: 255, g: 0, b: 0 } },
      });
    },
  );

  test('a display shows its digits', () => {
    render(
      <AutoDisplay
        schema={z.object({ it: rgb })}
        fieldConfig={{ it: config }}
        value={{ it: { r: 255, g: 0, b: 0 } }}
      />,
    );
    expect(screen.getByText('#ff0000')).toBeVisible();
  });
});

test('config from a server may hold each of these options', () => {
  const config = {
    hint: 'Why',
    counter: ['words', { unit: 'characters', max: 9 }],
    progress: false,
    resettable: true,
    addByVariant: true,
    searchDescriptions: true,
    searchable: { placeholder: 'Find', keys: ['name'] },
    presets: [{ label: 'Since May', unit: 'months', start: '2027-05-01', end: 0 }],
    layout: [
      { tabs: [{ title: 'A', resettable: true }] },
      { steps: [{ title: 'B', review: true, hideBlanks: true }] },
    ],
  };
  expect(new ConfigSieve().pass('config', config, '')).toEqual(config);
});
