import { entryOf, NOBODY, STEP } from './entries.js';
import type { Entry, Version } from './entries.js';

const outranks = (a: Version, b: Version) => (a.rank === b.rank ? a.writer > b.writer : a.rank > b.rank);

/** What the document holds at one address. The maps are flat, and these give them their tree. */
export class Place {
  readonly children = new Map<string, Place>();
  readonly versions = new Map<string, Version>();
  /** A row's place in its list. */
  position?: string;
  /** For a removed row or a variant that was left: the fingerprint of what had been seen in it. */
  removal?: string;

  constructor(
    readonly parent?: Place,
    readonly step = '',
  ) {}

  /** The place one step further in, which is made if the document has nothing there yet. */
  at(step: string): Place {
    let child = this.children.get(step);
    if (!child) {
      child = new Place(this, step);
      this.children.set(step, child);
    }
    return child;
  }

  get steps(): string[] {
    return this.parent ? [...this.parent.steps, this.step] : [];
  }

  /** Itself, its parent, and so on up to the root. */
  get lineage(): Place[] {
    return this.parent ? [this, ...this.parent.lineage] : [this];
  }

  /** A member's key, a row's id or a variant's token. */
  get name(): string {
    return this.step.slice(1);
  }

  get isRow(): boolean {
    return this.step.startsWith(STEP.row);
  }

  /** A record row's key. */
  get key(): Place {
    return this.parent!.at(STEP.key + this.name);
  }

  get winner(): Version | undefined {
    let winner: Version | undefined;
    for (const version of this.versions.values()) if (!winner || outranks(version, winner)) winner = version;
    return winner;
  }

  get entry(): Entry | undefined {
    const { winner } = this;
    return winner && entryOf(winner);
  }

  /** The places inside it whose step begins in one way. */
  inside(kind: string): Place[] {
    return [...this.children.values()].filter(({ step }) => step.startsWith(kind));
  }

  /** A list's rows, in order. Two that were put into one gap have the same position. */
  get rows(): Place[] {
    const precedes = (a: Place, b: Place) =>
      a.position === b.position ? a.step < b.step : a.position! < b.position!;
    return this.inside(STEP.row)
      .filter(({ position, removal }) => position !== undefined && removal === undefined)
      .sort((a, b) => (precedes(a, b) ? -1 : 1));
  }
}

/** FNV-1a, of 32 bits. It only has to notice that something has changed. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

function editsIn(place: Place, edits: string[]): void {
  for (const version of place.versions.values()) {
    if (version.writer === NOBODY) continue;
    const { content, writer, rank } = version;
    edits.push(JSON.stringify([...place.steps, writer, 'toJSON' in content ? content.toJSON() : rank]));
  }
  // A row that was added blank has nothing else to show for it.
  if (place.position !== undefined) edits.push(JSON.stringify(place.steps));
  for (const child of place.children.values()) editsIn(child, edits);
}

/** Changes with any edit in some places, so that a removal can say how much its writer had seen. */
export function fingerprintOf(places: Iterable<Place>): string {
  const edits: string[] = [];
  for (const place of places) editsIn(place, edits);
  return hashOf(edits.sort().join(''));
}

export const fingerprintOfRemoved = (place: Place): string =>
  fingerprintOf(place.isRow ? [place, place.key] : [place]);
