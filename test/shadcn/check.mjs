// Adds the form to a new app with the real shadcn CLI, from a registry on loopback, then builds and fills it in.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import tailwind from '@tailwindcss/vite';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';
import { npm, pack, readJson, root, run } from '../../scripts/project.mjs';
import { serveRegistry } from './registry.mjs';

const SHADCN = '4.24.1';
const APP_PACKAGES = ['react', 'react-dom', '@types/react', '@types/react-dom', 'tailwindcss'];

const launchOptions = chromiumLaunchOptions();
if (!launchOptions) throw new Error(NO_CHROMIUM);
const { devDependencies } = readJson(root, 'package.json');
const scratch = mkdtempSync(join(tmpdir(), 'formwright-shadcn-'));
const app = join(scratch, 'app');

/** Leaves the app as `shadcn init` would have, with no component yet. */
function startApp(style) {
  rmSync(join(app, 'src'), { recursive: true, force: true });
  cpSync(join(root, 'test/shadcn/app'), app, { recursive: true });
  cpSync(join(root, '.storybook/themes/shadcn-tokens.css'), join(app, 'src/styles/tokens.css'));
  writeFileSync(join(app, 'components.json'), JSON.stringify({ ...readJson(app, 'components.json'), style }));
}

async function add(item, registry) {
  const env = {
    ...process.env,
    REGISTRY_URL: registry,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
  // Not synchronously, since this process has to answer the CLI's requests.
  await promisify(execFile)(process.execPath, ['node_modules/shadcn/dist/index.js', 'add', '--yes', item], {
    cwd: app,
    env,
  });
}

async function book(page) {
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.getByRole('combobox', { name: 'Room' }).click();
  await page.getByRole('option', { name: 'Suite' }).click();
  await page.getByRole('checkbox', { name: 'Breakfast' }).click();
  assert.equal(await page.getByRole('checkbox').getAttribute('data-slot'), 'checkbox');

  const styleOf = (locator, name) => locator.evaluate((one, key) => getComputedStyle(one)[key], name);
  // Only the theme's own files hold the tab bar's classes, and only the library's stylesheet lays out a form.
  assert.equal(await styleOf(page.getByRole('tablist'), 'paddingTop'), '3px');
  assert.equal(await styleOf(page.locator('form'), 'overflowWrap'), 'anywhere');

  await page.getByRole('button', { name: 'Submit' }).click();
  const sent = await (await page.waitForFunction(() => document.title)).jsonValue();
  assert.deepEqual(JSON.parse(sent), { name: 'Ada', room: 'suite', breakfast: true });
}

async function buildAndUse() {
  run('tsc', ['--project', app]);
  const config = {
    root: app,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@': join(app, 'src') } },
  };
  await build({ ...config, plugins: [tailwind()] });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await book(page);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const registry = await serveRegistry(pack(scratch), scratch);
try {
  startApp('base-nova');
  const dependencies = Object.fromEntries(APP_PACKAGES.map((name) => [name, devDependencies[name]]));
  const manifest = { private: true, type: 'module', dependencies, devDependencies: { shadcn: SHADCN } };
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
  npm(['install', '--prefer-offline', '--ignore-scripts'], app);

  await add(`${registry.origin}/r/auto-form.json`, registry.origin);
  await buildAndUse();
  console.log('From a hosted registry, one `shadcn add` installs the library and gives a form on Base UI.');

  startApp('radix-nova');
  await add('./node_modules/formwright/dist/r/auto-form.json', registry.origin);
  await buildAndUse();
  console.log('From the registry in the package, it gives a form on Radix.');
} finally {
  registry.close();
  rmSync(scratch, { recursive: true, force: true });
}
