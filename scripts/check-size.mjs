// Guards what a form downloads up front. `--why` lists what each file adds.
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { measureInitialJavaScript } from './initial-javascript.mjs';
import { root } from './project.mjs';

const LIMIT_BYTES = 158_000;
const OPTIONAL_SOURCE =
  /^dist\/(json-schema|markdown|server|persistence|remote|grid|yjs|builder|locales|themes\/(?!default\/)[^/]+)\//;
const CORE_PACKAGES = ['react-hook-form', '@hookform/resolvers'];

const { values: args } = parseArgs({ options: { why: { type: 'boolean' } } });

process.chdir(root);
const { gzipBytes, sources } = await measureInitialJavaScript(esbuild, {
  stdin: { contents: "export { AutoForm, useAutoForm } from 'formwright';", resolveDir: root },
  // The project's tsconfig.json would resolve the built library to its source.
  tsconfigRaw: {},
});

if (args.why) {
  console.log('Minified bytes, before gzip:');
  for (const { file, bytes } of sources.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(`${String(bytes).padStart(7)}  ${file}`);
  }
}
console.log(`AutoForm, useAutoForm and react-hook-form: ${gzipBytes} bytes gzipped (limit: ${LIMIT_BYTES}).`);

const isOptional = (file) =>
  file.includes('node_modules/')
    ? !CORE_PACKAGES.some((name) => file.includes(`node_modules/${name}/`))
    : OPTIONAL_SOURCE.test(file);
const problems = sources
  .filter(({ file }) => isOptional(file))
  .map(({ file }) => `${file} loads with every form. Give it an entry point of its own.`);
if (gzipBytes > LIMIT_BYTES) {
  problems.push(`That is ${gzipBytes - LIMIT_BYTES} bytes over the limit. See \`npm run size -- --why\`.`);
}
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
