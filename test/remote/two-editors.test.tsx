import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sweeping } from '../support/sweeping.js';
import { simulate } from './two-editors.js';

const COUNTS = ['runs', 'edits', 'switches', 'reloads', 'failed', 'dropped', 'lost', 'outdated', 'conflicts'];
const tally = Object.fromEntries(COUNTS.map((name) => [name, 0]));
const seeds = Array.from({ length: sweeping ? 200 : 8 }, (_, index) => index + 1);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});
afterAll(() => {
  if (sweeping) console.info(tally);
});

test.for(seeds)('two editors on a bad network lose no edit (seed %i)', (seed) => simulate(seed, tally));

test('the runs have met every kind of trouble', () => {
  expect(COUNTS.filter((name) => !tally[name])).toEqual([]);
});
