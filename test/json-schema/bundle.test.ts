import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The names of the files that reach the bundle, which esbuild writes as comments. */
function filesIn(code) {
  const flags = [
    '--bundle',
    '--format=esm',
    '--external:react',
    '--external:react-hook-form',
    '--log-level=error',
  ];
  const bundle = execFileSync('node_modules/.bin/esbuild', flags, {
    input: code,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return bundle.match(/^\/\/ (src|node_modules)\/.*/gm).join('\n');
}

test('a form that uses only Zod loads no JSON Schema code, and none of Zod 3', () => {
  const files = filesIn("export * from './src/index.ts'");
  expect(files).toContain('src/schema/zod4/read.ts');
  expect(files).not.toMatch(/src\/json-schema|@cfworker|zod-to-json-schema|zod\/v3/);
});

test('reading JSON Schema loads no exporter', () => {
  const files = filesIn("export { fromJSONSchema } from './src/json-schema/index.ts'");
  expect(files).toContain('@cfworker/json-schema');
  expect(files).not.toMatch(/to-json-schema|zod\/v3/);
});
