// @vitest-environment node
import fc from 'fast-check';
import { parseSubmission } from 'formwright/server';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';

const tree: any = z.object({
  name: z.string().optional(),
  get kids() {
    return z.array(tree).optional();
  },
});
const order = z.object({
  lines: z.array(z.object({ qty: z.int() })),
  extra: z.record(z.string(), z.string()).optional(),
  pick: z.union([z.string(), z.object({ a: z.int() })]).optional(),
  tree: tree.optional(),
  cv: z.file().optional(),
});
const FORM = 'application/x-www-form-urlencoded';
const request = (body, type?) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    headers: type ? { 'content-type': type } : {},
    duplex: 'half',
  } as RequestInit);
const parse = (source, limits?): Promise<any> => parseSubmission(order, source, { limits });

test('a request may hold multipart, URL-encoded or JSON data, or a query', async () => {
  const data = new FormData();
  data.set('lines.0.qty', '2');
  data.set('cv', new File(['text'], 'cv.txt'));
  const multipart = await parse(request(data));
  expect(await multipart.data.cv.text()).toBe('text');
  for (const source of [
    request('lines.0.qty=2', FORM),
    request('\ufeff{"lines":[{"qty":2}]}', 'application/json; charset=utf-8'),
    new Request('http://localhost/?lines.0.qty=2'),
  ]) {
    expect(await parse(source)).toEqual({ success: true, data: { lines: [{ qty: 2 }] } });
  }
});

test.each([
  ['{"password":"hush', 'application/json', 'malformed', /not valid JSON/],
  ['--x\r\nhush', 'multipart/form-data; boundary=x', 'malformed', /not valid multipart/],
  ['hush', 'multipart/form-data', 'malformed', /no boundary/],
  ['hush', 'text/plain', 'unsupported_type', /content type is text\/plain/],
  ['~form={hush', FORM, 'malformed', /"~form" field is not valid JSON/],
  ['~form={"version":2}', FORM, 'malformed', /another version/],
  ['lines.999999999.qty=1', FORM, 'too_large', /20000 rows/],
  [`tree${'.kids.0'.repeat(40)}.name=x`, FORM, 'too_large', /64 levels/],
  ['['.repeat(100_000), 'application/json', 'too_large', /64 levels/],
  ['a&'.repeat(200_001), FORM, 'too_large', /200000 fields/],
])('bad input names its cause, case %#', async (body, type, code, cause) => {
  const result = await parse(request(body, type));
  expect(result).toEqual({
    success: false,
    values: null,
    errors: [{ path: [], code, message: expect.stringMatching(cause) }],
  });
  expect(result.errors[0].message).not.toContain('hush');
});

test.each([{ bodySize: 1000 }, { fields: 100 }])('an endless body is read only up to %o', async (limits) => {
  let [pulls, cancelled] = [0, false];
  const body = new ReadableStream({
    pull: (stream) => void (pulls++, stream.enqueue(new TextEncoder().encode('a=1&'.repeat(25)))),
    cancel: () => void (cancelled = true),
  });
  expect((await parse(request(body, FORM), limits)).errors[0].code).toBe('too_large');
  expect([pulls < 15, cancelled]).toEqual([true, true]);
});

test('the limits hold for every kind of source, and can be changed', async () => {
  const lines = Array.from({ length: 3 }, () => ({ qty: 1 }));
  const state = JSON.stringify({ version: 1, root: { loaded: { lines } } });
  for (const source of [
    { lines },
    new URLSearchParams({ '~form': state }),
    new URLSearchParams('lines.2.qty=1'),
  ]) {
    expect((await parse(source, { listLength: 3 })).success).toBe(true);
    for (const limits of [{ listLength: 2 }, { fields: 3 }, { depth: 2 }])
      expect((await parse(source, limits)).errors[0].code).toBe('too_large');
  }
  await expect(parse({}, { size: 1 })).rejects.toThrow(/"limits.size" is not valid/);
});

