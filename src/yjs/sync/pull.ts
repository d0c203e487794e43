// From the document to the fields. All of it runs inside a transaction, and changes only what differs.
import { setLeaf, setPresent } from '../../model/edits.js';
import type { Field } from '../../model/field.js';
import { createRow, fill, showVariant } from '../../model/fill.js';
import { hasTypeOf } from '../../model/fitting.js';
import { inputOf, unknownKeys } from '../../model/input.js';
import { holdsForeignValue, isAlive, isToggled, isUnanswered } from '../../model/presence.js';
import { redeclare } from '../../model/rebind.js';
import { reviveLoaded } from '../../model/revive.js';
import { clearMarks, markEdited, setChildren, touch, write } from '../../model/writing.js';
import { hasRows, isContainer, isRecord } from '../../schema/nodes.js';
import type { ListNode, RecordNode } from '../../schema/nodes.js';
import { addTo, deepEqual, isKeyed, readKey, writeKey } from '../../util/objects.js';
import { isShape, STEP, valueFrom } from '../document/entries.js';
import type { Entry, ShapeEntry } from '../document/entries.js';
import type { Place } from '../document/place.js';
import type { Changes } from '../document/store.js';
import { exists, valueAt } from '../document/values.js';
import type { Addresses } from './addresses.js';
import {
  hasMembers,
  hasShapeOf,
  isLocal,
  isMereDefault,
  isProse,
  isUnfinished,
  isWhole,
  variantIn,
} from './sharing.js';

/** Has a leaf's input be just this value, whichever way of being blank it is. */
function putLeaf(field: Field, value: unknown): void {
  setLeaf(field, value);
  // The source decides the widget, and a text area must not become a box while someone is in it.
  const keepsWidget = isProse(field) && !(typeof value === 'string' && value.includes('\n'));
  write(field, { isDefault: false, source: keepsWidget ? field.source : value });
  if (value != null && value !== '' && !hasTypeOf(field.node, value)) field.model.misfits.add(field);
  if (value !== undefined || inputOf(field) === undefined) return;
  touch(field);
  write(field, { loaded: undefined });
  clearMarks(field);
}

/** Puts in a value as if it had been loaded, and has what is around it notice. */
function reload(field: Field, value: unknown): void {
  if (field.parent) markEdited(field.parent, true);
  fill(field, value, 'load');
}

function putValue(field: Field, given: unknown): void {
  const value = reviveLoaded(field.node, given);
  // Someone who chooses the very value of a default has answered all the same.
  if (deepEqual(inputOf(field), value) && !(value != null && isMereDefault(field))) return;
  if (field.config.follow && isUnanswered(field) && (value == null || value === '')) return;
  if (!isContainer(field.node) && !field.declared.resolve) return putLeaf(field, value);
  fill(field, value, 'edit');
  if (value == null && inputOf(field) !== value) reload(field, value);
}

function putDefault(field: Field, value: unknown): void {
  if (field.isDefault && !field.editedWithin && deepEqual(inputOf(field), value)) return;
  reload(field, value);
  write(field, { isDefault: true });
}

/** An optional group with nothing in it gives its blank, whatever this form remembers of it. */
function vanish(field: Field, blank: unknown): void {
  if (inputOf(field) === blank) return;
  markEdited(field, true);
  write(field, { presence: undefined, value: undefined, loaded: blank });
  // These would count as answers here, though not in the document.
  field.walk((inner) => {
    const { role, value, editedAt } = inner;
    const isBlankVariant = role === 'variant' && (value === null || value === '');
    if (!isBlankVariant && !(value === false && editedAt)) return;
    touch(inner);
    if (isBlankVariant) write(inner, { value: undefined, loaded: value });
    else clearMarks(inner);
  });
}

const holdsUnknownKeys = (field: Field): boolean =>
  (field.node.kind === 'object' && unknownKeys(field).length > 0) || field.children.some(holdsUnknownKeys);

