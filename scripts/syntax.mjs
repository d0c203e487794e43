// What the scripts that read TypeScript source have in common.
import { parseSync, visitorKeys } from 'oxc-parser';

/** Parses a file, and throws at its first syntax error. */
export function parse(file, text) {
  const { program, comments, errors } = parseSync(file, text);
  if (errors.length) throw new SyntaxError(`${file}: ${errors[0].message}`);
  return { statements: program.body, comments };
}

/** Calls `visit(node, parent, key)` on a node and all inside it. Returning `false` skips a node's children. */
export function walk(node, visit, parent, key) {
  if (!node || visit(node, parent, key) === false) return;
  for (const childKey of visitorKeys[node.type] ?? []) {
    for (const child of [node[childKey]].flat()) walk(child, visit, node, childKey);
  }
}

/** Whether a node is a name that refers to something, unlike a property's key. */
export function isReference(node, parent, key) {
  if (node.type === 'JSXIdentifier') return parent.type !== 'JSXAttribute' && key !== 'property';
  if (node.type !== 'Identifier') return false;
  if (key === 'key' || key === 'property') return !!parent.computed;
  return !(parent?.type === 'TSQualifiedName' && key === 'right') && key !== 'qualifier' && key !== 'label';
}

/** The names that a top-level statement declares. */
export function declaredNames(statement) {
  const declaration = statement.declaration ?? statement;
  if (declaration.type !== 'VariableDeclaration') return declaration.id?.name ? [declaration.id.name] : [];
  const names = [];
  for (const { id } of declaration.declarations) {
    walk(id, (node, parent, key) => {
      if (key === 'typeAnnotation') return false;
      if (isReference(node, parent, key)) names.push(node.name);
    });
  }
  return names;
}
