import type { Field } from '../model/field.js';
import { compose, inputOf } from '../model/input.js';
import { hasLiveView, liveView } from '../model/live-view.js';
import { isAlive } from '../model/presence.js';
import { rowsOf } from '../model/rows.js';
import { isContainer } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import { UNREADABLE } from './run.js';
import type { Run } from './run.js';

/** What a check further up sees of a field. */
export interface Reading {
  output: unknown;
  valid: boolean;
}

export type Read = (field: Field) => Reading | undefined;

/** Its children are checked one by one, and its own steps follow. */
export const isStaged = (field: Field): boolean =>
  isContainer(field.node) && !!field.node.steps && isAlive(field);

/** A check can look through it at single fields, since nothing converts it as a whole. */
const isTransparent = (field: Field) =>
  (hasLiveView(field) || field.node.kind === 'union') &&
  isStaged(field) &&
  !field.node.steps!.some((step) => step.converts);

/** Changes when a container gains or loses children, but not when one of them changes. */
export const outlineOf = (field: Field): unknown =>
  field.node.kind === 'object' ? field.source : rowsOf(field);

/** A container's output before its own steps, if all its children can be read. */
export function gather(field: Field, read: Read): Reading | undefined {
  let readable = true;
  let valid = true;
  const outputOf = (child: Field) => {
    const reading = readable ? read(child) : undefined;
    readable = !!reading;
    valid &&= !!reading?.valid;
    return reading?.output;
  };
  const output = compose(field, outputOf, field.node.kind === 'object' && !!field.node.loose);
  return readable ? { output, valid } : undefined;
}

function sight(field: Field, read: Read): Reading | { outline: unknown } | undefined {
  if (!field.active) return field.node.optional ? { output: undefined, valid: true } : undefined;
  return isTransparent(field) ? { outline: outlineOf(field) } : read(field);
}

export function seesTheSame({ reads }: Run, read: Read): boolean {
  for (const [field, seen] of reads ?? []) if (!deepEqual(seen, sight(field, read))) return false;
  return true;
}

/** A container's value for one run. It notes each field that the check looks at, and stops it at a bad one. */
export function viewFor(run: Run, container: Field, read: Read): unknown {
  const reads = new Map<Field, unknown>();
  run.reads = reads;
  const open = (field: Field): unknown => {
    const { node, children } = field;
    return node.kind === 'union'
      ? look(children[0]!)
      : liveView(field, look, node.kind === 'object' && !!node.loose);
  };
  const look = (field: Field): unknown => {
    const seen = sight(field, read);
    reads.set(field, seen);
    if (seen && 'outline' in seen) return open(field);
    // A check that waits may cost a request, which a value known to be wrong is not worth.
    if (seen && (seen.valid || !run.async)) return seen.output;
    if (run.step.eager) return inputOf(field);
    run.blocked = true;
    throw UNREADABLE;
  };
  return open(container);
}
