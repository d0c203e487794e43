import { resolveConfig } from '../../config/resolve.js';
import type { Field } from '../field.js';
import { dependenciesOf } from './dependencies.js';
import type { Reader } from './dependencies.js';
import { follow } from './follower.js';

const isDerived = ({ config }: Field) => !!(config.compute ?? config.follow);

function readsDerived(field: Field): boolean {
  const dependencies = dependenciesOf(field.model);
  const reader: Reader = { reads: new Map(), onStale() {} };
  try {
    resolveConfig(field.layers.merged, dependencies.scope(field, reader));
    return [...reader.reads.keys()].some(isDerived);
  } catch {
    // The end of the transaction reports it.
    return true;
  } finally {
    dependencies.release(reader);
  }
}

/**
 * Works out a field's conditions in the middle of a transaction, so that a paste heeds the cells that it has just set.
 * Derived values belong in a commit of their own, so whatever rests on one waits.
 */
export function catchUp(field: Field): void {
  const { following, journal } = field.model;
  if (!journal || !following.size) return;
  // Hiding the row itself would change the paths of those after it.
  const way = field.lineage;
  const depth = way.findIndex(({ role }) => role === 'row');
  for (const at of way.slice(0, Math.max(0, depth)).reverse()) {
    if (!following.has(at) || isDerived(at) || readsDerived(at)) continue;
    following.delete(at);
    follow(at);
  }
}
