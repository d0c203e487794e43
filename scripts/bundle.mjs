// Joins the source into the files that are published. What every form loads becomes two files, so that no app's
// bundler cuts it into many small chunks, which would cost some 5 kB in imports and lost compression.
import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { build } from 'rolldown';
import { entryPoints } from './entry-points.mjs';
import { root } from './project.mjs';

const src = join(root, 'src');
const FORM = join(src, 'form', 'auto-form.tsx');
/** Only development builds use these. */
const WARNINGS = join(src, 'form', 'warnings');
/** The server's entry points import these layers too. */
const WITHOUT_REACT = /^(util|schema|config|values|validation)\//;
const REACT_LAYERS = /^(widgets|layout|fields|form)\//;

const nameOf = (file) =>
  relative(src, file)
    .replaceAll(sep, '/')
    .replace(/\.tsx?$/, '');

function entryFiles() {
  const sources = entryPoints.map(([, source]) => join(root, source)).filter((file) => file.endsWith('.ts'));
  return [...sources, join(src, 'browser.ts')].flatMap((file) => {
    const [directory, pattern] = file.split('*');
    return pattern ? readdirSync(directory).map((name) => join(directory, name)) : file;
  });
}

function upFront(graph) {
  const files = new Set([FORM]);
  for (const file of files)
    for (const imported of graph.getModuleInfo(file)?.importedIds ?? [])
      if (!imported.startsWith(WARNINGS)) files.add(imported);
  return files;
}

const isClient = (file) => isAbsolute(file) && readFileSync(file, 'utf8').startsWith("'use client'");

/**
 * Has a module that a form fetches import the form, which has loaded by then. Unless all such modules reach both
 * files, esbuild keeps the two apart, at the cost of a request and over 1 kB.
 */
function importOfForm(fileName) {
  // A bare `import` would draw a warning, as the form has no side effects.
  return `export {} from '${posix.relative(posix.dirname(fileName), 'form.js')}';`;
}

export async function bundle(dir) {
  const entries = entryFiles();
  const fetched = new Set();
  let core;
  const chunkOf = (file, graph) => {
    if ((core ??= upFront(graph)).has(file)) return WITHOUT_REACT.test(nameOf(file)) ? 'model' : 'form';
    if (REACT_LAYERS.test(nameOf(file)) && graph.getModuleInfo(file).dynamicImporters.length)
      fetched.add(file);
    // Any other module stays a file of its own, which an app's bundler can leave out.
    return isAbsolute(file) && !entries.includes(file) ? nameOf(file) : null;
  };
  await build({
    input: Object.fromEntries(entries.map((file) => [nameOf(file), file])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    // It leaves `process.env.NODE_ENV` for the app's bundler.
    platform: 'neutral',
    tsconfig: join(root, 'tsconfig.build.json'),
    preserveEntrySignatures: 'allow-extension',
    // The directive is put on each file that holds a client module.
    plugins: [{ name: 'directives', transform: (code) => code.replace(/^'use client';/, '') }],
    output: {
      dir,
      chunkFileNames: '[name].js',
      minifyInternalExports: false,
      banner: ({ moduleIds }) => (moduleIds.some(isClient) ? "'use client';" : ''),
      footer: ({ moduleIds, fileName }) =>
        moduleIds.some((id) => fetched.has(id)) ? importOfForm(fileName) : '',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ name: chunkOf, debugName: 'modules' }],
      },
    },
  });
}
