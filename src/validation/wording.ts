import { isConsent } from '../config/input-types.js';
import { english } from '../i18n/messages.js';
import type { Limit, Measure, Messages } from '../i18n/messages.js';
import { formatNumber } from '../i18n/numbers.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { pathOf } from '../model/paths.js';
import { inputTypeOf } from '../model/text.js';
import { issuesAt } from '../schema/checks.js';
import type { SchemaIssue } from '../schema/checks.js';
import { isContainer } from '../schema/nodes.js';
import type { NumberNode } from '../schema/nodes.js';
import { humanize, isEnglish } from '../util/humanize.js';
import { isObject, isOneOf, readKey } from '../util/objects.js';
import { labelOf, say, valueLabelOf } from '../words/labels.js';
import type { Words } from '../words/labels.js';
import type { FormIssue, Issue } from './issues.js';
import { textMessage } from './text-wording.js';

type PlainMessage = { [Key in keyof Messages]: Messages[Key] extends string ? Key : never }[keyof Messages];

const BY_CODE: Record<string, PlainMessage | undefined> = {
  not_a_number: 'notANumber',
  not_an_integer: 'notAnInteger',
  inexact_number: 'inexactNumber',
  invalid_date: 'invalidDate',
  invalid_time: 'invalidTime',
  incomplete_date: 'incompleteDate',
  skipped_time: 'skippedTime',
  invalid_json: 'invalidJson',
  duplicate: 'duplicate',
  negative_amount: 'negativeAmount',
  reversed_range: 'reversedRange',
  uploading: 'uploadRunning',
  upload_failed: 'uploadUnfinished',
  check_failed: 'checkFailed',
  submit_failed: 'submitFailed',
};

const BY_FORMAT: Record<string, PlainMessage | undefined> = {
  email: 'invalidEmail',
  url: 'invalidUrl',
  e164: 'invalidPhone',
  date: 'invalidDate',
  datetime: 'invalidDate',
  time: 'invalidTime',
  json_string: 'invalidJson',
  lowercase: 'lowercase',
  uppercase: 'uppercase',
};

/** What the schema's own checks, without the app's, say of a value in the field's place. */
function issuesFor(field: Field, value: unknown): SchemaIssue[] {
  const issues = issuesAt(() => pathOf(field, true));
  for (const step of field.node.steps ?? []) if (!step.custom && !issues[0]?.fatal) step.run(value, issues);
  return issues;
}

/** Zod's text in the language that the app gave it, unless the form has messages in one of its own. */
function translatedOf({ field, code, translated }: Issue, { locale }: Words): string | undefined {
  if (locale.messages.required !== english.messages.required) return undefined;
  if (code !== 'required' || isContainer(field.node)) return translated;
  return issuesFor(field, undefined)[0]?.translated;
}

/** The schema's own wording for a blank: that of its type, or of a check such as `min(1, "Enter a name")`. */
function requiredMessageOf(field: Field): string | undefined {
  const { node } = field;
  const messageFor = (value: unknown, test: (issue: SchemaIssue) => unknown) => {
    return issuesFor(field, value).find((issue) => issue.message && test(issue))?.message;
  };
  const forEmptyText = (test: (issue: SchemaIssue) => unknown) =>
    node.kind === 'string' ? messageFor('', test) : undefined;
  if (isContainer(node)) return node.requiredMessage?.(pathOf(field, true));
  return (
    node.requiredMessage?.(pathOf(field, true)) ??
    forEmptyText(({ minimum }) => minimum === 1) ??
    messageFor(inputOf(field), () => true) ??
    forEmptyText(({ format }) => format !== 'regex')
  );
}

export function formatSize(bytes: number, language: string): string {
  // A limit that was written in powers of 1024 should read as round as it was meant.
  const base = bytes % 1024 ? 1000 : 1024;
  const power = Math.min(3, Math.floor(Math.log(bytes || 1) / Math.log(base) + 1e-9));
  const amount = +(bytes / base ** power).toFixed(2);
  if (isEnglish(language)) return `${formatNumber(amount, language)} ${['B', 'kB', 'MB', 'GB'][power]}`;
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  return amount.toLocaleString(language, { style: 'unit', unit, numberingSystem: 'latn' });
}

function limitOf(
  { field, origin = '', inclusive = true }: Issue,
  bound: number | bigint,
  language: string,
): Limit {
  const count = Number(bound);
  let measure: Measure = isOneOf(origin, ['array', 'set', 'map', 'object', 'record', 'tuple'])
    ? 'items'
    : 'number';
  let text = formatNumber(isObject(bound) ? count : bound, language);
  if (origin === 'string') measure = 'text';
  if (origin === 'file') {
    measure = 'file';
    text = formatSize(count, language);
  }
  if (origin === 'date' || field.node.kind === 'date') {
    const timed = inputTypeOf(field) === 'datetime';
    const style = timed
      ? { timeStyle: 'short' as const, timeZone: field.model.options.timeZone }
      : { timeZone: 'UTC' };
    measure = 'date';
    text = new Date(count).toLocaleString(language, { dateStyle: 'long', ...style });
  }
  return { measure, count, text, inclusive };
}

