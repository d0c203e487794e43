// Shows the Markdown docs in Storybook, from the files themselves.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { sanitize } from 'storybook/internal/csf';
import { root } from '../../scripts/project.mjs';

const QUERY = /\?page$/;

/** Each page needs the list of all, so this saves parsing every one for each. */
const parsed = new Map();

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const textOf = (node) => node.value ?? node.children.map(textOf).join('');
const isLocal = (url) => !/^([a-z][a-z\d+.-]*:|#|\/\/)/i.test(url);

/** An image that needs a width is written as HTML. */
function asImage(node) {
  const url = node.type === 'html' && /<img\b[^>]*\ssrc="([^"]+)"/.exec(node.value)?.[1];
  return url ? { ...node, type: 'image', url } : node;
}

/** A Markdown file's text, its headings, and its links and images that name a file. */
export function readPage(file) {
  const text = readFileSync(file, 'utf8');
  if (!parsed.has(text)) parsed.set(text, nodesOf(fromMarkdown(text)));
  const nodes = parsed.get(text);
  const links = nodes
    .map(asImage)
    .filter(({ url }) => url && isLocal(url))
    .map((node) => {
      const [path, hash] = node.url.split('#');
      return { ...node, target: resolve(dirname(file), decodeURI(path)), hash };
    });
  return { text, links, headings: nodes.filter(({ type }) => type === 'heading').map(textOf) };
}

/** The README, the pages in the order in which it links to them, the rest of docs/, and what those link to. */
export function findPages(project = root) {
  const [readme, docs] = [join(project, 'README.md'), join(project, 'docs')];
  const isPage = (file) => file.endsWith('.md') && existsSync(file);
  const linkedFrom = (file) => readPage(file).links.map(({ target }) => target);
  // The README's table of pages comes last, so a page's last mention gives its place.
  const listed = isPage(readme) ? [...new Set(linkedFrom(readme).reverse())].reverse() : [];
  const files = new Set(
    [
      readme,
      ...listed,
      ...readdirSync(docs, { recursive: true, encoding: 'utf8' }).map((name) => join(docs, name)),
    ].filter(isPage),
  );
  for (const file of files) for (const target of linkedFrom(file).filter(isPage)) files.add(target);

  return [...files].map((file) => {
    const name = file === readme ? 'Overview' : (readPage(file).headings[0] ?? relative(project, file));
    const slug = relative(project, file).replace(/^docs.|\.md$/g, '');
    // A slash would make a folder in the sidebar.
    return { file, title: `Manual/${name.replaceAll('/', '∕')}`, id: sanitize(`manual-${slug}`) };
  });
}

/** Storybook lists only MDX files as pages, so this writes one for each, and returns their paths. */
export function writeStubs(directory) {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  return findPages().map(({ file, title, id }) => {
    const stub = join(directory, `${id}.mdx`);
    const lines = [
      `import { Markdown, Meta } from '@storybook/addon-docs/blocks';`,
      `import { slug } from 'github-slugger';`,
      `import text from '${relative(directory, file).replaceAll(sep, '/')}?page';`,
      '',
      `<Meta title="${title.replaceAll('"', '”')}" id="${id}" />`,
      '',
      '<Markdown options={{ slugify: (heading) => slug(heading) }}>{text}</Markdown>',
    ];
    writeFileSync(stub, lines.join('\n'));
    return stub;
  });
}

/** A module whose default export is a page's text, with its links and images pointing into Storybook. */
export function pageModule(file, pages) {
  const { text, links } = readPage(file);
  const [imports, parts] = [[], []];
  let done = 0;
  const replace = (start, end, code) => {
    parts.push(JSON.stringify(text.slice(done, start)), code);
    done = end;
  };
  // By where they end, since a link may hold an image.
  for (const link of links.sort((a, b) => a.position.end.offset - b.position.end.offset)) {
    const { type, url, target, hash, position } = link;
    const page = pages.find((other) => other.file === target);
    const at = text.lastIndexOf(url, position.end.offset - url.length);
    if (page) {
      replace(at, at + url.length, JSON.stringify(`./?path=/docs/${page.id}--docs${hash ? `#${hash}` : ''}`));
    } else if (type === 'image' && existsSync(target)) {
      replace(at, at + url.length, `image${imports.length}`);
      imports.push(`import image${imports.length} from ${JSON.stringify(`${target}?no-inline`)};`);
    } else if (type === 'link' && position.start.offset >= done) {
      // Storybook does not serve the repository's other files, so their names stay, as text.
      const label = text.slice(position.start.offset + 1, text.lastIndexOf('](', at));
      replace(position.start.offset, position.end.offset, JSON.stringify(label));
    }
  }
  return [...imports, `export default ${[...parts, JSON.stringify(text.slice(done))].join(' + ')};`].join(
    '\n',
  );
}

/** @returns {import('vite').Plugin} */
export const markdownPages = () => ({
  name: 'markdown-pages',
  enforce: 'pre',
  load: { filter: { id: QUERY }, handler: (id) => pageModule(resolve(id.replace(QUERY, '')), findPages()) },
});
