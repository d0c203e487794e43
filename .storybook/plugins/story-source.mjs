// Works out each story's source as a file that stands alone: the story, and only what it uses.
import { format } from 'prettier';
import { readJson, root } from '../../scripts/project.mjs';
import { declaredNames, isReference, parse, walk } from '../../scripts/syntax.mjs';

const STYLE = { ...readJson(root, '.prettierrc.json'), parser: 'typescript', printWidth: 72 };

const unwrap = (node) => (/^TS(Satisfies|As)Expression$/.test(node?.type) ? unwrap(node.expression) : node);

const propertyOf = (object, name) =>
  unwrap(object)?.properties?.find((property) => property.key?.name === name)?.value;

function namesIn(...nodes) {
  const names = new Set();
  for (const top of nodes)
    walk(top, (node, ...place) => {
      if (isReference(node, ...place)) names.add(node.name);
    });
  return names;
}

/** A story's `render` function as a component, or else the story as it was written. */
function asComponent(name, statement, slice) {
  const render = propertyOf(statement.declaration.declarations?.[0].init, 'render');
  if (!render) return { code: slice(statement), nodes: [statement] };
  if (!render.body) return { code: `export const ${name} = ${slice(render)};`, nodes: [render] };
  let parameters = render.params.map(slice).join(', ');
  const submits = parameters === '{ onSubmit }';
  if (submits) parameters += ': Props';
  const props = submits ? 'type Props = { onSubmit: (data: unknown) => void };\n\n' : '';
  const body =
    render.body.type === 'BlockStatement' ? slice(render.body) : `{ return ${slice(render.body)}; }`;
  return {
    code: `${props}export function ${name}(${parameters}) ${body}`,
    nodes: [...render.params, render.body],
  };
}

function importOf(statement, used, slice) {
  const specifiers = statement.specifiers.filter(({ local }) => used.has(local.name));
  if (!specifiers.length) return statement.specifiers.length ? undefined : slice(statement);
  const named = specifiers.filter(({ type }) => type === 'ImportSpecifier');
  const parts = specifiers.filter((specifier) => !named.includes(specifier)).map(slice);
  if (named.length) parts.push(`{ ${named.map(slice).join(', ')} }`);
  return `import ${statement.importKind === 'type' ? 'type ' : ''}${parts.join(', ')} from ${slice(statement.source)};`;
}

/** The source of each story in a file, by the name of its export. */
export async function storySources(file, text) {
  const { statements, comments } = parse(file, text);
  const slice = ({ start, end }) => text.slice(start, end);
  const commentsOn = (statement) => {
    const after = statements[statements.indexOf(statement) - 1]?.end ?? 0;
    return comments.filter(({ start, end }) => start >= after && end <= statement.start).map(slice);
  };

  // Some statements declare nothing and only set up what another declares, as `i18n.init()` does.
  const subjectsOf = (statement) => {
    if (statement.type === 'TSModuleDeclaration') return [...namesIn(statement)];
    return statement.type === 'ExpressionStatement'
      ? [...namesIn(statement)].slice(0, 1)
      : declaredNames(statement);
  };

  const sources = {};
  for (const story of statements.filter(
    ({ type, declaration }) => type === 'ExportNamedDeclaration' && declaration,
  )) {
    const [name] = declaredNames(story);
    if (story.exportKind === 'type') continue;
    const { code, nodes } = asComponent(name, story, slice);
    const used = namesIn(...nodes);
    const needed = new Set();
    // A set's loop also reaches what is added along the way.
    for (const usedName of used) {
      for (const statement of statements) {
        if (statement === story || needed.has(statement) || !subjectsOf(statement).includes(usedName))
          continue;
        needed.add(statement);
        for (const other of namesIn(statement)) used.add(other);
      }
    }
    const imports = statements.filter(({ type }) => type === 'ImportDeclaration');
    const parts = [
      imports.flatMap((statement) => importOf(statement, used, slice) ?? []),
      ...statements
        .filter((statement) => needed.has(statement))
        .map((kept) => [...commentsOn(kept), slice(kept)]),
      [...commentsOn(story), code],
    ];
    sources[name] = await format(parts.map((lines) => lines.join('\n')).join('\n\n'), STYLE);
  }
  return sources;
}

/**
 * Hands each story its source, as `parameters.source`.
 * @returns {import('vite').Plugin}
 */
export const storySource = () => ({
  name: 'story-source',
  enforce: 'pre',
  transform: {
    filter: { id: /\.stories\.tsx$/ },
    // Before Storybook's own plugins, which rewrite the file.
    order: 'pre',
    async handler(text, file) {
      const additions = Object.entries(await storySources(file, text)).map(
        ([name, source]) =>
          `Object.assign(${name}, { parameters: { source: ${JSON.stringify(source)}, ...${name}.parameters } });`,
      );
      return { code: [text, ...additions].join('\n'), map: null };
    },
  },
});