function builtInMessage(issue: Issue, words: Words): string {
  const { messages, code: language } = words.locale;
  const { field, code, format = '', expected } = issue;
  const { node } = field;
  const aboutText = textMessage(field, code, messages);
  if (aboutText) return aboutText;
  switch (code) {
    case 'required':
      return isConsent(node) || inputOf(field) === false ? messages.tickRequired : messages.required;
    case 'too_small':
    case 'too_big': {
      const bound = code === 'too_small' ? issue.minimum : issue.maximum;
      if (bound === undefined) break;
      const limit = limitOf(issue, bound, language);
      return messages[issue.exact ? 'exactly' : code === 'too_small' ? 'tooSmall' : 'tooBig'](limit);
    }
    case 'obsolete_choice':
      return messages.obsoleteChoice(
        issue
          .choices!.map(
            ({ label, value }) => say(words, label, 'option', field) ?? valueLabelOf(value, field, words),
          )
          .join(messages.comma),
      );
    case 'not_multiple_of':
      return messages.multipleOf(formatNumber(issue.divisor ?? (node as NumberNode).step ?? 1, language));
    case 'unrecognized_keys':
      return messages.unknownKeys(issue.keys?.join(messages.comma) ?? '');
    case 'invalid_value':
      if (node.kind === 'file') return messages.invalidFileType;
      return node.kind === 'string' ? messages.invalid : messages.invalidChoice;
    case 'invalid_union':
      if ('matches' in issue) return messages.ambiguous;
      if (issue.keys && node.kind === 'object') {
        const members = field.children.filter(({ key }) => issue.keys!.includes(key as string));
        return messages.oneRequired(members.map((member) => labelOf(member, words)).join(messages.comma));
      }
      return field.children.length ? messages.invalid : messages.invalidChoice;
    case 'invalid_type':
      if (expected === 'int' || expected === 'integer') return messages.notAnInteger;
      if (expected === 'number' || expected === 'bigint') return messages.notANumber;
      if (expected === 'date') return messages.invalidDate;
      return inputOf(field) === undefined || issue.path?.length ? messages.required : messages.wrongType;
    case 'invalid_format': {
      const key = readKey(BY_FORMAT, format) as PlainMessage | undefined;
      if (key) return messages[key];
      if (issue.prefix) return messages.startsWith(issue.prefix);
      if (issue.suffix) return messages.endsWith(issue.suffix);
      if (issue.includes) return messages.includes(issue.includes);
      const isAcronym = /^([ug]uid|ulid|cuid2?|ksuid|xid|jwt|mac|iban|ipv\d|cidrv\d)$/.test(format);
      return isAcronym
        ? messages.invalidNamed(format.toUpperCase().replace('V', 'v'))
        : messages.invalidFormat;
    }
  }
  return messages[(readKey(BY_CODE, code) as PlainMessage | undefined) ?? 'invalid'];
}

const worded = new WeakMap<Issue, { words: Words; node: unknown; config: unknown; text: string }>();

/** Words an issue: by the field's config, else as the schema or the app did, else in the locale. */
export function messageOf(issue: Issue, words: Words): string {
  const { node, config } = issue.field;
  let last = worded.get(issue);
  if (last?.words !== words || last.node !== node || last.config !== config) {
    last = { words, node, config, text: word(issue, words) };
    worded.set(issue, last);
  }
  return last.text;
}

function word(issue: Issue, words: Words): string {
  const { field, code } = issue;
  const configured = issue.outside || code === 'rule' ? undefined : field.config.errorMessages;
  const own =
    (typeof configured === 'string' ? configured : (readKey(configured, code) as string | undefined)) ??
    issue.message ??
    (code === 'required' ? requiredMessageOf(field) : undefined);
  return own
    ? say(words, own, 'message', field)
    : (translatedOf(issue, words) ?? builtInMessage(issue, words));
}

/** Words an issue for the place where it shows, naming its own field if that is another. */
export function messageAt(host: Field, issue: Issue, words: Words): string {
  const { field, path } = issue;
  const named = field.closest(({ role }) => role !== 'variant' && role !== 'rest')!;
  const label = path?.length
    ? say(words, humanize(`${path.at(-1)}`), 'label', field)
    : !host.isWithin(named) && labelOf(named, words);
  const message = messageOf(issue, words);
  return label ? words.locale.messages.labelled(label, message) : message;
}

export const toFormIssue = (issue: Issue, words: Words): FormIssue => ({
  path: [...pathOf(issue.field, true), ...(issue.path ?? [])],
  message: messageOf(issue, words),
  code: issue.code,
  ...(issue.warning && { warning: true }),
});
