import type { Functions } from '../config/calls.js';
import type { FieldConfig, LayoutOf, RootConfig } from '../config/field-config.js';
import { mergeConfig } from '../config/merge.js';
import type { Config, FormContext, Matcher } from '../config/types.js';
import { english } from '../i18n/messages.js';
import type { Locale } from '../i18n/messages.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { Model } from '../model/model.js';
import type { ModelOptions } from '../model/model.js';
import { revive } from '../model/revive.js';
import { pack, unpack } from '../model/saving/packing.js';
import { secrecyOf } from '../model/saving/secrecy.js';
import { takeSnapshot } from '../model/saving/snapshot.js';
import { copyFor } from '../schema/copies.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { InputOf, OutputOf, Schema } from '../schema/field-tree.js';
import { parseWhole } from '../validation/decide.js';
import type { Parse } from '../validation/decide.js';
import type { SubmissionFailure } from '../validation/failure.js';
import type { Issue } from '../validation/issues.js';
import { placeErrors } from '../validation/outside.js';
import { toFormIssue } from '../validation/wording.js';
import type { Translate, Words } from '../words/labels.js';
import { readBody } from './body.js';
import { fieldsAt } from './intents.js';
import { withJsonParts } from './json-parts.js';
import { judge, judgeAsSent, judgeStep } from './judge.js';
import { admitWithin, limitsFrom, measure, measureForm, Refusal } from './limits.js';
import type { Limits } from './limits.js';
import { readForm } from './read-form.js';
import type { PostedForm } from './read-form.js';
import { schemaSuffices } from './shortcut.js';

/** What `parseSubmission` takes beside the schema and the request. */
export interface ParseOptions<Input = unknown> {
  /** The form's own config, for its masks, conditions, `emptyValue`, rules and sensitive fields. */
  fieldConfig?: FieldConfig<Input>;
  rootConfig?: RootConfig<Input>;
  layout?: LayoutOf<Input>;
  matchers?: readonly Matcher[];
  context?: FormContext;
  /** The functions that the config calls. */
  functions?: Functions;
  /** As on the form, where it keeps defaults out of a new record. */
  sparse?: boolean;
  /** The language of the errors, and of the numbers in a post that names none. English by default. */
  locale?: Locale;
  /** As on the form, for the texts of the errors. */
  translate?: Translate;
  /** The zone of the times in a post that names none. UTC by default. */
  timeZone?: string;
  /** How much is read before the submission is refused. */
  limits?: Partial<Limits>;
  /** Called with what a check or a function in the config threw. Without it, that goes to the console. */
  onError?: (error: unknown) => void;
}

/** A submission that the schema accepted. */
export interface SubmissionSuccess<Data = unknown> {
  success: true;
  data: Data;
}

/** What `parseSubmission` gives. */
export type Submission<Data = unknown> = SubmissionSuccess<Data> | SubmissionFailure;

// Kept beside a success, which stays plain data that a server action can return.
const origins = new WeakMap<object, [() => PostedForm, Words]>();

function successOf<Data>(data: Data, formOf: () => PostedForm, words: Words): SubmissionSuccess<Data> {
  const success = { success: true, data } as const;
  origins.set(success, [formOf, words]);
  return success;
}

function failureOf({ model, position }: PostedForm, issues: Issue[], words: Words): SubmissionFailure {
  const { root } = model;
  const values = toJson(unpack(pack(inputOf(root), secrecyOf(root, true))));
  return {
    success: false,
    errors: issues.map((issue) => toFormIssue(issue, words)),
    // Through text, since JSON has no NaN and no negative zero.
    values: JSON.parse(JSON.stringify(values) ?? 'null'),
    state: JSON.stringify({ ...takeSnapshot(model), position }),
  };
}

