import type { Option } from '../config/types.js';
import { isList } from '../schema/nodes.js';
import type { UnionNode } from '../schema/nodes.js';
import { optionsOf, tagOf, tagValues } from '../schema/unions.js';
import { isObject } from '../util/objects.js';
import type { Field } from './field.js';
import { toJson } from './json.js';

const YES_AND_NO = [{ value: true }, { value: false }];

/** The options that a field offers: those of its config, else those of its schema. */
export function offeredBy({ node, config }: Field): readonly Option[] {
  const item = isList(node) ? node.item() : node;
  const own = optionsOf(item) ?? (item.kind === 'boolean' ? YES_AND_NO : []);
  const given = config.options ?? config.item?.options;
  if (!Array.isArray(given)) return own;
  return given.map((option: Option) => (isObject(option) ? option : { value: option }));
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

/** A variant's token is its tag, or else its position. */
export function variantTokensOf(union: UnionNode): string[] {
  const tag = tagOf(union);
  return tokensOf(
    union.variants.map((variant, index) =>
      tag === undefined ? index : (tagValues(variant, tag)?.[0] ?? index),
    ),
  );
}
