import type { Path, SchemaIssue } from '../schema/checks.js';
import { isFile, readKey } from '../util/objects.js';
import { formatName } from './formats.js';

/** An issue on its way out through the rules that led to it. */
export interface Finding extends SchemaIssue {
  /** The keyword that failed, while the issue is about the value that a rule judges. */
  keyword?: string;
  /** A constant failed, which in a branch means that another was meant. */
  isTag?: boolean;
}

/** Keys and positions, told apart by the value that they lead into. */
export function pathIn(value: unknown, keys: readonly string[]): Path {
  let at = value;
  return keys.map((key) => {
    const step = Array.isArray(at) ? Number(key) : key;
    at = readKey(at, key);
    return step;
  });
}

const ORIGINS: Record<string, string> = {
  Length: 'string',
  Items: 'array',
  Properties: 'array',
  imum: 'number',
};

/** What a failed keyword means in Zod 4's words. `argument` is the keyword's value. */
export function issueFor(keyword: string, argument: unknown, value: unknown): Omit<SchemaIssue, 'path'> {
  const [, exclusive, side, measure = ''] =
    /^(exclusive)?m(in|ax)(imum|Length|Items|Properties)$/i.exec(keyword) ?? [];
  if (side) {
    const details = { origin: isFile(value) ? 'file' : ORIGINS[measure], inclusive: !exclusive };
    return side === 'in'
      ? { code: 'too_small', minimum: argument as number, ...details }
      : { code: 'too_big', maximum: argument as number, ...details };
  }
  switch (keyword) {
    case 'type': {
      const types = [argument].flat() as string[];
      if (typeof value === 'number' && types.includes('integer'))
        return { code: 'invalid_type', expected: 'int' };
      const expected = (types.find((type) => type !== 'null') ?? 'null')
        .replace('integer', 'number')
        .toLowerCase();
      return { code: 'invalid_type', expected, fatal: true };
    }
    case 'required':
      return { code: 'invalid_type', fatal: true };
    case 'enum':
    case 'const':
    case 'file':
      return { code: 'invalid_value', fatal: true };
    case 'multipleOf':
      return { code: 'not_multiple_of', divisor: argument as number };
    case 'pattern':
      return { code: 'invalid_format', format: 'regex' };
    case 'format':
      return { code: 'invalid_format', format: formatName(String(argument)) };
    case 'uniqueItems':
      return { code: 'duplicate' };
  }
  return { code: 'custom' };
}

const samePath = (a: Path, b: Path) => a.length === b.length && a.every((key, index) => key === b[index]);

/** One issue for all the keys that an object refuses, and none twice. */
export function tidy(issues: readonly Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const issue of issues) {
    const { keys, branches: _branches, keyword: _keyword, isTag: _isTag, ...details } = issue;
    const id = JSON.stringify(issue.code === 'unrecognized_keys' ? details : { ...details, keys });
    const known = distinct.get(id);
    if (!known) distinct.set(id, issue);
    else if (keys) distinct.set(id, { ...known, keys: [...new Set([...known.keys!, ...keys])] });
  }
  return [...distinct.values()];
}

const isWrongType = ({ fatal, path }: SchemaIssue) => !!fatal && !path.length;

/** The issues of a value that fits no branch: those of the branch that was meant, where that can be told. */
export function unionIssues(branches: Finding[][]): Finding[] {
  const ofType = branches.filter((issues) => !issues.some(isWrongType));
  if (!ofType.length) return branches.flat().filter(isWrongType).slice(0, 1);

  const wrongTag = (issues: Finding[]) => issues.find(({ isTag, path }) => isTag && path.length <= 1);
  const meant = ofType.length > 1 ? ofType.filter((issues) => !wrongTag(issues)) : ofType;
  if (meant.length === 1) return meant[0]!;
  const tags = meant.length ? [] : ofType.map((issues) => wrongTag(issues)!);
  if (tags.length && tags.every(({ path }) => samePath(path, tags[0]!.path))) return tags.slice(0, 1);
  const lacksOneKey = ([first, ...others]: SchemaIssue[]) =>
    !others.length && first!.code === 'invalid_type' && !first!.expected && first!.path.length === 1;
  const keys =
    meant.length && meant.every(lacksOneKey) ? meant.map(([issue]) => `${issue!.path[0]}`) : undefined;
  return [{ code: 'invalid_union', path: [], branches, keys: keys && [...new Set(keys)] }];
}
