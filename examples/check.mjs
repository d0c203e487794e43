// Starts the examples on loopback and uses them in Chromium. Run it with `npm run check:examples`.
// To check only some, name them: `node examples/check.mjs together`.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../scripts/chromium.mjs';
import { run } from '../scripts/project.mjs';
import { buildForm } from './builder-journey.mjs';
import { directoryOf, scratch, start, stopAll, visit } from './harness.mjs';
import { applyForJob, register } from './journeys.mjs';

process.env.NEXT_TELEMETRY_DISABLED = '1';
const launchOptions = chromiumLaunchOptions();
if (!launchOptions) throw new Error(NO_CHROMIUM);

const NEXT = 'node_modules/next/dist/bin/next';
const VITE = 'node_modules/vite/bin/vite.js';
const checkTypes = (example) =>
  run('node', ['node_modules/typescript/bin/tsc', '--project', directoryOf(example)]);

/** The scripts that the page names must hold the whole form, but not the code editor. */
async function checkFirstDownload(url) {
  const read = async (path) => (await fetch(new URL(path, url))).text();
  const paths = [...(await read('/')).matchAll(/<script src="(\/[^"]+)"/g)].map(([, path]) => path);
  const scripts = (await Promise.all(paths.map(read))).join();
  assert(scripts.includes('tabpanel'), 'The whole form is not in the first download.');
  assert(!scripts.includes('cm-gutters'), 'The code editor is in the first download.');
}

const checks = {
  async 'vite-hono'(browser) {
    checkTypes('vite-hono');
    const env = { DATA: join(scratch, 'forms') };
    const startAt = (port) => start('vite-hono', [VITE, '--strictPort'], { env, port });
    const server = await startAt();
    const restart = () => server.stop().then(() => startAt(server.port));
    await visit(browser, 'Vite and Hono', async (open) => applyForJob(await open(server.url)));
    await visit(browser, 'Building a form', (open) => buildForm(open, server.url, restart));
  },

  async next(browser) {
    run('node', [NEXT, 'build'], directoryOf('next'));
    const { url } = await start('next', [NEXT, 'start', '--hostname', '127.0.0.1']);
    await checkFirstDownload(url);
    await visit(browser, 'Next.js', async (open) => register(await open(url), true));
    await visit(browser, 'Next.js without JavaScript', async (open) =>
      register(await open(url, { javaScriptEnabled: false }), false),
    );
  },

  async together(browser) {
    checkTypes('together');
    run('node', [VITE, 'build', '--logLevel', 'warn'], directoryOf('together'));
    // It loads that example's packages, which the other checks do without.
    const { editTogether } = await import('./together-journey.mjs');
    await visit(browser, 'Editing together', editTogether);
  },
};

const browser = await chromium.launch(launchOptions);
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks)) {
    await checks[name](browser);
    stopAll();
  }
} finally {
  await browser.close();
  stopAll();
}
