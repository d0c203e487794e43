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
  const errors = [];
  async function open(path, options) {
    const page = await browser.newPage(options);
    page.on('console', (message) => {
      // Opened without the sidebar, a page names no icon.
      if (message.location().url.endsWith('/favicon.ico')) return;
      if (message.type() === 'error') errors.push(`${page.url()}: ${message.text()}`);
    });
    page.on('pageerror', ({ message }) => errors.push(`${page.url()}: ${message}`));
    await page.goto(address + path);
    return page;
  }
  async function checkLinks(frame, name) {
    const links = frame.locator('a[href*="?path="]');
    for (const href of await links.evaluateAll((all) => all.map((link) => link.href))) {
      const [, id] = /path=\/\w+\/([^#&]+)/.exec(href);
      if (!entries[id]) errors.push(`${name} links to ${id}, which does not exist.`);
    }
  }

  // Every page, on a phone and in the dark scheme. Loading Storybook anew for each would take minutes.
  const pages = Object.values(entries).filter(({ type }) => type === 'docs');
  const phone = await open(`iframe.html?viewMode=docs&id=${pages[0].id}&globals=scheme:dark`, {
    viewport: { width: 390, height: 800 },
  });
  for (const { id, title } of pages) {
    if (id !== pages[0].id) {
      await phone.evaluate(
        (storyId) =>
          globalThis.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId, viewMode: 'docs' }),
        id,
      );
    }
    const name = title === 'Overview' ? 'Formwright' : title.split('/')[1].replaceAll('∕', '/');
    await phone.locator('.sbdocs-content h1', { hasText: name }).first().waitFor();
    if (title.startsWith('Guides/'))
      await phone.locator('.manual-live :is(input, button)').first().waitFor({ state: 'attached' });
    await checkLinks(phone, id);
    const { width, background } = await phone.locator('.sbdocs-wrapper').evaluate((sheet) => ({
      width: sheet.ownerDocument.documentElement.scrollWidth,
      background: sheet.ownerDocument.defaultView.getComputedStyle(sheet).backgroundColor,
    }));
    if (width > 390) errors.push(`${id} is ${width} px wide on a phone.`);
    if (Number(/\d+/.exec(background)[0]) > 60) errors.push(`${id} is ${background} in the dark scheme.`);
  }
  await phone.close();

  const page = await open('');
  const story = page.frameLocator('#storybook-preview-iframe');
  await story.getByRole('button', { name: 'Submit' }).waitFor();
  await checkLinks(story, 'The introduction');
  await story.getByRole('link', { name: 'A grid' }).click();
  await story.getByRole('grid').waitFor();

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
