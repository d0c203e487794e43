// Reads values from the document's own shapes, so that it needs no schema and knows what a schema does not.
import { writeKey } from '../../util/objects.js';
import { isShape, STEP, valueFrom } from './entries.js';
import type { Entry, ShapeEntry } from './entries.js';
import type { Place } from './place.js';

const variantAt = (place: Place, { variant = '' }: ShapeEntry) => place.at(STEP.variant + variant);

/** Whether someone has put something here, as opposed to a blank or a default. */
export function isFilled(place: Place, entry = place.entry): boolean {
  if (!entry || entry.default) return false;
  if (!isShape(entry)) {
    const value = valueFrom(entry.value);
    return value != null && value !== '' && value !== false;
  }
  if (entry.added) return true;
  if (entry.shape === 'union') return isFilled(variantAt(place, entry));
  if (entry.shape !== 'object' && entry.shape !== 'tuple') return place.rows.length > 0;
  return [...place.inside(STEP.member), ...place.inside(STEP.rest)].some((inner) => isFilled(inner));
}

export const exists = (place: Place, entry: ShapeEntry): boolean =>
  entry.blank === undefined || isFilled(place, entry);

const pairsAt = (place: Place) =>
  place.rows
    .map((row): [unknown, unknown] => [valueAt(row.key), valueAt(row)])
    .filter(([key]) => key !== undefined);

function objectFrom(pairs: [unknown, unknown][]): object {
  const result = {};
  for (const [key, value] of pairs) {
    if (typeof key === 'string' || typeof key === 'number') writeKey(result, key, value);
  }
  return result;
}

function objectAt(place: Place): object {
  const members = place
    .inside(STEP.member)
    .map((member): [string, unknown] => [member.name, valueAt(member)]);
  return objectFrom([...pairsAt(place.at(STEP.rest)), ...members.filter(([, value]) => value !== undefined)]);
}

function tupleAt(place: Place): unknown[] {
  const items: unknown[] = [];
  while (place.children.get(STEP.member + items.length)?.winner)
    items.push(valueAt(place.at(STEP.member + items.length)));
  const rest = place.at(STEP.rest).rows.map((row) => valueAt(row));
  return rest.length
    ? [...items, ...rest]
    : items.slice(0, items.findLastIndex((item) => item !== undefined) + 1);
}

/** The value at a place, or what it would be under another entry. What was left out of it is taken from `held`. */
export function valueAt(place: Place, entry: Entry | undefined = place.entry, held?: unknown): unknown {
  if (!isShape(entry)) return entry && valueFrom(entry.value, held);
  if (!exists(place, entry)) return valueFrom(entry.blank!);
  switch (entry.shape) {
    case 'union':
      return valueAt(variantAt(place, entry));
    case 'object':
      return objectAt(place);
    case 'tuple':
      return tupleAt(place);
    case 'record':
      return objectFrom(pairsAt(place));
    case 'map':
      return new Map(pairsAt(place));
    case 'set':
      return new Set(place.rows.map((row) => valueAt(row)));
    case 'array':
      return place.rows.map((row) => valueAt(row));
  }
}
