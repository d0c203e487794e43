// Servers and pages for the checks. Every server listens on loopback, and stops when this process does.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { root } from '../scripts/project.mjs';

export const directoryOf = (example) => join(root, 'examples', example);
export const scratch = mkdtempSync(join(tmpdir(), 'formwright-examples-'));

const children = [];
export const stopAll = () => children.forEach((child) => child.kill('SIGKILL'));
process.on('exit', () => {
  stopAll();
  rmSync(scratch, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs `check` until it stops throwing, for up to a minute. */
export async function eventually(check) {
  const end = Date.now() + 60_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
      await pause(50);
    }
  }
}

/** Starts a program. `output` is what it has printed so far, and `stop` ends it, by default as a crash would. */
export async function launch(command, args, options) {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child);
  await once(child, 'spawn');
  const exit = once(child, 'exit');
  const program = {
    output: '',
    async stop(signal = 'SIGKILL') {
      child.kill(signal);
      await exit;
    },
  };
  child.stdout.on('data', (text) => {
    program.output += text;
  });
  return program;
}

/** Starts an example's server, and gives it once it answers. */
export async function start(example, args, { env, port } = {}) {
  port ??= await freePort();
  const options = { cwd: directoryOf(example), env: { ...process.env, ...env } };
  const server = await launch(process.execPath, [...args, '--port', `${port}`], options);
  const url = `http://127.0.0.1:${port}/`;
  await eventually(async () => {
    assert((await fetch(url).catch(() => {}))?.ok, `The ${example} example did not start.`);
  });
  return Object.assign(server, { url, port });
}

// An API's own refusal is logged, and so is a connection that a journey cuts off.
const EXPECTED = /status of 409|ERR_FAILED|Failed to fetch|^WebSocket connection to .* failed/;

/** Runs a journey, which opens pages in browser profiles of their own. Nothing may go wrong in their consoles. */
export async function visit(browser, title, journey) {
  const problems = [];
  const pages = [];
  await journey(async (url, options) => {
    const page = await browser.newPage({ timezoneId: 'America/Los_Angeles', ...options });
    pages.push(page);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (/^(error|warning)$/.test(message.type()) && !EXPECTED.test(message.text()))
        problems.push(message.text());
    });
    await page.goto(url);
    return page;
  });
  assert.deepEqual(problems, []);
  await Promise.all(pages.map((page) => page.close()));
  console.log(`${title}: passed`);
}

export function controlsOf(page) {
  const field = (label) => page.getByLabel(label, { exact: true });
  return {
    field,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    follow: (name) => page.getByRole('link', { name, exact: true }).click(),
    see: (text) => page.getByText(text, { exact: true }).waitFor(),
    holds: async (label, text) => assert.equal(await field(label).inputValue(), text),
  };
}
