// Runs `npm ci` in each given directory (by default the root) whose packages are missing or outdated.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm, readJson, root } from './project.mjs';

function matchesLockfile(directory) {
  return Object.entries(readJson(directory, 'package-lock.json').packages).every(([path, locked]) => {
    if (path === '') return true;
    const manifest = join(directory, path, 'package.json');
    if (!existsSync(manifest)) return locked.optional || locked.devOptional;
    return readJson(manifest).version.replace(/^v/, '') === locked.version;
  });
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['.']) {
  const directory = join(root, name);
  if (matchesLockfile(directory)) continue;
  console.error(`Installing the dependencies of ${directory}`);
  // Without scripts, so that `prepare` does not build: tests and stories run from the source.
  npm(['ci', '--include=dev', '--ignore-scripts'], directory);
}
