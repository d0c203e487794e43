// Finds the edits that have given way to someone else's. They stay in the document until one of their writers decides.
import * as Y from 'yjs';
import { entryOf, isShape, NOBODY, STEP } from '../document/entries.js';
import type { Entry, Version } from '../document/entries.js';
import { fingerprintOf, fingerprintOfRemoved, hashOf } from '../document/place.js';
import type { Place } from '../document/place.js';
import { agree } from '../document/store.js';
import type { Changes, Store } from '../document/store.js';

/** An edit that is not in the record. */
export interface Loss {
  /** Another value took its place, or what it was made in has been removed or left for another variant. */
  cause: 'changed' | 'removed';
  place: Place;
  /** What would bring it back. A row only has to be restored. */
  entry: Entry | undefined;
}

function isRival(version: Version, place: Place): boolean {
  const { writer, content } = version;
  if (version === place.winner || writer === NOBODY || agree(entryOf(version), place.entry!)) return false;
  if (!(content instanceof Y.Text)) return true;
  const seen: unknown = content.getAttribute('seen');
  return seen === undefined ? content.length > 0 : seen !== hashOf(content.toJSON());
}

const hasUnseenEdits = (place: Place) => place.removal !== fingerprintOfRemoved(place);

/** The shape that the places inside one call for, where a whole value has replaced it. */
export type ShapeOf = (place: Place) => Entry | undefined;

export class Losses {
  readonly found = new Map<Place, Loss>();
  /** The places that others have been at work in since the form opened. */
  private visited = new WeakSet<Place>();

  constructor(
    private store: Store,
    private shapeOf: ShapeOf,
  ) {}

  /** What was lost before the form opened may be this user's, from before a reload, or that of someone who has left. */
  open(place = this.store.root): void {
    this.examine(place, () => true);
    for (const child of place.children.values()) this.open(child);
  }

  /** Looks again at what has changed. Returns whether that concerned any loss. */
  update(changes?: Changes): boolean {
    const { written } = this.store;
    const touched = [...written, ...(changes?.places ?? [])];
    written.clear();
    const rowsOfKeys = touched
      .filter(({ step }) => step.startsWith(STEP.key))
      .map((key) => key.parent!.at(STEP.row + key.name));
    const around = new Set([...touched, ...rowsOfKeys].flatMap((place) => place.lineage));
    // A removal that meets an edit which this form never saw arrive has met one from before it opened.
    const mayPredate = (place: Place) =>
      !!changes?.[place.removal === undefined ? 'rewritten' : 'moved'].has(place) && !this.visited.has(place);
    let concerned = false;
    for (const place of around) {
      const known = this.found.has(place);
      this.examine(place, (inner) => known || mayPredate(inner));
      concerned ||= known || this.found.has(place);
    }
    if (changes) for (const place of around) this.visited.add(place);
    return concerned;
  }

  private examine(place: Place, mayBeOwn: (place: Place) => boolean): void {
    const { edited, removed } = this.store;
    const isOwn = (inner: Place) =>
      !removed.has(inner) && (edited.has(inner) || (inner.isRow && edited.has(inner.key)) || mayBeOwn(inner));
    const loss = this.lossAt(place, isOwn);
    if (loss) this.found.set(place, loss);
    else this.found.delete(place);
  }

  private rivalsAt(place: Place): Version[] {
    if (place.versions.size < 2) return [];
    return [...place.versions.values()].filter((one) => this.store.own.has(one) && isRival(one, place));
  }

  private lossAt(place: Place, isOwn: (place: Place) => boolean): Loss | undefined {
    if (place.isRow && place.removal !== undefined)
      return isOwn(place) && hasUnseenEdits(place)
        ? { cause: 'removed', place, entry: undefined }
        : undefined;
    const [rival] = this.rivalsAt(place);
    if (rival) return { cause: 'changed', place, entry: entryOf(rival) };

    const entry = place.winner?.content;
    if (!entry || entry instanceof Y.Text) return undefined;
    if (!isShape(entry)) {
      const isLost =
        entry.seen !== undefined && isOwn(place) && entry.seen !== fingerprintOf(place.children.values());
      const shape = isLost ? this.shapeOf(place) : undefined;
      return shape && { cause: 'removed', place, entry: shape };
    }
    const left = this.variantsLeft(place).find(
      (variant) =>
        (variant.removal === undefined ? this.store.edited.has(variant) : isOwn(variant)) &&
        hasUnseenEdits(variant),
    );
    return left && { cause: 'changed', place, entry: { shape: 'union', variant: left.name, added: true } };
  }

  private variantsLeft(place: Place): Place[] {
    const { entry } = place;
    if (!isShape(entry) || entry.shape !== 'union') return [];
    return place.inside(STEP.variant).filter(({ name }) => name !== entry.variant);
  }

  /** Lets the record stand, and notes in the document that the loss has been seen. */
  accept({ place }: Loss): void {
    const { store } = this;
    if (place.isRow && place.removal !== undefined) return store.remove(place);
    for (const rival of this.rivalsAt(place)) store.drop(place, rival);
    for (const variant of this.variantsLeft(place)) if (hasUnseenEdits(variant)) store.remove(variant);
    const { entry } = place;
    if (entry && !isShape(entry) && entry.seen !== undefined)
      store.set(place, { ...entry, seen: fingerprintOf(place.children.values()) });
  }

  /** Puts the edit back into the record. */
  restore({ place, entry }: Loss, asText: boolean): void {
    const { store } = this;
    if (!entry) return store.restore(place);
    const before = place.entry;
    if (isShape(before) && before.variant !== undefined)
      store.remove(place.at(STEP.variant + before.variant));
    if (isShape(entry) && entry.variant !== undefined) store.restore(place.at(STEP.variant + entry.variant));
    if (asText && !isShape(entry) && typeof entry.value === 'string' && entry.value) {
      store.startText(place).insert(0, entry.value);
      store.noteEdit(place);
    } else store.set(place, entry);
  }
}
