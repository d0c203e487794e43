// Shows the Markdown docs in Storybook, from the files themselves.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { storyNameFromExport, toId } from 'storybook/internal/csf';
import { root } from '../../scripts/project.mjs';

const QUERY = /\?page$/;
/** A guide's link with this text shows its story in place. */
const LIVE = 'Live example';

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

/** The story that a link such as `lists.stories.tsx#Table` names, if there is one. */
export function storyAt({ target, hash }) {
  if (!target.endsWith('.stories.tsx') || !existsSync(target)) return undefined;
  const source = readFileSync(target, 'utf8');
  if (!source.includes(`export const ${hash}:`)) return undefined;
  const [, title] = /export default \{\s*title: '([^']+)'/.exec(source);
  return { file: target, name: hash, title, id: toId(title, storyNameFromExport(hash)) };
}

/** A guide stands with the stories of its live example, and any other page in the reference. */
function pageOf(file, project) {
  const { headings, links } = readPage(file);
  const live = links.find((link) => link.type === 'link' && textOf(link) === LIVE);
  const example = live && storyAt(live);
  if (example) return { file, example, title: example.title, id: toId(example.title, 'Guide') };
  const path = relative(project, file);
  // A slash would make a folder in the sidebar.
  const title = path === 'README.md' ? 'Overview' : `Reference/${(headings[0] ?? path).replaceAll('/', '∕')}`;
  return { file, title, id: toId(title, 'Docs') };
}

/** The README, the reference in the order of its contents, what those link to, and the rest of docs/. */
export function findPages(project = root) {
  const [readme, docs] = [join(project, 'README.md'), join(project, 'docs')];
  const isPage = (file) => file.endsWith('.md') && existsSync(file);
  const linkedFrom = (file) => readPage(file).links.map(({ target }) => target);
  const files = new Set([readme].filter(isPage));
  const contents = join(docs, 'reference/README.md');
  if (isPage(contents))
    for (const file of [contents, ...linkedFrom(contents).filter(isPage)]) files.add(file);
  for (const file of files) for (const target of linkedFrom(file).filter(isPage)) files.add(target);
  const inDocs = readdirSync(docs, { recursive: true, encoding: 'utf8' }).map((name) => join(docs, name));
  for (const file of inDocs.filter(isPage)) files.add(file);

  return [...files].map((file) => pageOf(file, project));
}

/** Storybook lists only MDX files as pages, so this writes one for each, and returns their paths. */
export function writeStubs(directory) {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  const from = (file) => relative(directory, file).replaceAll(sep, '/');
  const markdown = (code) =>
    `<Markdown options={{ slugify: (heading) => slug(heading) }}>{${code}}</Markdown>`;
  return findPages().map(({ file, title, id, example }) => {
    const imports = [
      `import { Markdown, Meta, Story, Unstyled } from '@storybook/addon-docs/blocks';`,
      `import { slug } from 'github-slugger';`,
      `import text from '${from(file)}?page';`,
    ];
    const split = `text.indexOf('[${LIVE}]')`;
    const blocks = example
      ? [
          `import * as stories from '${from(example.file)}';`,
          '<Meta of={stories} name="Guide" />',
          markdown(`text.slice(0, ${split})`),
          `<Unstyled><div className="manual-live"><Story of={stories.${example.name}} /></div></Unstyled>`,
          markdown(`text.slice(${split}).replace('${LIVE}', 'Open this example on its own')`),
        ]
      : [`<Meta title="${title.replaceAll('"', '”')}" />`, markdown('text')];
    const stub = join(directory, `${id}.mdx`);
    writeFileSync(stub, [imports.join('\n'), ...blocks].join('\n\n'));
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
    const story = storyAt(link);
    const at = text.lastIndexOf(url, position.end.offset - url.length);
    if (page) {
      replace(at, at + url.length, JSON.stringify(`./?path=/docs/${page.id}${hash ? `#${hash}` : ''}`));
    } else if (story) {
      replace(at, at + url.length, JSON.stringify(`./?path=/story/${story.id}`));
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
