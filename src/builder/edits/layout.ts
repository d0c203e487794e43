// An object's layout, with an entry for each of its questions.
import type { Path } from '../../schema/checks.js';
import { deepEqual, isKeyed, memoize, readKey } from '../../util/objects.js';
import { asList, asObject, getIn, mapList, orNone, setIn, setOrPrune, spliced, startsWith } from './json.js';
import { keysOf } from './questions.js';
import type { Doc, Question } from './questions.js';

export type Entries = readonly unknown[];

/** A place between the entries of one list in a layout. */
export interface Slot {
  list: Path;
  index: number;
}

export type BlockType = 'row' | 'group' | 'tabs' | 'steps' | 'tab' | 'step' | 'content' | 'kept';

/** The member that an entry places. */
export function keyOfEntry(entry: unknown): string | undefined {
  if (entry === '*') return undefined;
  const name = readKey(entry, 'field') ?? entry;
  const key: unknown = Array.isArray(name) && name.length === 1 ? name[0] : name;
  return typeof key === 'string' ? key : undefined;
}

/** A key that is `*` needs the long form. */
export const entryFor = (key: string): unknown => (key === '*' ? { field: key } : key);

/** The key under which an entry holds others. A repeated step's are its rows', and not this object's. */
export function listKeyOf(entry: unknown): string | undefined {
  if (!isKeyed(entry) || entry.each) return undefined;
  return ['row', 'fields', 'tabs', 'steps'].find((key) => Array.isArray(entry[key]));
}

/** A list of tabs or steps takes nothing else. */
export const holdsPages = (list: Path): boolean => list.at(-1) === 'tabs' || list.at(-1) === 'steps';

export function blockTypeOf(entry: unknown, at: Path): BlockType {
  const list = at.slice(0, -1);
  if (holdsPages(list)) return list.at(-1) === 'tabs' ? 'tab' : 'step';
  const types = ['row', 'group', 'tabs', 'steps', 'content'] as const;
  return types.find((type) => readKey(entry, type) !== undefined) ?? 'kept';
}

/** Every entry with its path, in the order of the page. */
export function entriesIn(
  entries: Entries,
  list: Path = [],
  found: [unknown, Path][] = [],
): [unknown, Path][] {
  entries.forEach((entry, index) => {
    const at = [...list, index];
    found.push([entry, at]);
    const inner = listKeyOf(entry);
    if (inner) entriesIn(asList(readKey(entry, inner)), [...at, inner], found);
  });
  return found;
}

export const keysIn = (entries: Entries): string[] =>
  entriesIn(entries).flatMap(([entry]) => keyOfEntry(entry) ?? []);

export const pathOfKey = (entries: Entries, key: string): Path | undefined =>
  entriesIn(entries).find(([entry]) => keyOfEntry(entry) === key)?.[1];

export const slotAt = (at: Path, offset = 0): Slot => ({
  list: at.slice(0, -1),
  index: Number(at.at(-1)) + offset,
});

export const endOf = (entries: Entries, list: Path): Slot => ({
  list,
  index: asList(getIn(entries, list)).length,
});

export const spliceAt = (
  entries: Entries,
  { list, index }: Slot,
  count: number,
  ...items: unknown[]
): Entries => setIn(entries, list, spliced(asList(getIn(entries, list)), index, count, ...items));

/** Where the form puts what no entry names: at `*`, on the last plain step, or at the end. */
export function slotOfRest(entries: Entries): Slot {
  const all = entriesIn(entries);
  const star = all.find(([entry]) => entry === '*');
  if (star) return slotAt(star[1]);
  const lastStep = all.findLast(
    ([entry, at]) => at.at(-2) === 'steps' && listKeyOf(entry) === 'fields' && !readKey(entry, 'review'),
  );
  return endOf(entries, lastStep ? [...lastStep[1], 'fields'] : []);
}

function complete(entries: Entries, keys: readonly string[]): Entries {
  const named = new Set(keysIn(entries));
  const rest = keys.filter((key) => !named.has(key));
  return rest.length ? spliceAt(entries, slotOfRest(entries), 0, ...rest.map(entryFor)) : entries;
}

function layoutAt({ doc, parent, configAt }: Question): Path {
  const isInConfig = parent ?? (!doc.layout && readKey(doc.rootConfig, 'layout'));
  return isInConfig ? [...configAt, 'layout'] : ['layout'];
}

/** The layout as it is written, which need not name every question. */
export const writtenLayout = (holder: Question): Entries =>
  asList(getIn(holder.doc, layoutAt(holder)) ?? holder.config.layout);

export const layoutOf = memoize((holder: Question): Entries =>
  complete(writtenLayout(holder), keysOf(holder)),
);

function without(entries: unknown, isUnwanted: (entry: unknown) => boolean): unknown {
  return mapList(entries, (entry) => {
    if (isUnwanted(entry)) return undefined;
    const inner = listKeyOf(entry);
    return inner ? setIn(entry, [inner], without(asObject(entry)[inner], isUnwanted)) : entry;
  });
}

/** Writes a layout. Questions that it did not name stay unnamed, if that gives the same form. */
export function withLayout(holder: Question, entries: Entries): Doc {
  const written = writtenLayout(holder);
  const keys = keysOf(holder);
  const gives = (candidate: Entries) => deepEqual(complete(candidate, keys), entries);
  if (gives(written)) return holder.doc;
  const named = new Set(keysIn(written));
  const isUnnamed = (entry: unknown) => typeof entry === 'string' && entry !== '*' && !named.has(entry);
  const short = asList(without(entries, isUnnamed));
  return setOrPrune(holder.doc, layoutAt(holder), orNone(gives(short) ? short : entries));
}

/** Whether the entry at `at` may go into a list of the same layout. */
export function mayMoveInto(at: Path, list: Path): boolean {
  if (list.length > at.length && startsWith(list, at)) return false;
  const own = at.slice(0, -1);
  return holdsPages(own) || holdsPages(list) ? own.at(-1) === list.at(-1) : true;
}

export function moveEntry(entries: Entries, at: Path, slot: Slot): { entries: Entries; at: Path } {
  const entry = getIn(entries, at);
  const [gap, arrival] = [Symbol('gap'), Symbol('arrival')];
  const marked = spliceAt(setIn(entries, at, gap), slot, 0, arrival);
  const closed = asList(without(marked, (one) => one === gap));
  const [, arrivedAt] = entriesIn(closed).find(([one]) => one === arrival)!;
  return { entries: setIn(closed, arrivedAt, entry), at: arrivedAt };
}

function slotsIn(entries: Entries, list: Path): Slot[] {
  const before = entries.flatMap((entry, index) => {
    if (entry === '*') return [];
    const inner = listKeyOf(entry);
    const within = inner ? slotsIn(asList(readKey(entry, inner)), [...list, index, inner]) : [];
    return [{ list, index }, ...within];
  });
  return [...before, { list, index: entries.length }];
}

/** The places up or down the page, nearest first. They may be inside or outside columns, a tab or a step. */
export function slotsBeyond(entries: Entries, at: Path, direction: 1 | -1): Slot[] {
  const slots = slotsIn(entries, []).filter(({ list }) => mayMoveInto(at, list));
  const own = slots.findIndex((slot) => deepEqual(slot, slotAt(at)));
  // The places just before and just after an entry are both where it already is.
  return direction < 0 ? slots.slice(0, own).reverse() : slots.slice(own + 2);
}
