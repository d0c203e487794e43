import { transform } from 'sucrase';
import * as zod from 'zod';
import { toZodSource } from '../../../src/builder/index.js';
import { fromJSONSchema } from '../../../src/json-schema/index.js';
import { toFieldTree } from '../../../src/schema/field-tree.js';

/** Compiles and runs the module for a definition. */
export function load(definition, options?) {
  const source = toZodSource(definition, options);
  const { code } = transform(source, { transforms: ['typescript', 'imports'] });
  const exports: Record<string, any> = {};
  // oxlint-disable-next-line typescript/no-implied-eval -- Running the generated code is the test.
  new Function('exports', 'require', code)(exports, (name) => ({ zod })[name]);
  const omissions = source.split('\n').filter((line) => line.startsWith('// - '));
  return { source, omissions, schema: exports.schema, config: exports.config };
}

/** The verdicts of `fromJSONSchema`. */
export function judgeOf(json, options?) {
  const { parse } = toFieldTree(fromJSONSchema(json, options));
  return (value) => {
    const issues = [];
    parse.run(value, issues, true);
    return !issues.length;
  };
}
