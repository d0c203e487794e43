import { isContainer } from '../../schema/nodes.js';
import { isolate, labelOf } from '../../validation/labels.js';
import { variantNamesOf } from '../../validation/variant-names.js';
import type { Field } from '../../values/field.js';
import { inputOf } from '../../values/input.js';
import { childAt } from '../../values/paths.js';
import { isSensitive } from '../../values/sensitive.js';
import { isConstant } from '../../values/start.js';
import { textOf } from '../../values/text/text.js';
import { choicesOf } from '../../widgets/choices.js';
import { deepEqual, isFile } from '../../util/objects.js';
import type { View } from '../../widgets/view.js';
import { isShown } from './row.js';

const SUMMARY_PARTS = 3;

/** What the user would read in a field's controls, in order. Secrets are left out. */
function* textsIn(field: Field, view: View, evenIfHidden?: boolean): Generator<string> {
  const { node, children, role, partner, rest, value } = field;
  if (!(evenIfHidden ? field.active : isShown(field))) return;
  if (role === 'row' && partner) yield* textsIn(partner, view);
  if (isContainer(node)) {
    if (node.kind === 'union' && children[0] && isContainer(children[0].node))
      yield variantNamesOf(field, view)[children[0].key as number]!;
    for (const child of rest ? [...children, rest] : children) yield* textsIn(child, view);
    return;
  }
  if (isSensitive(field) || (isConstant(field) && !evenIfHidden) || value === false) return;
  // "Yes" says nothing away from its label.
  if (value === true) return yield labelOf(field, view);
  const chosen = choicesOf(field, view).find((choice) => deepEqual(choice.value, value));
  const text = chosen?.label ?? (isFile(value) ? value.name : textOf(field));
  if (text) yield text;
}

/** The line that stands for a closed row: by default, the first few things filled in. */
export function summaryOf(row: Field, view: View) {
  const { summary } = row.parent!.config;
  if (typeof summary === 'function') {
    const input = inputOf(row);
    return input == null ? undefined : summary(input);
  }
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

const fold = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** The rows that lack any of the query's words, whatever their case and accents. */
export function rowsWithout(query: string, list: Field, view: View): Set<Field> {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const lacksWord = (row: Field) => {
    const text = fold([...textsIn(row, view)].join('\n'));
    return words.some((word) => !text.includes(word));
  };
  return new Set(words.length ? list.children.filter(lacksWord) : []);
}
