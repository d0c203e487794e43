import { expect } from 'vitest';
import { z } from 'zod';

const fruit = z.enum(['apple', 'pear', 'plum']);
const fruits = z.array(fruit).min(1);
const picture = new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'logo.svg', {
  type: 'image/svg+xml',
});

interface Case {
  schema: z.ZodType;
  /** Its widget is named by its key, unless this says otherwise. */
  config?: object;
  value: unknown;
  /** What gives that value, pressed in turn. A file is chosen instead. */
  keys?: string[];
  /** The same for a kit's picker, where they differ from the browser's. */
  pickerKeys?: string[];
  /** What a native post holds under its name. */
  posts?: string[];
}

const typed = (schema, value, config?): Case => ({
  schema,
  config,
  value,
  keys: [`${value}`],
  posts: [`${value}`],
});

/** Every built-in widget that edits a value. Each is required, so that a blank one is invalid. */
export const widgets: Record<string, Case> = {
  text: typed(z.string().max(9), 'Ada', { description: 'As on the card.', help: 'One name.', counter: true }),
  email: typed(z.email(), 'a@b.co'),
  url: typed(z.url(), 'http://a'),
  tel: typed(z.string(), '555'),
  password: typed(z.string(), 'pw'),
  textarea: typed(z.string(), 'Hi'),
  json: { ...typed(z.array(z.int()).min(1), [7]), keys: ['{Control>}a{/Control}[[7]'], posts: undefined },
  code: typed(z.string(), 'go'),
  number: typed(z.number(), 1.5, { prefix: '±', suffix: 'kg' }),
  currency: { ...typed(z.number(), 12, { currency: 'EUR' }), posts: ['12.00'] },
  decimal: typed(z.string(), '12.50', { currency: 'EUR' }),
  range: { ...typed(z.int().min(0).max(10), 2), keys: ['{ArrowRight}{ArrowRight}'] },
  rating: { ...typed(z.int().min(1).max(5), 2), keys: ['{ArrowRight}'] },
  checkbox: { ...typed(z.literal(true), true, { description: 'You can withdraw it.' }), keys: [' '] },
  switch: { ...typed(z.literal(true), true), keys: [' '] },
  select: { ...typed(fruit, 'pear'), keys: ['Pe'] },
  combobox: { ...typed(fruit, 'plum'), keys: ['Plu', '{ArrowDown}{Enter}'] },
  multiSelect: { schema: fruits, value: ['pear'], keys: ['Pe{Enter}'], posts: ['pear'] },
  tags: { schema: z.array(z.string()).min(1), value: ['a', 'b'], keys: ['a,b{Enter}'], posts: ['a', 'b'] },
  radio: {
    ...typed(fruit, 'pear', { options: ['apple', { value: 'pear', description: 'In season.' }, 'plum'] }),
    // Radix ticks a radio only if the arrow key is still down when focus arrives.
    keys: ['{ArrowDown}', ' '],
  },
  checkboxGroup: { schema: fruits, value: ['apple', 'pear'], keys: [' {Tab} '], posts: ['apple', 'pear'] },
  toggleGroup: { ...typed(fruit, 'pear'), keys: ['{ArrowRight}'] },
  toggles: {
    schema: fruits,
    config: { inputType: 'toggleGroup' },
    value: ['pear'],
    keys: ['{Tab} '],
    posts: ['pear'],
  },
  date: { ...typed(z.iso.date(), '2026-03-03'), keys: ['03032026'] },
  time: { ...typed(z.iso.time(), '09:30'), keys: ['0930A'], pickerKeys: ['0930AM'] },
  datetime: {
    schema: z.iso.datetime({ precision: 0 }),
    value: '2026-03-03T09:30:00Z',
    keys: ['030320260930A'],
    pickerKeys: ['030320260930AM'],
    posts: ['2026-03-03T09:30'],
  },
  dateRange: {
    schema: z.object({ from: z.iso.date(), to: z.iso.date().optional() }),
    value: { from: '2026-03-03' },
    keys: ['03032026'],
  },
  duration: { ...typed(z.number(), 3900), keys: ['1{Tab}5'] },
  color: typed(z.string(), '#0a7', { palette: ['#0a7', '#d33'] }),
  file: { schema: z.file(), value: picture },
  image: { schema: z.file(), value: picture },
  avatar: { schema: z.file(), value: picture },
};

const mapWidgets = (pick) =>
  Object.fromEntries(Object.entries(widgets).map(([key, one]) => [key, pick(one, key)]));

export const everyWidget = {
  schema: z.object(mapWidgets(({ schema }) => schema)),
  fieldConfig: mapWidgets(({ config }, key) => ({
    inputType: key,
    label: key,
    className: `is-${key}`,
    ...config,
  })),
  timeZone: 'UTC',
};

export const filled = mapWidgets(({ value }) => value);

export const rootOf = (key: string) => document.querySelector<HTMLElement>(`.is-${key}`)!;

export function expectPosted(form: HTMLFormElement): void {
  const posted = new FormData(form);
  for (const [key, { posts }] of Object.entries(widgets))
    if (posts) expect.soft(posted.getAll(key), `${key} posts`).toEqual(posts);
}