function modelOptionsOf(schema: Schema, options: ParseOptions, limits: Limits): ModelOptions {
  const {
    fieldConfig,
    rootConfig,
    layout,
    matchers,
    context,
    functions,
    sparse,
    locale,
    timeZone = 'UTC',
  } = options;
  const over = mergeConfig(rootConfig as Config, { fields: fieldConfig, layout } as Config);
  const admit = admitWithin(limits);
  return {
    tree: toFieldTree(schema),
    over,
    matchers,
    context,
    functions,
    sparse,
    language: locale?.code,
    timeZone,
    admit,
  };
}

/**
 * Reads a submission, and gives the value or the errors that the form would give. Bad input never throws.
 *
 * @example
 * const submission = await parseSubmission(order, request);
 * if (!submission.success) return Response.json(submission, { status: 400 });
 * await save(submission.data);
 */
export async function parseSubmission<S extends Schema>(
  schema: S,
  source: unknown,
  options: ParseOptions<NoInfer<InputOf<S>>> = {},
): Promise<Submission<OutputOf<S>>> {
  const { locale = english, translate, onError = console.error } = options;
  const words = { locale, translate };
  const limits = limitsFrom(options.limits);
  const settings = { ...modelOptionsOf(schema, options as ParseOptions, limits), report: onError };
  let form: PostedForm;
  let sent: [unknown] | undefined;
  let parsed: Promise<Parse> | undefined;
  try {
    const body = await readBody(source, limits);
    if ('json' in body) {
      const { tree } = settings;
      const extent = measure(body.json, limits);
      const input = revive(tree, body.json);
      if (schemaSuffices(tree, options as ParseOptions, extent, limits)) {
        parsed = parseWhole(tree, copyFor(tree, input));
        // What it threw is reported below, with the field whose check it was.
        const parse = await parsed.catch(() => undefined);
        if (parse && !parse.issues.length) {
          const formOf = () => ({ model: new Model({ ...settings, admit: undefined }, input), position: [] });
          return successOf(parse.data as OutputOf<S>, formOf, words);
        }
      }
      sent = [input];
      form = { model: new Model(settings, input), position: [] };
    } else {
      form = readForm(await withJsonParts(body.entries, settings.tree), settings, limits);
    }
    measureForm(form.model.root, limits);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { messages } = locale;
    const message = messages.labelled(
      error.code === 'too_large' ? messages.tooMuch : messages.unreadable,
      error.message,
    );
    return { success: false, errors: [{ path: [], message, code: error.code }], values: null };
  }

  const { model, intent, position } = form;
  const { root } = model;
  if (intent) {
    const issues =
      intent[0] === 'next'
        ? await judgeStep(root, fieldsAt(root, intent[2]), fieldsAt(root, intent[3]), onError)
        : [];
    if ((intent[0] === 'next' || intent[0] === 'open') && !issues.length) position.push(intent[1]);
    return failureOf(form, issues, words);
  }
  const verdict = await (sent ? judgeAsSent(root, sent[0], onError, parsed) : judge(root, onError));
  if (!verdict.success) return failureOf(form, verdict.issues, words);
  return successOf(verdict.data as OutputOf<S>, () => form, words);
}

/**
 * Turns a success into a failure, for a check that only the server can make. The failure keeps the typed values.
 * `errors` may have any shape that the form's `errors` prop takes.
 *
 * @example
 * if (await isTaken(submission.data.email)) return rejectSubmission(submission, { email: 'Already taken' });
 */
export function rejectSubmission(submission: SubmissionSuccess, errors: unknown): SubmissionFailure {
  const [formOf, words] = origins.get(submission) ?? [];
  if (!formOf)
    throw new TypeError('Formwright: rejectSubmission takes the very success that parseSubmission gave.');
  const form = formOf();
  const { root } = form.model;
  const issues = placeErrors(errors, root).map((issue): Issue => ({ ...issue, outside: true }));
  return failureOf(form, issues.length ? issues : [{ field: root, code: 'submit_failed' }], words!);
}
