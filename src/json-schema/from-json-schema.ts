import { andThen } from '../schema/checks.js';
import type { Path, SchemaIssue, Step } from '../schema/checks.js';
import type { FormSchema } from '../schema/field-tree.js';
import type { FieldNode } from '../schema/nodes.js';
import { readKey } from '../util/objects.js';
import { compile } from './compile.js';
import type { Compiled } from './compile.js';
import type { Formats } from './formats.js';
import { refuseNonSchema, refuseWrapper, warnOfSlips } from './mistakes.js';
import { amend } from './nodes.js';
import { ownValidatorStep } from './own-validator.js';
import type { OwnValidator } from './own-validator.js';
import type { PatternEngine } from './patterns.js';
import { excuseReadOnly } from './read-only.js';
import { Reader } from './reader.js';
import type { Documents } from './references.js';
import type { JSONSchema } from './types.js';
import { withUiKeys } from './ui-schema/inline.js';
import { copyData, Validator } from './validate.js';

/** How a JSON Schema is read. */
export interface FromJSONSchemaOptions {
  /** The documents that `$ref` may name: by address, or as a list of schemas with an `$id`. */
  documents?: Documents;
  /** Checks for `format`, by name. They replace built-in ones. */
  formats?: Formats;
  /**
   * Compiles `pattern` and `patternProperties` in place of `new RegExp`. For schemas from strangers, give an
   * engine that runs in linear time.
   *
   * @example
   * fromJSONSchema(json, { regExp: (pattern) => RE2JS.compile(RE2JS.translateRegExp(pattern)) });
   */
  regExp?: PatternEngine;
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
  json: () => JSONSchema;
  refined?: boolean;
}

const origins = new WeakMap<FieldNode, Origin>();

/** What a result of `fromJSONSchema` was read from. */
export const originOf = (schema: FormSchema): Origin => origins.get(schema['~formwright'].tree)!;

export function formSchema<T>(tree: FieldNode, origin: Origin): JSONFormSchema<T> {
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

/** The tree for compiled rules. `finish` makes the output of a value. */
export function readTree(
  { root, rules }: Compiled,
  ownValidator?: OwnValidator,
  finish: (value: unknown, validator: Validator) => unknown = (value) => value,
): FieldNode {
  const validator = new Validator(rules);
  const tree = new Reader(validator).node([root]);
  const judge = ownValidator ? ownValidatorStep(ownValidator) : tree.parse;
  const parse: Step = {
    converts: true,
    custom: judge.custom,
    run: (value, issues, final) =>
      // The app gets a copy, as it does from Zod.
      andThen(judge.run(value, issues, final), (output) =>
        finish(
          copyData(output, (foreign) => foreign),
          validator,
        ),
      ),
  };
  return amend(tree, ({ steps }) => ({ parse, steps: ownValidator ? undefined : steps }));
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
  const compiled = compile(json, options);
  refuseWrapper(json, compiled.root);
  if (process.env.NODE_ENV !== 'production') warnOfSlips(compiled.rules);
  // A schema that names its draft is no OpenAPI schema, so its `required` holds as written.
  if (!readKey(json, '$schema')) excuseReadOnly(compiled.rules, false);
  return formSchema(withUiKeys(readTree(compiled, options.validator), json, options), { json: () => json });
}
