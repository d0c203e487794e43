// Runs a test as a browser would run it: a feature exists only if the form has asked for it beforehand. It then
// arrives at once, so that any feature which `needsOf` overlooks makes the test fail.
import { beforeEach } from 'vitest';
import { importers } from '../../src/form/features/load.js';
import { features } from '../../src/util/features.js';
import type { FeatureName } from '../../src/util/features.js';

const names = Object.keys(importers) as FeatureName[];
for (const name of names) {
  const code = await importers[name]();
  // oxlint-disable-next-line unicorn/no-thenable -- A promise could not answer at once.
  Object.assign(importers, { [name]: () => ({ then: (take: (code: unknown) => void) => take(code) }) });
}

beforeEach(() => {
  for (const name of names) delete features[name];
});
