import type { Field } from '../model/field.js';
import { pathOf } from '../model/paths.js';
import type { Path } from '../schema/checks.js';
import { deepEqual, readKey } from '../util/objects.js';

/** The field whose path stands for a change to this one. */
function standInFor(field: Field): Field {
  // No path leads into a set or a map.
  const whole = field.lineage.findLast(({ node }) => node.kind === 'set' || node.kind === 'map');
  if (whole) return whole;
  const reshapesParent =
    field.role === 'key' ||
    field.role === 'variant' ||
    field.role === 'rest' ||
    (field.role === 'row' && !field.active);
  return reshapesParent ? standInFor(field.parent!) : field;
}

/** Where two inputs differ, looking only at some fields. No path lies inside another. */
export function changedPaths(fields: Iterable<Field>, before: unknown, after: unknown): Path[] {
  const suspects = new Set([...fields].filter((field) => field.isInForm).map(standInFor));
  return [...suspects]
    .filter(({ parent }) => !parent?.closest((above) => suspects.has(above) || !above.active))
    .map((field) => pathOf(field, true))
    .filter(
      (path) => !deepEqual(path.reduce<unknown>(readKey, before), path.reduce<unknown>(readKey, after)),
    );
}
