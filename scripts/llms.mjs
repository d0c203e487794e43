// Writes llms.txt: the README's opening and limits, and a line for each page of the manual.
import { writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { findPages, readPage } from '../.storybook/plugins/pages.mjs';
import { root } from './project.mjs';

const withoutLinks = (text) => text.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('\n', ' ');

/** The first paragraph that is prose, if it stands above every section. */
const openingOf = (text) =>
  text
    .split(/^## /m)[0]
    .split('\n\n')
    .find((block) => /^[\w`]/.test(block) && !block.startsWith('```'));

function lineFor({ file }) {
  const { text, headings } = readPage(file);
  const opening = openingOf(text);
  const about = opening ? withoutLinks(opening).split(/(?<=\.) /)[0] : headings.slice(1).join(', ');
  return `- [${headings[0]}](${relative(root, file).replaceAll(sep, '/')}): ${about.trim()}`;
}

export function llmsText() {
  const { text } = readPage(join(root, 'README.md'));
  const pages = findPages().filter(({ file }) => file.startsWith(join(root, 'docs')));
  const listOf = (isGuide) =>
    pages
      .filter(({ example }) => !!example === isGuide)
      .map(lineFor)
      .join('\n');
  const blocks = [
    '# Formwright',
    `> ${withoutLinks(openingOf(text))}`,
    /```tsx\n.*?```/s.exec(text)[0],
    /^## Limits\n\n(.*?)\n\n/ms.exec(text)[1],
    '## Guides',
    listOf(true),
    '## Reference',
    listOf(false),
  ];
  return `${blocks.join('\n\n')}\n`;
}

if (process.argv[1] === import.meta.filename) writeFileSync(join(root, 'llms.txt'), llmsText());
