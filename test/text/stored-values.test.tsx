import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { RemoteForm } from 'formwright/remote';
import { parseSubmission } from 'formwright/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { show } from '../widgets/one-field.js';
import { deferring } from '../widgets/support.js';

const box = (label = 'It') => screen.getByLabelText<HTMLInputElement>(label);
const enter = (value) => fireEvent.change(box(), { target: { value } });
const berlin = { timeZone: 'Europe/Berlin' };

describe('dates', () => {
  test.for([
    ['2026-03-02 09:00:00', '2026-03-29 02:30:00'],
    ['2026-03-02 09:00', '2026-03-29 02:30'],
    ['2026-03-02T09:00:00.000000', '2026-03-29T02:30:00.000000'],
  ])('%j is clock time, and keeps its spelling', async ([loaded, edited]) => {
    const form = await show(z.string(), { inputType: 'datetime' }, loaded, berlin);
    expect(box()).toHaveValue('2026-03-02T09:00');
    expect(screen.queryByText(/Berlin/)).toBeNull();
    enter('2026-03-29T02:30');
    expect(await form.value()).toBe(edited);
  });

  test.for(['2026-03-02 08:00:00+00', '2026-03-02 13:30:00+05:30', '2026-03-02T03:00:00-0500'])(
    '%j is an instant',
    async (loaded) => {
      const form = await show(z.string(), { inputType: 'datetime' }, loaded, berlin);
      expect(box()).toHaveValue('2026-03-02T09:00');
      expect(await form.value()).toBe(loaded);
    },
  );

  const pydantic = fromJSONSchema({ properties: { it: { type: 'string', format: 'date-time' } } });
  test.for([
    [pydantic, '2026-03-01T10:00:00', 'has no time zone', '2026-03-01T09:00:00Z'],
    [z.object({ it: z.iso.datetime() }), '2026-03-01 10:00:00', 'has no time zone', '2026-03-01T09:00:00Z'],
    [z.object({ it: z.date() }), '2026-03-01T10:00:00', 'has no time zone', new Date('2026-03-01T09:00Z')],
    [z.object({ it: z.date() }), '2026-03-01T00:00:00', 'has no time zone', new Date('2026-02-28T23:00Z')],
    [
      z.object({ it: z.iso.datetime() }),
      '2026-03-01T10:00:00+01:00',
      'another format',
      '2026-03-01T09:00:00Z',
    ],
  ])('a time that the schema refuses is mended by one press (%#)', async ([schema, it, cause, expected]) => {
    const form = showForm(schema, { defaultValues: { it }, ...berlin });
    expect(await form.submitInvalid()).toEqual([expect.stringContaining(cause)]);
    await form.press('Confirm as time in Europe/Berlin');
    expect(box()).toHaveFocus();
    expect(await form.submit()).toEqual({ it: expected });
  });

  test('an early year passes where the record has one', async () => {
    const form = await show(z.iso.date(), {}, '0800-12-25');
    enter('0800-12-26');
    expect(await form.value()).toBe('0800-12-26');
  });
});

test('values that came through JSON are revived, at the start and later', async () => {
  const schema = z.object({
    at: z.date(),
    id: z.bigint(),
    tags: z.set(z.string()),
    either: z.union([z.date(), z.boolean()]),
    rows: z.array(z.object({ due: z.date().nullable() })),
  });
  const at = new Date('2026-03-02T08:00:00Z');
  const sent = { at, id: '9007199254740993', tags: ['a'], either: at, rows: [{ due: at }, { due: null }] };
  const expected = { ...sent, id: 9007199254740993n, tags: new Set(['a']) };
  const defaultValues = JSON.parse(JSON.stringify(sent));
  const first = showForm(schema, { defaultValues });
  expect(await first.submit()).toEqual(expected);
  expect(first.onSubmit.mock.lastCall![1].changed).toEqual({});
  first.unmount();
  const late = showForm(schema);
  late.update({ defaultValues });
  expect(await late.submit()).toEqual(expected);
});

