// @vitest-environment node
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { readJson, root } from '../../scripts/project.mjs';

test("tsconfig.json's paths mirror package.json's exports", () => {
  const paths = Object.fromEntries(entryPoints.map(([specifier, source]) => [specifier, [source]]));
  expect(readJson(root, 'tsconfig.json').compilerOptions.paths).toEqual(paths);
});
