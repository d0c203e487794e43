// The source file behind each entry point in package.json, so that tests and stories import as users do.
import { join } from 'node:path';
import { readJson, root } from './project.mjs';

export const STYLESHEET = './src/themes/default/styles.css';

const { name, exports } = readJson(root, 'package.json');

const sourceOf = (built) =>
  built === './dist/styles.css' ? STYLESHEET : built.replace('./dist/', './src/').replace(/\.js$/, '.ts');

/** Such as `['formwright/core', './src/core.ts']`. Both sides may hold one `*`. */
export const entryPoints = Object.entries(exports)
  .filter(([subpath]) => subpath !== './package.json')
  .map(([subpath, target]) => [name + subpath.slice(1), sourceOf(target.default ?? target)]);

/** For Vite's `resolve.alias`. */
export const sourceAliases = entryPoints.map(([specifier, source]) => ({
  find: new RegExp(`^${specifier.replaceAll('.', '\\.').replace('*', '([^?]+)')}(?=$|\\?)`),
  replacement: join(root, source).replace('*', () => '$1'),
}));
