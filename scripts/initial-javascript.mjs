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
  const { outputs } = metafile;
  const withImports = (paths) => {
    const all = new Set(paths);
    for (const path of all) {
      for (const edge of outputs[path].imports)
        if (edge.kind === 'import-statement' && !edge.external) all.add(edge.path);
    }
    return [...all];
  };
  const gzipped = (path) =>
    gzipSync(outputFiles.find((output) => output.path === resolve(path)).contents, { level: 9 }).length;
  const total = (paths) => withImports(paths).reduce((sum, path) => sum + gzipped(path), 0);

  const entry = Object.keys(outputs).find((path) => basename(path) === 'entry.js');
  const sources = withImports([entry])
    .flatMap((path) => Object.entries(outputs[path].inputs))
    .flatMap(([file, { bytesInOutput: bytes }]) => (bytes > 0 ? { file, bytes } : []));
  return { gzipBytes: total([entry]), sources };
}
