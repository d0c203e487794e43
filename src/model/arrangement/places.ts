import { holds } from '../../config/conditions.js';
import type { Entries, Entry } from '../../config/layout-types.js';
import type { Config } from '../../config/types.js';
import { memoize } from '../../util/objects.js';
import { dependenciesOf } from '../dynamic/dependencies.js';
import type { Reader } from '../dynamic/dependencies.js';
import type { Field } from '../field.js';
import { toPath } from '../paths.js';
import type { FieldPath } from '../paths.js';

/** One spot where a layout shows a field. */
export interface Place {
  entry: Entry;
  /** The groups, tabs and steps around it that have a condition. */
  gates: readonly Entry[];
}

/** What a layout says of one path and those below it. */
export interface Branch {
  places: Place[];
  /** Where the members go that have no place of their own. */
  others: Place[];
  members: Map<string, Branch>;
  /** The rows that repeated steps show. */
  rows?: Branch;
}

const newBranch = (): Branch => ({ places: [], others: [], members: new Map() });

export const branchAt = (from: Branch, name: FieldPath): Branch =>
  toPath(name).reduce(({ members }, key) => {
    if (!members.has(`${key}`)) members.set(`${key}`, newBranch());
    return members.get(`${key}`)!;
  }, from);

export const toEntry = (entry: Entries[number]): Entry =>
  typeof entry !== 'object' || Array.isArray(entry) ? { field: entry as string } : ((entry as Entry) ?? {});

export const entriesIn = ({ row, fields, tabs, steps }: Entry): Entries => {
  const inner: unknown = row ?? fields ?? tabs ?? steps ?? [];
  if (Array.isArray(inner)) return inner as Entries;
  throw new TypeError(`Formwright: a layout must be a list, but it is ${JSON.stringify(inner)}.`);
};

/** A layout by path, so that a field finds its places without a search. */
export const indexOf = memoize((layout: Entries): Branch => {
  const lists: [Branch, Place][] = [];
  const visit = (entries: Entries, branch: Branch, around: readonly Entry[]) => {
    for (const given of entries) {
      const entry = toEntry(given);
      const { field = entry.formOnly, each, when, whenRow } = entry;
      const gates = when === undefined ? around : [...around, { when }];
      if (given === '*') branch.others.push({ entry, gates });
      else if (field !== undefined) branchAt(branch, field).places.push({ entry, gates });
      else if (each === undefined) visit(entriesIn(entry), branch, gates);
      else {
        const list = branchAt(branch, each);
        lists.push([list, { entry, gates }]);
        visit(entriesIn(entry), (list.rows ??= newBranch()), [...gates, { whenRow }]);
      }
    }
  };
  const root = newBranch();
  visit(entriesIn({ fields: layout }), root, []);
  // Rows have to be added somewhere, so a list that no entry names gets a step ahead of its pages.
  for (const [list, place] of lists) if (!list.places.length) list.places.push(place);
  return root;
});

/** Whether the field's members are the form's top-level fields. */
export const isTop = ({ parent, role }: Field): boolean => !parent || (role === 'variant' && isTop(parent));

/** `top` replaces the root's layout, for a form that shows part of a schema. */
export const layoutOf = (field: Field, top?: Entries): Entries | undefined =>
  field.node.kind === 'object' || field.node.kind === 'tuple'
    ? (top && isTop(field) && top) || (field.layers.merged.layout as Entries | undefined)
    : undefined;

/** What one object's layout says of a field inside it. */
interface Mention {
  owner: Field;
  branch: Branch | undefined;
  places: readonly Place[];
  /** The places are the field's own, as opposed to those of what holds it. */
  own: boolean;
}

const NONE: readonly Mention[] = [];

/** Outermost first, which is also the order in which they decide. */
export function mentionsOf(field: Field, top?: Entries): readonly Mention[] {
  const { parent, role, key } = field;
  if (!parent) return NONE;
  const layout = role === 'member' && layoutOf(parent, top);
  const outer = mentionsOf(parent, top);
  if (!layout && !outer.length) return NONE;
  const all = layout ? [...outer, { owner: parent, branch: indexOf(layout), places: [] }] : outer;
  return all.flatMap(({ owner, branch, places }): Mention[] => {
    if (!branch) return [];
    if (role !== 'member')
      return [{ owner, places, own: false, branch: role === 'variant' ? branch : branch.rows }];
    const below = branch.members.get(`${key}`);
    const own = below?.places.length ? below.places : branch.others;
    return [{ owner, branch: below, places: own.length ? own : places, own: own.length > 0 }];
  });
}

/** The object whose layout gives the field a place. */
export const placerOf = (field: Field, top?: Entries): Field | undefined =>
  mentionsOf(field, top).find(({ own }) => own)?.owner;

/** The field's own places, in the layout that decides. */
export const placesOf = (field: Field): readonly Place[] =>
  mentionsOf(field).find(({ own }) => own)?.places ?? [];

const reported = new WeakSet<object>();

function passes(test: Entry['when'], holder: Field | undefined, reader: Reader): boolean {
  if (test === undefined || !holder) return true;
  try {
    return holds(test, dependenciesOf(holder.model).scope(holder, reader, objectIn(holder)));
  } catch (cause) {
    // A function may trip over values that are not filled in yet, which must not hide any field.
    const error = new Error(`Formwright: a condition in the layout failed. ${String(cause)}`, { cause });
    if (!reported.has(test as object)) holder.model.options.report?.(error);
    reported.add(test as object);
    return true;
  }
}

/** Whether a section's conditions hold. `row` is for a repeated step. */
export const isOpenFor = ({ when, whenRow }: Entry, owner: Field, reader: Reader, row?: Field): boolean =>
  passes(when, owner, reader) && passes(whenRow, row, reader);

/** The field itself, or the variant that it has chosen. */
export const objectIn = (field: Field): Field =>
  field.node.kind === 'union' && field.children[0] ? objectIn(field.children[0]) : field;

const placesBelow = (branch: Branch | undefined): Place[] =>
  [...(branch?.members.values() ?? [])].flatMap((below) => [...below.places, ...placesBelow(below)]);

/** The places that keep a field in the input. An optional object that shows only as its members goes with them. */
function keepersOf({ node }: Field, { branch, places }: Mention): readonly Place[] {
  const below = placesBelow(branch);
  if (!below.length) return places;
  const isPlaced = (key: string) => branch!.members.get(key)?.places.length;
  if (node.kind === 'object' && node.optional && [...node.fields().keys()].every(isPlaced)) return below;
  return places.length ? [...places, ...below] : places;
}

/** Whether every place that shows the field, or a part of it, is in a section that is skipped. */
export function isSkipped(field: Field, reader: Reader): boolean {
  const row = field.closest(({ role }) => role === 'row');
  for (const mention of field.role === 'member' ? mentionsOf(field) : NONE) {
    const isOpen = ({ gates }: Place) => gates.every((gate) => isOpenFor(gate, mention.owner, reader, row));
    const places = keepersOf(field, mention);
    if (places.length && !places.some(isOpen)) return true;
    if (mention.own) break;
  }
  return false;
}

export const isGated = (field: Field): boolean =>
  mentionsOf(field).some((mention) => keepersOf(field, mention).some(({ gates }) => gates.length));

/** The config of the place where the field was last shown. */
export const placeConfigOf = (field: Field): Config | undefined =>
  placesOf(field)[field.place ?? 0]?.entry.config;
