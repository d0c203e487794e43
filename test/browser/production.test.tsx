// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { App } from './production-app.js';
import { openForm } from './production-page.js';

test.for(['basic', 'tabs', 'watched'])(
  'what is typed into a server’s markup outlasts hydration: %s',
  async (name, context) => {
    const markup = renderToString(<App name={name} />);
    const { page, byRole, release, sent } = await openForm(context, name, { markup });
    const control = await byRole('textbox', 'Name').elementHandle();
    await control.type('Ada');
    release();
    await page.waitForFunction((one) => Object.keys(one).some((key) => key.startsWith('__react')), control);
    expect(await control.evaluate((one) => one.matches(':focus') && one.selectionStart)).toBe(3);
    await page.evaluate(() => document.querySelector('form')!.requestSubmit());
    expect(await sent()).toEqual({ name: 'Ada', size: 'small', pets: [] });
  },
);

// Production builds fill the controls of a large form in a way of their own.
test('a large form’s controls follow typing, outside values and a reset', async (context) => {
  const { page, byRole, show, sent } = await openForm(context, 'large');
  await byRole('textbox', 'Text').first().waitFor();
  const texts = () => page.evaluate(() => [...new FormData(document.forms[0]).values()].slice(0, 4));
  expect(await texts()).toEqual(['line 0', '0', 'line 1', '1']);
  await byRole('textbox', 'Text').first().press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('no. ');
  const lines = Array.from({ length: 100 }, () => ({ text: 'late', count: 7 }));
  await show('large', { defaultValues: { lines } });
  await expect.poll(texts).toEqual(['line no. 0', '7', 'late', '7']);
  await page.keyboard.press('Enter');
  expect((await sent()).lines[0]).toEqual({ text: 'line no. 0', count: 7 });
  await page.keyboard.type('!');
  await page.evaluate(() => document.forms[0]!.reset());
  await expect.poll(texts).toEqual(['line no. 0', '7', 'late', '7']);
});
