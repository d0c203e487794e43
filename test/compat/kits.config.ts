// Runs the theme contract on the kits, React and react-hook-form in this directory's package.json.
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { readJson, root } from '../../scripts/project.mjs';
import { inChromium } from '../setup/projects.js';

const directory = join(root, 'test/compat');

export default defineConfig({
  root: directory,
  server: { fs: { allow: [root] } },
  resolve: {
    // Whoever imports these gets the copy that is installed here.
    dedupe: Object.keys(readJson(directory, 'package.json').dependencies),
    alias: [...sourceAliases, { find: /^zod$/, replacement: 'zod/v4' }],
  },
  test: { projects: inChromium('*.browser.test.tsx'), testTimeout: 60_000, restoreMocks: true },
});
