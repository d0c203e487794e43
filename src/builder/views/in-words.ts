// The value of a setting, as the panels would say it.
import { isKeyed, isObject, readKey } from '../../util/objects.js';
import { nameOfBlock } from '../actions.js';
import type { Builder } from '../context.js';
import { asList, asText } from '../edits/json.js';
import { nameOfKind } from '../edits/kinds.js';
import { keyOfEntry, listKeyOf } from '../edits/layout.js';
import { choicesOf } from '../edits/options.js';
import { labelOf, memberOf } from '../edits/questions.js';
import type { Question } from '../edits/questions.js';
import type { Path } from '../../schema/checks.js';
import { nameOfTest } from '../settings/logic.js';
import { rowsOf, sourceOf } from '../settings/tests.js';
import type { TestRow } from '../settings/tests.js';

function testInWords(builder: Builder, holder: Question, row: TestRow): string {
  const source = sourceOf(holder, row.question)!;
  const other = sourceOf(holder, row.other);
  const option = choicesOf(source).find(({ value }) => JSON.stringify(value) === row.choice);
  const operand = other ? labelOf(other) : (option?.label ?? row.choice ?? row.text ?? row.day ?? row.number);
  return [labelOf(source), nameOfTest(builder, source, row.test!), operand ?? []].flat().join(' ');
}

/** Gives nothing for a condition that the panels could not show either. */
function conditionInWords(builder: Builder, holder: Question, condition: unknown): string | undefined {
  const rows = isKeyed(condition) ? rowsOf(holder, condition) : undefined;
  if (!rows?.tests) return undefined;
  const type = rows.match === 'any' ? 'disjunction' : 'conjunction';
  const tests = rows.tests.map((row) => testInWords(builder, holder, row));
  return new Intl.ListFormat(builder.locale.code, { type }).format(tests);
}

function ruleInWords(builder: Builder, holder: Question, rule: unknown): string {
  const when = conditionInWords(builder, holder, readKey(rule, 'when'));
  const error = asText(readKey(rule, 'error'));
  return when && error ? `${when} (${error})` : JSON.stringify(rule);
}

function layoutInWords(builder: Builder, holder: Question, entries: unknown, list: Path = []): string {
  const names = asList(entries).map((entry, index) => {
    if (entry === '*') return '…';
    const key = keyOfEntry(entry);
    const member = key === undefined ? undefined : memberOf(holder, key);
    if (key !== undefined) return member ? labelOf(member) : key;
    const name = asText(readKey(entry, 'content')) ?? nameOfBlock(builder, entry, [...list, index]);
    const when = readKey(entry, 'when');
    const shown =
      when && `${builder.m.showWhen}: ${conditionInWords(builder, holder, when) ?? JSON.stringify(when)}`;
    const inner = listKeyOf(entry);
    const contents = inner && layoutInWords(builder, holder, readKey(entry, inner), [...list, index, inner]);
    const details = [shown, contents].filter(Boolean).join('; ');
    return details ? `${name} (${details})` : name;
  });
  return names.join(', ');
}

const CONDITIONS = ['when', 'required', 'disabled', 'hidden', 'readOnly'];

export function inWords(builder: Builder, question: Question, name: string, value: unknown): string {
  const { m } = builder;
  const holder = question.parent ?? question;
  if (typeof value === 'boolean') return value ? m.yes : m.no;
  if (name === 'inputType') return nameOfKind(String(value), m) ?? String(value);
  if (name === 'layout' || name === 'properties') return layoutInWords(builder, question, value);
  if (name === 'rules')
    return asList(value)
      .map((rule) => ruleInWords(builder, holder, rule))
      .join('; ');
  if (Array.isArray(value) && value.length && !value.some(isObject)) return value.join(', ');
  const condition = CONDITIONS.includes(name) ? conditionInWords(builder, holder, value) : undefined;
  return condition ?? asText(value) ?? JSON.stringify(value);
}
