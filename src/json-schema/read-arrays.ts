import { plainNode } from '../schema/nodes.js';
import type { NodeShape } from '../schema/nodes.js';
import { once } from '../util/objects.js';
import type { Scope } from './branches.js';
import { messageFor } from './messages.js';
import { asOptional } from './nodes.js';
import { isNever } from './parts.js';
import { boundsOf } from './read-leaves.js';
import type { Reader } from './reader.js';

const standIn = (value: unknown) => Array<null>((value as unknown[]).length).fill(null);

export function readArray(reader: Reader, scope: Scope): NodeShape {
  const { parts } = scope;
  const unique = parts.some((part) => part.uniqueItems) || undefined;
  const steps = [
    ...reader.stepsFor(scope, ['minItems', 'maxItems'], standIn),
    ...(unique ? [reader.validator.uniqueStep(messageFor(parts, 'uniqueItems'))] : []),
    ...reader.stepsFor(scope, [
      'contains',
      'minContains',
      'maxContains',
      'not',
      'if',
      'then',
      'else',
      'anyOf',
      'oneOf',
    ]),
  ];
  const { min, max } = boundsOf(parts, 'Items');
  const stated = parts.flatMap((part) => part.items ?? []);
  const rules = stated.length ? stated : parts.flatMap((part) => part.unevaluatedItems ?? []);
  const closed = rules.some(isNever);
  const item = once(() => reader.node(closed ? [] : stated));
  const fixed = Math.max(0, ...parts.map(({ prefixItems = [] }) => prefixItems.length));
  if (!fixed) {
    return { kind: 'array', item, min, max: stated.some(isNever) ? 0 : max, unique, steps };
  }

  const items = once(() =>
    Array.from({ length: Math.min(fixed, max ?? fixed) }, (_, index) => {
      const node = reader.node(parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []));
      return index < (min ?? 0) ? node : asOptional(node);
    }),
  );
  const invitesMore = stated.length > 0 || (min ?? 0) > fixed;
  const open = !closed && (max ?? Infinity) > fixed && invitesMore;
  const rest = open ? plainNode({ kind: 'array', item, max: max && max - fixed }) : undefined;
  return { kind: 'tuple', items, rest, steps };
}
