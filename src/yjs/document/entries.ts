// The stored format, which docs/reference/collaboration.md describes. A change of meaning needs a new version.
import * as Y from 'yjs';
import { pack, unpack } from '../../model/saving/packing.js';
import type { Packed } from '../../model/saving/packing.js';
import { isKeyed, isOneOf, MAX_DEPTH } from '../../util/objects.js';

export const FORMAT_VERSION = 1;

/** The names of the document's maps. */
export const MAPS = {
  about: 'formwright',
  values: 'formwright:values',
  positions: 'formwright:positions',
  removals: 'formwright:removals',
} as const;

/** Each step of an address begins with one of these. */
export const STEP = { member: '.', row: '#', key: '=', variant: '|', rest: '*', formOnly: '?' } as const;

/** The writer of what is nobody's edit, such as a seeded value. Equal ones from two peers then share a key. */
export const NOBODY = '';

const SHAPES = ['object', 'tuple', 'array', 'set', 'record', 'map', 'union'] as const;

/** A whole value. */
export interface ValueEntry {
  value: Packed;
  /** It took the place of a shape, and this is the fingerprint of what its writer had seen inside that. */
  seen?: string;
  /** It is a default, and so gives the optional group around it no content. */
  default?: true;
}

/** Says that the value is made up of the places inside this one. */
export interface ShapeEntry {
  shape: (typeof SHAPES)[number];
  /** A union's chosen variant. */
  variant?: string;
  /** It exists only while something in it is filled in, and otherwise has this value. */
  blank?: Packed;
  /** Someone has added or chosen it, which counts as filling it in. */
  added?: true;
  default?: true;
}

export type Entry = ValueEntry | ShapeEntry;

export const isShape = (entry: Entry | undefined): entry is ShapeEntry => !!entry && 'shape' in entry;

export const ABSENT: Packed = { $: 'undefined' };

/** What one writer has put at a place. Several stand side by side only if they were written at the same time. */
export interface Version {
  writer: string;
  /** The highest one counts. */
  rank: number;
  content: Entry | Y.Text;
}

// A rank beyond this could no longer be outranked.
const MAX_RANK = 2 ** 48;

const rankFrom = (given: unknown): number =>
  typeof given === 'number' && Number.isInteger(given) && given > 0 && given < MAX_RANK ? given : 0;

function entryFrom({ shape, variant, blank, added, value, seen, ...flags }: Record<string, unknown>): Entry {
  const isDefault = flags.default === true && { default: true as const };
  if (!isOneOf(shape, SHAPES)) {
    return {
      value: value === undefined ? ABSENT : (value as Packed),
      ...(typeof seen === 'string' && { seen }),
      ...isDefault,
    };
  }
  return {
    shape: shape as ShapeEntry['shape'],
    ...(typeof variant === 'string' && { variant }),
    ...(blank !== undefined && { blank: blank as Packed }),
    ...(added === true && { added }),
    ...isDefault,
  };
}

function parseJson(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Anything that is no entry counts as a value, for the schema to refuse. */
export function readVersion(writer: string, stored: unknown): Version {
  if (stored instanceof Y.Text)
    return { writer, rank: rankFrom(stored.getAttribute('rank')), content: stored };
  const parsed = parseJson(stored);
  if (isKeyed(parsed)) return { writer, rank: rankFrom(parsed.rank), content: entryFrom(parsed) };
  const value = pack(stored instanceof Y.AbstractType ? stored.toJSON() : stored);
  return { writer, rank: 0, content: { value } };
}

export function entryOf({ content }: Version): Entry {
  if (!(content instanceof Y.Text)) return content;
  const blank: unknown = content.getAttribute('blank');
  return { value: content.toJSON() || (blank === null || blank === '' ? blank : ABSENT) };
}

/** A packed value from a document. One that is nested too deeply to be read is `undefined`. */
export function valueFrom(packed: Packed, held?: unknown): unknown {
  try {
    return unpack(packed, held);
  } catch {
    return undefined;
  }
}

/** The steps of a map's key, or nothing if it is none of ours. */
export function readSteps(key: string): string[] | undefined {
  const steps = parseJson(key);
  const isAddress =
    Array.isArray(steps) && steps.length < MAX_DEPTH && steps.every((step) => typeof step === 'string');
  return isAddress ? steps : undefined;
}

/** Whether the document holds a record. Throws if this release cannot read it. */
export function isSeeded(doc: Y.Doc): boolean {
  const version = doc.getMap(MAPS.about).get('version');
  if (version === undefined || version === FORMAT_VERSION) return version !== undefined;
  const problem =
    typeof version === 'number' && version > FORMAT_VERSION
      ? `has format version ${version}, but this release reads only version ${FORMAT_VERSION}. Update Formwright`
      : 'is damaged: its format version is unreadable';
  throw new Error(`Formwright: the shared document ${problem}.`);
}

export function checkDocument(doc: unknown): void {
  if (doc instanceof Y.Doc) return;
  throw new TypeError('Formwright: "doc" must be a Y.Doc, and the app must load only one copy of Yjs.');
}
