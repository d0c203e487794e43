// Runs what is too slow for `npm test`, which has a sample of each.
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { root } from '../../scripts/project.mjs';
import { sweepProjects } from './projects.js';
import { ByEnvironment } from './sequencer.js';

export default defineConfig({
  root,
  resolve: { alias: sourceAliases },
  test: {
    projects: sweepProjects(),
    sequence: { sequencer: ByEnvironment },
    testTimeout: 120_000,
    restoreMocks: true,
  },
});
