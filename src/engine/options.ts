import type { Resolver } from 'react-hook-form';
import type { Functions } from '../config/calls.js';
import type { DeepPartial, MergePatch } from '../config/field-config.js';
import type { Layout } from '../config/layout-types.js';
import { mergeConfig } from '../config/merge.js';
import type { Config, FormContext, Matcher } from '../config/types.js';
import { isKnownZone } from '../i18n/dates.js';
import { english } from '../i18n/messages.js';
import type { Locale } from '../i18n/messages.js';
import type { ModelOptions } from '../model/model.js';
import type { Path } from '../schema/checks.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { Schema } from '../schema/field-tree.js';
import { plainNode } from '../schema/nodes.js';
import type { Dictionary } from '../util/objects.js';
import type { SubmissionFailure } from '../validation/failure.js';
import type { FormIssue } from '../validation/issues.js';
import type { Markdown, Translate, Words } from '../words/labels.js';
import type { Engine } from './engine.js';

/** What `onSubmit` gets beside the schema's output. */
export interface SubmitDetails<Input = unknown> {
  /** What the schema parsed. */
  input: Input;
  /** The input that the edits were made over: the values as last loaded or saved. */
  baseline: DeepPartial<Input>;
  /** The input as plain JSON data, for `parseSubmission`. It leaves files out. */
  json: unknown;
  /** The input with its files, for `parseSubmission`. */
  formData: FormData;
  /** A merge patch against the loaded values: `null` for a cleared key, and lists whole. */
  changed: MergePatch<Input>;
  /** The part of the input that differs from `baseValues` and the schema's defaults, with `null` for a cleared key. */
  overrides: DeepPartial<Input>;
}

/** The second argument of `onChange`. */
export interface ChangeDetails {
  /** Where the input has changed. A list stands for rows that were added, moved or removed, and `[]` for a reset. */
  paths: readonly Path[];
}

/** Options that do not depend on the schema's types, so that a provider can set them too. */
export interface CommonFormOptions {
  /** When a field's errors first show. `onTouched` by default. */
  mode?: 'onTouched' | 'onChange' | 'onBlur' | 'onSubmit' | undefined;
  /** Where errors show. `both` by default; `none` is for apps that show their own. */
  showErrors?: 'both' | 'inline' | 'summary' | 'none' | undefined;
  /** Built-in text and number format. English by default. */
  locale?: Locale | undefined;
  /** The zone in which instants are shown. The browser's by default. */
  timeZone?: string | undefined;
  translate?: Translate | undefined;
  /** What `.describe()` stands for. */
  describeAs?: 'description' | 'label' | undefined;
  /** Data for config and widgets. */
  context?: FormContext | undefined;
  /** The app's functions by name, which JSON config calls with `{ call, with }`. */
  functions?: Functions | undefined;
  /** From `formwright/markdown`: reads labels, descriptions and help as Markdown. */
  markdown?: Markdown | undefined;
  /** Shows only what is filled in or required. The rest can be searched for and added. */
  sparse?: boolean | undefined;
  /** Config for every field that a rule picks, such as each `z.email()`. */
  matchers?: readonly Matcher[] | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
  /**
   * What happens when newer data changes a field that the user has edited. `show`, the default, offers the choice and
   * sends the user's value meanwhile; `block` holds submits and autosave until it is made; `ignore` says nothing.
   */
  conflictMode?: 'show' | 'block' | 'ignore' | undefined;
  /** Has the browser ask before it leaves the page with unsaved work. */
  warnOnLeave?: boolean | undefined;
  /** Called with the issues that show, whenever they change and after each full validation. */
  onValidate?: ((issues: FormIssue[]) => void) | undefined;
  /** Called with what `onSubmit`, a check or a widget threw. Without it, that goes to the console. */
  onError?: ((error: unknown) => void) | undefined;
}

