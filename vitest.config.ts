import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entry-points.mjs';
import { projects } from './test/setup/projects.js';
import { ByEnvironment } from './test/setup/sequencer.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects: projects(),
    sequence: { sequencer: ByEnvironment },
    // Generous, so that a busy machine fails no test.
    testTimeout: 30_000,
    restoreMocks: true,
  },
});
