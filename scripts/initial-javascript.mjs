// The one way in which download size is measured, for the size budget and the benchmark alike.
import { basename, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

export const PRODUCTION = {
  bundle: true,
  minify: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
};

/**
 * The JavaScript that loads up front: the entry and its static imports, without chunks loaded on demand,
 * React or Zod. Returns its gzipped size, and the minified bytes that each source file adds.
 */
export async function measureInitialJavaScript(esbuild, options) {
  const { metafile, outputFiles } = await esbuild.build({
    ...PRODUCTION,
    ...options,
    external: ['react', 'react-dom', 'zod'],
    format: 'esm',
    splitting: true,
    metafile: true,
    write: false,
    outdir: 'unwritten',
    entryNames: 'entry',
  });
  const initial = new Set([Object.keys(metafile.outputs).find((path) => basename(path) === 'entry.js')]);
  const sources = [];
  let gzipBytes = 0;
  for (const path of initial) {
    const { imports, inputs } = metafile.outputs[path];
    for (const edge of imports)
      if (edge.kind === 'import-statement' && !edge.external) initial.add(edge.path);
    for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
      if (bytesInOutput > 0) sources.push({ file, bytes: bytesInOutput });
    }
    gzipBytes += gzipSync(outputFiles.find((output) => output.path === resolve(path)).contents, {
      level: 9,
    }).length;
  }
  return { gzipBytes, sources };
}
