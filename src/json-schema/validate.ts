import { validate } from '@cfworker/json-schema';
import type { Schema } from '@cfworker/json-schema';
import type { Path, SchemaIssue, Step } from '../schema/checks.js';
import { isDate, isKeyed, MAX_DEPTH, writeKey } from '../util/objects.js';
import { installFormats } from './formats.js';
import type { Formats } from './formats.js';
import { DATE_KEY } from './keywords.js';
import { readErrors } from './read-errors.js';
import type { Rule } from './types.js';

type Foreign = (value: unknown, path: Path) => unknown;

/** A copy without keys that hold `undefined`. What is not JSON is replaced by what `foreign` returns. */
export function copyData(value: unknown, foreign: Foreign, path: (string | number)[] = []): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return value;
  }
  if (path.length > MAX_DEPTH || !(Array.isArray(value) || isKeyed(value))) return foreign(value, [...path]);
  const inner = (item: unknown, key: string | number) => {
    path.push(key);
    const copy = copyData(item, foreign, path);
    path.pop();
    return copy;
  };
  if (Array.isArray(value)) return Array.from(value, inner);
  const copy = {};
  for (const [key, item] of Object.entries(value))
    if (item !== undefined) writeKey(copy, key, inner(item, key));
  return copy;
}

/** Runs rules on the validator, which needs no `eval`. */
export class Validator {
  constructor(private formats: Formats) {}

  private run(rule: Rule, data: unknown, stopAtFirst: boolean) {
    installFormats(this.formats);
    return validate(data, rule as Schema, '2020-12', {}, stopAtFirst);
  }

  /** The data as the validator can read it. Each value that JSON lacks adds an issue. */
  private readable(value: unknown, issues: SchemaIssue[]): unknown {
    return copyData(value, (foreign, path) => {
      if (isDate(foreign) && !isNaN(+foreign)) return { [DATE_KEY]: +foreign };
      issues.push({ code: 'invalid_type', path, fatal: true });
      return null;
    });
  }

  accepts(rule: Rule, value: unknown): boolean {
    return this.run(rule, this.readable(value, []), true).valid;
  }

  issuesOf(rule: Rule, value: unknown): SchemaIssue[] {
    const foreign: SchemaIssue[] = [];
    const data = this.readable(value, foreign);
    if (this.run(rule, data, true).valid) return foreign;
    const replaced = new Set(foreign.map(({ path }) => JSON.stringify(path)));
    const found = readErrors(this.run(rule, data, false).errors, rule, data);
    return [...foreign, ...found.filter(({ path }) => !replaced.has(JSON.stringify(path)))];
  }

  /** A step that judges the value, or what `view` makes of it. */
  step(rule: Rule, view = (value: unknown) => value): Step {
    return {
      run: (value, issues) => {
        for (const issue of this.issuesOf(rule, view(value))) issues.push(issue);
        return value;
      },
    };
  }
}
