import { join } from 'node:path';
import tailwind from '@tailwindcss/vite';
import { playwright } from '@vitest/browser-playwright';
import { defaultExclude, type TestProjectInlineConfiguration } from 'vitest/config';
import { scriptText } from '../../.storybook/plugins/script-text.mjs';
import { storySource } from '../../.storybook/plugins/story-source.mjs';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/project.mjs';
import { PATIENCE_MS } from './patience.js';
import { reactCompiler } from './react-compiler.js';

const BROWSER_TESTS = 'test/**/*.browser.test.{ts,tsx}';
const COMPILED_TESTS = 'test/**/*.compiled.test.tsx';
const SWEEPS = 'test/**/*.sweep.test.{ts,tsx}';
const BROWSER_SWEEPS = 'test/**/*.sweep.browser.test.{ts,tsx}';
const NEVER = [...defaultExclude, 'test/{compat,engines}/**'];

export const inHappyDom = {
  environment: 'happy-dom',
  setupFiles: ['test/setup/dom.ts'],
  expect: { poll: { timeout: PATIENCE_MS } },
  // Starting a worker and loading React, Zod and the DOM into it takes longer than most files' tests.
  isolate: false,
  exclude: [...defaultExclude, BROWSER_TESTS, COMPILED_TESTS, SWEEPS],
};

const dom: TestProjectInlineConfiguration = {
  extends: true,
  test: {
    ...inHappyDom,
    name: 'dom',
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: [...inHappyDom.exclude, ...NEVER],
  },
};

const sweeps: TestProjectInlineConfiguration = {
  extends: true,
  test: { ...inHappyDom, name: 'dom', include: [SWEEPS], exclude: NEVER, env: { SWEEPING: 'true' } },
};

const compiled: TestProjectInlineConfiguration = {
  extends: true,
  plugins: [reactCompiler],
  test: { ...inHappyDom, name: 'compiled', include: [COMPILED_TESTS], exclude: NEVER },
};

/** A project for those files, or none if there is no Chromium. */
export function inChromium(include: string, exclude = NEVER): TestProjectInlineConfiguration[] {
  const launchOptions = chromiumLaunchOptions();
  if (!launchOptions) {
    if (process.env.CI) throw new Error(`CI must run the browser tests. ${NO_CHROMIUM}`);
    // Vitest loads this file once for each project.
    if (!process.env.BROWSER_TESTS_SKIPPED) {
      process.env.BROWSER_TESTS_SKIPPED = 'true';
      process.once('exit', () => console.warn(`The browser tests were SKIPPED. ${NO_CHROMIUM}`));
    }
    return [];
  }
  return [
    {
      extends: true,
      plugins: [storySource(), scriptText(), tailwind()],
      // A package that Vite first meets during a test reloads the page. So scan for every import, lazy ones
      // included, on every run: Vite does not scan while it has a cache, however stale.
      optimizeDeps: {
        force: true,
        entries: [include, 'stories/**/*.stories.tsx', '!test/compat/**'],
        include: ['react', 'react/jsx-runtime', 'react/jsx-dev-runtime', 'react-dom', 'react-dom/client'],
      },
      test: {
        name: 'browser',
        include: [include],
        exclude,
        setupFiles: [join(root, 'test/setup/browser.ts')],
        expect: { poll: { timeout: PATIENCE_MS } },
        browser: {
          // Focus and the keyboard belong to one page at a time. Said here, it lets the other projects run meanwhile.
          fileParallelism: false,
          enabled: true,
          headless: true,
          provider: playwright({ launchOptions }),
          instances: [{ browser: 'chromium' }],
          viewport: { width: 1024, height: 768 },
          screenshotFailures: false,
        },
      },
    },
  ];
}

export const projects = () => [dom, compiled, ...inChromium(BROWSER_TESTS, [...NEVER, BROWSER_SWEEPS])];
export const sweepProjects = () => [sweeps, ...inChromium(BROWSER_SWEEPS)];
