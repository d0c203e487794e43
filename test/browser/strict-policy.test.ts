// @vitest-environment node
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../../scripts/chromium.mjs';

const APP = `
  import { z } from 'zod';
  import { createRoot } from 'react-dom/client';
  import { AutoForm } from 'formwright';
  import { fromJSONSchema } from 'formwright/json-schema';

  document.addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective));
  z.config({ jitless: true });
  const done = (data) => (document.title += JSON.stringify(data));
  const json = { type: 'object', properties: { age: { type: 'integer', minimum: 18 } } };
  createRoot(document.querySelector('main')).render(<>
    <AutoForm schema={z.object({ name: z.string().min(2) })} onSubmit={done} />
    <AutoForm schema={fromJSONSchema(json)} onSubmit={done} />
  </>);
`;

test('forms validate under `script-src self`, with no violation', { timeout: 60_000 }, async (context) => {
  const launchOptions = chromiumLaunchOptions();
  context.skip(!launchOptions, NO_CHROMIUM);
  const { outputFiles } = await build({
    stdin: { contents: APP, loader: 'jsx', resolveDir: process.cwd() },
    bundle: true,
    jsx: 'automatic',
    write: false,
    logLevel: 'error',
  });
  const server = createServer(({ url }, response) => {
    const isScript = url === '/app.js';
    response.writeHead(200, {
      'content-security-policy': "script-src 'self'",
      'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(
      isScript ? outputFiles[0]!.text : '<!doctype html><main></main><script src="/app.js"></script>',
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(launchOptions);
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });

  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`http://127.0.0.1:${(server.address() as any).port}/`);
  for (const [name, wrong, message, right] of [
    ['Name', 'A', 'Enter at least 2 characters', 'Ada'],
    ['Age', '7', 'Enter 18 or more', '36'],
  ]) {
    const control = page.getByRole('textbox', { name });
    await control.fill(wrong!);
    await control.press('Enter');
    await page.getByRole('link', { name: `${name}: ${message}` }).waitFor();
    await control.fill(right!);
    await control.press('Enter');
  }
  await expect.poll(() => page.title()).toBe('{"name":"Ada"}{"age":36}');
  expect(errors).toEqual([]);
});
