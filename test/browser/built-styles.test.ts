// @vitest-environment node
import { chromium } from 'playwright';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';
import { STYLESHEET } from '../../scripts/entry-points.mjs';

test("the colours survive an app's production build with Vite", { timeout: 60_000 }, async (context) => {
  const launchOptions = chromiumLaunchOptions();
  context.skip(!launchOptions, NO_CHROMIUM);
  const { output }: any = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: STYLESHEET } },
  });
  const css = output.find(({ fileName }) => fileName.endsWith('.css')).source;
  const browser = await chromium.launch(launchOptions);
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const form = '<form class="fw-form"></form>';
  await page.setContent(`<style>${css}</style>${form}<div class="dark">${form}</div>`);
  const colours = await page.$$eval('form', (forms) => forms.map((each) => getComputedStyle(each).color));
  expect(colours).toEqual(['rgb(27, 31, 39)', 'rgb(233, 235, 240)']);
});
