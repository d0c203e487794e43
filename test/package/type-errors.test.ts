// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/project.mjs';

const SETUP = `import { AutoForm, SchemaFields, useAutoForm } from 'formwright'; import { z } from 'zod';
const schema = z.object({
  name: z.string(), isCompany: z.boolean(), vat: z.string(),
  address: z.object({ city: z.string(), country: z.string() }),
  lines: z.array(z.object({ qty: z.int(), gift: z.boolean() })),
});`.replaceAll('\n', ' ');
const inForm = (config) => `<AutoForm schema={schema} fieldConfig={{ ${config} }} />`;

const MISTAKES = [
  [inForm(`vat: { when: { field: 'isCompnay', is: true } }`), `Did you mean '"isCompany"'?`],
  [inForm(`vat: { required: { not: { field: 'isCompan' } } }`), `Did you mean '"isCompany"'?`],
  [inForm(`vat: { format: (text) => text.trim(), when: { field: 'nmae' } }`), '"name"'],
  [inForm(`lines: { item: { fields: { qty: { when: { all: [{ field: 'gfit' }] } } } } }`), '"gift"'],
  [inForm(`vat: { when: { field: 'address.country' } }`), `a path from the root: ['address', 'country']`],
  [inForm(`'address.city': { label: 'Town' }`), 'Nest it: address: { fields: { city: … } }'],
  [inForm(`'lines.0.qty': { label: 'Count' }`), 'Nest it: lines: { item: { fields: { … } } }'],
  [inForm(`nmae: { label: 'Name' }`), `Did you mean 'name'?`],
  [inForm(`name: { lable: 'Name' }`), `Did you mean 'label'?`],
  [inForm(`address: { city: { label: 'Town' } }`), 'Put it in fields: { city: … }'],
  [inForm(`lines: { fields: { qty: {} } }`), 'item: { fields: … }'],
  [`useAutoForm({ schema, fieldConfig: { vat: { when: { field: 'iscompany' } } } })`, '"isCompany"'],
  [`<SchemaFields schema={schema} fieldConfig={{ 'address.city': {} }} />`, 'Nest it'],
];

let errors;
beforeAll(() => {
  const folder = mkdtempSync(join(root, 'node_modules/.type-errors-'));
  const config = { extends: '../../tsconfig.json', include: ['*.tsx', '../../src/**/*.d.ts'], exclude: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  writeFileSync(join(folder, 'form.tsx'), [SETUP, ...MISTAKES.map(([code]) => `${code};`)].join('\n'));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  errors = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' }).stdout.split(/^(?=\S)/m);
  rmSync(folder, { recursive: true });
}, 120_000);

test.each(MISTAKES.map((mistake, index) => [...mistake, index + 2]))(
  '%s gets one short error with the remedy',
  (_, remedy, line) => {
    const found = errors.filter((error) => error.startsWith(`form.tsx(${line},`));
    expect(found).toEqual([expect.stringContaining(remedy)]);
    expect(found[0].length).toBeLessThan(250);
  },
);
