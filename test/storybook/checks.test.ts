// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiReport } from '../../scripts/api-report.mjs';
import { folderWith } from './folder.js';

const LIBRARY = {
  'index.d.ts': "export { make } from './make.js';",
  'make.d.ts': `import type { ReactNode } from 'react';
    import type { Options as Given } from './options.js';
    export declare function make<Unused>(options: Given, more: Unused): ReactNode;
    export type Unused = 1;`,
  'options.d.ts': "export interface Options { size: import('./size.js').Size }",
  'size.d.ts': 'export type Size = 1 | 2;',
  'more.d.ts': "declare module './options.js' { interface Options { added?: true } }",
  'locales/de.d.ts': 'export declare const de: string;',
  'look.css': 'a { color: var(--fw-accent); margin: var(--_gap) }',
};

function reportOn(changes = {}) {
  const folder = folderWith({ ...LIBRARY, ...changes });
  const exports = { '.': { types: './dist/index.d.ts' }, './locales/*': { types: './dist/locales/*.d.ts' } };
  return apiReport({ manifest: { name: 'lib', exports }, declarations: folder, source: folder });
}

test('the API report holds exports, what they reach, and public CSS variables', async () => {
  const report = await reportOn();
  for (const part of [
    '### lib\n\n- `make`',
    '### lib/locales/de\n\n- `de`',
    'options: Options',
    'type Size = 1 | 2',
    'added?: true',
    "{ ReactNode } from 'react'",
    '--fw-accent',
  ])
    expect(report).toContain(part);
  expect(report).not.toMatch(/type Unused|--_gap/);
});

test('the API report changes with a type that is only reached, and not when one moves', async () => {
  const report = await reportOn();
  expect(await reportOn({ 'size.d.ts': 'export type Size = 1;' })).not.toBe(report);
  expect(
    await reportOn({ 'size.d.ts': "export * from './moved.js';", 'moved.d.ts': LIBRARY['size.d.ts'] }),
  ).toBe(report);
});

test('a code sample that does not compile is named by page and line', { timeout: 120_000 }, () => {
  const page = [
    '# Page',
    '```ts',
    'const a: number = 1;',
    '```',
    '- Item',
    '  ```tsx',
    '  const a: number = <p />;',
    '  ```',
    '```sh',
    'npm start',
    '```',
  ];
  const file = join(folderWith({ 'page.md': page.join('\n') }), 'page.md');
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-samples.mjs', file], {
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr.match(/page\.md:.*TS\d+/g)).toEqual(['page.md:7:7: error TS2322']);
});
