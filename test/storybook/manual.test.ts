// @vitest-environment node
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { slug } from 'github-slugger';
import { expect, test } from 'vitest';
import { findPages, pageModule, readPage, storyAt } from '../../.storybook/plugins/pages.mjs';
import { storySources } from '../../.storybook/plugins/story-source.mjs';
import { llmsText } from '../../scripts/llms.mjs';
import { root } from '../../scripts/project.mjs';
import { folderWith } from './folder.js';

test('each link in the docs names a file, heading or story that exists', () => {
  const broken = findPages().flatMap(({ file }) =>
    readPage(file)
      .links.filter(({ target, hash }) => {
        if (!existsSync(target)) return true;
        if (hash && target.endsWith('.stories.tsx')) return !storyAt({ target, hash });
        return (
          hash && target.endsWith('.md') && !readPage(target).headings.some((text) => slug(text) === hash)
        );
      })
      .map(({ url }) => `${relative(root, file)}: ${url}`),
  );
  expect(broken).toEqual([]);
});

test('llms.txt is what `npm run llms` makes of the pages', () => {
  expect(readFileSync(join(root, 'llms.txt'), 'utf8')).toBe(llmsText());
});

test('each guide opens with a live example, and stands in the sidebar under its own name', () => {
  const guides = findPages().filter(({ file }) => relative(root, file).startsWith(join('docs', 'guides')));
  expect(guides.length).toBeGreaterThan(10);
  for (const { file, example } of guides)
    expect(example?.title, file).toBe(`Guides/${readPage(file).headings[0]}`);
});

test("pages come in the README's order, with links that stay inside Storybook", async () => {
  const project = folderWith({
    'README.md': '# App\n\n[B](docs/b.md), [A](docs/a.md)',
    'docs/a.md':
      '# A\n\n[b.md](b.md#part), [up](../README.md), [`code`](../src/x.ts), `[not](b.md)`, [web](https://example.com/b.md)',
    'docs/b.md': '# B',
    'docs/c.md': '# C',
  });
  const pages = findPages(project);
  expect(pages.map(({ title }) => title)).toEqual(['Overview', 'Reference/B', 'Reference/A', 'Reference/C']);
  const module = pageModule(join(project, 'docs/a.md'), pages);
  expect((await import(`data:text/javascript,${encodeURIComponent(module)}`)).default).toBe(
    '# A\n\n[b.md](./?path=/docs/reference-b--docs#part), [up](./?path=/docs/overview--docs), `code`, `[not](b.md)`, [web](https://example.com/b.md)',
  );
});

test("a story's source holds what it uses, and nothing else", async () => {
  const { One } = await storySources(
    'a.stories.tsx',
    `import { AutoForm, AutoField } from 'formwright';
    import { fn } from 'storybook/test';
    import { z } from 'zod';
    export default { args: { onSubmit: fn() } };
    const name = 'unused';
    // Why.
    const text = z.string();
    const person = z.object({ name: text });
    export const One: Story = { render: () => <AutoForm schema={person} /> };
    export const Two: Story = { render: () => <AutoField name={name} /> };`,
  );
  expect(One).toBe(`import { AutoForm } from 'formwright';
import { z } from 'zod';

// Why.
const text = z.string();

const person = z.object({ name: text });

export function One() {
  return <AutoForm schema={person} />;
}
`);
});
