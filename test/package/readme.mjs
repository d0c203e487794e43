import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';

const CLIENT = `
  import { createRoot } from 'react-dom/client';
  import { OrderForm } from './readme.tsx';
  createRoot(document.querySelector('main')).render(<OrderForm />);
`;

/** Bundles the README's example with the packages that `app` has installed, and fills it in. */
export async function orderInChromium(app) {
  const launchOptions = chromiumLaunchOptions();
  if (!launchOptions) throw new Error(NO_CHROMIUM);
  const { outputFiles } = await build({
    stdin: { contents: CLIENT, loader: 'jsx', resolveDir: app },
    absWorkingDir: app,
    bundle: true,
    minify: true,
    jsx: 'automatic',
    outfile: 'app.js',
    write: false,
  });
  const built = (name) => ({ content: outputFiles.find(({ path }) => path.endsWith(name)).text });
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    await page.setContent('<!doctype html><main></main>');
    await page.addStyleTag(built('app.css'));
    await page.addScriptTag(built('app.js'));
    await page.getByRole('textbox', { name: 'Email' }).fill('ada@example.com');
    await page.getByRole('button', { name: 'Add line' }).click();
    await page.getByRole('textbox', { name: 'Product' }).fill('Ink');
    await page.getByRole('textbox', { name: 'Quantity' }).fill('2');
    await page.getByRole('checkbox', { name: 'I accept the terms' }).check();
    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    await page.getByRole('button', { name: 'Submit' }).click();
    assert.deepEqual(await (await logged).args()[0].jsonValue(), {
      email: 'ada@example.com',
      delivery: 'standard',
      lines: [{ product: 'Ink', quantity: 2 }],
      terms: true,
    });
  } finally {
    await browser.close();
  }
}
