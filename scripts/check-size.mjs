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
const [basic, eager, { sources }, everything] = await Promise.all(
  ['formwright', 'formwright/eager', './src/browser.ts', './src/index.ts'].map(measure),
);

if (args.why) {
  console.log('Minified bytes, before gzip:');
  for (const { file, bytes } of sources.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(`${String(bytes).padStart(7)}  ${file}`);
  }
}
const withFeatures = (names) => basic.gzipBytesWith(new RegExp(`/(${names})\\.js$`));
console.log('Bytes of JavaScript, minified and gzipped:');
for (const [bytes, what] of [
  [basic.gzipBytes, `a basic form, up front (budget: ${BUDGET_BYTES})`],
  [withFeatures('posting|undo'), 'a basic form, once the user has come to it'],
  [withFeatures('zod3'), 'up front with Zod 3'],
  [withFeatures('parts|unions|variants'), 'up front with a union'],
  [withFeatures('parts|dynamic'), 'up front with conditions'],
  [withFeatures('parts|widgets'), 'up front with further widgets'],
  [withFeatures('parts|dynamic|layout'), 'up front with a layout'],
  [
    withFeatures('parts|components|posting|undo'),
    "up front with the app's components, and so react-hook-form",
  ],
  [eager.gzipBytes, 'up front with every feature, from formwright/eager'],
]) {
  console.log(`${String(bytes).padStart(7)}  ${what}`);
}

const problems = sources
  .filter(({ file }) => file.includes('node_modules/') || OPTIONAL_SOURCE.test(file))
  .map(({ file }) => `${file} loads up front. Load it on demand, or from its own entry point.`);
// No feature may bring along the library of a combobox, a code editor or dragging.
for (const { file } of everything.sources) {
  if (/node_modules\/(?!react-hook-form\/)/.test(file))
    problems.push(`${file} loads with a feature. Load it where its widget appears.`);
}
if (basic.gzipBytes > BUDGET_BYTES) {
  problems.push(
    `That is ${basic.gzipBytes - BUDGET_BYTES} bytes over the budget. See \`npm run size -- --why\`.`,
  );
}
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
