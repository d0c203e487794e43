// From the fields to the document. All of it runs inside one of the store's transactions, and writes only what differs.
import * as Y from 'yjs';
import { unknownKeys, inputOf } from '../../model/input.js';
import type { Field } from '../../model/field.js';
import type { Commit } from '../../model/operations.js';
import { isAlive, isImplied, isRequired } from '../../model/presence.js';
import { OMITTED, pack } from '../../model/saving/packing.js';
import type { Packed } from '../../model/saving/packing.js';
import { secrecyOf } from '../../model/saving/secrecy.js';
import { hasRows } from '../../schema/nodes.js';
import { addTo, deepEqual, isObject, readKey } from '../../util/objects.js';
import { ABSENT, isShape, STEP, valueFrom } from '../document/entries.js';
import type { Entry, ShapeEntry } from '../document/entries.js';
import type { Place } from '../document/place.js';
import { putInOrder } from '../document/positions.js';
import { startData } from '../document/start-data.js';
import type { Store } from '../document/store.js';
import { isWellFormed, rewrite } from '../document/text.js';
import { isFilled, valueAt } from '../document/values.js';
import type { Addresses } from './addresses.js';
import {
  hasShapeOf,
  isLocal,
  isMereDefault,
  isOptionalGroup,
  isProse,
  isUnfinished,
  isWhole,
} from './sharing.js';

/** What an optional group gives while nothing in it is filled in. */
function blankOf(field: Field): Packed {
  if (!isAlive(field)) return pack(inputOf(field));
  const { node, loaded } = field;
  return node.nullable && (!node.optional || node.default || loaded !== undefined) ? null : ABSENT;
}

export interface PushOptions {
  /** Without it, this is the seed. */
  commit?: Commit;
  /** Fields from this id on were made by the commit. */
  firstId?: number;
  /** Takes over an edit of a text that is in the document. */
  type?: (field: Field, text: Y.Text, value: string) => void;
}

/** One pass that writes a commit, or a whole record, to the document. */
export class Push {
  /** Fields that have come back into the form, of which the document knows more than they do. */
  readonly behind: [Field, Place][] = [];
  /** The way from the root to each changed field. */
  private leads = new Map<Field, Field[]>();
  private outdated = new Set<Field>();
  private movedRows = new Set<string>();

  constructor(
    private store: Store,
    private addresses: Addresses,
    private options: PushOptions = {},
  ) {
    const { changed = [], operations = [] } = options.commit ?? {};
    const around = new Set([...changed].flatMap((field) => field.lineage));
    for (const field of around) if (field.parent && field.attached) addTo(this.leads, field.parent, field);
    for (const operation of operations) if ('row' in operation) this.movedRows.add(operation.row);
  }

  /** `alone` says that nobody else can be writing this place too, as in a seed or a new row. */
  from(field: Field, place: Place, alone = !this.options.commit): void {
    if (isLocal(field) || isUnfinished(field)) return;
    const before = place.entry;
    if (!before && isImplied(field)) return;
    if (before && this.isBlankStart(field)) return void this.behind.push([field, place]);
    const isEmptyUnion = field.node.kind === 'union' && !field.children.length;
    if (isWhole(field) || isEmptyUnion || field.closed) return this.value(field, place, alone);

    const isNew = !hasShapeOf(field, before);
    // What is inside a shape that the document has lost may be out of date there, however deep it lies.
    if (isNew && before) field.walk((inner) => this.outdated.add(inner));
    const all = isNew || this.outdated.has(field);
    const reshaped = all || this.isFresh(field) || this.options.commit!.changed.has(field);
    if (hasRows(field.node) && (reshaped || this.addresses.isUnnamed(field)))
      this.rows(field, place, all, alone);
    else this.children(field, place, all, reshaped, alone);
    if (reshaped && field.node.kind === 'object') this.unknownKeys(field, place, alone);
    this.shape(field, place);
    // What the document holds inside a group that was removed and added again is still there.
    if (before && reshaped && !hasRows(field.node)) this.behind.push([field, place]);
  }

  private isFresh({ id }: Field): boolean {
    return id >= (this.options.firstId ?? Infinity);
  }

  /** It was just made with no value, as a variant that is chosen here for the first time. Others may have been in it. */
  private isBlankStart(field: Field): boolean {
    const { parent, role, loaded, editedWithin } = field;
    if (!this.isFresh(field) || editedWithin || role === 'row' || role === 'key') return false;
    return role === 'variant' ? loaded === undefined : parent?.source === undefined || parent.isDefault;
  }

  private put(field: Field, place: Place, entry: Entry): void {
    if (place.winner || field.editedAt) this.store.set(place, entry);
    else this.store.start(place, entry);
  }

  private value(field: Field, place: Place, alone: boolean): void {
    const { entry } = place;
    const isSuggested = field.config.follow && !field.editedAt && field.loaded == null;
    const input = isSuggested ? undefined : inputOf(field);
    const value = pack(input, isObject(input) ? secrecyOf(field) : undefined);
    if (value === OMITTED) return;
    const isDefault = isMereDefault(field);
    const text = input ?? '';
    const merges = isProse(field) && typeof text === 'string' && isWellFormed(text) && !isDefault;
    const stored = entry && (isShape(entry) ? pack(valueAt(place)) : entry.value);
    if (entry && deepEqual(stored, value) && isDefault === !!entry.default) return;

    if (merges && (alone || entry || field.editedAt)) this.prose(field, place, text, input);
    else if (entry || input !== undefined || field.parent?.node.kind === 'tuple' || !field.parent)
      this.put(field, place, isDefault ? { value, default: true } : { value });
  }

