// @vitest-environment node
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundledFiles(mode: string) {
  const { metafile } = await build({
    stdin: { contents: "export { AutoForm } from './src/index.ts';", resolveDir: process.cwd() },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    packages: 'external',
    format: 'esm',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file);
}

test('the config warnings are in development bundles alone', async () => {
  const warns = (file: string) => /\/(inspect|check-config|known-options|nearest)\.ts$/.test(file);
  expect((await bundledFiles('development')).filter(warns)).toHaveLength(4);
  expect((await bundledFiles('production')).filter(warns)).toEqual([]);
});
