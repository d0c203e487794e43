// Runs in plain Node, in an app that has installed the package and every optional peer.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';

const { exports } = JSON.parse(readFileSync('node_modules/formwright/package.json', 'utf8'));
const locales = readdirSync('node_modules/formwright/dist/locales')
  .filter((file) => file.endsWith('.js'))
  .map((file) => `./locales/${file.slice(0, -'.js'.length)}`);
const paths = [...Object.keys(exports).filter((path) => !/\*|\.(css|json)$/.test(path)), ...locales];
const loaded = {};
for (const path of paths) {
  loaded[path] = await import(`formwright${path.slice(1)}`);
  assert.notDeepEqual(Object.keys(loaded[path]), [], `${path} exports nothing`);
}

const schema = z.object({ lines: z.array(z.object({ item: z.string() })) });
const values = { lines: [{ item: 'Tea' }] };
const fieldConfig = { lines: { component: loaded['./grid'].Grid } };
assert.match(renderToString(createElement(loaded['.'].AutoForm, { schema, values, fieldConfig })), /Tea/);

const { Doc } = await import('yjs');
const doc = new Doc();
loaded['./yjs/server'].seedDocument(doc, schema, values);
assert.deepEqual(loaded['./yjs/server'].readDocument(doc, schema), values);

const definition = { schema: loaded['./json-schema'].toJSONSchema(schema) };
assert.match(loaded['./builder'].toZodSource(definition), /export const schema/);

// React's scheduler keeps Node running.
process.exit(0);