describe('a JSON box', () => {
  test.for([
    ['{\n"id": 9007199254740993}', 'Line 2: the number 9007199254740993 cannot be stored exactly'],
    ['{"a": {"b": 1},\n"a"\u00a0: 2}', 'Line 2: this object already has the key "a"'],
    ['[{"é": "}", "\\u00e9": 2}]', 'Line 1: this object already has the key "\\u00e9"'],
    ['1e999', 'Line 1: the number 1e999 cannot be stored exactly'],
    ['{“a”: 1}', 'Line 1: JSON allows “ only between straight double quotes'],
    ['{\n"a": 1\n"b": 2\n}', 'Line 3: Enter valid JSON'],
    ['\ufeff{\r\n\u00a0"a": [1,\r\n2,]\r\n}', 'Line 3: Enter valid JSON'],
    ['{\n"a": "b\\n,\n"c": 1}', 'Line 2: Enter valid JSON'],
    ['[\n1,\n2\n\n', 'Line 3: Enter valid JSON'],
  ])('refuses %j with its cause and place', async ([text, message]) => {
    const form = await show(z.unknown(), {});
    enter(text);
    expect(await form.submitInvalid()).toEqual([expect.stringContaining(message)]);
  });

  test('takes the same key in different objects, and as a value', async () => {
    const value = { a: { a: 'a', b: '"a":' }, b: [{ a: 1 }, { a: 2 }] };
    const form = await show(z.unknown(), {});
    enter(JSON.stringify(value));
    expect(await form.value()).toEqual(value);
  });

  test('reads invisible characters as spaces, except in strings', async () => {
    const form = await show(z.unknown(), {});
    enter('\ufeff{\u00a0"a\u00a0":\u200b"9007199254740993 \\" 1e999"}');
    expect(await form.value()).toEqual({ 'a\u00a0': '9007199254740993 " 1e999' });
  });

  test('keeps each file with its own row', async () => {
    const [first, second] = [new File(['1'], 'scan.pdf'), new File(['2'], 'scan.pdf')];
    const rows = [first, second].map((file, n) => ({ n, file }));
    const form = await show(z.array(z.object({ n: z.int(), file: z.file() })), { inputType: 'json' }, rows);
    const text = JSON.stringify(JSON.parse(box().value).slice(1));
    enter(`${text},`);
    enter(text);
    const [kept, ...others] = await form.value();
    expect(kept.file).toBe(second);
    expect([kept.n, others]).toEqual([1, []]);
  });

  test.for(['{"a":[1,null]}', '"text"', '""', '0', 'false', '[]', '{}', 'null'])(
    'edits `z.json()`, and gives %s',
    async (text) => {
      const form = await show(z.json(), {}, { old: true });
      expect(screen.queryByRole('combobox')).toBeNull();
      enter(text);
      expect(await form.value()).toEqual(JSON.parse(text));
    },
  );

  test.for(['{"a": ["1", 2, "x", true]}', '"1"', '"x"', '2', '[["[]"]]'])(
    'posts %s under `z.json()` so that a server reads the same',
    async (text) => {
      const form = await show(z.json(), {}, [1]);
      enter(text);
      const data = await form.submit();
      const { formData } = form.onSubmit.mock.lastCall![1];
      formData.append('token', 'abc');
      expect(await parseSubmission(z.object({ it: z.json() }), formData)).toEqual({ success: true, data });
    },
  );

  test('starts blank for `z.json()`', async () => {
    const form = await show(z.json(), {});
    expect(box()).toHaveValue('');
    expect(await form.value()).toBeNull();
  });
});

test('a loaded form refuses a value that would be rounded, but not such a limit', async () => {
  const schema = '{"properties": {"id": {"type": "integer", "maximum": 9223372036854775807}}}';
  const load = (id) => (
    <RemoteForm src={() => `{"schema": ${schema}, "values": {"id": ${id}}}`} onError={() => {}} />
  );
  const { unmount } = render(load('9007199254740993'));
  await screen.findByText(/9007199254740993, which cannot be kept exactly/);
  unmount();
  render(load('7'));
  expect(await screen.findByLabelText(/^id$/i)).toHaveValue('7');
});

describe('a duplicated row', () => {
  const part = z.object({ id: z.int().optional(), name: z.string() });
  const line = part.extend({ sku: z.string().default('new'), maker: part, parts: z.array(part) });
  const maker = { id: 3, name: 'Acme' };
  const loaded = { id: 7, name: 'Lamp', sku: 'L-1', maker, parts: [{ id: 8, name: 'Bulb' }] };
  const copyOf = async (item, config, row) => {
    const form = await show(z.array(item), { actions: { duplicate: true }, item: config }, [row]);
    await form.user.click(screen.getAllByRole('button', { name: /^Duplicate It/ })[0]!);
    const [original, copy] = await form.value();
    expect(original).toEqual(row);
    return copy;
  };

  test('has no id, nor have its own rows, while what it refers to keeps one', async () => {
    expect(await copyOf(line, {}, loaded)).toEqual({
      name: 'Lamp',
      sku: 'L-1',
      maker,
      parts: [{ name: 'Bulb' }],
    });
  });

  test('follows `copy`', async () => {
    const copy = await copyOf(line, { fields: { id: { copy: true }, sku: { copy: false } } }, loaded);
    expect(copy).toMatchObject({ id: 7, sku: 'new' });
  });

  test('gets a default id of its own', async () => {
    const item = z.object({ id: z.uuid().default(() => crypto.randomUUID()) });
    const id = crypto.randomUUID();
    expect((await copyOf(item, {}, { id })).id).toMatch(new RegExp(`^(?!${id}).{36}$`));
  });

  test('drops an id that the schema does not name', async () => {
    expect(await copyOf(z.looseObject({ name: z.string() }), {}, maker)).toEqual({ name: 'Acme' });
  });
});

describe('options that load', () => {
  test('are asked for the label of a value that arrives late', async () => {
    const options = async ({ selected }) => selected.map((value) => ({ value, label: `City ${value}` }));
    const form = await show(z.int(), { inputType: 'combobox', options });
    form.update({ defaultValues: { it: 420 } });
    await waitFor(() => expect(box()).toHaveValue('City 420'));
  });

  async function leaveBeforeTheyCome(text) {
    const options = deferring(({ search }) => search);
    const form = await show(z.int(), { inputType: 'combobox', options }, 1);
    await options.calls[0].resolve([{ value: 1, label: 'Aarau' }]);
    await form.user.tripleClick(box());
    await form.user.keyboard(`${text}{Tab}{Enter}`);
    await waitFor(() => expect(options.calls).toHaveLength(2));
    await act(async () => expect(form.onSubmit).not.toHaveBeenCalled());
    await options.calls[1].resolve([{ value: 2, label: 'Bern' }]);
    return form;
  }

  test('settle a label that is typed and left before they come', async () => {
    const form = await leaveBeforeTheyCome('Bern');
    await waitFor(() => expect(form.onSubmit.mock.lastCall?.[0]).toEqual({ it: 2 }));
  });

  test('refuse other text that is typed and left before they come', async () => {
    const form = await leaveBeforeTheyCome('Be');
    await waitFor(() => expect(box()).toHaveAccessibleDescription(/No option has this name/));
    expect(box()).toHaveValue('Be');
    expect(form.onSubmit).not.toHaveBeenCalled();
  });
});
