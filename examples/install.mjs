// Installs the given examples' dependencies, and the library as users get it: from a tarball.
// PRODUCT names a tarball to use in place of this checkout.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { npm, pack, root, run } from '../scripts/project.mjs';

const examples = process.argv.slice(2).map((name) => join('examples', name));
const { PRODUCT } = process.env;
run('node', ['scripts/install.mjs', ...(PRODUCT ? [] : ['.']), ...examples]);

const scratch = mkdtempSync(join(tmpdir(), 'formwright-examples-'));
try {
  const tarball = PRODUCT ? resolve(PRODUCT) : pack(scratch);
  for (const example of examples) {
    // The version stays the same while the code changes, so npm and Vite must not keep what they have.
    for (const stale of ['formwright', '.vite'])
      rmSync(join(root, example, 'node_modules', stale), { recursive: true, force: true });
    npm(
      ['install', '--no-save', '--include=dev', '--ignore-scripts', '--prefer-offline', tarball],
      join(root, example),
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
