import { hasRows, isContainer, isList } from '../../schema/nodes.js';
import { isKeyed, isObject, readKey } from '../../util/objects.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import type { Model } from '../model.js';
import { isRequired } from '../presence.js';
import { isSensitive, looksSecret } from '../sensitive.js';
import { variantTokensOf } from '../variants/naming.js';
import { OMITTED, pack } from './packing.js';
import type { FileKeeper, Packed } from './packing.js';
import { embedsFile, secrecyOf } from './secrecy.js';

/** A form's values as plain JSON. Posts and stored drafts hold it, so a change of meaning needs a new version. */
export interface Snapshot {
  version: 1;
  /** The language and the zone that its text was typed in. */
  language: string;
  timeZone: string;
  root: FieldState;
}

/**
 * How a field differs from one that was freshly loaded with the part of the value that its parent hands it. A field
 * that does not differ has no state, so an untouched form is just `{ loaded }`.
 */
export interface FieldState {
  /** What the app loaded here. By default, what the parent hands down. */
  loaded?: Packed;
  /** The last whole value put here, which holds the unknown keys and is handed down. By default, `loaded`. */
  source?: Packed;
  /** What an edit was made over, where that is not `loaded`, and then what has been sent since. */
  known?: Packed[];
  /** `source` is a default that was filled in. */
  isDefault?: true;
  /** The user changed this field, and a higher number means later; or, with 0, only something inside it. */
  edited?: number;
  /** What an edit or a computation left. An edited field without it is blank. */
  value?: Packed;
  /** The text as it was typed, and the issue code if that stands for no value. */
  text?: string;
  fault?: string;
  /** A condition hides it. */
  inactive?: true;
  /** Why an optional container exists even with nothing filled in. */
  presence?: 'loaded' | 'added';
  /** For an object that a button adds and removes. */
  closed?: boolean;
  members?: [key: string | number, state: FieldState][];
  /** The entries after an object's or tuple's fixed members. Once edited, it is handed nothing. */
  rest?: FieldState;
  rows?: FieldState[];
  /** The position or key in the parent's `source` that a row is handed. A variant that is handed all of it has 0. */
  from?: string | number;
  /** A record row's key. */
  key?: FieldState;
  /** The chosen variant's tag, or else its position; `""` for none. */
  variant?: string;
  /** The chosen variant, and the drafts of the others. */
  variants?: [variant: string, state: FieldState][];
}

export interface SnapshotOptions {
  /** Includes sensitive values, which are left out by default. */
  sensitive?: boolean;
  /** Includes what each edit was made over, for a merge with newer values. */
  known?: boolean;
  /** Without it, files are left out. */
  keepFile?: FileKeeper;
  /** Includes files that are data URLs, as `sensitive` does. */
  dataUrls?: boolean;
}

/** A list's or record's items, by what `from` calls them. */
export function itemsOf(source: unknown): Map<unknown, [key: unknown, item: unknown]> {
  if (isKeyed(source)) return new Map(Object.entries(source).map((entry) => [entry[0], entry]));
  if (source instanceof Map) return new Map([...source].entries());
  const items = Array.isArray(source) || source instanceof Set ? [...(source as Iterable<unknown>)] : [];
  return new Map(items.map((item, index) => [index, [undefined, item]]));
}

const isEmpty = (state: FieldState) => !Object.keys(state).length;

function captureRows(list: Field, options: SnapshotOptions, always: boolean): FieldState[] | undefined {
  const { source, children, node } = list;
  const items = itemsOf(source);
  // The keys of a sensitive record are left out with it.
  if (!options.sensitive && isKeyed(source) && isSensitive(list)) items.clear();
  let differs = always || items.size !== children.length;
  const places = new Map([...items].map(([from, [key, item]]) => [isList(node) ? item : key, from]));
  const rows = children.map((row, index) => {
    const { partner, loaded } = row;
    const stayed = !partner && items.has(index) && Object.is(items.get(index)![1], loaded);
    const mark = !partner ? loaded : isKeyed(source) ? String(partner.loaded) : partner.loaded;
    const from = (stayed ? index : places.get(mark)) as number | string;
    const item = items.get(from);
    items.delete(from);
    const state = capture(row, item?.[1], options);
    const key = partner && capture(partner, item && partner.loaded, options);
    if (key && !isEmpty(key)) state.key = key;
    differs ||= !item || !isEmpty(state);
    return item ? { from, ...state } : state;
  });
  return differs ? rows : undefined;
}

