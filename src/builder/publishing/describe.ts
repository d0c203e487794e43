import { publishingMessages } from '../../i18n/parts/publishing.js';
import type { PublishingMessages } from '../../i18n/parts/publishing.js';
import type { Field } from '../../model/field.js';
import { pathOf } from '../../model/paths.js';
import { optionsOf } from '../../schema/unions.js';
import { deepEqual, isOneOf, readKey } from '../../util/objects.js';
import type { Issue } from '../../validation/issues.js';
import { messageOf } from '../../validation/wording.js';
import { plainText, say, valueLabelOf } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { variantNamesOf } from '../../words/variant-names.js';
import { getIn } from '../edits/json.js';
import type { Orphan } from './orphans.js';
import { fieldAt, keysTo, questionName } from './places.js';

export type ChangeKind = Orphan['kind'] | 'required' | 'option' | 'type' | 'limit' | 'rule';

/** A change that some stored answer does not fit. */
export interface Change {
  kind: ChangeKind;
  /** The keys that lead to the question, without the positions of rows. */
  keys: readonly (string | number)[];
  message: string;
}

const LIMIT_CODES = ['too_small', 'too_big', 'not_multiple_of', 'invalid_format', 'duplicate'];
const CHOICE_CODES = ['invalid_value', 'obsolete_choice'];

export const textOf = ({ locale }: Pick<Words, 'locale'>): PublishingMessages => ({
  ...publishingMessages,
  ...locale.messages.publishing,
});

export function describeOrphan({ kind, field, successor }: Orphan, words: Words): Change {
  const text = textOf(words);
  const question = questionName(field, words);
  const message =
    kind === 'renamed' ? text.renamed(question, keysTo(successor!).join('.')) : text[kind](question);
  return { kind, keys: keysTo(field), message };
}

/** What the previous form called a value, if it was one of its options. */
function optionName(old: Field | undefined, value: unknown, words: Words): string | undefined {
  if (!old) return undefined;
  if (old.node.kind === 'union') return variantNamesOf(old, words)[old.children[0]?.key as number];
  const owner = old.role === 'row' ? old.parent! : old;
  const configured: unknown[] = Array.isArray(owner.config.options) ? owner.config.options : [];
  const listed = [...configured, ...(optionsOf(old.node) ?? [])].filter((option) =>
    deepEqual(readKey(option, 'value'), value),
  );
  if (!listed.length) return undefined;
  const label = listed.map((option) => plainText(readKey(option, 'label'))).find(Boolean);
  return say(words, label, 'option', old) ?? valueLabelOf(value, old, words);
}

function kindOf({ code, expected, field }: Issue, old: Field | undefined): ChangeKind {
  const { kind } = field.node;
  if (code === 'required') return 'required';
  const fitsNoVariant =
    (kind === 'union' || field.role === 'variant') && isOneOf(code, ['invalid_type', 'invalid_union']);
  if (fitsNoVariant && expected !== 'int') return old?.node.kind === 'union' ? 'option' : 'type';
  if (isOneOf(kind, ['choice', 'literal']) && code !== 'rule') return 'option';
  if (CHOICE_CODES.includes(code)) return 'option';
  if (LIMIT_CODES.includes(code) || expected === 'int') return 'limit';
  return code === 'invalid_type' ? 'type' : 'rule';
}

/** Words one of the new form's errors as the change that caused it. `before` is the previous form's root. */
export function describeProblem(issue: Issue, before: Field, answer: unknown, words: Words): Change {
  const text = textOf(words);
  const path = pathOf(issue.field);
  const old = fieldAt(before, path);
  const kind = kindOf(issue, old);
  const question = questionName(issue.field, words);
  const change = (message: string) => ({ kind, keys: keysTo(issue.field), message });

  if (!question) return change(text.formRule(messageOf(issue, words)));
  if (kind === 'required' || kind === 'type') return change(text[kind](question));
  if (kind === 'option') {
    const option = optionName(old, getIn(answer, path), words);
    return change(option === undefined ? text.notAnOption(question) : text.optionRemoved(question, option));
  }
  return change(text[kind === 'limit' ? 'limit' : 'rule'](question, messageOf(issue, words)));
}
