// Opens a guide in what `npm start` serves, which finds its files in another way than the built Storybook.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright';
import { chromiumLaunchOptions, NO_CHROMIUM } from './chromium.mjs';
import { root } from './project.mjs';

const launchOptions = chromiumLaunchOptions();
assert(launchOptions, NO_CHROMIUM);

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
await once(probe.close(), 'close');

const address = `http://localhost:${port}/`;
const isUp = () =>
  fetch(`${address}iframe.html`).then(
    ({ ok }) => ok,
    () => false,
  );
const browser = await chromium.launch(launchOptions);
// In a group of its own, so that npm's children end with it.
const server = spawn('npm', ['start', '--', '--ci', '--quiet', '--port', `${port}`], {
  cwd: root,
  detached: true,
  stdio: ['ignore', 'ignore', 'inherit'],
});
try {
  for (let seconds = 0; !(await isUp()); seconds++) {
    assert(seconds < 120, 'Storybook did not start.');
    await setTimeout(1000);
  }
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(`${address}?path=/docs/guides-a-grid--guide`);
  await page.frameLocator('#storybook-preview-iframe').getByRole('grid').waitFor();
  console.log('`npm start` shows a guide with its live example.');
} finally {
  await browser.close();
  if (server.pid) process.kill(-server.pid);
}
