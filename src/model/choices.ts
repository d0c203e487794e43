import type { Option } from '../config/types.js';
import type { OptionList } from '../config/widget-options.js';
import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { optionsOf } from '../schema/unions.js';
import { isObject } from '../util/objects.js';
import type { Field } from './field.js';
import { toJson } from './json.js';

const YES_AND_NO = [{ value: true }, { value: false }];

/** The values that a choice widget holds: none, one, or a list's. */
export const chosenIn = (value: unknown, many: boolean): unknown[] =>
  value == null ? [] : many && (Array.isArray(value) || value instanceof Set) ? [...value] : [value];

/** The same for equal values, so that a `Map` or `Set` can look them up. */
export const keyOf = (value: unknown): unknown => (isObject(value) ? JSON.stringify(toJson(value)) : value);

export const toOptions = (list: OptionList): Option[] =>
  list.map((option) => (isObject(option) ? (option as Option) : { value: option }));

/** The options that the schema lists for a value, or for a list's items. */
export function ownOptionsOf(node: FieldNode): readonly Option[] {
  const item = isList(node) ? node.item() : node;
  return optionsOf(item) ?? (item.kind === 'boolean' ? YES_AND_NO : []);
}

/** The options that a field offers: those of its config, else those of its schema. */
export function offeredBy({ node, config, offer }: Field): readonly Option[] {
  const given = config.options ?? config.item?.options;
  return offer?.options ?? (Array.isArray(given) ? toOptions(given) : ownOptionsOf(node));
}

/** The text that stands for each value in the DOM and in a post: the value itself, where that is unambiguous. */
export function tokensOf(values: readonly unknown[]): string[] {
  const taken = new Set(['']);
  return values.map((value, index) => {
    const text = isObject(value) ? JSON.stringify(toJson(value)) : String(value);
    const token = taken.has(text) || /^~|[\r\n]/.test(text) ? `~${index}` : text;
    taken.add(token);
    return token;
  });
}
