import { pack } from '../../model/saving/packing.js';
import { isPlainObject } from '../../util/objects.js';
import { STEP } from './entries.js';
import type { Place } from './place.js';
import { putInOrder } from './positions.js';
import type { Store } from './store.js';
import { isWellFormed } from './text.js';

/**
 * Stores data that no field stands for by its own shape, so that peers with a newer schema can merge their edits.
 * `alone` says that nobody else can be doing the same, which makes it safe to begin a text.
 */
export function startData(store: Store, place: Place, value: unknown, alone: boolean): void {
  if (Array.isArray(value)) {
    store.start(place, { shape: 'array' });
    const rows = value.map((_, index) => place.at(STEP.row + index));
    rows.forEach((row, index) => startData(store, row, value[index], alone));
    putInOrder(store, rows, new Set());
  } else if (isPlainObject(value)) {
    store.start(place, { shape: 'object' });
    for (const [key, item] of Object.entries(value))
      startData(store, place.at(STEP.member + key), item, alone);
  } else if (alone && typeof value === 'string' && value && isWellFormed(value)) {
    store.startText(place).insert(0, value);
  } else if (value !== undefined) store.start(place, { value: pack(value) });
}
