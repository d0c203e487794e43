import type { Config, Option, ResolvedConfig } from '../../config/types.js';
import { isList } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { optionsOf } from '../../schema/unions.js';
import { isObject } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';

export type Mapped = Omit<Config, 'actions'> & Pick<ResolvedConfig, 'actions'>;

/**
 * Maps one `ui:` option onto config, given the config so far and the field's other options. It gives nothing for
 * one that does not suit the field, and `{}` for one that asks for what the form does anyway.
 */
export type Mapping = (
  value: unknown,
  node: FieldNode,
  config: Mapped,
  options: Dictionary,
) => Mapped | false | undefined;

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';

/** Text or a React element. A component made by `memo` has a `$$typeof` too, but no props. */
export const isContent = (value: unknown): value is string =>
  isText(value) || (isObject(value) && '$$typeof' in value && 'props' in value);

export const text =
  (key: keyof Config): Mapping =>
  (value) =>
    isText(value) && { [key]: value };

export const content =
  (key: keyof Config): Mapping =>
  (value) =>
    isContent(value) && { [key]: value };

export const flag =
  (key: keyof Config): Mapping =>
  (value) =>
    isFlag(value) && { [key]: value };

/** The values to choose from, in a field or in the items of a list. */
export function choicesIn(node: FieldNode): readonly Option[] | undefined {
  const item = isList(node) ? node.item() : node;
  return item.kind === 'boolean' ? [{ value: true }, { value: false }] : optionsOf(item);
}

export function changeOptions(
  node: FieldNode,
  config: Mapped,
  change: (options: readonly Option[]) => Option[],
): Mapped | undefined {
  const written = choicesIn(node)?.map((option) =>
    Object.fromEntries(Object.entries(option).filter(([, one]) => one !== undefined)),
  );
  return written && { options: change((config.options ?? written) as Option[]) };
}
