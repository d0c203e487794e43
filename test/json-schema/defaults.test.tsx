import { screen } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { submitUntouched } from '../readers/submit.js';
import { openPage } from '../server/page.js';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const alerts = {
  properties: {
    email: { type: 'boolean', default: true },
    level: { enum: ['low', 'high'], default: 'low' },
    days: { type: 'array', items: { enum: ['mon', 'tue'] }, default: ['mon'] },
    note: text,
  },
};
const zodAlerts = z.object({
  email: z.boolean().default(true),
  level: z.enum(['low', 'high']).default('low'),
  days: z.array(z.enum(['mon', 'tue'])).default(['mon']),
  note: z.string().optional(),
});
const defaults = { email: true, level: 'low', days: ['mon'] };

describe.each([
  ['JSON Schema', fromJSONSchema({ properties: { alerts } })],
  ['Zod', z.object({ alerts: zodAlerts.optional() })],
])("in %s, an optional group's defaults", (_, schema) => {
  test('look chosen only while they are sent', async () => {
    const form = showForm(schema);
    expect(screen.queryByRole('checkbox', { checked: true })).toBeNull();
    expect(screen.getByLabelText('Level')).toHaveDisplayValue('Choose…');
    expect(await form.submit()).toStrictEqual({});
    await form.fill('Note', 'a');
    expect(screen.getAllByRole('checkbox', { checked: true })).toHaveLength(2);
    expect(screen.getByLabelText('Level')).toHaveValue('low');
    expect(await form.submit()).toStrictEqual({ alerts: { ...defaults, note: 'a' } });
    await form.fill('Note', '');
    expect(screen.queryByRole('checkbox', { checked: true })).toBeNull();
  });

  test.each(['Email', 'Mon'])('are sent once "%s" is ticked', async (label) => {
    const form = showForm(schema);
    await form.user.click(screen.getByLabelText(label));
    expect(screen.getByLabelText(label)).toBeChecked();
    expect(await form.submit()).toStrictEqual({ alerts: defaults });
  });
});

describe("an optional group's default rows", () => {
  const hosts = z.array(z.string()).default(['a', 'b']);
  const schema = z.object({ proxy: z.object({ hosts, note: z.string().optional() }).optional() });

  test('show only while they are sent', async () => {
    const form = showForm(schema);
    expect(screen.queryByDisplayValue('a')).toBeNull();
    expect(await form.submit()).toStrictEqual({});
    await form.fill('Note', 'n');
    expect(screen.getByDisplayValue('a')).toBeVisible();
    expect(await form.submit()).toStrictEqual({ proxy: { hosts: ['a', 'b'], note: 'n' } });
    await form.fill('Note', '');
    expect(screen.queryByDisplayValue('a')).toBeNull();
  });

  test('come with an added row', async () => {
    const form = showForm(schema);
    await form.press('Add host');
    await form.fill('Host 3', 'c');
    expect(await form.submit()).toStrictEqual({ proxy: { hosts: ['a', 'b', 'c'] } });
  });

  test('are sent without scripts too, once the group has an answer', async () => {
    const page = openPage(schema);
    expect(await page.press('Submit')).toEqual({ success: true, data: {} });
    await page.fill('Note', 'n');
    expect((await page.press('Submit')).data).toEqual({ proxy: { hosts: ['a', 'b'], note: 'n' } });
  });
});

test("in an optional group, an inner group's default shows only while it is sent", async () => {
  const retry = z.object({ on: z.boolean(), times: z.int() }).default({ on: true, times: 3 });
  const form = showForm(z.object({ proxy: z.object({ retry, note: z.string().optional() }).optional() }));
  expect(screen.getByLabelText('On')).not.toBeChecked();
  expect(screen.getByLabelText('Times')).toHaveValue('');
  expect(await form.submit()).toStrictEqual({});
  await form.fill('Times', '5');
  expect(screen.getByLabelText('On')).toBeChecked();
  expect(await form.submit()).toStrictEqual({ proxy: { retry: { on: true, times: 5 } } });
});