function appear(field: Field, { added, blank }: ShapeEntry): void {
  const change = (presence: Field['presence']) => {
    markEdited(field, true);
    write(field, { presence, value: undefined });
  };
  if (added) {
    if (field.presence !== 'added' || !isAlive(field)) change('added');
    return;
  }
  // Untouched, a group counts for having been loaded, where it is its content that has to decide.
  if (field.presence === 'added' || !isAlive(field) || (blank !== undefined && !field.editedWithin))
    change('loaded');
  if (!isAlive(field) && (blank === undefined || holdsUnknownKeys(field))) change('added');
}

/** An object's input keeps the keys that only another schema knows, unless its own refuses or governs them. */
function pullUnknownKeys(field: Field, members: Iterable<Place>): void {
  const { node, declared, source, drafts, rest } = field;
  if (node.kind !== 'object' || rest) return;
  const possible = declared.kind === 'object' ? declared.possibleFields?.() : undefined;
  let copy: Record<string, unknown> | undefined;
  for (const member of members) {
    const { name, step } = member;
    if (!step.startsWith(STEP.member) || drafts?.has(name) || !member.winner) continue;
    const value = node.strict || possible?.has(name) ? undefined : valueAt(member);
    if (deepEqual(readKey(source, name), value)) continue;
    copy ??= { ...(isKeyed(source) && source) };
    if (value === undefined) delete copy[name];
    else writeKey(copy, name, value);
  }
  if (!copy) return;
  markEdited(field, true);
  write(field, { source: copy });
}

/** Whether the app has put something here, as opposed to what every form starts with. */
function holdsOwnValue(field: Field): boolean {
  if (field.editedAt) return inputOf(field) !== undefined;
  return field.loaded !== undefined && !field.formOnly && !field.closest(({ isDefault }) => isDefault);
}

export interface PullOptions {
  /** Without them, everything is compared. */
  changes?: Changes;
  /** The app has loaded values of its own, which give way even where the document has none. */
  overrules?: boolean;
  /** Whether a field has to stay as it is for now. */
  spares?: (field: Field, place: Place) => boolean;
}

/** One pass that brings fields into line with the document. */
export class Pull {
  /** The way from the root to each change. */
  private leads = new Map<Place, Place[]>();

  constructor(
    private addresses: Addresses,
    private options: PullOptions = {},
  ) {
    const around = new Set(options.changes?.places.flatMap((place) => place.lineage));
    for (const place of around) if (place.parent) addTo(this.leads, place.parent, place);
  }

  /** With `all`, it looks at everything inside the field, and not only at what has changed. */
  into(field: Field, place: Place, all = !this.options.changes): void {
    if (isLocal(field) || this.options.spares?.(field, place) || isUnfinished(field)) return;
    const { entry } = place;
    if (!entry) return this.leaveUnwritten(field);
    const deep = all || this.options.changes!.rewritten.has(place);
    if (entry.default && deep) putDefault(field, valueAt(place, entry));
    if (!this.takesShape(field, place, entry)) {
      if (!isShape(entry)) this.nameRows(field);
      return;
    }

    if (hasRows(field.node)) this.rows(field, place, deep || this.addresses.isUnnamed(field));
    else if (hasMembers(field)) this.members(field, place, entry, deep);
    else this.variant(field, place, entry, deep);
    if (field.closed || entry.default) return;
    if (exists(place, entry)) appear(field, entry);
    else vanish(field, valueFrom(entry.blank!));
  }

  /** Puts in the whole value, unless the field can follow the document part by part. */
  private takesShape(field: Field, place: Place, entry: Entry): entry is ShapeEntry {
    const follows = () => hasShapeOf(field, entry) && !isWhole(field);
    if (follows()) return true;
    if (!entry.default) putValue(field, valueAt(place, entry, inputOf(field)));
    return follows();
  }

