import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundle } from '../../scripts/bundle.mjs';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/project.mjs';

const CLIENT = `
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { App } from './test/browser/on-demand-app.tsx';
  const main = document.querySelector('main');
  const first = <App name={location.hash.slice(1)} />;
  const root = main.firstChild ? hydrateRoot(main, first) : createRoot(main);
  if (!main.firstChild) root.render(first);
  window.show = (name, props) => root.render(<App name={name} {...props} />);
`;

const launchOptions = chromiumLaunchOptions();
const scripts = new Map();
let browser;

/** Bundles the library as it is published, and the app as a user would for production. */
async function buildScripts() {
  const dist = mkdtempSync(join(tmpdir(), 'formwright-'));
  try {
    await bundle(dist);
    writeFileSync(join(dist, 'package.json'), '{ "sideEffects": false }');
    const { outputFiles, metafile } = await build({
      stdin: { contents: CLIENT, loader: 'jsx', resolveDir: root },
      alias: { formwright: join(dist, 'browser.js') },
      nodePaths: [join(root, 'node_modules')],
      define: { 'process.env.NODE_ENV': '"production"' },
      bundle: true,
      splitting: true,
      format: 'esm',
      jsx: 'automatic',
      tsconfigRaw: {},
      outdir: 'unwritten',
      write: false,
      metafile: true,
    });
    for (const { path, text } of outputFiles) {
      const { entryPoint = '' } = metafile.outputs[`unwritten/${basename(path)}`]!;
      const feature = /features\/(\w+)|(zod3|dynamic|variants)\//.exec(entryPoint)?.slice(1).join('');
      scripts.set(`/${basename(path)}`, { text, feature });
    }
  } finally {
    rmSync(dist, { recursive: true, force: true });
  }
}

beforeAll(async () => {
  if (launchOptions) [browser] = await Promise.all([chromium.launch(launchOptions), buildScripts()]);
}, 60_000);
afterAll(() => browser?.close());

/** Opens one of the app's forms. Features in `held` wait for `release`, and those in `broken` fail. */
export async function openForm(context, name, { held = [], broken = [], markup = '' }: any = {}) {
  context.skip(!launchOptions, NO_CHROMIUM);
  const fetched: string[] = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const server = createServer(async ({ url }, response) => {
    const { text, feature } = scripts.get(url!.split('?')[0]) ?? {};
    if (feature) fetched.push(feature);
    if (held.includes(feature)) await released;
    response.writeHead(broken.includes(feature) ? 503 : 200, {
      'content-type': `text/${text ? 'javascript' : 'html'}; charset=utf-8`,
    });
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
  await page.goto(`http://127.0.0.1:${(server.address() as any).port}/#${name}`);
  return {
    page,
    release,
    fetched: () => fetched.toSorted(),
    byRole: (role, label) => page.getByRole(role, { name: label, exact: true }),
    show: (...given) => page.evaluate((all) => window.show(...all), given),
    sent: async () => (await page.waitForFunction(() => window.sent)).jsonValue(),
  };
}
