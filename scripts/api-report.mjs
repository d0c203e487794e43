// Describes the public API in one text, which does not depend on the file in which a type lives.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { format } from 'prettier';
import { byText, readDeclarations } from './declarations.mjs';
import { readJson, root } from './project.mjs';

const PREFACE = `# Public API

\`npm run api:update\` writes this file, and \`npm run api\` fails if it is out of date. It lists what each entry point
exports, the CSS variables, and every declaration that an export reaches. Members marked \`@internal\` are left out.
Where declarations share a name, the later ones end in \`$2\`, \`$3\` and so on.`;

/** Each entry point's name and declaration file, with `*` spelt out. */
function entryPointsOf({ name, exports }, directory) {
  return Object.entries(exports).flatMap(([subpath, { types }]) => {
    const specifier = name + subpath.slice(1);
    if (subpath === './package.json') return [];
    if (!types || types.endsWith('.css.d.ts')) return { specifier };
    const file = join(directory, types.replace('./dist/', ''));
    if (!file.includes('*')) return { specifier, file };
    const found = existsSync(dirname(file)) ? readdirSync(dirname(file)) : [];
    const stems = found.filter((other) => other.endsWith('.d.ts')).map((other) => basename(other, '.d.ts'));
    return stems
      .sort(byText)
      .map((stem) => ({ specifier: specifier.replace('*', stem), file: file.replace('*', stem) }));
  });
}

function cssVariablesIn(directory) {
  const files = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.(css|tsx?)$/.test(file),
  );
  const names = files.flatMap(
    (file) => readFileSync(join(directory, file), 'utf8').match(/--fw-[\w-]*\w/g) ?? [],
  );
  return [...new Set(names)].sort(byText);
}

/** The report for a package, given its manifest, its emitted declarations and its source. */
export async function apiReport({ manifest, declarations, source }) {
  const { has, exportsOf, piecesOf } = readDeclarations(declarations);
  const entries = entryPointsOf(manifest, declarations).map(({ specifier, file }) => ({
    specifier,
    exports: has(file) ? exportsOf(file) : [],
  }));

  const reached = new Set(entries.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));
  const own = new Map();
  // A set's loop also reaches what is added along the way.
  for (const symbol of reached) {
    if (!symbol.parts) continue;
    own.set(symbol, piecesOf(symbol));
    for (const piece of own.get(symbol)) if (typeof piece !== 'string') reached.add(piece);
  }

  // Exports were reached first, so they keep their plain names.
  const [names, counts] = [new Map(), new Map()];
  for (const symbol of reached) {
    const name = symbol.from && /^(\*|default)$/.test(symbol.name) ? symbol.alias : symbol.name;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    names.set(symbol, count > 1 ? `${name}$${count}` : name);
  }
  const print = (piece) => names.get(piece) ?? piece;
  const importOf = (symbol) => {
    const binding = print(symbol) === symbol.name ? symbol.name : `${symbol.name} as ${print(symbol)}`;
    return `import type ${symbol.name === '*' ? binding : `{ ${binding} }`} from '${symbol.from}';\n`;
  };
  const imports = [...reached]
    .filter(({ from }) => from)
    .map(importOf)
    .sort(byText);
  const isType = ({ parts }) =>
    parts?.every(({ node }) => /^TS(Interface|TypeAlias)Declaration$/.test(node.type));
  const listing = ({ name, symbol, typeOnly }) =>
    `- \`${typeOnly || isType(symbol) ? 'type ' : ''}${print(symbol) === name ? '' : `${print(symbol)} as `}${name}\``;

  const code = [...own]
    .sort(([a], [b]) => byText(names.get(a), names.get(b)))
    .map(([, pieces]) => pieces.map(print).join(''))
    .map((text) => text.replace(/^(declare )?(?=function |const |class )/gm, 'declare '));
  const sections = [
    PREFACE,
    '## Entry points',
    ...entries.map(
      ({ specifier, exports }) => `### ${specifier}\n\n${exports.map(listing).join('\n') || 'No exports.'}`,
    ),
    `## CSS variables\n\n${cssVariablesIn(source)
      .map((name) => `- \`${name}\``)
      .join('\n')}`,
    `## Declarations\n\n\`\`\`ts\n${[imports.join(''), ...code].join('\n')}\`\`\``,
  ];
  return format(sections.join('\n\n'), {
    ...readJson(root, '.prettierrc.json'),
    parser: 'markdown',
    objectWrap: 'collapse',
  });
}
