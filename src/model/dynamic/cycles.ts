import { evaluate } from '../../config/conditions.js';
import { resolveConfig } from '../../config/resolve.js';
import type { Field } from '../field.js';
import { pathOf } from '../paths.js';
import { dependenciesOf } from './dependencies.js';
import type { Reader } from './dependencies.js';

type SourcesOf = (field: Field) => Iterable<Field> | undefined;

export const describe = (field: Field): string => JSON.stringify(pathOf(field).join('.'));

/** The shortest way from a computed field back to itself. */
function findCycle(start: Field, sourcesOf: SourcesOf): Field[] | undefined {
  const reachedFrom = new Map<Field, Field | undefined>([[start, undefined]]);
  for (const field of reachedFrom.keys()) {
    for (const source of sourcesOf(field) ?? []) {
      if (!reachedFrom.has(source)) reachedFrom.set(source, field);
      if (source !== start) continue;
      const cycle = [start];
      for (let at: Field | undefined = field; at; at = reachedFrom.get(at)) cycle.unshift(at);
      return cycle;
    }
  }
  return undefined;
}

/** What a field would be computed from now, found by a run that changes nothing. */
function currentSources(field: Field): Set<Field> {
  const dependencies = dependenciesOf(field.model);
  const reader: Reader = { reads: new Map(), onStale() {} };
  const sources = new Set<Field>();
  try {
    const { compute } = resolveConfig(field.layers.merged, dependencies.scope(field, reader));
    if (compute) evaluate(compute, dependencies.scope(field, reader, field.parent, sources));
  } catch {
    // The field's own run reports this.
  }
  dependencies.release(reader);
  return sources;
}

/** Throws if a field is computed from itself. What others last read may be outdated, as after rows have moved. */
export function refuseCycle(field: Field, lastSources: SourcesOf): void {
  const cycle = findCycle(field, lastSources) && findCycle(field, currentSources);
  if (cycle) throw new Error(`Formwright: computed fields form a cycle: ${cycle.map(describe).join(' → ')}.`);
}
