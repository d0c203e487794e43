import { andThen } from '../schema/checks.js';
import type { SchemaIssue, Step } from '../schema/checks.js';
import { isOneOf, readKey } from '../util/objects.js';
import { keysIn } from '../util/pointers.js';
import { issueFor, pathIn, tidy } from './issues.js';
import { copyData } from './validate.js';

/** An error in Ajv's form. With a known `keyword`, the form words it; otherwise it shows `message`. */
export interface ValidatorError {
  /** A JSON Pointer to the value. */
  instancePath: string;
  keyword?: string;
  params?: Record<string, unknown>;
  message?: string;
}

type Verdict = boolean | readonly ValidatorError[];

/** A function that Ajv compiled, or any that returns its errors. */
export interface OwnValidator {
  (value: unknown): Verdict | Promise<Verdict>;
  errors?: readonly ValidatorError[] | null;
}

function toIssue(
  { instancePath, keyword = '', params = {}, message }: ValidatorError,
  data: unknown,
): SchemaIssue {
  const path = pathIn(data, keysIn(instancePath));
  const { missingProperty: missing, additionalProperty: extra = params.unevaluatedProperty, i, j } = params;
  if (typeof missing === 'string')
    return { ...issueFor('required', missing, data), path: [...path, missing] };
  if (typeof extra === 'string') return { code: 'unrecognized_keys', keys: [extra], path };
  const issue = issueFor(keyword, params.limit ?? params[keyword], path.reduce<unknown>(readKey, data));
  if (keyword === 'uniqueItems') return { ...issue, path: [...path, Math.max(Number(i), Number(j))] };
  const isOurs = issue.code !== 'custom' || isOneOf(keyword, ['anyOf', 'oneOf', 'not', 'contains']);
  return { ...issue, path, message: isOurs ? undefined : message };
}

export function ownValidatorStep(validator: OwnValidator): Step {
  return {
    converts: true,
    custom: true,
    run(value, issues) {
      // A copy, as a validator may write defaults or coerced values into it. Those then reach the output.
      const data = copyData(value, (foreign) => foreign);
      return andThen(validator(data), (verdict) => {
        if (verdict === true) return data;
        // An `if` error only repeats those of its `then`.
        const errors = (verdict || (validator.errors ?? [])).filter(({ keyword }) => keyword !== 'if');
        if (!verdict && !errors.length) issues.push({ code: 'custom', path: [] });
        for (const issue of tidy(errors.map((error) => toIssue(error, data)))) issues.push(issue);
        return data;
      });
    },
  };
}
