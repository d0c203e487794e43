// `import text from './main.tsx?script-text'` gives that file, with all that it imports, as the text of one script.
// A sandboxed frame has no origin, so the server would refuse it any module that it asked for.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/project.mjs';

const QUERY = /\?script-text$/;

/** Bundles a file into one script, and lists the project's files that went into it. */
export async function bundleScript(file) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: root,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    // The library's warnings are for development builds only.
    define: { 'process.env.NODE_ENV': '"development"' },
    logLevel: 'error',
    plugins: [
      { name: 'as-text', setup: (bundler) => bundler.onLoad({ filter: /\.(css|tsx)$/ }, loadAsText) },
    ],
  });
  const own = Object.keys(metafile.inputs).filter((input) => !input.includes('node_modules'));
  return { text: outputFiles[0].text, files: own.map((input) => resolve(root, input.replace(/\?.*/, ''))) };
}

/**
 * The same queries, and Vite's `?inline`, for esbuild.
 * @returns {Promise<import('esbuild').OnLoadResult | undefined>}
 */
async function loadAsText({ path, suffix }) {
  if (QUERY.test(suffix)) return { contents: (await bundleScript(path)).text, loader: 'text' };
  if (!path.endsWith('.css')) return undefined;
  // esbuild cannot run Tailwind. The page hands the frame that stylesheet.
  if (readFileSync(path, 'utf8').includes("@import 'tailwindcss'")) return { contents: '', loader: 'text' };
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, write: false });
  const { text } = outputFiles[0];
  if (suffix === '?inline') return { contents: text, loader: 'text' };
  return {
    contents: `document.head.appendChild(document.createElement('style')).append(${JSON.stringify(text)})`,
  };
}

/** @returns {import('vite').Plugin} */
export const scriptText = () => ({
  name: 'script-text',
  enforce: 'pre',
  load: {
    filter: { id: QUERY },
    async handler(id) {
      const { text, files } = await bundleScript(id.replace(QUERY, ''));
      for (const file of files) this.addWatchFile(file);
      return { code: `export default ${JSON.stringify(text)};`, map: { mappings: '' } };
    },
  },
});
