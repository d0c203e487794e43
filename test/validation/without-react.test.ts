import { execFileSync } from 'node:child_process';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

test('a schema with form metadata parses on a server', async () => {
  const schema = z.object({ a: z.string().meta({ title: 'Name', form: { inputType: 'textarea' } }) });
  expect(await parseSubmission(schema, { a: 'x' })).toMatchObject({ success: true, data: { a: 'x' } });
});

test.for(['src/server/index.ts', 'src/core.ts'])('%s imports no React', (entry) => {
  const flags = [entry, '--bundle', '--format=esm', '--packages=external', '--log-level=error'];
  const bundle = execFileSync('node_modules/.bin/esbuild', flags, { encoding: 'utf8', maxBuffer: 1e8 });
  const packages = [...bundle.matchAll(/^import .* from "(.*)";$/gm)].map(([, name]) => name);
  expect([...new Set(packages)]).toEqual(['zod/v4/core']);
});
