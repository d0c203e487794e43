import { readFileSync } from 'node:fs';
import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, expect, vi } from 'vitest';
import { PATIENCE_MS } from './patience.js';

configure({ asyncUtilTimeout: PATIENCE_MS });
afterEach(cleanup);

// Files share a worker, and with it the installed packages and the document. Each gets its own copy of the library.
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.resetModules();
  if (typeof document === 'undefined') return;
  document.body.replaceChildren();
  localStorage.clear();
  sessionStorage.clear();
});

const source = readFileSync(expect.getState().testPath!, 'utf8');
if (source.includes('vi.mock(') && !source.includes('vi.doUnmock(')) {
  throw new Error('A mocked module would stay mocked for later files. Call vi.doUnmock in afterAll.');
}
