// @vitest-environment node
// A page outlives the server that sent it. posts.json holds what Chromium posted from pages of version 0.1.0, in
// German and in Berlin, after the same edits: text, a date, a time, money, a moved row, a variant and a renamed key.
import { readFileSync } from 'node:fs';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { order } from './order.js';

const posts = JSON.parse(readFileSync(new URL('posts.json', import.meta.url), 'utf8'));

function parse(name) {
  const { contentType, body } = posts[name];
  const headers = { 'content-type': contentType };
  return parseSubmission(order, new Request('http://localhost/save', { method: 'POST', headers, body }));
}

const edited = {
  id: 41,
  customer: 'Zoë Müller',
  due: new Date('2027-02-28T00:00:00Z'),
  pickUp: '2027-02-20T08:30:00Z',
  deposit: 1234.5,
  payment: { method: 'transfer', iban: 'DE02 1203' },
  lines: [
    { product: 'Paper', quantity: 2 },
    { product: 'Ink', quantity: 12 },
    { product: 'Pen', quantity: 3 },
  ],
  labels: { 'a.b': 'dotted', aisle: '9' },
  gift: false,
  note: null,
};

test.for(['withJavaScript', 'json'])('a released page’s post parses: %s', async (name) => {
  expect(await parse(name)).toEqual({ success: true, data: edited });
});

test('so does one from its server’s markup, whose times are in UTC', async () => {
  expect(await parse('withoutJavaScript')).toEqual({
    success: true,
    data: { ...edited, pickUp: '2027-02-20T09:30:00Z' },
  });
});

test('a button in that markup still moves its row', async () => {
  expect(await parse('moveWithoutJavaScript')).toMatchObject({
    success: false,
    errors: [],
    values: { customer: 'Zoë Müller', deposit: 1234.5, lines: edited.lines },
  });
});
