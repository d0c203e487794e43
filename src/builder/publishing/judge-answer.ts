import { isCall } from '../../config/calls.js';
import type { Functions } from '../../config/calls.js';
import { mergeConfig } from '../../config/merge.js';
import type { Config } from '../../config/types.js';
import type { Field } from '../../model/field.js';
import { Model } from '../../model/model.js';
import { revive } from '../../model/revive.js';
import { readDefinition } from '../../remote/read-definition.js';
import type { ReadingOptions } from '../../remote/read-definition.js';
import type { SchemaIssue } from '../../schema/checks.js';
import { toFieldTree } from '../../schema/field-tree.js';
import { judgeAsSent } from '../../server/judge.js';
import { isPlainObject } from '../../util/objects.js';
import { place } from '../../validation/issues.js';
import type { Issue } from '../../validation/issues.js';
import { getIn } from '../edits/json.js';

export interface JudgingOptions extends ReadingOptions {
  functions?: Functions;
}

/** One stored answer in one version of the form. */
export interface Judged {
  root: Field;
  issues: Issue[];
}

/** The app's checks often ask a server, which must not be asked once for each stored answer. */
function withoutCalledRules(value: unknown, key?: string): unknown {
  if (Array.isArray(value)) {
    const kept = key === 'rules' ? value.filter((rule) => !isCall(rule)) : value;
    return kept.map((item) => withoutCalledRules(item));
  }
  if (!isPlainObject(value) || '~formwright' in value || '_zod' in value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, withoutCalledRules(item, name)]),
  );
}

/** A form takes an absent box or list for an answer, and stops before the schema if it has errors of its own. */
async function absentKeys(root: Field, input: unknown): Promise<Issue[]> {
  const found: SchemaIssue[] = [];
  await root.declared.parse.run(input, found, true);
  const absent = found.filter(
    ({ code, path }) => code === 'invalid_type' && getIn(input, path) === undefined,
  );
  return place(root, absent).map((issue) => ({ ...issue, code: 'required' }));
}

/** Judges answers as `parseSubmission` judges JSON, and keeps the fields that it made for them. */
export function judgeBy(definition: unknown, options: JudgingOptions): (answer: unknown) => Promise<Judged> {
  const { schema, fieldConfig, rootConfig, layout } = readDefinition(withoutCalledRules(definition), options);
  const settings = {
    tree: toFieldTree(schema!),
    over: mergeConfig(rootConfig as Config, { fields: fieldConfig, layout } as Config),
    functions: options.functions,
    timeZone: 'UTC',
    report: console.error,
  };
  return async (answer) => {
    const input = revive(settings.tree, answer);
    const { root } = new Model(settings, input);
    const verdict = await judgeAsSent(root, input, settings.report);
    return { root, issues: verdict.success ? [] : [...verdict.issues, ...(await absentKeys(root, input))] };
  };
}
