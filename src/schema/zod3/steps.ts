import { isObject, isPromise } from '../../util/objects.js';
import { andThen, basePathOf } from '../checks.js';
import type { SchemaIssue, Step } from '../checks.js';
import type { Effect, RawIssue, Schema } from './internals.js';

// Zod 3 words an issue before any error map of ours sees it, so its stock text is known only by its look.
const STOCK =
  /^(Required$|Expected .+, received|Invalid( input| date)?$|Invalid (\w+ value[.,]|input:) |Unrecognized key\(|(Array|String) must contain \w+ (\w+ )?\d+ \w+\(s|(Number|Date|BigInt) must be (\w+ (than|equal)|finite|a multiple))/;

const errorMap = (issue: RawIssue, { defaultError: text }: { defaultError: string }) => ({
  message: STOCK.test(text) || text === `Invalid ${issue.validation as string}` ? '' : text,
});

/** Zod 4's name for each code that Zod 3 names otherwise. */
const CODES: Record<string, string | undefined> = {
  invalid_string: 'invalid_format',
  invalid_enum_value: 'invalid_value',
  invalid_literal: 'invalid_value',
  invalid_union_discriminator: 'invalid_value',
  invalid_date: 'invalid_type',
  not_finite: 'invalid_type',
};

const FATAL_CODES = ['invalid_type', 'invalid_value', 'invalid_union'];

function toIssue(raw: RawIssue, depth = 0): SchemaIssue {
  const { code: name = 'custom', path = [], validation, message } = raw;
  const text = isObject(validation) ? validation : {};
  const code = CODES[name] ?? name;
  const expected = raw.expected === 'integer' ? 'int' : raw.expected;
  return {
    ...raw,
    code,
    expected,
    path: path.slice(depth),
    message: message?.replace(/^Input not instance of .*/, '') || undefined,
    fatal: raw.fatal ?? (FATAL_CODES.includes(code) && expected !== 'int'),
    origin: raw.type,
    divisor: raw.multipleOf,
    // Zod 3's `startsWith` is Zod 4's `starts_with`.
    format: (Object.keys(text)[0]?.replace('W', '_w') ?? validation) as string | undefined,
    prefix: text.startsWith,
    suffix: text.endsWith,
    includes: text.includes,
    branches: raw.unionErrors?.map(({ issues }) => issues.map((issue) => toIssue(issue, path.length))),
  };
}

export function schemaStep(schema: Schema, custom?: boolean): Step {
  let waits = false;
  const run: Step['run'] = (value, issues, final) => {
    const path = [...basePathOf(issues)];
    try {
      return andThen(
        schema[final || waits ? 'safeParseAsync' : 'safeParse'](value, { errorMap, path }),
        (result) => {
          const found = result.error?.issues ?? [];
          // A `preprocess` that waits hands its promise on, where other effects throw.
          if (!final && !waits && found.some(({ received }) => received === 'promise')) {
            waits = true;
            return run(value, issues);
          }
          for (const issue of found) issues.push(toIssue(issue, path.length));
          return result.error ? value : result.data;
        },
      );
    } catch (error) {
      if (!String(error).includes('synchronous parse')) throw error;
      waits = true;
      return run(value, issues);
    }
  };
  return { converts: true, custom, run };
}

/** Checks a list's size on a stand-in, so that it reads no item. */
export function sizeStep(schema: Schema, isSet: boolean): Step {
  const accept = () => ({});
  const skip = { _parse: accept, _parseSync: accept };
  const Type = schema.constructor as new (def: object) => Schema;
  const sized = schemaStep(new Type({ ...schema._def, type: skip, valueType: skip }));
  return {
    run(value, issues) {
      const { length, size = length } = value as { length: number; size?: number };
      sized.run(isSet ? new Set(Array(size).keys()) : Array(length), issues);
      return value;
    },
  };
}

export const effectStep = (effect: Effect, converts?: boolean): Step => ({
  custom: true,
  converts,
  run(value, issues) {
    const result = effect(value, { path: [], addIssue: (issue) => issues.push(toIssue(issue)) });
    return converts ? result : isPromise(result) ? result.then(() => value) : value;
  },
});