  private leaveUnwritten(field: Field): void {
    if (this.options.overrules && holdsOwnValue(field)) reload(field, undefined);
    this.nameRows(field);
  }

  private nameRows(field: Field): void {
    if (!isContainer(field.node)) return;
    field.walk((inner) => hasRows(inner.node) && this.addresses.nameByIndex(inner));
  }

  private changedIn(field: Field, place: Place): void {
    for (const inner of this.leads.get(place) ?? []) {
      const child = this.addresses.fieldIn(field, inner.step);
      if (child) this.into(child, inner, false);
    }
  }

  private members(field: Field, place: Place, entry: ShapeEntry, all: boolean): void {
    const wasClosed = field.closed;
    if (isToggled(field) && field.closed === exists(place, entry)) setPresent(field, !!field.closed);
    if (field.closed) return;
    if (!all && !wasClosed) {
      this.changedIn(field, place);
      return pullUnknownKeys(field, this.leads.get(place) ?? []);
    }
    // A value may call for further members.
    const done = new Set<Field>();
    for (let due = field.children; due.length; due = field.children.filter((member) => !done.has(member))) {
      for (const member of due) {
        done.add(member);
        this.into(member, place.at(this.addresses.stepOf(member)), true);
      }
      if (field.declared.resolve) field.model.resolveNode(field, inputOf(field));
    }
    // The document does not say how many blanks a tuple ends with, so that is left to its schema.
    const endsBlank = field.node.kind === 'tuple' && field.children.at(-1)?.loaded === undefined;
    if (endsBlank && !field.editedWithin && !field.isDefault && isAlive(field)) markEdited(field, true);
    if (field.rest) this.into(field.rest, place.at(STEP.rest), true);
    pullUnknownKeys(field, place.children.values());
  }

  private variant(union: Field, place: Place, entry: ShapeEntry, all: boolean): void {
    const index = variantIn(union, entry);
    const inner = place.at(STEP.variant + entry.variant);
    const switches = union.children[0]?.key !== index || holdsForeignValue(union);
    if (switches) {
      markEdited(union);
      write(union, { value: undefined });
      showVariant(union, index, valueAt(inner));
    }
    this.changedIn(union, place);
    if (all || switches) this.into(union.children[0]!, inner, true);
  }

  private rows(list: Field, place: Place, all: boolean): void {
    const { options } = this;
    if (!all) this.changedIn(list, place);
    if (!all && !this.leads.get(place)?.some((row) => options.changes!.moved.has(row))) return;

    const places = place.rows;
    const before = list.children;
    const rows = places.map((inner, index) => this.rowFor(list, inner, all ? before[index] : undefined));
    if (rows.length !== before.length || rows.some((row, index) => row !== before[index])) {
      markEdited(list);
      setChildren(list, rows);
      write(list, { value: undefined });
    }
    const stayed = new Set(all ? [] : before);
    for (const [index, row] of rows.entries()) {
      if (stayed.has(row)) continue;
      if (row.partner) this.into(row.partner, places[index]!.key, true);
      this.into(row, places[index]!, true);
    }
  }

  /** `spare` is the row that a load has made in that position. */
  private rowFor(list: Field, place: Place, spare: Field | undefined): Field {
    const { addresses } = this;
    const node = list.node as ListNode | RecordNode;
    const known = addresses.fieldIn(list, place.step);
    if (known) {
      // The schema or config may have changed while it was out of the form.
      if (!known.attached) redeclare(known, node.item());
      return known;
    }
    const value = valueAt(place);
    const key = isRecord(node) ? valueAt(place.key) : undefined;
    const isUntouched = spare && !addresses.isNamed(spare) && !spare.editedWithin;
    const fits = isUntouched && deepEqual(spare.loaded, value) && deepEqual(spare.partner?.loaded, key);
    const row = fits ? spare : createRow(list, value, key);
    addresses.name(row, place.name);
    return row;
  }
}
