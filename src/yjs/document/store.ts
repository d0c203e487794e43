import * as Y from 'yjs';
import { addTo, deepEqual } from '../../util/objects.js';
import { entryOf, isShape, MAPS, NOBODY, readSteps, readVersion } from './entries.js';
import type { Entry, Version } from './entries.js';
import { fingerprintOf, fingerprintOfRemoved, hashOf, Place } from './place.js';

export type Delta = Y.YTextEvent['delta'];

/** What one transaction of someone else's has changed. */
export class Changes {
  /** The places whose value or shape has changed. */
  readonly rewritten = new Set<Place>();
  /** The rows and variants that have come, gone or moved. */
  readonly moved = new Set<Place>();
  /** The edits of each text, in order. */
  readonly deltas = new Map<Y.Text, Delta[]>();

  get places(): Place[] {
    return [...this.rewritten, ...this.moved];
  }
}

/** Whether two entries leave nothing to choose between. */
export function agree(a: Entry, b: Entry): boolean {
  if (isShape(a)) return isShape(b) && a.shape === b.shape && a.variant === b.variant;
  return !isShape(b) && deepEqual(a.value, b.value);
}

const keyOf = (place: Place, ...more: string[]) => JSON.stringify([...place.steps, ...more]);
const textOrNothing = (stored: unknown) => (typeof stored === 'string' ? stored : undefined);

/** A document's maps as a tree of places, and the only code that writes to them. */
export class Store {
  readonly root = new Place();
  /** The versions that may hold an edit by this user. */
  readonly own = new WeakSet<Version>();
  /** Others' versions that the form has not shown, since the field held something unfinished. */
  readonly unseen = new WeakSet<Version>();
  /** The places that this user has edited, and those around them. */
  readonly edited = new WeakSet<Place>();
  /** Those that this user has removed, left or replaced by a whole value, and that nobody has changed since. */
  readonly removed = new WeakSet<Place>();
  /** The places written to since this was last emptied. */
  readonly written = new Set<Place>();

  private values: Y.Map<unknown>;
  private positions: Y.Map<unknown>;
  private removals: Y.Map<unknown>;
  private texts = new WeakMap<object, Place>();

  constructor(readonly doc: Y.Doc) {
    this.values = doc.getMap(MAPS.values);
    this.positions = doc.getMap(MAPS.positions);
    this.removals = doc.getMap(MAPS.removals);
    for (const key of this.values.keys()) this.readValue(key);
    for (const key of [...this.positions.keys(), ...this.removals.keys()]) this.readMarks(key);
  }

  private placeAt(steps: readonly string[]): Place {
    return steps.reduce((place, step) => place.at(step), this.root);
  }

  private readValue(key: string): Place | undefined {
    const steps = readSteps(key);
    const writer = steps?.pop();
    if (!steps || writer === undefined) return undefined;
    const place = this.placeAt(steps);
    this.removed.delete(place);
    if (this.values.has(key)) this.keep(place, readVersion(writer, this.values.get(key)), false);
    else place.versions.delete(writer);
    return place;
  }

  private keep(place: Place, version: Version, isOwn: boolean): void {
    place.versions.set(version.writer, version);
    if (isOwn) this.own.add(version);
    if (version.content instanceof Y.Text) this.texts.set(version.content, place);
  }

  private readMarks(key: string): Place | undefined {
    const steps = readSteps(key);
    if (!steps?.length) return undefined;
    const place = this.placeAt(steps);
    if (place.removal !== this.removals.get(key)) this.removed.delete(place);
    return Object.assign(place, {
      position: textOrNothing(this.positions.get(key)),
      removal: textOrNothing(this.removals.get(key)),
    });
  }

  /** Keeps the places up to date, and reports each transaction that is not this store's. Returns what stops that. */
  follow(listener: (changes: Changes) => void): () => void {
    let changes = new Changes();
    const onValues = (events: Y.YEvent<Y.AbstractType<unknown>>[], { origin }: Y.Transaction) => {
      if (origin === this) return;
      for (const event of events) {
        const keys = event instanceof Y.YMapEvent && event.target === this.values ? event.keysChanged : [];
        const places = [...(keys as Iterable<string>)].map((key) => this.readValue(key));
        for (const place of [...places, this.texts.get(event.target)])
          if (place) changes.rewritten.add(place);
        if (event instanceof Y.YTextEvent) addTo(changes.deltas, event.target, event.delta);
      }
    };
    const onMarks = ({ keysChanged }: Y.YMapEvent<unknown>, { origin }: Y.Transaction) => {
      if (origin === this) return;
      for (const key of keysChanged as Set<string>) {
        const place = this.readMarks(key);
        if (place) changes.moved.add(place);
      }
    };
    const report = ({ origin }: Y.Transaction) => {
      if (origin === this) return;
      const finished = changes;
      changes = new Changes();
      listener(finished);
    };
    this.values.observeDeep(onValues);
    this.positions.observe(onMarks);
    this.removals.observe(onMarks);
    this.doc.on('afterTransaction', report);
    return () => {
      this.values.unobserveDeep(onValues);
      this.positions.unobserve(onMarks);
      this.removals.unobserve(onMarks);
      this.doc.off('afterTransaction', report);
    };
  }

