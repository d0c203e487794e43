// Holds what a basic form downloads up front to its budget. `--why` lists what each source file adds.
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { measureInitialJavaScript } from './initial-javascript.mjs';
import { root } from './project.mjs';

const BUDGET_BYTES = 44_000;
const OPTIONAL_SOURCE = /^src\/(json-schema|server|remote|locales|themes\/(?!default\/)[^/]+)\//;

const { values: args } = parseArgs({ options: { why: { type: 'boolean' } } });

function measure(from) {
  const contents = `
    import { AutoForm, AutoFormSubmit } from '${from}';
    export const Form = (props) => <AutoForm {...props}><AutoFormSubmit>Save</AutoFormSubmit></AutoForm>;
  `;
  return measureInitialJavaScript(esbuild, {
    stdin: { contents, loader: 'jsx', resolveDir: root },
    // The project's tsconfig.json would resolve the built library to its source.
    tsconfigRaw: {},
  });
}

process.chdir(root);
const [basic, eager, { sources }] = await Promise.all(
  ['formwright', 'formwright/eager', './src/browser.ts'].map(measure),
);

if (args.why) {
  console.log('Minified bytes, before gzip:');
  for (const { file, bytes } of sources.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(`${String(bytes).padStart(7)}  ${file}`);
  }
}
console.log(`Up front, minified and gzipped:
${String(basic.gzipBytes).padStart(7)}  a basic form (budget: ${BUDGET_BYTES})
${String(eager.gzipBytes).padStart(7)}  every feature, from formwright/eager`);

const problems = sources
  .filter(({ file }) => file.includes('node_modules/') || OPTIONAL_SOURCE.test(file))
  .map(({ file }) => `${file} loads up front. Load it on demand, or from its own entry point.`);
if (basic.gzipBytes > BUDGET_BYTES) {
  problems.push(
    `That is ${basic.gzipBytes - BUDGET_BYTES} bytes over the budget. See \`npm run size -- --why\`.`,
  );
}
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
