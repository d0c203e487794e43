import { andThen } from '../../schema/checks.js';
import type { Path, SchemaIssue, Step } from '../../schema/checks.js';
import type { FormSchema } from '../../schema/field-tree.js';
import { isObject, once, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { compile } from '../compile.js';
import { formSchema, readTree } from '../from-json-schema.js';
import { amend } from '../nodes.js';
import { Validator } from '../validate.js';
import { arktype } from './arktype.js';
import { blankKeysOf, withBlankKeys } from './blank-keys.js';
import { effect } from './effect.js';
import { describeWith } from './types.js';
import type { StandardIssue, StandardSchema, Vendor } from './types.js';
import { valibot } from './valibot.js';

const VENDORS = { valibot, arktype, effect };
const ANY_VENDOR: Vendor = { describe: describeWith };

function pathOf({ path = [] }: StandardIssue): Path {
  return Array.from(path, (segment) => {
    const key = isObject(segment) ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/**
 * The library's issues. Its own messages are in English, speak to programmers and may quote a secret, so where the
 * JSON Schema finds the same value at fault, the form words the issue.
 */
function toIssues(
  found: readonly StandardIssue[],
  value: unknown,
  described: Step,
  vendor: Vendor,
): SchemaIssue[] {
  const ownIssues = once(() => {
    const issues: SchemaIssue[] = [];
    described.run(value, issues);
    return new Map(issues.toReversed().map((issue) => [JSON.stringify(issue.path.map(String)), issue]));
  });
  const ownIssueAt = (path: Path) => ownIssues().get(JSON.stringify(path.map(String)));
  return Array.from(found, (issue) => {
    const { message } = issue;
    const path = pathOf(issue);
    if (!vendor.stock?.test(message)) return { code: 'custom', path, message };
    const meaning = vendor.translate?.(issue as StandardIssue & Dictionary) ?? ownIssueAt(path);
    if (meaning) return { ...meaning, path };
    if (path.reduce<unknown>(readKey, value) === undefined) {
      // Effect reports a list that is too short as a missing item.
      const ofList = typeof path.at(-1) === 'number' && ownIssueAt(path.slice(0, -1));
      return ofList || { code: 'invalid_type', path };
    }
    // What follows these words is the user's own value.
    const reason = message.replace(/(:| but) received .*| \(was .*|, got .*/is, '');
    const saysNothing = reason === 'Invalid input' || reason === 'Expected <filter>';
    return {
      code: 'custom',
      path,
      message: saysNothing ? undefined : reason[0]!.toUpperCase() + reason.slice(1),
    };
  });
}

function vendorOf(schema: unknown): Vendor {
  // ArkType's and Effect's schemas are functions.
  const { '~standard': standard, ast } = Object(schema) as Partial<StandardSchema> & { ast?: unknown };
  const vendor =
    (readKey(VENDORS, standard?.vendor ?? (ast ? 'effect' : '')) as Vendor | undefined) ?? ANY_VENDOR;
  if (standard?.validate && standard.jsonSchema) return vendor;
  const lack = standard?.validate ? 'cannot describe itself as JSON Schema' : 'has no "~standard.validate"';
  const remedy = vendor.remedy ?? 'A form needs both "~standard.validate" and "~standard.jsonSchema"';
  throw new TypeError(`Formwright: fromStandardSchema() got a schema that ${lack}. ${remedy}.`);
}

/**
 * Reads a schema of Valibot, ArkType, Effect or another library that follows Standard Schema. Its JSON Schema
 * gives the fields, and its own `validate` gives the verdict and the output.
 *
 * @example
 * const schema = fromStandardSchema(type({ name: 'string > 0', born: 'Date' }));
 * <AutoForm schema={schema} />;
 */
export function fromStandardSchema<Input, Output>(
  schema: StandardSchema<Input, Output>,
): FormSchema<Input, Output> {
  // A form reads more from Zod itself than from its JSON Schema.
  if (isObject(schema) && ('_zod' in schema || '_def' in schema))
    return schema as unknown as FormSchema<Input, Output>;
  const vendor = vendorOf(schema);
  const compiled = compile(vendor.describe(schema), {});
  const described = readTree(compiled);
  const hasBlankKeys = compiled.rules.some((rule) => blankKeysOf(rule).length);
  const validator = hasBlankKeys && new Validator(compiled.rules);
  const inputFor = (value: unknown) =>
    validator ? withBlankKeys([compiled.root], value, validator.evaluation) : value;
  const parse: Step = {
    converts: true,
    custom: true,
    run: (value, issues) =>
      andThen(schema['~standard'].validate(inputFor(value)), (result) => {
        // Valibot's failure holds a value too.
        if (!result.issues) return result.value;
        for (const issue of toIssues(result.issues, value, described.parse, vendor)) issues.push(issue);
        if (!result.issues.length) issues.push({ code: 'custom', path: [] });
        return value;
      }),
  };
  const tree = amend(described, () => ({ parse, steps: undefined }));
  const json = () => describeWith(schema, vendor === valibot ? { errorMode: 'ignore' } : undefined);
  return formSchema(tree, { json, refined: true }) as FormSchema as FormSchema<Input, Output>;
}