  /** Makes some writes as one update. */
  transact(work: (transaction: Y.Transaction) => void): void {
    this.doc.transact(work, this);
  }

  /** A reload gives a peer a new id, so anything that is in the document as a form opens may be its user's. */
  claimAll(place = this.root): void {
    for (const version of place.versions.values()) this.own.add(version);
    for (const child of place.children.values()) this.claimAll(child);
  }

  /** Notes that this user has edited a place. */
  noteEdit(place: Place): void {
    this.written.add(place);
    const { winner } = place;
    if (winner) this.own.add(winner);
    for (const around of place.lineage) this.edited.add(around);
  }

  /** Notes that a text has been changed, though its field may no longer be in the form. */
  noteText(text: Y.Text): void {
    const place = this.texts.get(text);
    if (place) this.written.add(place);
  }

  /** Writes what is nobody's edit to a place that has nothing yet. Any edit outranks it. */
  start(place: Place, entry: Entry): void {
    this.values.set(keyOf(place, NOBODY), JSON.stringify(entry));
    this.keep(place, { writer: NOBODY, rank: 0, content: entry }, false);
  }

  /** Writes an edit. */
  set(place: Place, given: Entry): void {
    const replacesShape = isShape(place.entry) && !isShape(given);
    const entry = replacesShape ? { ...given, seen: fingerprintOf(place.children.values()) } : given;
    if (replacesShape) this.removed.add(place);
    const writer = this.doc.clientID.toString(36);
    const rank = this.makeRoom(place, writer);
    this.values.set(keyOf(place, writer), JSON.stringify({ rank, ...entry }));
    this.keep(place, { writer, rank, content: entry }, true);
    this.noteEdit(place);
  }

  /** Puts a new text at a place. Its key is never used again, since others may go on typing in it. */
  startText(place: Place): Y.Text {
    const { clientID, store } = this.doc;
    const writer = `${clientID.toString(36)}.${Y.getState(store, clientID).toString(36)}`;
    const rank = this.makeRoom(place, writer);
    const text = new Y.Text();
    this.values.set(keyOf(place, writer), text);
    if (rank) text.setAttribute('rank', rank);
    this.keep(place, { writer, rank, content: text }, true);
    return text;
  }

  /** Drops what a new version replaces, and gives its rank. Another's lost edit stays until they have been told. */
  private makeRoom(place: Place, writer: string): number {
    const { winner, entry } = place;
    if (!winner) return 0;
    for (const version of place.versions.values()) {
      const isSettled =
        version.writer === NOBODY ||
        this.own.has(version) ||
        (agree(entryOf(version), entry!) && !this.unseen.has(version));
      if (isSettled && version.writer !== writer) this.drop(place, version);
    }
    return winner.rank + 1;
  }

  /** Deleting a text would also delete what someone is typing in it, so it stays, and says how much was seen. */
  drop(place: Place, { writer, content }: Version): void {
    this.written.add(place);
    if (content instanceof Y.Text) {
      const seen = hashOf(content.toJSON());
      if (content.getAttribute('seen') !== seen) content.setAttribute('seen', seen);
      return;
    }
    this.values.delete(keyOf(place, writer));
    place.versions.delete(writer);
  }

  setPosition(row: Place, position: string): void {
    row.position = position;
    this.positions.set(keyOf(row), position);
  }

  /** Marks a row as removed, or a variant as left. What is in it stays, for a late edit to be recovered. */
  remove(place: Place): void {
    place.removal = fingerprintOfRemoved(place);
    this.removals.set(keyOf(place), place.removal);
    this.removed.add(place);
    this.written.add(place);
  }

  restore(place: Place): void {
    if (place.removal === undefined) return;
    place.removal = undefined;
    this.removed.delete(place);
    this.removals.delete(keyOf(place));
    this.written.add(place);
  }
}
