import { createServer } from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { expect, onTestFinished } from 'vitest';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';

/** Serves one story as a page of its own, which can be reloaded, and opens it. `api` answers `/api`. */
export async function openStory(context, file, name, api = (_body, _response): unknown => undefined) {
  const launchOptions = chromiumLaunchOptions();
  context.skip(!launchOptions, NO_CHROMIUM);
  const contents = `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import './src/themes/default/styles.css';
    import { ${name} } from './stories/${file}.stories.tsx';
    const onSubmit = (data) => (window.submitted = data);
    createRoot(document.querySelector('main')).render(
      <StrictMode><${name}.render url="/api" onSubmit={onSubmit} /></StrictMode>,
    );
  `;
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: process.cwd() },
    bundle: true,
    jsx: 'automatic',
    outfile: 'app.js',
    write: false,
    logLevel: 'error',
  });
  const server = createServer(async (request, response) => {
    if (request.url === '/api')
      return void api(JSON.parse(Buffer.concat(await request.toArray()).toString()), response);
    const type = { '/app.js': 'javascript', '/app.css': 'css' }[request.url!];
    response.writeHead(200, { 'content-type': `text/${type ?? 'html'}; charset=utf-8` });
    response.end(
      type
        ? outputFiles.find(({ path }) => path.endsWith(request.url!.slice(1)))!.text
        : '<!doctype html><link rel="stylesheet" href="/app.css"><main></main><script src="/app.js"></script>',
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(launchOptions);
  onTestFinished(async () => {
    await browser.close();
    server.closeAllConnections();
    server.close();
  });

  const tabs = await browser.newContext({ locale: 'en-US' });
  const errors: Error[] = [];
  async function openTab() {
    const page = await tabs.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${(server.address() as any).port}/`);
    await page.locator('form').waitFor();
    const byRole = (role, name) => page.getByRole(role, { name, exact: true });
    const hasFocus = (role, name) => byRole(role, name).evaluate((one) => one === document.activeElement);
    /** Types text, and presses each key that stands in braces. */
    async function keys(text) {
      for (const [index, part] of text.split(/[{}]/).entries())
        await (index % 2 ? page.keyboard.press(part) : page.keyboard.type(part));
    }
    async function tabTo(role, name, key = 'Tab') {
      for (let count = 0; count < 40 && !(await hasFocus(role, name)); count++)
        await page.keyboard.press(key);
      expect(await hasFocus(role, name), name).toBe(true);
    }
    async function enterStep(title) {
      await keys('{Enter}');
      await expect.poll(() => hasFocus('heading', title)).toBe(true);
    }
    return { page, byRole, keys, tabTo, enterStep };
  }
  return { ...(await openTab()), openTab, errors };
}