test('a union that holds itself in every variant can be nested deeply', async () => {
  const branch = (op, next) => z.object({ op: z.literal(op), next: z.lazy(next).optional(), n: z.int() });
  const fresh = () => z.discriminatedUnion('op', [branch('and', fresh), branch('or', fresh)]);
  const shared = z.discriminatedUnion('op', [branch('and', () => shared), branch('or', () => shared)]);
  const value = Array.from({ length: 40 }).reduce((next) => ({ op: 'or', n: 1, next }), { op: 'and' });
  for (const schema of [shared, fresh()]) {
    const result: any = await parseSubmission(schema, value);
    expect([result.errors.length, result.values]).toEqual([1, value]);
  }
});

test('no name pollutes a prototype', async () => {
  const names = ['__proto__.bad', 'constructor.prototype.bad', 'extra.__proto__.bad', 'extra.~5f_proto__'];
  await parse(new URLSearchParams(names.map((name) => [name, 'x'])));
  await parse(
    request('{"__proto__":{"bad":1},"lines":[],"extra":{"__proto__":{"bad":1}}}', 'application/json'),
  );
  expect({}).not.toHaveProperty('bad');
});

test('a damaged hidden field or button gives a result, never an exception', async () => {
  const words =
    'loaded source isDefault edited value text fault inactive presence closed members rest rows from key variant variants $ v';
  const names = [
    'lines',
    'extra',
    'pick',
    'tree',
    'cv',
    'qty',
    '0',
    '1',
    'map',
    'set',
    'object',
    'file',
    'date',
    'toString',
  ];
  const { junk, state } = fc.letrec<any>((tie) => ({
    junk: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(0, 1, -1, true, false, null, '', { toString: 1 }, ...names),
      fc.array(fc.tuple(fc.constantFrom(...names), tie('state')), { maxLength: 3 }),
      fc.array(tie('junk'), { maxLength: 3 }),
      tie('state'),
    ),
    state: fc.dictionary(fc.constantFrom(...words.split(' ')), tie('junk'), { maxKeys: 4 }),
  }));
  const action = fc.constantFrom(
    'add',
    'remove',
    'toggle',
    'dropKeys',
    'next',
    'open',
    'duplicate',
    'moveUp',
  );
  const holds = async (name, own, root, other, intent) => {
    const text = JSON.stringify({
      version: 1,
      ...Object.fromEntries(['language', 'timeZone', 'position', 'secrets'].map((key) => [key, other])),
      root: { members: [[name, own]], ...root },
    });
    const body = new URLSearchParams({ '~form': text, 'lines.0.qty': '1', 'extra.a': 'x', pick: 'x' });
    if (intent) body.set('~intent', JSON.stringify(intent));
    const result = await parse(body);
    expect(result.success || JSON.parse(JSON.stringify(result))).toEqual(result.success || result);
  };
  const intent = fc.option(fc.tuple(action, junk, junk, junk), { freq: 2 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...names.slice(0, 5)), state, state, junk, intent, holds),
    {
      seed: 7,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
    },
  );
}, 120_000);

test.each([
  ['a promise', Promise.resolve(new FormData()), 'Await it'],
  ["Node's request", Readable.from(['a=1']), 'Pass a Request'],
  ['a stream', new Blob(['a=1']).stream(), 'Pass a Request'],
  ["Hono's request", { formData: async () => new FormData() }, 'c.req.raw'],
  ['bytes', Buffer.from('{"a":"1"}'), 'Pass a Request'],
])('%s is not taken for an empty submission', async (_, source, remedy) => {
  await expect(parseSubmission(z.object({ a: z.string().optional() }), source)).rejects.toThrow(remedy);
});

test('a whole number that JSON.parse would round is refused', async () => {
  const post = (json): Promise<any> => parseSubmission(z.unknown(), request(json, 'application/json'));
  for (const json of ['{"id":9007199254740993}', '[1, -12345678901234567890]', '9007199254740993']) {
    expect((await post(json)).errors).toEqual([
      { path: [], code: 'malformed', message: expect.stringContaining('too large to read exactly') },
    ]);
  }
  const exact = '["9007199254740993", 9007199254740992, 100000000000000000000, 0.10000000000000001]';
  expect((await post(exact)).data).toEqual(JSON.parse(exact));
});
