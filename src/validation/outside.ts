import type { Field } from '../model/field.js';
import { unescapeKey } from '../model/names.js';
import { childAt, locate } from '../model/paths.js';
import type { RowsOf } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path, SchemaIssue } from '../schema/checks.js';
import { isObject, isPlainObject, MAX_DEPTH } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { place } from './issues.js';
import type { Issue } from './issues.js';

const textOf = (...candidates: unknown[]) =>
  candidates.find((text): text is string => typeof text === 'string' && !!text.trim());

const MESSAGE_KEYS = ['message', 'msg', 'detail', 'reason', 'title'];

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** Reads a path, a JSON pointer, a key, or a name such as `lines[0].qty`. */
function pathFrom(name: unknown, from: Field): Path {
  if (Array.isArray(name)) return name.map((part) => (isObject(part) ? part.key : part) as string);
  if (typeof name !== 'string') return [];
  if (childAt(from, name)) return [name];
  if (/^#?(\/|$)/.test(name)) {
    const parts = name.split('/').slice(1);
    return parts.map((part) =>
      (name[0] === '#' ? decode(part) : part).replace(/~1/g, '/').replace(/~0/g, '~'),
    );
  }
  if (/^(_?errors|root|_?form|non_field_errors|base)$/.test(name)) return [];
  return name.split(/[.[\]]+/).flatMap((part) => (part ? unescapeKey(part) : []));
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

/** Reads errors in whatever shape a server or a resolver gives them. It finds none in a shape that it does not know. */
function readErrors(errors: unknown, root: Field, rowsIn: RowsOf): SchemaIssue[] {
  const issues: SchemaIssue[] = [];
  const seen = new Set<unknown>();

  const readIssue = (given: Dictionary, base: Path): boolean => {
    const message = textOf(...MESSAGE_KEYS.map((key) => given[key]));
    if (!message) return false;
    const { field } = locate(root, base, rowsIn);
    const source = isObject(given.source) ? given.source.pointer : undefined;
    const name = given.path ?? given.pointer ?? given.instancePath ?? source ?? given.field;
    const inner = Array.isArray(given.loc)
      ? pathFromLocation(given.loc as Path, field)
      : pathFrom(name, field);
    const { onKey } = given as Partial<SchemaIssue>;
    issues.push({
      code: textOf(given.code, given.type) ?? 'server',
      message,
      path: [...base, ...inner],
      onKey,
    });
    return true;
  };

  const read = (given: unknown, base: Path, inList = false): void => {
    if (textOf(given)) issues.push({ code: 'server', message: given as string, path: base });
    if (!isObject(given) || seen.has(given) || base.length > MAX_DEPTH) return;
    seen.add(given);
    readContainer(given, base, inList);
    seen.delete(given);
  };

  const readContainer = (given: Dictionary, base: Path, inList: boolean): void => {
    const { field, rest } = locate(root, base, rowsIn);
    const isField = (key: string) => !rest.length && !!childAt(field, key, rowsIn);
    if (Array.isArray(given)) {
      // A list holds issues, or else the errors of each row in turn.
      return given.forEach((item, index) => {
        if (!isObject(item) || Array.isArray(item)) return read(item, base);
        const ofRow = isField(`${index}`) && !('path' in item || 'loc' in item || 'pointer' in item);
        read(item, ofRow ? [...base, index] : base, !ofRow);
      });
    }
    if (inList && readIssue(given, base)) return;

    const count = issues.length;
    const isTree =
      Array.isArray(given.errors) &&
      Object.keys(given).every((key) => /^(errors|properties|items)$/.test(key));
    for (const key of [
      'issues',
      'errors',
      'error',
      'detail',
      'formErrors',
      'fieldErrors',
      'properties',
      'items',
    ]) {
      const wraps = isTree || (!isField(key) && !/^(properties|items)$/.test(key));
      if (!wraps || !isObject(given[key]) || (key === 'errors' && issues.length > count)) continue;
      if (key === 'items')
        (given.items as unknown as unknown[]).forEach((item, index) => read(item, [...base, index]));
      else if (key === 'properties' || key === 'fieldErrors') readKeys(given[key], base, field);
      else read(given[key], base);
    }
    if (issues.length > count || isTree) return;
    // As JSON, a ZodError keeps its issues only inside its message.
    if (given.name === 'ZodError' && typeof given.message === 'string')
      return read(parse(given.message), base);
    // A form may have a field that is called `message` or `title`.
    const worded = MESSAGE_KEYS.find((key) => textOf(given[key]));
    const namesField = !!worded && isField(worded) && typeof given.status !== 'number' && !('ref' in given);
    const isIssue = !namesField && readIssue(given, base);
    if (isPlainObject(given) && !(isIssue && !('ref' in given))) readKeys(given, base, field, isIssue);
  };

  const readKeys = (given: Dictionary, base: Path, field: Field, onlyNested = false): void => {
    const entries = Object.entries(given)
      .filter(([key]) => key !== 'ref' || childAt(field, key))
      .map(
        ([key, value]) =>
          [key === 'error' && !childAt(field, key) ? [] : pathFrom(key, field), value] as const,
      );
    // Text under keys that all name nothing in the form is some other data, such as a request's id.
    const namesFields = entries.some(([[key]]) => key !== undefined && childAt(field, key));
    for (const [path, value] of entries) {
      if (isObject(value) || (!onlyNested && (namesFields || !path.length))) read(value, [...base, ...path]);
    }
  };

  read(errors, []);
  return issues;
}

/** Errors from outside as issues at their fields. `rowsIn` gives the rows that the errors' positions count. */
export function placeErrors(errors: unknown, root: Field, rowsIn: RowsOf = rowsOf): Issue[] {
  return readErrors(errors, root, rowsIn).flatMap(({ code, ...issue }) =>
    place(root, [{ ...issue, code: 'custom' }], undefined, rowsIn).map((placed) => ({ ...placed, code })),
  );
}
