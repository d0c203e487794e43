// Starts both examples on loopback and fills them in with Chromium. Run it with `npm run check:examples`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../scripts/chromium.mjs';
import { root, run } from '../scripts/project.mjs';
import { applyForJob, register } from './journeys.mjs';

process.env.NEXT_TELEMETRY_DISABLED = '1';
const launchOptions = chromiumLaunchOptions();
if (!launchOptions) throw new Error(NO_CHROMIUM);

const NEXT = 'node_modules/next/dist/bin/next';
const directoryOf = (example) => join(root, 'examples', example);
const servers = [];
process.on('exit', () => servers.forEach((server) => server.kill()));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts an example's server, and gives its address once it answers. */
async function start(example, args) {
  const port = await freePort();
  const options = { cwd: directoryOf(example), stdio: ['ignore', 'ignore', 'inherit'] };
  const server = spawn(process.execPath, [...args, '--port', `${port}`], options);
  servers.push(server);
  const url = `http://127.0.0.1:${port}/`;
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    if ((await fetch(url).catch(() => {}))?.ok) return url;
    await pause(200);
  }
  throw new Error(`The ${example} example did not start.`);
}

async function visit(browser, title, url, journey, javaScriptEnabled = true) {
  const page = await browser.newPage({ javaScriptEnabled, timezoneId: 'America/Los_Angeles' });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    // The API's own refusal is logged, and so is the request that a journey cuts off.
    const isExpected = /status of 409|ERR_FAILED|Failed to fetch/.test(message.text());
    if (/^(error|warning)$/.test(message.type()) && !isExpected) problems.push(message.text());
  });
  await page.goto(url);
  await journey(page, javaScriptEnabled);
  assert.deepEqual(problems, []);
  await page.close();
  console.log(`${title}: passed`);
}

/** The scripts that the page names must hold the whole form, but not the code editor. */
async function checkFirstDownload(url) {
  const read = async (path) => (await fetch(new URL(path, url))).text();
  const paths = [...(await read('/')).matchAll(/<script src="(\/[^"]+)"/g)].map(([, path]) => path);
  const scripts = (await Promise.all(paths.map(read))).join();
  assert(scripts.includes('tabpanel'), 'The whole form is not in the first download.');
  assert(!scripts.includes('cm-gutters'), 'The code editor is in the first download.');
}

run('node', ['node_modules/typescript/bin/tsc', '--project', directoryOf('vite-hono')]);
run('node', [NEXT, 'build'], directoryOf('next'));
const [vite, next] = await Promise.all([
  start('vite-hono', ['node_modules/vite/bin/vite.js', '--strictPort']),
  start('next', [NEXT, 'start', '--hostname', '127.0.0.1']),
]);
const browser = await chromium.launch(launchOptions);
try {
  await visit(browser, 'Vite and Hono', vite, applyForJob);
  await checkFirstDownload(next);
  await visit(browser, 'Next.js', next, register);
  await visit(browser, 'Next.js without JavaScript', next, register, false);
} finally {
  await browser.close();
  servers.forEach((server) => server.kill());
}
