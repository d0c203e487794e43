// Runs the main journeys in Firefox and WebKit.
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { root } from '../../scripts/project.mjs';

export default defineConfig({
  root,
  resolve: { alias: sourceAliases },
  test: { name: 'engines', include: ['test/engines/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000 },
});
