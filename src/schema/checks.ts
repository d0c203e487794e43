/** One key or index after another, from the root. */
export type Path = readonly (string | number)[];

/** What a validator found, in Zod 4's vocabulary whichever validator it was. */
export interface SchemaIssue {
  code: string;
  /** Relative to the node that was checked. */
  path: Path;
  /** Set only where the schema or the app worded it; otherwise the locale does. */
  message?: string;
  /** The validator's own text, where the app has given it a language. */
  translated?: string;
  /** The value has the wrong type, so that no further check may read it. */
  fatal?: boolean;
  /** The issue is about a record's key, not its value. */
  onKey?: boolean;
  /** For `invalid_union`: the issues of each variant, with paths relative to the union. */
  branches?: SchemaIssue[][];
  /** For `invalid_union`: the variants that fit, where only one may. */
  matches?: number[];
  origin?: string;
  expected?: string;
  minimum?: number | bigint;
  maximum?: number | bigint;
  inclusive?: boolean;
  exact?: boolean;
  divisor?: number | bigint;
  format?: string;
  prefix?: string;
  suffix?: string;
  includes?: string;
  keys?: string[];
}

const basePaths = new WeakMap<SchemaIssue[], () => Path>();

/** An empty list for a step's issues that knows where in the form the step runs, for the app's error map to read. */
export function issuesAt(getPath: () => Path): SchemaIssue[] {
  const issues: SchemaIssue[] = [];
  basePaths.set(issues, getPath);
  return issues;
}

export const basePathOf = (issues: SchemaIssue[]): Path => basePaths.get(issues)?.() ?? [];

/** One stage of validation. This is all that the form knows of a validator. */
export interface Step {
  /**
   * Adds what it finds to `issues`, even if it then throws, and returns the value for the next step.
   * It returns a promise only if it has to wait, or if `final` marks the parse that decides a submit.
   */
  run(value: unknown, issues: SchemaIssue[], final?: boolean): unknown;
  /** It needs a whole, valid value, and may turn it into another. */
  converts?: boolean;
  /** It may run the app's code, so that it can be slow, throw or wait. */
  custom?: boolean;
  /** It asked to run even when what it reads is invalid. */
  eager?: boolean;
  /** It has failed on a live view, as `structuredClone` does, and so gets plain values. */
  refusesViews?: boolean;
  /** Whether it waits. Mostly unknown until it has run once. */
  async?: boolean;
}

/** Continues at once with a plain result, and later with a promised one. */
export function andThen<T, R>(result: T | Promise<T>, next: (value: T) => R): R | Promise<R> {
  return result instanceof Promise ? result.then(next) : next(result);
}
