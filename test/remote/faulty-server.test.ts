// @vitest-environment node
import { build } from 'esbuild';
import { AutoForm } from 'formwright';
import { chromium } from 'playwright';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { chromiumLaunchOptions } from '../../scripts/chromium.mjs';
import { html, script, serve, stylesheet } from '../support/site.js';

const launchOptions = chromiumLaunchOptions();
const failure = () => new Response('Oops', { status: 500 });
const redirect = (status, location) => new Response(null, { status, headers: { location } });

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

describe.skipIf(!launchOptions)('in Chromium, against a server that fails', { timeout: 60_000 }, () => {
  let browser, code, styles;
  beforeAll(async () => {
    const bundle = async (entry) =>
      (await build({ entryPoints: [entry], bundle: true, jsx: 'automatic', write: false, logLevel: 'error' }))
        .outputFiles[0]!.text;
    code = await bundle('test/remote/faulty-pages.tsx');
    styles = await bundle('src/themes/default/styles.css');
    browser = await chromium.launch(launchOptions);
  }, 120_000);
  afterAll(() => browser.close());

  async function open(name, api, javaScriptEnabled = true) {
    const site = await serve((request, path) => {
      if (path === '/app.js') return script(code);
      if (path === '/app.css') return stylesheet(styles);
      if (path.startsWith('/api')) return api(request, new URL(request.url).search.slice(1));
      if (path === '/thanks') return html('<p>Thanks</p>');
      return html('<link rel="stylesheet" href="/app.css"><main></main><script src="/app.js"></script>');
    });
    const context = await browser.newContext({ locale: 'en-US', javaScriptEnabled });
    onTestFinished(async () => {
      await context.close();
      site.close();
    });
    const page = await context.newPage();
    await page.goto(`${site.origin}/${name}`);
    return {
      page,
      note: page.getByLabel('Note', { exact: true }),
      see: (text) => page.getByText(text, { exact: true }).first().waitFor(),
      press: (label) => page.getByRole('button', { name: label, exact: true }).click(),
      drafts: () => page.evaluate(() => localStorage.length),
    };
  }

  test.each([
    [301, 'The server redirected the request. You may need to sign in again.'],
    [308, 'Saved'],
  ])('a save that is answered by a %i says: %s', async (status, text) => {
    const { note, see } = await open('Autosaved', async (request, query) => {
      if (!query) return redirect(status, '/api?moved');
      return Response.json(request.method === 'GET' ? { note: 'Old' } : await request.json());
    });
    await note.fill('New');
    await see(text);
  });

  test('closing the tab asks while a large save is under way, and no longer once all is saved', async () => {
    const held = gate();
    let stored;
    const { page, note, see } = await open('Autosaved', async (request) => {
      await held;
      stored = await request.json();
      return Response.json({});
    });
    await note.click();
    await note.fill('x'.repeat(35_000));
    await see('Saving…');
    await page.keyboard.type('!');
    const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    expect(dialog.type()).toBe('beforeunload');
    await dialog.dismiss();
    held.open();
    await see('Saved');
    expect(stored.note).toHaveLength(35_001);
    page.on('dialog', (unwanted) => unwanted.dismiss());
    await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  });

  test.each(['/thanks', '/Posted'])(
    'a draft outlives a 500, and goes with a redirect to %s',
    async (next) => {
      const answers = [failure(), redirect(303, next)];
      const { page, note, see, press, drafts } = await open('Posted', () => answers.shift());
      const address = page.url();
      await note.fill('Mine');
      await press('Submit');
      await see('Oops');
      await page.goto(address);
      await expect.poll(() => note.inputValue()).toBe('Mine');
      await Promise.all([page.waitForEvent('load'), press('Submit')]);
      await expect.poll(drafts).toBe(0);
    },
  );

  test.each([{ redirect: true }, { success: true }])(
    'an action that fails keeps input and draft, and a slow one that ends in %j clears the draft',
    async (result) => {
      const held = gate();
      const answers = [failure(), held.then(() => Response.json(result))];
      const { note, see, press, drafts } = await open('WithAction', () => answers.shift());
      await note.fill('Mine');
      await press('Submit');
      await see('The form could not be submitted. Try again');
      expect(await note.inputValue()).toBe('Mine');
      await press('Submit');
      await expect.poll(drafts).toBe(1);
      held.open();
      await see('Thanks');
      await expect.poll(drafts).toBe(0);
    },
  );

  test("a button's own action runs in place of the form's, and the input stays", async () => {
    const posts: unknown[] = [];
    const { page, note, see, press } = await open('Buttons', async (request, query) => {
      posts.push([query, (await request.formData()).get('note')]);
      return query === 'remove' ? redirect(303, '/thanks') : Response.json({});
    });
    await press('Publish');
    await see('Note: This field is required');
    await note.fill('Mine');
    const reset = page.evaluate(
      () => new Promise((resolve) => addEventListener('reset', () => resolve(true), true)),
    );
    await press('Publish');
    await reset;
    expect(await note.inputValue()).toBe('Mine');
    await note.fill('');
    await press('Remove');
    await see('Thanks');
    expect(posts).toEqual([
      ['publish', 'Mine'],
      ['remove', ''],
    ]);
  });

  test('options and an upload that fail can be tried again, and a submit waits for a slow upload', async () => {
    const held = gate();
    const answers = {
      cities: [failure(), Response.json(['Oslo'])],
      upload: [failure(), held.then(() => Response.json('/files/scan.txt'))],
    };
    let submitted;
    const { page, see, press } = await open('Loaded', async (request, query) => {
      if (query !== 'submit') return answers[query].shift();
      submitted = await request.json();
      return Response.json({});
    });
    await see('The options could not be loaded.');
    await press('Try again');
    await page.getByLabel('City', { exact: true }).selectOption({ label: 'Oslo' });
    await page
      .getByLabel('Scan', { exact: true })
      .setInputFiles({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
    await page.getByRole('button', { name: /^Retry/ }).click();
    await press('Submit');
    await page.locator('[type=submit][aria-busy]').waitFor();
    expect(submitted).toBeUndefined();
    held.open();
    await expect.poll(() => submitted).toEqual({ city: 'Oslo', scan: '/files/scan.txt' });
  });

  test('without JavaScript the browser names the chosen file, and no dead button shows', async () => {
    const schema = z.object({ photo: z.file().max(2_000_000), password: z.string() });
    const markup = renderToString(createElement(AutoForm as any, { schema, action: '/api' }));
    const { page } = await open('api', () => html(`<link rel="stylesheet" href="/app.css">${markup}`), false);
    const photo = page.getByLabel('Photo', { exact: true });
    await photo.setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('x') });
    expect(await photo.evaluate((control) => getComputedStyle(control).opacity)).toBe('1');
    expect(await page.locator('button:visible').allTextContents()).toEqual(['Submit']);
  });
});
