import type { FieldNode } from '../schema/nodes.js';
import { memoize } from '../util/objects.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';
import { positionOf } from './paths.js';
import { isEditedWhole } from './text.js';

/** The name of a root that has no keys of its own, such as a list or a string. */
export const ROOT_NAME = 'value';

// react-hook-form drops or misreads these keys, and takes digits for a list's index.
const RESERVED = /^(\d+|__proto__|constructor|prototype|_f)$/;
// A control of such a name hides the form element's own property, which React relies on.
const DOM_PROPERTY =
  /^(node(Name|Type)|tagName|parentNode|ownerDocument|(add|remove)EventListener|dispatchEvent|(get|set|remove)Attribute|(append|remove)Child|insertBefore|requestSubmit)$/;

const escapeCharacter = (character: string) => `~${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** Makes any key safe as one part of a dotted name. Ordinary keys stay as they are. */
export function escapeKey(key: string): string {
  if (!key) return '~';
  if (RESERVED.test(key) || DOM_PROPERTY.test(key)) return escapeCharacter(key) + key.slice(1);
  return key.replace(/[.[\]'"|~\r\n]/g, escapeCharacter);
}

export const unescapeKey = (part: string): string =>
  part === '~'
    ? ''
    : part.replace(/~([\da-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export const isKeyedNode = (node: FieldNode): boolean =>
  node.kind === 'union' ? node.variants.every(isKeyedNode) : node.kind === 'object' || node.kind === 'record';

export const joinName = (parent: string, part: string | number): string =>
  parent ? `${parent}.${part}` : `${part}`;

const keyTables = memoize((_record: Field) => ({ version: -1, rows: new Map<string, Field>() }));

/** A record row's key, unless it is blank, is not text or a number, or belongs to an earlier row or a member. */
export function ownKeyOf(row: Field): string | undefined {
  const record = row.parent!;
  const keyOf = ({ partner }: Field) => {
    const key = inputOf(partner!);
    return typeof key === 'string' || typeof key === 'number' ? String(key) : undefined;
  };
  const table = keyTables(record);
  if (table.version !== record.version) {
    table.version = record.version;
    table.rows = new Map(record.children.toReversed().map((other) => [keyOf(other)!, other]));
  }
  const key = keyOf(row);
  if (key === undefined || table.rows.get(key) !== row) return undefined;
  return record.role === 'rest' && record.parent!.drafts?.has(key) ? undefined : key;
}

/** The field's name in react-hook-form and in a post, such as `lines.0.qty`. */
export function nameOf(field: Field): string {
  const { parent, role, key, partner } = field;
  if (!parent) return field.model.options.rootName || (isKeyedNode(field.node) ? '' : ROOT_NAME);
  const above = nameOf(parent);
  if (role === 'member') return joinName(above, typeof key === 'number' ? key : escapeKey(key));
  if (role === 'key') return joinName(above, `~key${partner!.index}`);
  if (role !== 'row') return above;
  if (!partner && field.active) return joinName(above, positionOf(field, true));
  const ownKey = partner && ownKeyOf(field);
  return joinName(above, ownKey === undefined ? `~row${field.index}` : escapeKey(ownKey));
}

/** Unions inside unions share a path, so each picker's name says which variants lead to it. */
export const pickerPartOf = ({ role, parent, key }: Field): string =>
  role === 'variant' ? `${pickerPartOf(parent!)}-${key}` : '~variant';

/** The name of the field's own control. A union's is its picker, as the variant's control has the plain name. */
export const controlNameOf = (field: Field): string =>
  field.node.kind === 'union' && !isEditedWhole(field)
    ? joinName(nameOf(field), pickerPartOf(field))
    : nameOf(field);
