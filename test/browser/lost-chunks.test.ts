// @vitest-environment node
// After a deploy, the chunks that an open page has not fetched yet are gone.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { parseSubmission } from 'formwright/server';
import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';
import { root, run } from '../../scripts/project.mjs';
import { html, script, serve } from '../support/site.js';
import { order } from './lost-chunks-app.js';

const CLIENT = `
  import { createRoot } from 'react-dom/client';
  import { App } from './test/browser/lost-chunks-app.tsx';
  createRoot(document.querySelector('main')).render(<App />);
`;

/** Compiles the library as it is published, bundles the app on it, and gives the chunks that load with the page. */
async function firstChunks() {
  const dist = mkdtempSync(join(tmpdir(), 'formwright-'));
  onTestFinished(() => rmSync(dist, { recursive: true, force: true }));
  run('npx', ['tsc', '--project', 'tsconfig.build.json', '--noCheck', '--outDir', dist]);
  writeFileSync(join(dist, 'package.json'), '{ "sideEffects": false }');
  const { outputFiles, metafile } = await build({
    stdin: { contents: CLIENT, loader: 'jsx', resolveDir: root },
    alias: { formwright: join(dist, 'index.js') },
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
  const first = new Set(['stdin.js']);
  for (const name of first) {
    for (const { path, kind } of metafile.outputs[`unwritten/${name}`]!.imports)
      if (kind === 'import-statement') first.add(basename(path));
  }
  const kept = outputFiles.filter(({ path }) => first.has(basename(path)));
  return new Map(kept.map(({ path, text }) => [`/${basename(path)}`, text]));
}

test('a form works whole though every later chunk answers 404', { timeout: 120_000 }, async (context) => {
  const launchOptions = chromiumLaunchOptions();
  context.skip(!launchOptions, NO_CHROMIUM);
  const chunks = await firstChunks();
  const refused: string[] = [];
  let submission;
  const site = await serve(async (request, path) => {
    if (path === '/') return html('<main></main><script type="module" src="/stdin.js"></script>');
    if (chunks.has(path)) return script(chunks.get(path)!);
    if (path === '/orders') {
      submission = await parseSubmission(order, request);
      return html('<h1>Thank you</h1>');
    }
    refused.push(path);
    return new Response(null, { status: 404 });
  });
  onTestFinished(site.close);
  const browser = await chromium.launch(launchOptions);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  const byRole = (role, name) => page.getByRole(role, { name, exact: true });
  await page.goto(site.origin);

  await byRole('combobox', 'City').pressSequentially('ro');
  await byRole('option', 'Rome').click();
  await byRole('button', 'Boxes').click({ clickCount: 2 });
  await byRole('combobox', 'Method').selectOption('Transfer');
  await byRole('textbox', 'Account').fill('NO93');
  await byRole('textbox', 'Script').fill('ship()');
  const table = byRole('table', 'Lines');
  await table.getByRole('textbox', { name: 'Quantity' }).first().fill('12');
  await byRole('button', 'Move Line 1 down').click();
  await byRole('button', 'Remove Line 1').click();
  await expect.poll(() => table.getByRole('textbox').count()).toBe(2);
  await byRole('button', 'Next').press('Control+z');
  await expect.poll(() => table.getByRole('textbox').count()).toBe(4);

  await byRole('button', 'Next').click();
  await byRole('heading', 'Check').waitFor();
  expect(await page.locator('form').innerText()).toMatch(/Rome.*NO93.*Paper.*Ink.*12/s);
  await byRole('button', 'Submit').click();
  await byRole('heading', 'Thank you').waitFor();
  expect(submission).toEqual({
    success: true,
    data: {
      city: 'rome',
      payment: { method: 'transfer', account: 'NO93' },
      boxes: 2,
      lines: [
        { product: 'Paper', quantity: 2 },
        { product: 'Ink', quantity: 12 },
      ],
      script: 'ship()',
    },
  });
  expect(refused, 'the code editor was asked for').toContainEqual(expect.stringMatching(/^\/code/));
  expect(errors).toEqual([]);
});
