// Runs the core tests on the packages in this directory's package.json.
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { readJson, root } from '../../scripts/project.mjs';
import { inHappyDom } from '../setup/projects.js';

const manifest = join(root, 'test/compat/package.json');
const packages = Object.keys(readJson(manifest).dependencies);

/** Where Zod 3.25 keeps what Zod 4 has at these names. */
const ZOD_4 = new Map([
  ['zod', 'zod/v4'],
  ['zod/mini', 'zod/v4-mini'],
]);

const oldestPeers: Plugin = {
  name: 'oldest-peers',
  enforce: 'pre',
  resolveId(id, _importer, options) {
    if (!packages.some((name) => id === name || id.startsWith(`${name}/`))) return undefined;
    return this.resolve(ZOD_4.get(id) ?? id, manifest, options);
  },
};

export default defineConfig({
  root,
  plugins: [oldestPeers],
  resolve: { alias: sourceAliases },
  test: {
    ...inHappyDom,
    name: 'compat',
    include: ['test/{core,compat}/**/*.test.{ts,tsx}'],
    testTimeout: 30_000,
    restoreMocks: true,
  },
});