function captureInside(field: Field, state: FieldState, options: SnapshotOptions): void {
  const { node, source, children, rest } = field;
  const always = 'edited' in state || 'source' in state;
  if (hasRows(node)) {
    const rows = captureRows(field, options, always);
    if (rows) state.rows = rows;
  } else if (node.kind === 'union') {
    const tokens = variantTokensOf(node);
    const drafts = [...(field.drafts?.values() ?? [])];
    const heir = source == null ? undefined : drafts.find((draft) => Object.is(draft.loaded, source));
    const isFirstBlank = children[0]?.key === 0 && source === undefined && isRequired(field);
    let differs = always || drafts.length > 1 || (children[0] !== heir && !isFirstBlank);
    const variants = drafts.map((draft): [string, FieldState] => {
      const own = capture(draft, draft === heir ? source : undefined, options);
      differs ||= !isEmpty(own);
      return [tokens[draft.key as number]!, draft === heir ? { from: 0, ...own } : own];
    });
    if (differs) Object.assign(state, { variant: tokens[children[0]?.key as number] ?? '', variants });
  } else {
    for (const member of children) {
      const own = capture(member, member.formOnly ? undefined : readKey(source, member.key), options);
      if (!isEmpty(own)) {
        state.members ??= [];
        state.members.push([member.key, own]);
      }
    }
    const own = rest && capture(rest, rest.editedWithin ? undefined : rest.loaded, options);
    if (own && !isEmpty(own)) state.rest = own;
    if (field.editedWithin && field.closed !== undefined) state.closed = field.closed;
  }
  if (field.presence && !isEmpty(state)) state.presence = field.presence;
}

function capture(field: Field, handed: unknown, options: SnapshotOptions): FieldState {
  const { node, loaded, source, value, text, fault, editedAt } = field;
  const { sensitive, keepFile, dataUrls = sensitive } = options;
  const state: FieldState = field.active ? {} : { inactive: true };
  const container = isContainer(node);
  const computed = !!(field.config.compute ?? field.config.follow);
  const moved = !Object.is(loaded, handed);
  const cleared = container && editedAt > 0 && source === undefined && !!node.default;
  const replaced = cleared || (!Object.is(source, loaded) && !(field.isDefault && node.kind === 'literal'));

  if (moved || replaced || computed || field.editedWithin) {
    const secrecy = sensitive ? undefined : secrecyOf(field, !dataUrls);
    const holdsFiles = (isList(node) ? node.item() : node).kind === 'file';
    if ((holdsFiles && !keepFile) || (secrecy && !container && isSensitive(field))) return state;
    if (!dataUrls && field.editedWithin && embedsFile(field, field.config.inputType && inputOf(field)))
      return state;
    const packed = (given: unknown) => pack(given, secrecy, keepFile);
    if (moved) state.loaded = packed(loaded);
    if (replaced) state.source = packed(source);
    if (replaced && field.isDefault) state.isDefault = true;
    if (field.editedWithin) state.edited = editedAt;
    const known = options.known && (editedAt || hasRows(node)) && field.model.known.get(field);
    if (known) state.known = [known.base, ...known.sent].map(packed);
    // JSON that is typed as text may have secrets inside.
    const risky = secrecy && text && (container || node.kind === 'unknown') && revealsSecret(field, text);
    if ((editedAt || computed) && value !== undefined) state.value = risky && fault ? OMITTED : packed(value);
    if (text !== undefined && !risky) Object.assign(state, { text }, fault && { fault });
  }
  if (container) captureInside(field, state, options);
  return state;
}

function revealsSecret(field: Field, text: string): boolean {
  let found = looksSecret(text);
  field.walk((inner) => {
    found ||= isSensitive(inner);
  });
  return found;
}

/** Captures all that the user has done, and what they did it to. `restoreSnapshot` puts it back. */
export function takeSnapshot({ root, options }: Model, settings: SnapshotOptions = {}): Snapshot {
  return {
    version: 1,
    language: options.language ?? 'en',
    timeZone: options.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
    root: capture(root, undefined, settings),
  };
}

/** Whether a value is a snapshot of a version that can be restored. */
export const isSnapshot = (value: unknown): value is Snapshot =>
  isObject(value) && value.version === 1 && isKeyed(value.root);
