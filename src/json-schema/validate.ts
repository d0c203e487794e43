import type { Path, SchemaIssue, Step } from '../schema/checks.js';
import { isDate, isFile, isKeyed, MAX_DEPTH, writeKey } from '../util/objects.js';
import { repeatsIn } from './equality.js';
import type { Fingerprints } from './equality.js';
import { Evaluation } from './evaluate.js';
import { Explanation } from './explain.js';
import type { Rule } from './types.js';

type Foreign = (value: unknown, path: Path) => unknown;

const isScalar = (value: unknown) =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** A copy without keys that hold `undefined`. What is not JSON is replaced by what `foreign` returns. */
export function copyData(value: unknown, foreign: Foreign, path: (string | number)[] = []): unknown {
  if (isScalar(value)) return value;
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

/** All that has been found out about some values. */
interface Memory {
  explanation: Explanation;
  /** The objects that hold nothing foreign. */
  readable: Set<object>;
}

const freshMemory = (fingerprints: Fingerprints): Memory => ({
  explanation: new Explanation(new Evaluation(fingerprints)),
  readable: new Set(),
});

/** Runs one schema's rules. It needs no `eval`. */
export class Validator {
  private fingerprints: Fingerprints = new WeakMap();
  private recent?: Memory;
  /** Besides JSON and dates, values may be of these types, because the schema names them. */
  private takes: { files: boolean; bigints: boolean };

  constructor(rules: readonly Rule[]) {
    this.takes = {
      files: rules.some(({ file }) => file),
      bigints: rules.some(({ type }) => type?.includes('bigint')),
    };
  }

  /**
   * A form asks about each level of a nested value in turn, which without memory costs the square of its depth.
   * The memory lasts only while the current code runs, since afterwards the app may write into its values.
   */
  private get memory(): Memory {
    if (!this.recent) {
      this.recent = freshMemory(this.fingerprints);
      void Promise.resolve().then(() => {
        this.recent = undefined;
      });
    }
    return this.recent;
  }

  get evaluation(): Evaluation {
    return this.memory.explanation.evaluation;
  }

  private isKnownType(value: unknown): boolean {
    if (isDate(value)) return !isNaN(+value);
    return isFile(value) ? this.takes.files : typeof value === 'bigint' && this.takes.bigints;
  }

  private isReadable(value: unknown, readable: Set<object>, depth = 0): boolean {
    if (isScalar(value)) return true;
    const isList = Array.isArray(value);
    if (!isList && !isKeyed(value)) return this.isKnownType(value);
    if (readable.has(value)) return true;
    if (depth > MAX_DEPTH) return false;
    for (const item of isList ? value : Object.values(value)) {
      if ((isList || item !== undefined) && !this.isReadable(item, readable, depth + 1)) return false;
    }
    readable.add(value);
    return true;
  }

  /** The value with `null` in place of all that no rule can judge, each of which adds an issue. */
  private readable(value: unknown, { readable }: Memory, issues: SchemaIssue[]): unknown {
    if (this.isReadable(value, readable)) return value;
    return copyData(value, (foreign, path) => {
      if (this.isKnownType(foreign)) return foreign;
      issues.push({ code: 'invalid_type', path, fatal: true });
      return null;
    });
  }

  accepts(rule: Rule, value: unknown): boolean {
    return this.evaluation.passes(rule, this.readable(value, this.memory, []));
  }

  private issuesOf(rule: Rule, value: unknown, memory: Memory): readonly SchemaIssue[] {
    const foreign: SchemaIssue[] = [];
    const found = memory.explanation.issuesOf(rule, this.readable(value, memory, foreign));
    if (!foreign.length) return found;
    const replaced = new Set(foreign.map(({ path }) => JSON.stringify(path)));
    return [...foreign, ...found.filter(({ path }) => !replaced.has(JSON.stringify(path)))];
  }

  /** A step that judges a whole value. The parse that decides a submit trusts no memory. */
  parseStep(rule: Rule): Step {
    return {
      converts: true,
      run: (value, issues, final) => {
        const memory = final ? freshMemory(new WeakMap()) : this.memory;
        for (const issue of this.issuesOf(rule, value, memory)) issues.push(issue);
        return value;
      },
    };
  }

  /** A container's step, which judges its input or what `view` makes of it. Its children report their blanks. */
  step(rule: Rule, view?: (value: unknown) => unknown): Step {
    return {
      // Memory goes by identity, which a live view lacks.
      refusesViews: !view,
      run: (value, issues) => {
        const data = view ? view(value) : value;
        const { explanation, readable } = this.memory;
        if (this.isReadable(data, readable)) {
          for (const issue of explanation.issuesOf(rule, data)) issues.push(issue);
        }
        return value;
      },
    };
  }

  /** The step for `uniqueItems`. It looks into only the rows that it has not seen before. */
  uniqueStep(message: string | undefined): Step {
    return {
      refusesViews: true,
      run: (value, issues) => {
        for (const index of repeatsIn(value as unknown[], this.fingerprints)) {
          issues.push({ code: 'duplicate', path: [index], message });
        }
        return value;
      },
    };
  }
}
