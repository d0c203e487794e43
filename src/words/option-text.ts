import type { Option } from '../config/types.js';
import { withoutAccents } from '../i18n/accents.js';
import { keyOf, offeredBy } from '../model/choices.js';
import type { Field } from '../model/field.js';
import { memoize } from '../util/objects.js';
import { say, valueLabelOf } from './labels.js';
import type { Words } from './labels.js';

const fold = (text: string) => text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

/** From the strictest way to compare texts to the loosest. */
const SPELLINGS = [(text: string) => text, fold, (text: string) => withoutAccents(fold(text))];

// With what spreadsheets write for a boolean in the built-in locales.
const YES = /^(yes|y|true|on|1|x|✓|✔|wahr|vrai|verdadero|verdadeiro)$/;
const NO = /^(no|n|false|off|0|falsch|faux|falso)$/;

export const optionLabelOf = ({ label, value }: Option, field: Field, words: Words): string =>
  say(words, label, 'option', field) ?? valueLabelOf(value, field, words);

/** For each spelling, the options by their labels and then by their values. */
function indexOptions(field: Field, words: Words): Map<string, Option[]>[][] {
  const options = offeredBy(field).filter(({ disabled }) => !disabled);
  const labels = options.map((option) => optionLabelOf(option, field, words));
  const values = options.map(({ value }) => String(keyOf(value)));
  return SPELLINGS.map((spell) =>
    [labels, values].map((texts) => {
      const byText = new Map<string, Option[]>();
      texts.map(spell).forEach((text, at) => byText.set(text, [...(byText.get(text) ?? []), options[at]!]));
      return byText;
    }),
  );
}

type Index = { words?: Words; tables: ReturnType<typeof indexOptions> };

// The rows of a list share their node and their options, so a paste builds one index for a column.
const indexes = memoize((_node: object) => memoize((_options: object): Index => ({ tables: [] })));

/** The one option that a text names, by its label or its value and in any letter case. */
export function optionNamed(text: string, field: Field, words: Words): Option | undefined {
  const { node, config, offer } = field;
  if (!offeredBy(field).length && node.kind !== 'literal') return undefined;
  const index = indexes(node)(offer?.options ?? config.options ?? config.item?.options ?? node);
  if (index.words !== words) Object.assign(index, { words, tables: indexOptions(field, words) });
  for (const [at, spell] of SPELLINGS.entries()) {
    const spelled = spell(text);
    for (const table of index.tables[at]!) {
      const found = table.get(spelled);
      if (found?.length === 1) return found[0];
    }
  }
  const word = fold(text);
  const { yes, no } = words.locale.messages;
  const standsFor = (answer: string) => word === fold(answer) || word === fold(answer)[0];
  const isYes = YES.test(word) || (standsFor(yes) && !standsFor(no));
  if (!isYes && !NO.test(word) && (!standsFor(no) || standsFor(yes))) return undefined;
  return (
    offeredBy(field).find(({ value, disabled }) => value === isYes && !disabled) ?? withdrawn(field, isYes)
  );
}

/** Consent takes no `false`, so a no leaves it blank. */
const withdrawn = ({ node }: Field, isYes: boolean): Option | undefined =>
  node.kind === 'literal' && node.value === true && !isYes ? { value: undefined } : undefined;
