// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { setups } from '../../.storybook/themes/setups.js';
import { presets } from '../../stories/playground/presets.js';
import { servePlayground } from './playground-page.js';

const { open, linkTo, origin } = servePlayground();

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

  test.for(setups.map(({ name }) => name))('the form is dark, and in the theme %s', async (theme) => {
    const { result, problems } = await open(`${origin()}/?dark&theme=${theme}`);
    const look = await result.getByRole('button', { name: 'Submit' }).evaluate((button) => ({
      isDefault: button.matches('.fw-primary'),
      background: getComputedStyle(document.body).backgroundColor,
    }));
    expect(look).toEqual({ isDefault: theme === 'default', background: 'rgb(23, 26, 33)' });
    expect(await problems()).toBe('');
  });

  test('a half-typed schema names its line and leaves the filled form, but not its old output', async () => {
    const schemaWith = (age) => `z.object({\n  name: z.string(),\n  ${age}\n})`;
    const { result, editor, problems, panel } = await open(linkTo(schemaWith('age: z.int(),')));
    await result.getByRole('textbox', { name: 'Name' }).fill('Grace');
    await result.getByRole('textbox', { name: 'Age' }).fill('36');
    await result.getByRole('button', { name: 'Submit' }).click();
    await expect.poll(() => panel('Submitted')).toContain('Grace');

    for (const age of ['age: z.int,', 'age: z,', 'age: z.array(),', 'age: z.int(', 'age: z.union(),']) {
      await editor('Schema').fill(schemaWith(''));
      await expect.poll(problems).toBe('');
      await editor('Schema').fill(schemaWith(age));
      await expect.poll(problems, { message: age }).toMatch(/^Schema, line [34] /);
      expect(await result.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('Grace');
    }
    await editor('Schema').fill(schemaWith('age: z.int().min(1),'));
    await expect.poll(() => panel('Value')).toContain('{ name: "Grace", age: 36 }');
    await expect.poll(() => panel('Submitted')).not.toContain('Grace');
  });

  test('a pasted schema is recognised, and gets nothing of the preset', async () => {
    const { page, result, editor, problems, panel } = await open();
    const pastes = [
      ['    const first = z.object({ name: z.string(), one: z.string() });', 'One', 'zod'],
      ['const user = z.object({ two: z.string() }); const defaults = { two: "" };', 'Two', 'zod'],
      ['const text = z.string()\nz.object({ three: text })', 'Three', 'zod'],
      ['{ "type": "object", "properties": { "four": { "type": "string" } } }', 'Four', 'jsonSchema'],
      ['export const a = z.object({ five: z.string() });\ntype A = z.infer<typeof a>;', 'Five', 'zod'],
      ['{ "six": "text" }', 'Six', 'sample'],
    ] as const;
    for (const [text, name, kind] of pastes) {
      await editor('Schema').fill(text);
      await result.getByRole('textbox', { name }).waitFor();
      expect(await page.getByLabel('Start from').inputValue()).toBe(kind);
      await expect.poll(problems).toBe('');
      await expect.poll(() => panel('Value')).not.toContain('Ada');
    }
    await editor('Config').fill('{\n  fieldconfg: {},\n}');
    await expect.poll(problems).toMatch(/^Config, line 2 .*Did you mean "fieldConfig"/);
  });

  test('work outlasts a preset, a blank start and a visit elsewhere', async () => {
    const { page, result, editor } = await open(linkTo('z.object({ first: z.string() })'));
    await page.getByLabel('Preset').selectOption('Blank');
    await editor('Schema').fill('z.object({ second: z.string() })');
    await page.goto(`${origin()}/elsewhere`);
    await result.getByRole('textbox', { name: 'Second' }).waitFor();
    await page.getByLabel('Preset').selectOption({ label: 'Your earlier work' });
    await result.getByRole('textbox', { name: 'First' }).waitFor();
  });

  test('a link carries the project, and a cut one says so', async () => {
    const { page, editor } = await open();
    await editor('Values').fill("{ name: 'Zoë 名前 & #1' }");
    await page.getByRole('button', { name: 'Copy link' }).click();
    await page.getByText('Copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    const { result } = await open(link);
    expect(await result.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('Zoë 名前 & #1');
    await expect.poll((await open(link.slice(0, -40))).problems).toContain('This link is incomplete');
  });

  test('an endless loop is stopped, and the next edit runs', async () => {
    const { result, editor, problems } = await open(linkTo('while (true);\nexport default z.string();'));
    await expect.poll(problems, { timeout: 40_000 }).toContain('did not finish');
    await editor('Schema').fill('z.object({ again: z.string() })');
    await result.getByRole('textbox', { name: 'Again' }).waitFor();
    // The form shows before the frame's report has reached the page.
    await expect.poll(problems).toBe('');
  });
});
