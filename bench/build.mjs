// Production bundles: one page per contender, and the contender's own download size.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { measureInitialJavaScript, PRODUCTION } from '../scripts/initial-javascript.mjs';
import { npm, pack, root } from '../scripts/project.mjs';

const here = join(root, 'bench');
export const dist = join(here, 'dist');
const productDir = join(dist, 'product');

/** Installs the library without its peers, so that it shares the harness's React, Zod and react-hook-form. */
function productPlugin() {
  rmSync(productDir, { recursive: true, force: true });
  mkdirSync(productDir, { recursive: true });
  writeFileSync(join(productDir, 'package.json'), '{}');
  const product = process.env.PRODUCT ? resolve(process.env.PRODUCT) : pack(productDir);
  npm(['install', '--install-links', '--legacy-peer-deps', '--ignore-scripts', product], productDir);
  return {
    name: 'product',
    setup(build) {
      build.onResolve({ filter: /^formwright(\/|$)/ }, ({ path, kind, resolveDir }) =>
        resolveDir === productDir ? undefined : build.resolve(path, { kind, resolveDir: productDir }),
      );
    },
  };
}

let plugin;

/** @param id a name in contenders/, or the path of a .jsx file with the same exports */
export async function buildContender(id, { minify }) {
  const file = id.endsWith('.jsx') ? resolve(id) : join(here, 'contenders', `${id}.jsx`);
  const name = basename(file, '.jsx');
  const options = {
    nodePaths: [join(here, 'node_modules')],
    plugins: name.startsWith('ours') ? [(plugin ??= productPlugin())] : [],
    // The project's tsconfig.json would resolve the library to its source.
    tsconfigRaw: {},
  };
  const contents = `import * as contender from ${JSON.stringify(file)}; import { install } from './page.jsx'; install(contender);`;
  const outfile = join(dist, `${name}.js`);
  await esbuild.build({ ...PRODUCTION, ...options, minify, stdin: { contents, resolveDir: here }, outfile });

  const html = join(dist, `${name}.html`);
  const styles = existsSync(join(dist, `${name}.css`)) ? `<link rel="stylesheet" href="${name}.css">` : '';
  writeFileSync(
    html,
    `<!doctype html><meta charset="utf-8">${styles}<div id="root"></div><script src="${name}.js"></script>`,
  );

  const { gzipBytes } = await measureInitialJavaScript(esbuild, { ...options, entryPoints: [file] });
  return { name, url: pathToFileURL(html).href, gzipBytes };
}