  /** Where `text` is empty, `input` says which kind of blank that is. */
  private prose(field: Field, place: Place, text: string, input: unknown): void {
    const content = place.winner?.content;
    // Something embedded in a text would put every index out.
    const isUsable = content instanceof Y.Text && content.length === content.toJSON().length;
    const target = isUsable ? content : this.store.startText(place);
    if (isUsable && this.options.type) this.options.type(field, target, text);
    else rewrite(target, text);
    if (!text && target.getAttribute('blank') !== input) {
      if (input === undefined) target.removeAttribute('blank');
      else target.setAttribute('blank', input);
    }
    if (this.options.commit) this.store.noteEdit(place);
  }

  private children(field: Field, place: Place, all: boolean, reshaped: boolean, alone: boolean): void {
    const due = new Set(this.leads.get(field));
    const placeOf = (child: Field) => place.at(this.addresses.stepOf(child));
    if (reshaped) {
      field.eachChild((child) => {
        const lacks = !placeOf(child).winner;
        if (lacks || this.isFresh(child) || all) due.add(child);
      });
    }
    for (const child of due) this.from(child, placeOf(child), alone);
  }

  private rows(list: Field, place: Place, isNew: boolean, alone: boolean): void {
    const { store, addresses } = this;
    if (isNew && !list.editedAt) addresses.nameByIndex(list);
    const due = new Set(this.leads.get(list));
    const moved = new Set<Place>();
    const rows = list.children.map((row) => {
      const isAdded = !addresses.isNamed(row);
      if (isAdded) addresses.name(row, row.rowId);
      const inner = place.at(addresses.stepOf(row));
      const isUnwritten = isNew || inner.position === undefined;
      // A row that an undo brings back may have been edited meanwhile, and its own fields are the older.
      const returns = !isUnwritten && inner.removal !== undefined;
      for (const part of row.partner ? [row.partner, row] : [row]) {
        const target = place.at(addresses.stepOf(part));
        if (returns) this.behind.push([part, target]);
        else if (isUnwritten || due.has(part)) this.from(part, target, alone || isAdded);
      }
      if (isAdded && this.options.commit) store.noteEdit(inner);
      if (this.movedRows.has(row.rowId)) moved.add(inner);
      store.restore(inner);
      return inner;
    });
    const kept = new Set(rows);
    for (const row of place.rows) if (!kept.has(row)) store.remove(row);
    putInOrder(store, rows, moved);
  }

  /** Those that the document has already are another schema's to change. */
  private unknownKeys(field: Field, place: Place, alone: boolean): void {
    for (const key of unknownKeys(field)) {
      const member = place.at(STEP.member + key);
      const value = valueFrom(pack(readKey(field.source, key), secrecyOf(field).at(key)));
      if (!member.winner) startData(this.store, member, value, alone);
    }
  }

  /** Whether a group that was emptied field by field goes on for the members that only another schema knows. */
  private standsForOthers(group: Field, place: Place): boolean {
    const wasRemoved = group.closest((at) => !!this.options.commit?.edited.has(at));
    // With a required member blank, it would be an error that this form could never remove.
    if (wasRemoved || group.node.kind !== 'object' || group.children.some(isRequired)) return false;
    const holdsUnknown = (field: Field, at: Place): boolean =>
      at.inside(STEP.member).some((inner) => {
        const member = this.addresses.fieldIn(field, inner.step);
        if (member) return member.node.kind === 'object' && isFilled(inner) && holdsUnknown(member, inner);
        return !field.declared.resolve && isFilled(inner);
      });
    return holdsUnknown(group, place);
  }

  private shape(field: Field, place: Place): void {
    const { node, children, presence } = field;
    const before = place.entry;
    const entry: ShapeEntry = { shape: node.kind as ShapeEntry['shape'] };
    if (node.kind === 'union') entry.variant = this.addresses.stepOf(children[0]!).slice(1);
    if (presence === 'added' && isAlive(field)) entry.added = true;
    if (!isAlive(field) && isFilled(place, entry)) {
      // What is left in it stays in the document, as in a group that is removed.
      if (!this.standsForOthers(field, place)) return this.put(field, place, { value: blankOf(field) });
      this.behind.push([field, place]);
    }
    // Whether it exists is then left to its content, which two people may fill and clear at the same time.
    const followsContent =
      !isAlive(field) || (isOptionalGroup(field) && !entry.added && isFilled(place, entry));
    if (followsContent) entry.blank = blankOf(field);
    if (isMereDefault(field)) entry.default = true;
    if (deepEqual(entry, before)) return;

    if (entry.variant !== undefined) {
      const left = isShape(before) ? before.variant : undefined;
      if (left !== undefined && left !== entry.variant) this.store.remove(place.at(STEP.variant + left));
      this.store.restore(place.at(STEP.variant + entry.variant));
    }
    this.put(field, place, entry);
  }
}
