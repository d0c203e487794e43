import type { Field } from '../model/field.js';
import { unescapeKey } from '../model/names.js';
import { childAt, locate } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path } from '../schema/checks.js';
import { isObject, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { decode, keysIn } from '../util/pointers.js';

/** Reads a path, a JSON pointer, a key, or a name such as `lines[0].qty`. */
function partsOf(name: unknown, from: Field): Path {
  if (Array.isArray(name)) return name.map((part) => (isObject(part) ? part.key : part) as string);
  if (typeof name !== 'string') return [];
  if (childAt(from, name)) return [name];
  if (/^#?(\/|$)/.test(name)) return keysIn(name.startsWith('#') ? decode(name) : name);
  if (/^(_?errors|root|_?form|non_field_errors|base)$/.test(name)) return [];
  return name
    .replace(/^\$(?=[.[]|$)/, '')
    .split(/[.[\]]+/)
    .flatMap((part) => (part ? unescapeKey(part) : []));
}

const plain = (key: string | number) => `${key}`.replace(/[_-]/g, '').toLowerCase();

/** The key of the member that a server spells in its own way, as `FirstName` or `first-name`. */
function keyLike(part: string | number, field: Field): string | number {
  if (field.node.kind === 'union') return field.children[0] ? keyLike(part, field.children[0]) : part;
  if (field.node.kind !== 'object' || childAt(field, part)) return part;
  const wanted = plain(part);
  return field.children.find(({ key }) => plain(key) === wanted)?.key ?? part;
}

export function pathFrom(name: unknown, from: Field): Path {
  const path: (string | number)[] = [];
  let field: Field | undefined = from;
  for (const part of partsOf(name, from)) {
    const key: string | number = field ? keyLike(part, field) : part;
    path.push(key);
    field = field && childAt(field, key);
  }
  return path;
}

/** Pydantic puts the request's part, and the name of a union's variant, among the keys. */
function pathFromLocation(location: Path, root: Field): Path {
  const path: (string | number)[] = [];
  location.forEach((part, index) => {
    const { field, rest } = locate(root, path, rowsOf);
    const isPart = !index && /^(body|query|form)$/.test(`${part}`);
    const isVariant = field.node.kind === 'union' && !rest.length;
    const child = childAt(field, part);
    const next = location[index + 1];
    // A form may have a field that is called `body` too.
    if (isPart && child && next !== undefined && !childAt(child, next) && childAt(field, next)) return;
    if (child || !(isPart || isVariant)) path.push(part);
  });
  return path;
}

/** The name by which an issue points at its field, whichever library wrote it. */
export function nameIn(issue: Dictionary): unknown {
  const pointer = readKey(issue.source, 'pointer');
  // JSON:API points into the request's document.
  if (typeof pointer === 'string')
    return pointer.replace(/^\/data(\/attributes|\/relationships)?(?=\/|$)/, '');
  return issue.path ?? issue.pointer ?? issue.instancePath ?? issue.propertyPath ?? issue.field;
}

export function pathOfIssue(issue: Dictionary, from: Field): Path {
  if (Array.isArray(issue.loc)) return pathFromLocation(issue.loc as Path, from);
  const path = pathFrom(nameIn(issue), from);
  // Ajv reports a missing key at the object that lacks it.
  const missing = readKey(issue.params, 'missingProperty');
  return typeof missing === 'string' ? [...path, missing] : path;
}
