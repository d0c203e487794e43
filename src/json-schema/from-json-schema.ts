import { andThen } from '../schema/checks.js';
import type { Path, SchemaIssue, Step } from '../schema/checks.js';
import type { FormSchema } from '../schema/field-tree.js';
import type { FieldNode } from '../schema/nodes.js';
import { isKeyed, isObject } from '../util/objects.js';
import { compile } from './compile.js';
import type { Formats } from './formats.js';
import { amend } from './nodes.js';
import { ownValidatorStep } from './own-validator.js';
import type { OwnValidator } from './own-validator.js';
import { Reader } from './reader.js';
import type { Documents } from './references.js';
import type { JSONSchema } from './types.js';
import { copyData, Validator } from './validate.js';

export interface FromJSONSchemaOptions {
  /** The documents that `$ref` may name: by address, or as a list of schemas with an `$id`. */
  documents?: Documents;
  /** Checks for `format`, by name. They replace built-in ones. */
  formats?: Formats;
  /** Judges values in place of the built-in validator. */
  validator?: OwnValidator;
}

interface Refusal {
  message?: string;
  path?: Path;
}

/** A JSON Schema as a form reads it. */
export interface JSONFormSchema<T = unknown> extends FormSchema<T> {
  /** A copy that also refuses a value for which `check` is false, as in Zod. */
  refine(check: (value: T) => unknown, refusal?: string | Refusal): JSONFormSchema<T>;
  /** A copy that also runs `check`, which may add any number of issues, as in Zod. */
  superRefine(check: (value: T, context: { addIssue(issue: Refusal): void }) => unknown): JSONFormSchema<T>;
}

function withStep(tree: FieldNode, step: Step): FieldNode {
  const parse: Step = {
    converts: true,
    custom: true,
    run(value, issues, final) {
      const before = issues.length;
      return andThen(tree.parse.run(value, issues, final), (output) =>
        issues.slice(before).some(({ fatal }) => fatal) ? output : step.run(output, issues, final),
      );
    },
  };
  return amend(tree, ({ steps }) => ({ parse, steps: steps && [...steps, step] }));
}

interface Origin {
  json: JSONSchema;
  refined?: boolean;
}

const origins = new WeakMap<FieldNode, Origin>();

/** What a result of `fromJSONSchema` was read from. */
export const originOf = (schema: FormSchema): Origin => origins.get(schema['~formwright'].tree)!;

function formSchema<T>(tree: FieldNode, origin: Origin): JSONFormSchema<T> {
  origins.set(tree, origin);
  const superRefine: JSONFormSchema<T>['superRefine'] = (check) => {
    const run = (value: unknown, issues: SchemaIssue[]) => {
      const addIssue = ({ message, path = [] }: Refusal) =>
        void issues.push({ code: 'custom', message, path });
      return andThen(check(value as T, { addIssue }), () => value);
    };
    return formSchema(withStep(tree, { custom: true, run }), { ...origin, refined: true });
  };
  return {
    '~formwright': { tree },
    superRefine,
    refine: (check, refusal = {}) =>
      superRefine((value, context) =>
        andThen(check(value), (passed) => {
          if (!passed) context.addIssue(typeof refusal === 'string' ? { message: refusal } : refusal);
        }),
      ),
  };
}

function refuseNonSchema(json: unknown): void {
  if (isObject(json) && ('_zod' in json || '_def' in json || '~formwright' in json)) {
    throw new TypeError(
      'Formwright: fromJSONSchema() got a schema that a form takes as it is. Pass it to "schema".',
    );
  }
  if (typeof json === 'boolean' || isKeyed(json)) return;
  const received =
    typeof json === 'string'
      ? 'text. Parse it with JSON.parse()'
      : Array.isArray(json)
        ? 'a list'
        : String(json);
  throw new TypeError(`Formwright: fromJSONSchema() needs an object, but got ${received}.`);
}

/**
 * Reads a JSON Schema, an OpenAPI 3 schema or a TypeBox type. It throws, with a `pointer`, if the schema is broken.
 *
 * @example
 * const schema = fromJSONSchema({ type: 'object', properties: { name: { type: 'string' } } });
 * <AutoForm schema={schema} />;
 */
export function fromJSONSchema<T = unknown>(
  json: JSONSchema,
  options: FromJSONSchemaOptions = {},
): JSONFormSchema<T> {
  refuseNonSchema(json);
  const tree = new Reader(new Validator(options.formats ?? {})).node([compile(json, options)]);
  if (options.validator) {
    const parse = ownValidatorStep(options.validator);
    return formSchema(
      amend(tree, () => ({ parse, steps: undefined })),
      { json },
    );
  }
  const parse: Step = {
    converts: true,
    // The app gets a copy, as it does from Zod.
    run: (value, issues) => copyData(tree.parse.run(value, issues), (foreign) => foreign),
  };
  return formSchema(
    amend(tree, () => ({ parse })),
    { json },
  );
}
