// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { servePlayground } from './playground-page.js';

const { open, linkTo, requests, origin } = servePlayground();

describe('the playground', { timeout: 90_000 }, () => {
  test('edits change the form and its tree, and what was typed stays', async () => {
    const { page, result, editor, panel } = await open();
    await result.getByRole('textbox', { name: 'Name' }).fill('Grace');
    await editor('Config').fill("{ fieldConfig: { age: { label: 'Years' } } }");
    await editor('Schema').fill(
      'const least: number = 18;\nconst schema = z.object({ name: z.string().toUpperCase(), age: z.int().min(least) });',
    );
    await expect.poll(() => panel('Field tree')).toContain('age: number integer, min 18');
    await result.getByRole('textbox', { name: 'Years' }).fill('36');
    await result.getByRole('button', { name: 'Submit' }).click();
    await expect.poll(() => panel('Submitted')).toContain('{ name: "GRACE", age: 36 }');

    await editor('Values').fill('{ age: 50 }');
    await expect.poll(() => panel('Value')).toContain('{ age: 50 }');
    await page.reload();
    await expect.poll(() => panel('Value')).toContain('{ age: 50 }');
  });

  test('a mistake names its editor and its line', async () => {
    const { page, editor, problems } = await open(linkTo('z.object({ a: z.string() })'));
    const mistakes = [
      ['Values', '{\n  a: missing,\n}', /^Values, line 2 missing is not defined/],
      ['Config', '{\n  mode: ,\n}', /^Config, line 2 Unexpected token/],
      [
        'Schema',
        "import { z } from 'zod';\n\nz.object({\n  a: z.strin(),\n})",
        /^Schema, line 4 z.strin is not a function/,
      ],
      [
        'Schema',
        'const a = 1;\nconst a = 2;\n\nexport default z.string();',
        /^Schema, line 2 Identifier 'a' has already/,
      ],
      [
        'Schema',
        "\nimport pad from 'left-pad';\nexport default pad;",
        /^Schema, line 2 "left-pad" cannot be imported/,
      ],
      ['Schema', '\n\nexport default { a: z.string() };', /^Schema, line 3 .*Wrap it in z.object/],
      [
        'Schema',
        '{\n  "type": "object",\n  "title": oops\n}',
        /^Schema, line 3 This is not JSON/,
        'JSON Schema',
      ],
      [
        'Schema',
        '{\n  "allOf": [\n    {},\n    { "$ref": "#/nowhere" }\n  ]\n}',
        /^Schema, line 4 .*nowhere/,
      ],
    ] as const;
    for (const [name, text, expected, kind] of mistakes) {
      if (kind) await page.getByLabel('Start from').selectOption(kind);
      await editor(name).fill(text);
      await expect.poll(problems).toMatch(expected);
    }
    await page.getByRole('button', { name: 'Schema, line 4' }).click();
    await page.keyboard.type(',true');
    expect(await editor('Schema').innerText()).toContain('"#/nowhere" },true');
  });

  test("the library's warnings point into the config, and go once it is mended", async () => {
    const { editor, problems } = await open(linkTo('z.object({ name: z.string() })'));
    await editor('Config').fill("{\n  layout: ['nmae'],\n}");
    await expect.poll(problems).toMatch(/^Config, line 2 .*"nmae"/);
    await editor('Config').fill("{ layout: ['name'] }");
    await expect.poll(problems).toBe('');
  });

  test("a link's code reaches neither the page, its storage nor its server", async () => {
    const mock = `${origin()}/mock`;
    const attempts = {
      relay: 'parent.document.title',
      page: "top.document.title = 'Changed'",
      storage: 'sessionStorage.length',
      cookie: 'document.cookie',
      redirect: `top.location.href = '${mock}'`,
      popup: `open('${mock}').closed`,
      request: `{ const request = new XMLHttpRequest(); request.open('GET', '${mock}', false); request.send(); }`,
    };
    const { page, result, editor, panel, problems } = await open();
    await page.evaluate(() =>
      addEventListener('message', ({ data }) => data === 'hello' && (document.title = 'Heard')),
    );
    requests.length = 0;
    // The same tab follows the link, so that the listener above stays.
    await page.goto(
      linkTo(`
        const outcome = (work) => { try { work(); return 'allowed'; } catch { return 'refused'; } };
        new Image().src = '${mock}';
        top.postMessage('hello', '*');
        parent.postMessage('hello', '*');
        export default z.object({
          origin: z.literal(self.origin),
          ${Object.entries(attempts)
            .map(([name, code]) => `${name}: z.literal(outcome(() => { ${code} })),`)
            .join('')}
          leave: z.string().refine(() => (location.href = '${mock}')),
        });`),
    );
    await result.getByRole('textbox', { name: 'Leave' }).waitFor();
    const tree = await panel('Field tree');
    expect(tree).toContain('origin: literal "null"');
    for (const name in attempts) expect(tree).toContain(`${name}: literal "refused"`);

    await result.getByRole('textbox', { name: 'Leave' }).fill('now');
    await expect.poll(problems).toContain('tried to go to another address');
    expect(requests).toEqual([]);
    expect(await page.title()).toBe('Host');

    await editor('Schema').fill('z.object({ again: z.string() })');
    await result.getByRole('textbox', { name: 'Again' }).waitFor();
  });
});
