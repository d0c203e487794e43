import type { Option } from '../config/types.js';
import { chosenIn, keyOf, offeredBy, tokensOf } from '../model/choices.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { deepEqual, isOneOf, memoize } from '../util/objects.js';
import { say, valueLabelOf } from '../words/labels.js';
import type { Words } from '../words/labels.js';
import type { Choice } from './contract.js';

const PICKS = new Set(['select', 'radio', 'checkboxGroup', 'toggleGroup', 'multiSelect', 'combobox']);

export function toChoices(options: readonly Option[], field: Field, words: Words): Choice[] {
  const tokens = tokensOf(options.map(({ value }) => value));
  return options.map((option, index) => ({
    ...option,
    token: tokens[index]!,
    label: say(words, option.label, 'option', field) ?? valueLabelOf(option.value, field, words),
    description: say(words, option.description, 'description', field),
    group: say(words, option.group, 'option', field),
  }));
}

/** A list's new value, as the kind of list that the node takes. */
export const listFor = (node: FieldNode, values: unknown[]): unknown =>
  node.kind === 'set' ? new Set(values) : values;

const NO_CHOICES: readonly Choice[] = [];
const lastOf = memoize((_owner: Field | FieldNode) => ({ key: [] as unknown[], choices: NO_CHOICES }));

/** A field's options. The list keeps its identity, so that a long one is not rendered again at each choice. */
export function choicesOf(field: Field, words: Words): readonly Choice[] {
  const { node, config, loaded, value, offer } = field;
  const picks = config.options || offer || PICKS.has(config.inputType ?? '');
  if (!picks && !config.item && !isOneOf(node.kind, ['choice', 'literal', 'boolean', 'array', 'set']))
    return NO_CHOICES;

  const many = isList(node) && value === undefined;
  const offered = offeredBy(field);
  // A stored value stays on offer after the user has tried another.
  const held = [
    ...chosenIn(loaded, many).filter((one) => !offer?.isObsolete(one)),
    // Text that names no option is none.
    ...(field.fault ? [] : chosenIn(many ? inputOf(field) : value, many)),
  ];
  const strays = [...new Set(picks || offered.length ? held : [])].filter(
    (one) => one != null && one !== '' && !offered.some((option) => deepEqual(option.value, one)),
  );
  // The rows of a list share one node, and as a rule one list of options too.
  const shared = !offer && !strays.length && !words.translate && !Object.keys(config).length;
  const last = lastOf(shared ? node : field);
  const key = [node, config, words, offer?.options, ...strays];
  if (key.length !== last.key.length || key.some((part, index) => part !== last.key[index])) {
    const options = [
      ...offered,
      ...strays.map((stray) => offer?.known.get(keyOf(stray)) ?? { value: stray }),
    ];
    Object.assign(last, { key, choices: toChoices(options, field, words) });
  }
  return last.choices;
}
