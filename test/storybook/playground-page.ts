import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import lz from 'lz-string';
import { chromium } from 'playwright';
import type { Browser } from 'playwright';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { bundleScript } from '../../.storybook/plugins/script-text.mjs';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';

const HTML = `<!doctype html><title>Host</title><link rel="icon" href="data:,">
  ${readFileSync('.storybook/preview-head.html', 'utf8')}<main></main><script src="/app.js"></script>`;

/** Serves the playground, and notes each address that the browser asks for. */
export function servePlayground() {
  const launchOptions = chromiumLaunchOptions();
  const requests: string[] = [];
  let [script, origin] = ['', ''];
  let browser: Browser | undefined;
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    const isScript = url === '/app.js';
    response.writeHead(200, { 'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8` });
    response.end(isScript ? script : HTML);
  });

  beforeAll(async () => {
    if (!launchOptions) return;
    script = (await bundleScript('test/storybook/playground-app.tsx')).text;
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    origin = `http://127.0.0.1:${(server.address() as any).port}`;
    browser = await chromium.launch(launchOptions);
  }, 120_000);
  beforeEach((context) => context.skip(!launchOptions, NO_CHROMIUM));
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function open(address = origin) {
    const context = await browser!.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(address);
    const result = page.frameLocator('iframe').frameLocator('iframe');
    return {
      page,
      result,
      editor: (name: string) => page.getByRole('textbox', { name, exact: true }),
      problems: () => page.getByRole('alert').innerText(),
      panel: (name: string) => result.locator(`[data-section="${name}"]`).innerText(),
    };
  }

  const linkTo = (schema: string) =>
    `${origin}/#project=${lz.compressToEncodedURIComponent(JSON.stringify({ kind: 'zod', schema, config: '', values: '' }))}`;

  return { open, linkTo, requests, origin: () => origin };
}