/** Options of one form that do not depend on the schema's types. */
export interface SingleFormOptions {
  /** Which record is being edited. When it changes, the form starts afresh. */
  recordKey?: string | number | undefined;
  /** Issues from outside, such as a server's, in any common shape. */
  errors?: unknown;
  /** A react-hook-form resolver, whose issues add to the schema's. */
  resolver?: ((values: never, context: never, options: never) => ReturnType<Resolver>) | undefined;
  idPrefix?: string | undefined;
  /** A URL or a React action that a valid form is posted to. With it, the form also works without JavaScript. */
  action?: string | ((formData: FormData) => unknown) | undefined;
  /** What `parseSubmission` returned. A failure brings back its errors and the typed values. */
  result?: SubmissionFailure | { success: true } | null | undefined;
  /** Called with the share of required fields that are done, from 0 to 1, at the start and when it changes. */
  onProgress?: ((share: number, count: { done: number; total: number }) => void) | undefined;
  /** The id of the step to show, for a router or a parent that owns it. */
  step?: string | undefined;
  /** Called with the id of the step that the user moves to. */
  onStepChange?: ((step: string) => void) | undefined;
}

/** A form's options, as the library handles them. */
export interface Options extends CommonFormOptions, SingleFormOptions {
  schema?: Schema;
  defaultValues?: unknown;
  values?: unknown;
  baseValues?: unknown;
  onChange?: (input: unknown, details: ChangeDetails) => void;
  onSubmit?: (data: unknown, details: SubmitDetails) => unknown;
  fieldConfig?: Config['fields'];
  rootConfig?: Config;
  layout?: Layout;
  /** The layouts of the `<AutoForm>`s that each show a part, whose conditions and config all count. */
  partLayouts?: Record<string, Layout>;
  /** The provider's config, which ranks below the schema's metadata. */
  baseConfig?: Config;
  /** Lets a tool, such as the panel beside each story, follow a form without taking its callbacks. Not public. */
  spy?: (form: Pick<Engine, 'model' | 'feedback' | 'submission' | 'subscribe'>) => () => void;
  /** The fields are a part of an app's own form, under this name. */
  embeddedAt?: string;
  /** What the model has to know of the page that shows the form. */
  environment?: Pick<ModelOptions, 'timeZone' | 'widgetChecks' | 'inspect' | 'interactive'>;
}

export function rootConfigOf({
  fieldConfig,
  rootConfig,
  layout: own,
  partLayouts,
}: Options): Config | undefined {
  const layout = partLayouts
    ? Object.values(partLayouts)
        .flat()
        .concat(own ?? [])
    : own;
  return mergeConfig(rootConfig, fieldConfig || layout ? { fields: fieldConfig, layout } : undefined);
}

const TABLES = ['context', 'functions', 'partLayouts', 'uiComponents', 'formComponents'];

/** Lays options over each other. Tables of config and components add up; anything else is replaced. */
export function mergeOptions<T extends object>(...sources: (T | undefined)[]): T {
  const merged: Dictionary = {};
  for (const source of sources) {
    for (const [key, value] of Object.entries(source ?? {}) as [string, object | undefined][]) {
      const before = merged[key] as object | undefined;
      if (value === undefined) continue;
      if (!before || before === value) merged[key] = value;
      else if (key === 'fieldConfig')
        merged[key] = mergeConfig({ fields: before } as Config, { fields: value } as Config)!.fields;
      else if (key === 'rootConfig') merged[key] = mergeConfig(before, value);
      else if (key === 'matchers') merged[key] = [...new Set([...(before as []), ...(value as [])])];
      else merged[key] = TABLES.includes(key) ? { ...before, ...value } : value;
    }
  }
  return merged as T;
}

// Stands in until the `<AutoForm>` that brings a handle's schema has rendered.
const NO_SCHEMA = /* @__PURE__ */ plainNode({ kind: 'unknown', optional: true });

export function modelOptionsOf(options: Options): ModelOptions {
  const { schema, context, functions, sparse, matchers, describeAs, environment } = options;
  return {
    tree: schema ? toFieldTree(schema) : NO_SCHEMA,
    under: options.baseConfig,
    over: rootConfigOf(options),
    language: options.locale?.code,
    ...environment,
    timeZone: options.timeZone && isKnownZone(options.timeZone) ? options.timeZone : environment?.timeZone,
    context,
    functions,
    sparse,
    matchers,
    describeAs,
    rootName: options.embeddedAt,
  };
}

export function checkZone(timeZone: string | undefined, report: (error: Error) => void): void {
  if (timeZone && !isKnownZone(timeZone))
    report(
      new RangeError(`Formwright: the time zone "${timeZone}" is unknown, so the device's own is used.`),
    );
}

export const wordsOf = ({ locale = english, translate, markdown }: Options): Words => ({
  locale,
  translate,
  markdown,
});
