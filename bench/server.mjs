// Times `parseSubmission` on a list of 1,000 and of 10,000 rows. Run it with `npm run bench:server`.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { z } from 'zod';
import { root } from '../scripts/project.mjs';

const SIZES = [1000, 10_000];
const ROUNDS = 5;

// The browser's half is bundled too, to make the very posts that a form makes.
const outfile = join(root, 'node_modules/.cache/server-bench.mjs');
await build({
  stdin: {
    contents: ['server/index', 'core', 'model/model', 'model/saving/post']
      .map((file) => `export * from './src/${file}.ts';`)
      .join(''),
    resolveDir: root,
  },
  define: { 'process.env.NODE_ENV': '"production"' },
  bundle: true,
  format: 'esm',
  packages: 'external',
  outfile,
});
const { parseSubmission, toFieldTree, Model, toFormData } = await import(pathToFileURL(outfile).href);

const row = z.object({
  sku: z.string(),
  note: z.string(),
  qty: z.int(),
  size: z.enum(['s', 'm']),
  gift: z.boolean(),
});
const schema = z.object({ rows: z.array(row) });
const valuesOf = (length, qty) => ({
  rows: Array.from({ length }, (_, at) => ({ sku: `sku-${at}`, note: 'note', qty, size: 'm', gift: true })),
});
const fromForm = (values) => toFormData(new Model({ tree: toFieldTree(schema) }, values));
const byHand = (values) => new URLSearchParams([...fromForm(values)].filter(([name]) => name !== '~form'));

const CASES = {
  'JSON body': [1, (values) => new Blob([JSON.stringify(values)], { type: 'application/json' })],
  '`formData` from the form': [1, fromForm],
  'Controls compared with the hidden field': [
    1,
    (values) => new URLSearchParams([...fromForm(values), ['csrf', '1']]),
  ],
  'Post written by hand': [1, byHand],
  'The same, with an error in each row': ['x', byHand],
};

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

async function medianOf(size, qty, bodyOf) {
  const values = valuesOf(size, qty);
  const encoded = new Response(bodyOf(values));
  const init = { method: 'POST', headers: encoded.headers, body: await encoded.arrayBuffer() };
  const times = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const start = performance.now();
    const result = await parseSubmission(schema, new Request('http://localhost/', init));
    if (round) times.push(performance.now() - start);
    if (qty === 'x') assert.equal(result.errors.length, size);
    else assert.deepEqual(result.data, values);
  }
  return median(times);
}

function printRow(name, times) {
  const cells = times.map((time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`);
  console.log(`| ${name} | ${cells.join(' | ')} | ${(times[1] / times[0]).toFixed(1)} |`);
}

console.log(
  `Node ${process.version}, ${cpus()[0].model}. Median wall time of ${ROUNDS} requests, after one to warm up.\n`,
);
console.log('| Request | 1,000 rows | 10,000 rows | Ratio |\n| --- | --- | --- | --- |');
const floors = SIZES.map((size) => {
  const text = JSON.stringify(valuesOf(size, 1));
  const times = Array.from({ length: ROUNDS + 1 }, () => {
    const start = performance.now();
    schema.parse(JSON.parse(text));
    return performance.now() - start;
  });
  return median(times.slice(1));
});
printRow('`JSON.parse` and the schema alone', floors);
for (const [name, [qty, bodyOf]] of Object.entries(CASES)) {
  const times = [];
  for (const size of SIZES) times.push(await medianOf(size, qty, bodyOf));
  printRow(name, times);
}
