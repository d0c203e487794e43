import type { Field } from '../model/field.js';
import { childAt, locate } from '../model/paths.js';
import type { RowsOf } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path, SchemaIssue } from '../schema/checks.js';
import { isObject, isPlainObject, MAX_DEPTH } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { place } from './issues.js';
import type { Issue } from './issues.js';
import { nameIn, pathFrom, pathOfIssue } from './outside-paths.js';

const textOf = (...candidates: unknown[]) =>
  candidates.find((text): text is string => typeof text === 'string' && !!text.trim());

const MESSAGE_KEYS = ['message', 'defaultMessage', 'msg', 'detail', 'reason', 'title'];
const WRAPPER_KEYS = [
  'issues',
  'errors',
  'error',
  'json',
  'detail',
  'violations',
  'formErrors',
  'fieldErrors',
  'properties',
  'items',
];

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

/** A ZodError as JSON, and tRPC's error, keep their issues only inside their message. */
function issuesInMessage({ message }: Dictionary): unknown[] | undefined {
  const parsed = typeof message === 'string' && message.startsWith('[') && parse(message);
  return Array.isArray(parsed) && parsed.some(isObject) ? parsed : undefined;
}

/** It speaks of a request as a whole, so its `message` and `path` name no field. */
const isAboutRequest = (given: Dictionary) =>
  given instanceof Error || typeof (given.status ?? given.statusCode) === 'number';

/** Reads errors in whatever shape a server or a resolver gives them. It finds none in a shape that it does not know. */
function readErrors(errors: unknown, root: Field, rowsIn: RowsOf): SchemaIssue[] {
  const issues: SchemaIssue[] = [];
  const seen = new Set<unknown>();

  const readIssue = (given: Dictionary, base: Path, inList: boolean): boolean => {
    const message = textOf(...MESSAGE_KEYS.map((key) => given[key]));
    if (!message) return false;
    const { field } = locate(root, base, rowsIn);
    // Spring gives the request's URL as `path`.
    const isUrl = !inList && isAboutRequest(given) && typeof given.path === 'string';
    const inner = isUrl ? [] : pathOfIssue(given, field);
    const { onKey } = given as Partial<SchemaIssue>;
    issues.push({
      code: textOf(given.code, given.type) ?? 'server',
      message,
      path: [...base, ...inner],
      onKey,
    });
    return true;
  };

  const read = (given: unknown, base: Path, inList = false, byField = false): void => {
    if (textOf(given)) issues.push({ code: 'server', message: given as string, path: base });
    if (!isObject(given) || seen.has(given) || base.length > MAX_DEPTH) return;
    seen.add(given);
    readContainer(given, base, inList, byField);
    seen.delete(given);
  };

  const readContainer = (given: Dictionary, base: Path, inList: boolean, byField: boolean): void => {
    const { field, rest } = locate(root, base, rowsIn);
    const isField = (key: string) => !rest.length && !!childAt(field, key, rowsIn);
    if (Array.isArray(given)) {
      // A list holds issues, or else the errors of each row in turn.
      return given.forEach((item, index) => {
        if (!isObject(item) || Array.isArray(item)) return read(item, base);
        const row = rest.length ? undefined : childAt(field, index, rowsIn);
        // A row may have a member that is called `field`.
        const named = row && childAt(row, 'field') ? { ...item, field: undefined } : item;
        const ofRow = !!row && !('loc' in item) && nameIn(named) === undefined;
        read(item, ofRow ? [...base, index] : base, !ofRow);
      });
    }
    if (inList && readIssue(given, base, true)) return;

    const count = issues.length;
    const isTree =
      Array.isArray(given.errors) &&
      Object.keys(given).every((key) => /^(errors|properties|items)$/.test(key));
    for (const key of WRAPPER_KEYS) {
      const wraps = isTree || (!isField(key) && !/^(properties|items)$/.test(key));
      if (!wraps || !isObject(given[key]) || (key === 'errors' && issues.length > count)) continue;
      const wrapped: unknown = given[key];
      if (key === 'items' && Array.isArray(wrapped))
        wrapped.forEach((item, index) => read(item, [...base, index]));
      else if (key === 'items' || key === 'properties' || (key === 'fieldErrors' && !Array.isArray(wrapped)))
        readKeys(given[key], base, field);
      else read(wrapped, base, false, key === 'errors');
    }
    if (issues.length > count || isTree) return;
    const listed = issuesInMessage(given) ?? (isAboutRequest(given) && given.message);
    if (Array.isArray(listed)) return read(listed, base);
    // A form may have a field that is called `message` or `title`.
    const worded = MESSAGE_KEYS.find((key) => textOf(given[key]));
    const isLoneMessage =
      worded === 'message' &&
      !base.length &&
      !byField &&
      !Object.keys(given).some((key) => key !== worded && key !== 'code' && isField(key));
    const namesField =
      !!worded && isField(worded) && !isAboutRequest(given) && !isLoneMessage && !('ref' in given);
    const isIssue = !namesField && readIssue(given, base, false);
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
