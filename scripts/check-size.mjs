// Keeps what a basic form downloads from growing. `--why` lists what each source file adds.
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { measureInitialJavaScript } from './initial-javascript.mjs';
import { root } from './project.mjs';

// The library does not meet its target yet. Until it does, lower the ceiling with each gain.
const TARGET_BYTES = 44_000;
const CEILING_BYTES = 97_000;
const OPTIONAL_SOURCE = /^src\/(json-schema|server|remote|locales|themes\/(?!default\/)[^/]+)\//;
const BASIC_FORM = `
  import { AutoForm } from './src/index.ts';
  export const Form = ({ schema, onSubmit }) => <AutoForm schema={schema} onSubmit={onSubmit} />;
`;

const { values: args } = parseArgs({ options: { why: { type: 'boolean' } } });

process.chdir(root);
const { gzipBytes, sources } = await measureInitialJavaScript(esbuild, {
  stdin: { contents: BASIC_FORM, loader: 'jsx', resolveDir: root },
});

if (args.why) {
  console.log('Minified bytes, before gzip:');
  for (const { file, bytes } of sources.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(`${String(bytes).padStart(7)}  ${file}`);
  }
}
console.log(
  `A basic form loads ${gzipBytes} bytes of JavaScript up front, minified and gzipped (target: ${TARGET_BYTES}, ceiling: ${CEILING_BYTES}).`,
);

function isOptional(file) {
  if (file.includes('node_modules/')) return !file.includes('node_modules/react-hook-form/');
  return OPTIONAL_SOURCE.test(file);
}

const problems = sources
  .filter(({ file }) => isOptional(file))
  .map(({ file }) => `${file} loads up front. Load it on demand, or from its own entry point.`);
if (gzipBytes > TARGET_BYTES) console.warn(`The target is MISSED by ${gzipBytes - TARGET_BYTES} bytes.`);
if (gzipBytes > CEILING_BYTES) {
  problems.push(
    `That is ${gzipBytes - CEILING_BYTES} bytes over the ceiling. See \`npm run size -- --why\`.`,
  );
}
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
