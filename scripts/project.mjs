import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Runs a command to its end, and throws if it fails. Its output goes to stderr, which leaves stdout for results. */
export function run(command, args, cwd = root) {
  // On Windows, npm and the commands that it installs are batch files, which only a shell starts.
  const shell = process.platform === 'win32';
  execFileSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    shell,
    stdio: ['ignore', 2, 2],
  });
}

export const npm = (args, cwd) => run('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], cwd);

/** Builds the library (through `prepare`), packs it into `directory` and returns the tarball's path. */
export function pack(directory) {
  npm(['pack', '--pack-destination', directory]);
  const { name, version } = readJson(root, 'package.json');
  return join(directory, `${name}-${version}.tgz`);
}
