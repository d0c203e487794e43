// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { presets } from '../../stories/playground/presets.js';
import { servePlayground } from './playground-page.js';

const { open, linkTo } = servePlayground();

describe('the playground', { timeout: 90_000 }, () => {
  test('each preset shows a form and its tree, without a problem', async () => {
    const { page, result, problems, panel } = await open();
    const trees = new Set();
    for (const name of Object.keys(presets)) {
      await page.getByLabel('Preset').selectOption(name);
      await result.getByRole('button', { name: /Submit|Next/ }).waitFor();
      trees.add(await panel('Field tree'));
      expect(await problems(), name).toBe('');
    }
    expect(trees.size).toBe(Object.keys(presets).length);
  });

  test('a link carries the project, and a cut one says so', async () => {
    const { page, editor } = await open();
    await editor('Values').fill("{ name: 'Zoë 名前 & #1' }");
    await page.getByRole('button', { name: 'Copy link' }).click();
    await page.getByText('Copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    const { result } = await open(link);
    expect(await result.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('Zoë 名前 & #1');
    expect(await (await open(link.slice(0, -40))).problems()).toContain('This link is incomplete');
  });

  test('an endless loop is stopped, and the next edit runs', async () => {
    const { result, editor, problems } = await open(linkTo('while (true);\nexport default z.string();'));
    await expect.poll(problems, { timeout: 40_000 }).toContain('did not finish');
    await editor('Schema').fill('z.object({ again: z.string() })');
    await result.getByRole('textbox', { name: 'Again' }).waitFor();
    expect(await problems()).toBe('');
  });
});
