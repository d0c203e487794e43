import { build } from 'esbuild';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/project.mjs';

const CLIENT = `
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { App } from './test/browser/production-app.tsx';
  const main = document.querySelector('main');
  const first = <App name={location.hash.slice(1)} />;
  const root = main.firstChild ? hydrateRoot(main, first) : createRoot(main);
  if (!main.firstChild) root.render(first);
  window.show = (name, props) => root.render(<App name={name} {...props} />);
`;

const launchOptions = chromiumLaunchOptions();
let scripts;
let browser;

async function buildScripts() {
  const { outputFiles } = await build({
    stdin: { contents: CLIENT, loader: 'jsx', resolveDir: root },
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
  });
  scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

beforeAll(async () => {
  if (launchOptions) [browser] = await Promise.all([chromium.launch(launchOptions), buildScripts()]);
}, 60_000);
afterAll(() => browser?.close());

/** Opens one of the app's forms. With a server's `markup`, scripts wait for `release`. */
export async function openForm(context, name, { markup = '' } = {}) {
  context.skip(!launchOptions, NO_CHROMIUM);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const server = createServer(async ({ url }, response) => {
    const text = scripts.get(url);
    if (text && markup) await released;
    response.writeHead(200, { 'content-type': `text/${text ? 'javascript' : 'html'}; charset=utf-8` });
    response.end(
      text ?? `<!doctype html><main>${markup}</main><script type="module" src="/stdin.js"></script>`,
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.setDefaultTimeout(15_000);
  onTestFinished(async () => {
    await page.close();
    server.closeAllConnections();
    server.close();
    expect(errors).toEqual([]);
  });
  await page.goto(`http://127.0.0.1:${(server.address() as any).port}/#${name}`, { waitUntil: 'commit' });
  return {
    page,
    release,
    byRole: (role, label) => page.getByRole(role, { name: label, exact: true }),
    show: (...given) => page.evaluate((all) => window.show(...all), given),
    sent: async () => (await page.waitForFunction(() => window.sent)).jsonValue(),
  };
}
