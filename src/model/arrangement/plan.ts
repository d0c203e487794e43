import type { Entries, Entry } from '../../config/layout-types.js';
import type { Path } from '../../schema/checks.js';
import { warnOnce } from '../../util/development.js';
import type { Reader } from '../dynamic/dependencies.js';
import type { Field } from '../field.js';
import { locate, toPath } from '../paths.js';
import { isShown, isToggled } from '../presence.js';
import { isConstant } from '../start.js';
import {
  branchAt,
  entriesIn,
  indexOf,
  isOpenFor,
  layoutOf,
  mentionsOf,
  objectIn,
  placerOf,
  toEntry,
} from './places.js';
import type { Branch } from './places.js';

/** Whose layout a part comes from. */
export interface Site {
  owner: Field;
  /** The object that its keys belong to: the owner, or a row on its own page. */
  holder: Field;
  branch: Branch;
  top: Entries | undefined;
}

/** A layout entry, applied to an object's fields. */
export interface Part {
  site: Site;
  entry: Entry;
  /** Tells it from the parts beside it. */
  id: string;
  /** Members that follow each other. */
  fields?: Field[];
  /** A field that is nested, or has options for this place, and which of its places this is. */
  path?: Path;
  place?: number;
  /** What a row, a group, a tab or a step holds, or the tabs or steps themselves. */
  parts: Part[];
  /** On the form's steps: the members that no entry names. */
  unnamed?: Part;
}

/** Whether a layout further out shows the field somewhere else. */
export const isTaken = (field: Field, by: Field, top?: Entries): boolean =>
  (placerOf(field, top) ?? by) !== by;

/** Whether a layout shows something inside the field apart from it. */
export const isSplit = (field: Field, top?: Entries): boolean =>
  mentionsOf(field, top).some(
    ({ branch }) => branch && (branch.members.size || branch.rows || branch.others.length),
  );

/** An object whose members all show elsewhere would be a heading over nothing. */
const isSpent = (field: Field, top?: Entries): boolean =>
  field.node.kind === 'object' &&
  !field.rest &&
  !isToggled(field) &&
  field.children.length > 0 &&
  field.children.every((member) => isTaken(member, field, top) || isSpent(member, top));

/** What stands for a field on the page: itself, or the first member of an object that has no frame. */
export const standInFor = (field: Field, top?: Entries): Field =>
  isSplit(field, top) && isSpent(field, top)
    ? standInFor(field.children.find((member) => member.active) ?? field.children[0]!, top)
    : field;

const staysIn = ({ owner, top }: Site, field: Field) =>
  !isTaken(field, owner, top) && !(isSplit(field, top) && isSpent(field, top));

const unnamedIn = (site: Site): Field[] =>
  site.holder.children.filter(
    (member) => !site.branch.members.get(`${member.key}`)?.places.length && staysIn(site, member),
  );

export function partsOf(entries: Entries, site: Site): Part[] {
  const { holder, branch } = site;
  const parts: Part[] = [];
  const ids = new Set<string>();
  for (const given of entries) {
    const entry = toEntry(given);
    const name = entry.field ?? entry.formOnly;
    const first = entry.tabs?.[0] ?? entry.steps?.[0];
    let id = entry.id ?? entry.title ?? entry.group ?? String(name ?? first?.id ?? first?.title ?? '');
    for (let count = 2, base = id; ids.has(id); count++) id = `${base}-${count}`;
    const part: Part = { site, entry, id, parts: [] };

    if (given === '*') part.fields = unnamedIn(site);
    else if (name === undefined) part.parts = entry.each ? [] : partsOf(entriesIn(entry), site);
    else {
      const path = toPath(name);
      const { places } = branchAt(branch, path);
      const { field, rest } = locate(holder, path);
      // A layout in config is checked with the rest of that config.
      if (process.env.NODE_ENV !== 'production' && site.top && rest.length && isFixed(field)) {
        warnOnce(`the layout names ${JSON.stringify(name)}, but there is no such field.`);
      }
      if (rest.length ? path.length < 2 : !staysIn(site, field)) continue;
      if (places.some((place) => place.entry.config)) {
        const exact = places.findIndex((place) => place.entry === entry);
        part.place = exact < 0 ? places.findIndex((place) => !place.entry.config) : exact;
      }
      if (path.length > 1 || entry.span || part.place !== undefined) part.path = path;
      else part.fields = [field];
    }
    const run = part.fields && parts.at(-1)?.fields;
    if (run) for (const field of part.fields!) run.push(field);
    else {
      ids.add(id);
      parts.push(part);
    }
  }
  return parts;
}

/** Whether an object's keys are the same whatever its value. */
const isFixed = ({ node, role, declared, children }: Field) =>
  node.kind === 'object' && role !== 'variant' && !declared.resolve && children.length > 0;

const NO_LAYOUT: Entries = [];
const plans = new WeakMap<Field, { shape: symbol; top?: Entries; parts: Part[] }>();

/** An object's members as its layout arranges them. Those that it does not name come last. */
export function planOf(owner: Field, top?: Entries): Part[] {
  const known = plans.get(owner);
  if (known?.shape === owner.shape && known.top === top) return known.parts;
  const layout = layoutOf(owner, top) ?? NO_LAYOUT;
  const site = { owner, holder: owner, branch: indexOf(layout), top };
  const parts = partsOf(layout, site);
  if (!site.branch.others.length && layout !== top) {
    const [unnamed] = partsOf(['*'], site);
    const steps = parts.findLast(({ entry }) => entry.steps);
    if (steps) steps.unnamed = unnamed;
    else parts.push(unnamed!);
  }
  plans.set(owner, { shape: owner.shape, top, parts });
  return parts;
}

/** The field at a path, unless something on the way hides it. */
export function fieldAt(holder: Field, path: Path): Field | undefined {
  const { field, rest } = locate(holder, path);
  const hiding = field.closest((at) => at === holder || !isShown(at));
  return rest.length || hiding !== holder ? undefined : field;
}

/** The site of one row's page in a repeated step. */
export const rowSitesOf = ({ site, entry }: Part): [Field, Site][] =>
  (fieldAt(site.holder, toPath(entry.each!))?.children ?? []).map((row) => [
    row,
    { ...site, holder: objectIn(row), branch: branchAt(site.branch, entry.each!).rows! },
  ]);

/** Every field that some parts show now, open or not. A piece of content counts as `undefined`. */
export function* shownIn(parts: readonly Part[], reader: Reader): Generator<Field | undefined> {
  for (const part of parts) {
    const { site, entry, path } = part;
    if (!isOpenFor(entry, site.owner, reader)) continue;
    if ('content' in entry) yield undefined;
    for (const field of path ? [fieldAt(site.holder, path)] : (part.fields ?? [])) {
      if (field && isShown(field) && !isConstant(field)) yield field;
    }
    const list = entry.each && fieldAt(site.holder, toPath(entry.each));
    if (list) yield list;
    yield* shownIn(part.unnamed ? [...part.parts, part.unnamed] : part.parts, reader);
  }
}

export const showsAnything = (parts: readonly Part[], reader: Reader): boolean =>
  !shownIn(parts, reader).next().done;

/** Gives a test of whether a field shows among some parts, by itself or inside another. */
export function findIn(parts: readonly Part[], reader: Reader): (field: Field) => boolean {
  const shown = new Set(shownIn(parts, reader));
  const site = parts[0]?.site;
  return (field) =>
    !!site &&
    shown.has(
      field.closest((at) => shown.has(at) || at === site.owner || placerOf(at, site.top) === site.owner) ??
        site.owner,
    );
}