test('one edit in a group that stored data leaves out adds one value', async () => {
  const form = showForm(fromJSONSchema({ properties: { name: text, alerts } }), {
    defaultValues: { name: 'a' },
  });
  await form.fill('Note', 'b');
  expect(await form.submit()).toStrictEqual({ name: 'a', alerts: { note: 'b' } });
});

test('looking at another variant and back changes nothing', async () => {
  const timeout = { oneOf: [{ type: 'number' }, text], default: 360 };
  const matrix = { oneOf: [{ type: 'object' }, text] };
  const json = {
    properties: { name: text, timeout, plan: { properties: { matrix }, required: ['matrix'] } },
  };
  const form = showForm(fromJSONSchema(json), { defaultValues: { name: 'a' } });
  expect(screen.getAllByRole('combobox')).toHaveLength(2);
  for (const picker of screen.getAllByRole('combobox')) {
    await form.user.selectOptions(picker, '1');
    await form.user.selectOptions(picker, '0');
  }
  expect(await form.submit()).toStrictEqual({ name: 'a' });
});

const server = {
  properties: { name: text, port: { type: 'integer', default: 80 }, alerts },
  required: ['alerts'],
};
const rows = { type: 'array', items: alerts };

describe.each([
  ['a new schema', (json) => ({ schema: fromJSONSchema(json) })],
  ['new config', () => ({ fieldConfig: { name: { help: 'Any' } } })],
])('after %s', (_, change) => {
  test.each([false, true])('defaults that were filled in are still sent (edited: %s)', async (edited) => {
    const form = showForm(fromJSONSchema(server));
    if (edited) await form.fill('Name', 'a');
    form.update(change(server));
    expect(await form.submit()).toEqual({ name: edited ? 'a' : undefined, port: 80, alerts: defaults });
  });

  test('and after a submit', async () => {
    const form = showForm(fromJSONSchema(server));
    await form.fill('Name', 'a');
    const first = await form.submit();
    form.update(change(server));
    expect(await form.submit()).toEqual(first);
    await form.fill('Name', 'b');
    expect(await form.submit()).toEqual({ ...first, name: 'b' });
  });

  test("and a new row's, beside stored data", async () => {
    const json = { properties: { name: text, rows } };
    const form = showForm(fromJSONSchema(json), { defaultValues: { name: 'a' } });
    await form.press(/^Add/);
    await form.fill('Note', 'b');
    const first = await form.submit();
    form.update(change(json));
    await form.fill('Name', 'c');
    expect(first.rows).toEqual([{ ...defaults, note: 'b' }]);
    expect(await form.submit()).toEqual({ ...first, name: 'c' });
  });

  test("and a variant's", async () => {
    const json = { properties: { name: text, target: { oneOf: [text, alerts] } } };
    const form = showForm(fromJSONSchema(json));
    await form.user.selectOptions(screen.getByRole('combobox'), '1');
    form.update(change(json));
    expect(await form.submit()).toEqual({ target: defaults });
  });
});

const same = (input) => input;
const defaulted = z.string().default('x');

test.each([
  [z.object({ a: z.preprocess(same, defaulted).optional() }), {}],
  [z.object({ a: defaulted.and(defaulted).optional() }), {}],
  [z.object({ a: defaulted.nonoptional().optional().catch('y') }), {}],
  [z.object({ a: defaulted.nullable().optional() }), {}],
  [z.object({ a: z.preprocess(same, defaulted.optional()) }), {}],
  [z.object({ a: z.coerce.date().prefault(null).nullable() }), {}],
  [z.tuple([z.preprocess(same, defaulted.optional())]), []],
  [z.array(z.coerce.boolean().nullable()), [undefined]],
])('a default or coercion under stacked wrappers gives what Zod does %#', async (schema, value) => {
  expect(await submitUntouched(schema, value)).toStrictEqual({ data: schema.parse(value) });
});
