import { isFileType } from '../../../config/input-types.js';
import type { Field } from '../../../model/field.js';
import { inputOf } from '../../../model/input.js';
import { childAt } from '../../../model/paths.js';
import { isShown } from '../../../model/presence.js';
import { isSensitive } from '../../../model/sensitive.js';
import { isConstant } from '../../../model/start.js';
import { inputTypeOf, isDateType, textOf } from '../../../model/text.js';
import { isContainer, isList } from '../../../schema/nodes.js';
import { deepEqual } from '../../../util/objects.js';
import { attempt } from '../../../widgets/attempt.js';
import { fold } from '../../../widgets/choice-search.js';
import { choicesOf } from '../../../widgets/choices.js';
import type { View } from '../../../widgets/view.js';
import { answerTextOf, holdsSecret } from '../../../words/answer-text.js';
import { isolate } from '../../../words/isolate.js';
import { labelOf } from '../../../words/labels.js';
import { variantNamesOf } from '../../../words/variant-names.js';

const SUMMARY_PARTS = 3;

/** Whether a container reads as one answer, such as a file or a list of options, rather than part by part. */
function isOneAnswer(field: Field): boolean {
  const { node, config } = field;
  const type = inputTypeOf(field);
  if (!type || type === 'json' || type === 'code' || node.kind === 'union') return false;
  return isFileType(type) || !!config.options || (isList(node) && !isContainer(node.item()));
}

/** What the user would read in a field's controls, in order. Secrets are left out. */
function* textsIn(field: Field, view: View, evenIfHidden?: boolean, searched?: boolean): Generator<string> {
  const { node, children, role, partner, rest, value } = field;
  if (!(evenIfHidden ? field.active : isShown(field))) return;
  if (role === 'row' && partner) yield* textsIn(partner, view);
  if (isContainer(node) && isOneAnswer(field)) {
    const text = !holdsSecret(field) && answerTextOf(field, view);
    if (text) yield text;
    return;
  }
  if (isContainer(node)) {
    if (node.kind === 'union' && children[0] && isContainer(children[0].node))
      yield variantNamesOf(field, view)[children[0].key as number]!;
    for (const child of rest ? [...children, rest] : children) yield* textsIn(child, view, false, searched);
    return;
  }
  if (isSensitive(field) || holdsSecret(field) || (isConstant(field) && !evenIfHidden) || value === false)
    return;
  // "Yes" says nothing away from its label.
  if (value === true) return yield labelOf(field, view);
  const chosen = choicesOf(field, view).find((choice) => deepEqual(choice.value, value));
  const text = chosen?.label ?? answerTextOf(field, view);
  if (text) yield text;
  // People also search for a date or an amount as they would type it.
  const type = inputTypeOf(field);
  if (searched && (isDateType(type) || type === 'currency' || type === 'decimal')) yield textOf(field);
}

/** The line that stands for a closed row: by default, the first few things filled in. */
export function summaryOf(row: Field, view: View) {
  const { summary } = row.parent!.config;
  if (typeof summary !== 'function') return listedIn(row, view, summary);
  const input = inputOf(row);
  return input == null
    ? undefined
    : attempt(
        row,
        () => summary(input),
        () => listedIn(row, view),
      );
}

function listedIn(row: Field, view: View, summary?: unknown): string {
  const parts: string[] = [];
  if (Array.isArray(summary)) {
    for (const key of summary as string[]) {
      const member = childAt(row, key);
      if (member) parts.push(...textsIn(member, view, true));
    }
  } else {
    for (const text of textsIn(row, view)) if (parts.push(text) === SUMMARY_PARTS) break;
  }
  return parts.map((part) => isolate(part, view)).join(' · ');
}

export const searchOptionsOf = ({ config: { searchable } }: Field) =>
  searchable && typeof searchable === 'object' ? searchable : {};

/** The rows that lack any of the query's words, whatever their case and accents. */
export function rowsWithout(query: string, list: Field, view: View): Set<Field> {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const { keys } = searchOptionsOf(list);
  const lacksWord = (row: Field) => {
    const read = keys?.flatMap((key) => childAt(row, key) ?? []) ?? [row];
    const text = fold(read.flatMap((field) => [...textsIn(field, view, false, true)]).join('\n'));
    return words.some((word) => !text.includes(word));
  };
  return new Set(words.length ? list.children.filter(lacksWord) : []);
}
