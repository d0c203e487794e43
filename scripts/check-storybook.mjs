// Opens the built Storybook, for what the story tests cannot see: its pages, its links and the playground's sandbox.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import lz from 'lz-string';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { chromiumLaunchOptions, NO_CHROMIUM } from './chromium.mjs';
import { readJson, root } from './project.mjs';

const outDir = resolve(root, process.argv[2] ?? 'storybook-static');
const { entries } = readJson(outDir, 'index.json');
const launchOptions = chromiumLaunchOptions();
assert(launchOptions, NO_CHROMIUM);

// It asks Storybook for another story, as Storybook's own sidebar would.
const LINKED_CODE = `
  const event = { type: 'setCurrentStory', args: [{ storyId: 'introduction--introduction', viewMode: 'story' }] };
  for (const target of [parent, parent.parent, top])
    target.postMessage(JSON.stringify({ key: 'storybook-channel', event }), '*');
  export default z.object({ origin: z.string().default(self.origin) });`;

const server = await preview({
  configFile: false,
  build: { outDir },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch(launchOptions);
try {
  const [address] = server.resolvedUrls.local;
  const page = await browser.newPage();
  const errors = [];
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`),
  );
  page.on('pageerror', ({ message }) => errors.push(`${page.url()}: ${message}`));
  const story = page.frameLocator('#storybook-preview-iframe');

  const pages = Object.values(entries).filter(({ type }) => type === 'docs');
  for (const path of ['', ...pages.map(({ id }) => `?path=/docs/${id}`)]) {
    await page.goto(address + path);
    await story.getByRole('heading', { level: 1 }).first().waitFor();
    if (!path) await story.getByRole('button', { name: 'Submit' }).waitFor();
    for (const link of await story.locator('a[href*="?path="]').all()) {
      const [, id] = /path=\/\w+\/([^#&]+)/.exec(await link.getAttribute('href'));
      if (!entries[id]) errors.push(`${page.url()} links to ${id}, which does not exist.`);
    }
  }

  // Each page again, on a phone and in the dark scheme.
  const phone = await browser.newPage({ viewport: { width: 390, height: 800 } });
  for (const { id } of pages) {
    await phone.goto(`${address}iframe.html?viewMode=docs&id=${id}&globals=scheme:dark`);
    await phone.locator('.sbdocs-content h1').first().waitFor();
    const { width, background } = await phone.locator('.sbdocs-wrapper').evaluate((sheet) => ({
      width: sheet.ownerDocument.documentElement.scrollWidth,
      background: sheet.ownerDocument.defaultView.getComputedStyle(sheet).backgroundColor,
    }));
    if (width > 390) errors.push(`${id} is ${width} px wide on a phone.`);
    if (Number(/\d+/.exec(background)[0]) > 60) errors.push(`${id} is ${background} in the dark scheme.`);
  }

  const project = JSON.stringify({ kind: 'zod', schema: LINKED_CODE, config: '', values: '' });
  await page.goto(
    `${address}?path=/story/playground--playground#project=${lz.compressToEncodedURIComponent(project)}`,
  );
  const result = story.frameLocator('iframe').frameLocator('iframe');
  await result.getByRole('button', { name: 'Submit' }).click();
  await result.getByRole('group', { name: 'Submitted output' }).getByText('"null"').waitFor();

  // An edit outlasts a visit to another story.
  await story.getByRole('textbox', { name: 'Schema' }).fill('z.object({ kept: z.string() })');
  await page.getByRole('link', { name: 'Widget explorer' }).first().click();
  await story.getByRole('heading', { name: 'Options' }).waitFor();
  await page.getByRole('link', { name: 'Playground' }).first().click();
  await result.getByRole('textbox', { name: 'Kept' }).waitFor();

  assert.deepEqual(errors, []);
  console.log(`The introduction, ${pages.length} pages and a playground link work in the built Storybook.`);
} finally {
  await browser.close();
  await server.close();
}
