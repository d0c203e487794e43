// Follows the types that entry points export through a folder of `.d.ts` files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { declaredNames, parse, walk } from './syntax.mjs';

const nameOf = (node) => node.name ?? node.value;
const leftmost = (node) =>
  node.type === 'Identifier' ? node : leftmost(node.left ?? node.object ?? node.qualifier);

/** Compares by code unit, so that the order is the same in every locale. */
export const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const fileOf = (from, source) =>
  source.startsWith('.') ? resolve(dirname(from), source.replace(/\.js$/, '.d.ts')) : source;

function readModule(file) {
  const text = readFileSync(file, 'utf8');
  const module = { text, locals: new Map(), exports: new Map(), stars: [], augmentations: [] };
  for (const statement of parse(file, text).statements) {
    const from = statement.source && fileOf(file, statement.source.value);
    if (statement.type === 'ImportDeclaration') {
      for (const { type, local, imported } of statement.specifiers) {
        const name = imported ? nameOf(imported) : type === 'ImportDefaultSpecifier' ? 'default' : '*';
        module.locals.set(local.name, { from, name, alias: local.name });
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) module.exports.set(nameOf(statement.exported), { from, name: '*' });
      else module.stars.push(from);
    } else if (statement.type === 'TSModuleDeclaration' && statement.id.type === 'Literal') {
      const target = fileOf(file, statement.id.value);
      for (const node of statement.body.body) module.augmentations.push({ target, file, node });
    } else if (statement.declaration?.type === 'Identifier') {
      module.exports.set('default', { name: statement.declaration.name });
    } else {
      for (const { local, exported, exportKind } of statement.specifiers ?? []) {
        const typeOnly = [exportKind, statement.exportKind].includes('type');
        module.exports.set(nameOf(exported), { from, name: nameOf(local), typeOnly });
      }
      const isDefault = statement.type === 'ExportDefaultDeclaration';
      const names = declaredNames(statement);
      for (const name of isDefault && !names.length ? ['default'] : names) {
        if (!module.locals.has(name)) module.locals.set(name, { name, parts: [] });
        module.locals.get(name).parts.push({ file, node: statement.declaration ?? statement });
        if (statement.declaration) module.exports.set(isDefault ? 'default' : name, { name });
      }
    }
  }
  return module;
}

/**
 * Reads a folder of declarations. A *symbol* is either `{ name, parts }`, with each statement that declares it, or
 * `{ from, name }` for what another package declares.
 */
export function readDeclarations(directory) {
  const files = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.d.ts'),
  );
  const modules = new Map(
    files.sort(byText).map((file) => [join(directory, file), readModule(join(directory, file))]),
  );

  const foreign = new Map();

  function local(file, name) {
    const found = modules.get(file).locals.get(name);
    return found?.from ? exported(found.from, found.name, found.alias) : found;
  }

  function exported(file, name, alias = name) {
    const module = modules.get(file);
    if (!module) {
      const key = `${file} ${name}`;
      return foreign.get(key) ?? foreign.set(key, { from: file, name, alias }).get(key);
    }
    if (name === '*')
      throw new Error(`The API report cannot follow "* as" to ${file}. Name each import or export.`);
    const found = module.exports.get(name);
    if (found) return found.from ? exported(found.from, found.name) : local(file, found.name);
    const star = module.stars.find((other) => namesOf(other).includes(name));
    if (!star) throw new Error(`${file} does not export ${name}.`);
    return exported(star, name);
  }

  function namesOf(file) {
    const module = modules.get(file);
    if (!module) throw new Error(`The API report cannot list what "export *" takes from ${file}.`);
    return [...new Set([...module.exports.keys(), ...module.stars.flatMap(namesOf)])].sort(byText);
  }

  for (const { target, ...part } of [...modules.values()].flatMap((module) => module.augmentations)) {
    if (modules.has(target)) exported(target, declaredNames(part.node)[0]).parts.push(part);
  }

  /** A declaration as a list of text and of the symbols that it names, without a class's private members. */
  function piecesOf({ file, node: whole }, self) {
    const { text } = modules.get(file);
    const parameters = new Set();
    walk(whole, (node) => {
      if (node.type === 'TSTypeParameter') parameters.add(node.name.name);
      if (node.type === 'TSMappedType') parameters.add(node.key.name);
    });
    const id =
      whole.id ??
      whole.declarations?.map((declarator) => declarator.id).find(({ name }) => name === self.name);
    const cuts = id ? [{ start: id.start, end: id.start + id.name.length, piece: self }] : [];
    walk(whole, (node) => {
      if (node.accessibility === 'private') return !cuts.push({ ...node, piece: '' });
      if (node.type === 'TSImportType' && node.qualifier) {
        const { name, end } = leftmost(node.qualifier);
        cuts.push({
          start: text.indexOf('import', node.start),
          end,
          piece: exported(fileOf(file, node.source.value), name),
        });
      }
      const isHeritage = node.type === 'TSInterfaceHeritage' || node.type === 'TSClassImplements';
      const named =
        node.typeName ??
        node.exprName ??
        node.superClass ??
        (isHeritage ? node.expression : node.computed && node.key);
      if (!named || named.type === 'TSImportType' || named.type === 'Literal') return true;
      const first = leftmost(named);
      const symbol = !parameters.has(first.name) && local(file, first.name);
      if (symbol) cuts.push({ ...first, piece: symbol });
      return true;
    });
    let done = whole.start;
    const pieces = cuts
      .sort((a, b) => a.start - b.start)
      .flatMap(({ start, end, piece }) => {
        const before = text.slice(done, start);
        done = end;
        return [before, piece];
      });
    return [...pieces, text.slice(done, whole.end)];
  }

  return {
    has: (file) => modules.has(file),
    exportsOf: (file) =>
      namesOf(file).map((name) => ({
        name,
        symbol: exported(file, name),
        typeOnly: modules.get(file).exports.get(name)?.typeOnly,
      })),
    piecesOf: (symbol) => symbol.parts.flatMap((part) => [...piecesOf(part, symbol), '\n']),
  };
}
