// Measures what config adds to a type check of a schema with 300 fields, against the built package.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FIELDS = 300;
const ROUNDS = 5;
const BUDGET_SECONDS = 1;

/** Each gives a field's schema and its config. Keys and options vary, so that the compiler cannot reuse a result. */
const KINDS = [
  () => ['z.string().min(1)', "{ label: 'A', inputType: 'textarea', rows: 3, counter: true }"],
  () => [
    'z.number().optional()',
    "{ inputType: 'currency', currency: 'EUR', when: { field: 'f0', is: 'x' } }",
  ],
  (n) => [`z.enum(['a${n}', 'b${n}'])`, `{ inputType: 'radio', options: [{ value: 'a${n}', label: 'A' }] }`],
  () => ['z.boolean()', "{ inputType: 'switch', disabled: ({ values }) => !values.f0 }"],
  (n) => [
    `z.object({ x${n}: z.string(), y: z.number() })`,
    `{ fields: { x${n}: { label: 'X' }, y: { suffix: 'kg' } } }`,
  ],
  (n) => [
    `z.array(z.object({ q${n}: z.int() }))`,
    `{ display: 'table', item: { fields: { q${n}: { inputType: 'range' } } } }`,
  ],
];
const fields = Array.from({ length: FIELDS }, (_, n) => KINDS[n % KINDS.length](n));
const members = (text) => fields.map((field, n) => `f${n}: ${text(...field)}`).join(',\n');
const program = (shape, props = '') => `import { AutoForm } from 'formwright';
import { z } from 'zod';
const schema = z.object({ ${shape} });
export const form = <AutoForm schema={schema} onSubmit={(data) => void data.f0} ${props} />;
`;
const plain = members((schema) => schema);
const PROGRAMS = {
  none: program(plain),
  fieldConfig: program(plain, `fieldConfig={{ ${members((_, config) => config)} }}`),
  metadata: program(members((schema, config) => `${schema}.meta({ form: ${config} })`)),
};
const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  jsx: 'react-jsx',
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

const root = join(import.meta.dirname, '..');
// Inside the package and outside `bench`, so that `formwright` resolves to the package itself.
const folder = mkdtempSync(join(root, '.bench-types-'));

function secondsFor(name) {
  const tsc = join(root, 'node_modules', '.bin', 'tsc');
  const flags = ['--project', join(folder, `${name}.json`), '--singleThreaded', '--extendedDiagnostics'];
  return Number(/Check time:\s*([\d.]+)s/.exec(execFileSync(tsc, flags, { encoding: 'utf8' }))[1]);
}

try {
  const samples = {};
  for (const [name, text] of Object.entries(PROGRAMS)) {
    writeFileSync(join(folder, `${name}.tsx`), text);
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ compilerOptions, files: [`${name}.tsx`] }));
    samples[name] = [];
  }
  for (let round = 0; round < ROUNDS; round++)
    for (const name in samples) samples[name].push(secondsFor(name));

  const median = (name) => samples[name].toSorted((a, b) => a - b)[ROUNDS >> 1];
  console.log(`Check time for ${FIELDS} fields, median of ${ROUNDS} runs:`);
  for (const name in samples) {
    const added = median(name) - median('none');
    const note = name === 'none' ? '' : `  (adds ${added.toFixed(2)} s; budget: ${BUDGET_SECONDS} s)`;
    console.log(`  ${median(name).toFixed(2)} s  ${name === 'none' ? 'no config' : name}${note}`);
    if (added >= BUDGET_SECONDS) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
