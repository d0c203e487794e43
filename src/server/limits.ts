import type { Field } from '../model/field.js';
import { hasRows } from '../schema/nodes.js';
import { isFile, isObject, MAX_DEPTH } from '../util/objects.js';

/** How much `parseSubmission` takes before it refuses. */
export interface Limits {
  /** Bytes in the body, files included. 20 MiB by default. */
  bodySize: number;
  /** Posted controls, JSON values, or fields of the form that they describe. 200,000 by default. */
  fields: number;
  /** Levels of nesting. 64 by default, and at most 120. */
  depth: number;
  /** Rows in one list or record. 20,000 by default. */
  listLength: number;
}

const DEFAULT_LIMITS: Limits = { bodySize: 20 * 2 ** 20, fields: 200_000, depth: 64, listLength: 20_000 };

export function limitsFrom(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given) as [keyof Limits, unknown][]) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name) || typeof value !== 'number' || !(value >= 0)) {
      const names = Object.keys(limits).join(', ');
      throw new TypeError(
        `Formwright: "limits.${name}" is not valid. The limits are ${names}, each a number.`,
      );
    }
    limits[name] = value;
  }
  // A level may be a union as well, and the model takes anything deeper for a cycle.
  return { ...limits, depth: Math.min(limits.depth, MAX_DEPTH / 2 - 8) };
}

/** Why a submission is not read. Its message is for the developer, and never quotes the submission. */
export class Refusal extends Error {
  constructor(
    readonly code: 'too_large' | 'malformed' | 'unsupported_type',
    cause: string,
  ) {
    super(cause);
  }
}

const UNITS: Record<keyof Limits, string> = {
  bodySize: 'bytes in the body',
  fields: 'fields',
  depth: 'levels of depth',
  listLength: 'rows in a list',
};

export function enforce(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount > limits[name]) throw new Refusal('too_large', `the limit is ${limits[name]} ${UNITS[name]}`);
}

export interface Extent {
  values: number;
  /** Those of the values that hold others. */
  containers: number;
}

/** Holds parsed JSON to the limits. */
export function measure(value: unknown, limits: Limits): Extent {
  let count = 0;
  let containers = 0;
  let size = 0;
  const visit = (item: unknown, depth: number) => {
    enforce(limits, 'fields', count++);
    enforce(limits, 'depth', depth);
    if (typeof item === 'string' || isFile(item)) {
      size += typeof item === 'string' ? item.length : item.size;
      return enforce(limits, 'bodySize', size);
    }
    if (!isObject(item) || ArrayBuffer.isView(item)) return;
    containers++;
    if (Array.isArray(item)) enforce(limits, 'listLength', item.length);
    const inside = item instanceof Set || item instanceof Map ? item.values() : Object.values(item);
    for (const inner of inside) visit(inner, depth + 1);
  };
  visit(value, 0);
  return { values: count, containers };
}

// Restoring an edited list makes its rows twice, so the exact count has to wait until the form is whole.
const REBUILDS = 2;

/** Watches fields being made, since a few bytes can ask for a row of many. */
export function admitWithin(limits: Limits): (field: Field) => void {
  const rowCounts = new WeakMap<Field, number>();
  return (field) => {
    const { id, role, parent } = field;
    enforce(limits, 'fields', id / REBUILDS);
    let depth = 0;
    for (let at = field; at.parent; at = at.parent) if (at.role !== 'variant' && at.role !== 'rest') depth++;
    enforce(limits, 'depth', depth);
    if (role !== 'row') return;
    rowCounts.set(parent!, (rowCounts.get(parent!) ?? 0) + 1);
    enforce(limits, 'listLength', rowCounts.get(parent!)! / REBUILDS);
  };
}

/** Holds a finished form to the limits. */
export function measureForm(root: Field, limits: Limits): void {
  let count = 0;
  root.walk(({ node, children }) => {
    enforce(limits, 'fields', count++);
    if (hasRows(node)) enforce(limits, 'listLength', children.length);
  });
}
