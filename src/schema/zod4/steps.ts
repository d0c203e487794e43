import { isPromise } from '../../util/objects.js';
import type { SchemaIssue, Step } from '../checks.js';
import type { Check, Payload, RawIssue, Schema } from './internals.js';
import { collectIssues, holdIn } from './issues.js';

/** Runs `work` on a fresh payload, and hands over its issues however it ends. */
function runOn(
  value: unknown,
  issues: SchemaIssue[],
  work: (payload: Payload) => unknown,
  held?: RawIssue[],
): unknown {
  const payload: Payload = { value, issues: [] };
  const report = () => collectIssues(payload.issues, issues, held);
  let result: unknown;
  try {
    result = work(payload);
    return isPromise(result) ? result.then(() => payload.value).finally(report) : payload.value;
  } finally {
    if (!isPromise(result)) report();
  }
}

/** Zod may answer with another payload than the one that it was given. */
function adopt(payload: Payload, result: Payload | Promise<Payload>): unknown {
  return isPromise(result) ? result.then((done) => adopt(payload, done)) : Object.assign(payload, result);
}

// Only an `async` function says so in advance.
const declaredAsync = (callback: unknown) =>
  (callback as object | undefined)?.constructor.name === 'AsyncFunction';

/** Runs a schema: with its checks, or only as far as its type. */
export class SchemaStep implements Step {
  converts = true;
  private hasAsyncTransform = false;

  constructor(
    private schema: Schema,
    public custom: boolean,
    private method: 'run' | 'parse' = 'run',
  ) {}

  run(value: unknown, issues: SchemaIssue[], final?: boolean): unknown {
    const zod = this.schema._zod;
    // An object does not check its absent optional keys.
    if (value === undefined && !final && zod.optin === 'optional' && zod.optout === 'optional') return value;
    const held: RawIssue[] = [];
    // With `async` left unset, Zod waits only where a check does, but refuses a transform that waits.
    const context = { async: final || this.hasAsyncTransform || undefined, error: holdIn(held) };
    try {
      return runOn(value, issues, (payload) => adopt(payload, zod[this.method](payload, context)), held);
    } catch (error) {
      if (context.async || !String(error).includes('synchronous parse')) throw error;
      this.hasAsyncTransform = true;
      return this.run(value, issues);
    }
  }
}

export const isCustomCheck = ({ _zod: { def } }: Check): boolean => !def.check || def.check === 'custom';

export function checkStep(check: Check, owner: Schema, inContainer: boolean): Step {
  const { def } = check._zod;
  const custom = isCustomCheck(check);
  return {
    custom,
    converts: inContainer && def.check === 'overwrite',
    eager: custom && !!def.when,
    async: declaredAsync(def.fn) || undefined,
    run: (value, issues) =>
      runOn(value, issues, (payload) => {
        if (def.when && !def.when(payload)) return undefined;
        const result = check._zod.check(payload);
        for (const issue of payload.issues) issue.schema ??= owner as RawIssue['schema'];
        return result;
      }),
  };
}

export function transformStep(transform: (value: unknown, payload: Payload) => unknown): Step {
  return {
    custom: true,
    converts: true,
    async: declaredAsync(transform) || undefined,
    run: (value, issues) =>
      runOn(value, issues, (payload) => {
        const addIssue = (issue: RawIssue | string) =>
          payload.issues.push(typeof issue === 'string' ? { message: issue } : issue);
        const result = transform(value, Object.assign(payload, { addIssue }));
        const take = (output: unknown) => {
          payload.value = output;
        };
        return isPromise(result) ? result.then(take) : take(result);
      }),
  };
}
