import { toFieldTree } from 'formwright/core';
import { fromJSONSchema, fromUiSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { expect, test, vi } from 'vitest';
import { Field } from '../../src/model/field.js';
import { showForm } from '../support/form.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const counted = { type: 'string', format: 'counted' };

/** How often the server looks at a text, and its errors. */
async function work(json, body) {
  const check = vi.fn((text) => text !== 'bad');
  const { errors = [] } = await parseSubmission(fromJSONSchema(json, { formats: { counted: check } }), body);
  return { looks: check.mock.calls.length, errors: errors.map(({ path }) => path.join('.')) };
}

const operator = (op) => ({
  type: 'object',
  properties: { note: counted, of: { type: 'array', items: { $ref: '#' } }, op: { const: op } },
  required: ['op'],
});
const filter = { oneOf: ['and', 'or', 'not'].map(operator) };
const nested = (depth, note) =>
  range(depth).reduce((inner) => ({ op: 'not', note: 'a', of: [inner] }), { op: 'or', note });

test.each(['good', 'bad'])('a recursive oneOf with a %s leaf costs in step with its depth', async (note) => {
  const [shallow, deep] = [await work(filter, nested(3, note)), await work(filter, nested(30, note))];
  expect(deep.errors).toEqual(note === 'bad' ? [`${'of.0.'.repeat(30)}note`] : []);
  expect(deep.looks).toBeLessThan(shallow.looks * 15);
});

test('so does one whose branches no tag tells apart', async () => {
  const branch = (key) => ({ properties: { next: { $ref: '#' }, note: counted }, required: [key] });
  const chain = (depth) => range(depth).reduce((next) => ({ next, note: 'a', c: 1 }), { note: 'bad', c: 1 });
  const json = { anyOf: ['a', 'b', 'c'].map(branch) };
  const [shallow, deep] = [await work(json, chain(5)), await work(json, chain(50))];
  expect(deep.errors).toEqual([`${'next.'.repeat(50)}note`]);
  expect(deep.looks).toBeLessThan(shallow.looks * 15);
});

test('a row is judged by its own variant alone, however many there are', async () => {
  const variant = (tag) => ({ properties: { note: counted, tag: { const: tag } }, required: ['tag'] });
  const rows = range(10).map((tag) => ({ tag, note: tag === 7 ? 'bad' : 'a' }));
  const among = (count) => work({ items: { oneOf: range(count).map(variant) } }, rows);
  const few = await among(10);
  expect(few.errors).toEqual(['7.note']);
  expect(await among(1000)).toEqual(few);
});

test.each([[{ note: 'a', tag: 'unknown' }], [{ note: 'a' }]])(
  'nor is %j tried on each variant',
  async (row) => {
    const variant = (tag) => ({ properties: { note: counted, tag: { const: tag } }, required: ['tag'] });
    const among = (count) => work({ items: { oneOf: range(count).map(variant) } }, [row]);
    const few = await among(50);
    expect(few.errors).toEqual(['0.tag']);
    expect(await among(500)).toEqual(few);
  },
);

test('uniqueItems looks into a row once, not once for each other row', async () => {
  let reads = 0;
  const rows = range(500).map((id) => ({
    get id() {
      reads++;
      return id;
    },
  }));
  const issues = [];
  toFieldTree(fromJSONSchema({ uniqueItems: true })).parse.run([...rows, { id: 3 }], issues, true);
  expect(issues).toMatchObject([{ code: 'duplicate', path: [500] }]);
  expect(reads).toBeLessThan(500 * 5);
});

test('typing outside what conditions read runs none of them', async () => {
  const check = vi.fn(() => true);
  const allOf = range(20).map((index) => ({
    if: { properties: { kind: counted }, required: ['kind'] },
    then: { properties: { [`extra${index}`]: { type: 'string' } } },
  }));
  const json = { properties: { kind: { type: 'string' }, note: { type: 'string' } }, allOf };
  const form = showForm(fromJSONSchema(json, { formats: { counted: check } }), {
    defaultValues: { kind: 'a' },
  });
  check.mockClear();
  await form.fill('Note', 'hello');
  expect(check).not.toHaveBeenCalled();
  expect(await form.submit()).toEqual({ kind: 'a', note: 'hello' });
});

test('waiting for a rule in each row costs in step with the rows', async () => {
  const schema = fromJSONSchema({ type: 'array', items: { type: 'string' } });
  const rootConfig = { item: { rules: [async () => void (await new Promise(setImmediate))] } };
  const looks = async (length) => {
    const spies = [vi.spyOn(Field.prototype, 'isWithin'), vi.spyOn(Field.prototype, 'closest')];
    expect((await parseSubmission(schema, range(length).map(String), { rootConfig })).success).toBe(true);
    const count = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
    for (const spy of spies) spy.mockRestore();
    return count;
  };
  expect(await looks(100)).toBeLessThan((await looks(10)) * 15);
});

test('a uiSchema is read at a cost in step with its fields', () => {
  const looks = (length) => {
    const keys = range(length).map((index) => `field${index}`);
    let count = 0;
    const counting = (target) =>
      new Proxy(target, {
        get(_, key) {
          count++;
          return target[key];
        },
      });
    const titles = Object.fromEntries(keys.map((key) => [key, { 'ui:title': key }]));
    const uiSchema = counting({ ...titles, 'ui:order': counting(keys.toReversed()) });
    const { layout } = fromUiSchema(uiSchema, {
      properties: Object.fromEntries(keys.map((key) => [key, {}])),
    });
    expect(layout).toEqual(keys.toReversed());
    return count;
  };
  expect(looks(200)).toBeLessThan(looks(20) * 15);
});
