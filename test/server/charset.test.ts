// @vitest-environment node
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';
const part = (text) => `--b\r\nContent-Disposition: form-data; name="name"\r\n\r\n${text}\r\n--b--\r\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const parse = (type, body) =>
  parseSubmission(
    z.object({ name: z.string() }),
    new Request('http://localhost/', { method: 'POST', body, headers: { 'content-type': type } }),
  );

test.each([
  [`${FORM}; charset=ISO-8859-1`, 'name=Zo%EB+%26+%2B', 'Zoë & +'],
  [`${FORM}; charset="windows-1252"`, latin1('name=Zoë+\x80'), 'Zoë €'],
  ['application/json; charset=iso-8859-1', latin1('{"name":"Zoë"}'), 'Zoë'],
  [FORM, 'name=Zo%C3%AB+100%', 'Zoë 100%'],
  [MULTIPART, part('Zo\ufffd'), 'Zo\ufffd'],
])('%s is read as it says', async (type, body, name) => {
  expect(await parse(type, body)).toEqual({ success: true, data: { name } });
});

test.each([
  [FORM, 'name=Zo%EB', 'malformed'],
  ['application/json', latin1('{"name":"Zoë"}'), 'malformed'],
  [MULTIPART, latin1(part('Zoë')), 'malformed'],
  [`${FORM}; charset=klingon`, 'name=Zoe', 'unsupported_type'],
])('%s that cannot be read is refused', async (type, body, code) => {
  expect(await parse(type, body)).toMatchObject({
    errors: [{ code, message: expect.stringContaining('UTF-8') }],
  });
});
