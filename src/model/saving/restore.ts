import type { Path } from '../../schema/checks.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import type { UnionNode } from '../../schema/nodes.js';
import { probe } from '../../schema/probe.js';
import { isKeyed, readKey } from '../../util/objects.js';
import type { Field } from '../field.js';
import { arrangeMembers, createRow, fill, showVariant } from '../fill.js';
import { hasTypeOf } from '../fitting.js';
import { inputOf } from '../input.js';
import type { Model } from '../model.js';
import { pathOf } from '../paths.js';
import { variantTokensOf } from '../variants/naming.js';
import { markEdited, setChildren, touch, writable, write } from '../writing.js';
import { listOf, unpack } from './packing.js';
import { itemsOf } from './snapshot.js';
import type { FieldState, Snapshot } from './snapshot.js';

export interface RestoreOptions {
  /**
   * Lays only the user's edits over what the form has loaded now, which may be newer. A list with an edit inside
   * comes back whole, for `mergeLoaded` to bring up to date. By default, the snapshot's loaded values come back too.
   */
  editsOnly?: boolean;
  /** Finds the file for a reference that `keepFile` gave. */
  findFile?: (reference: unknown) => unknown;
  /** Called for each field that a condition hid. */
  onInactive?: (field: Field) => void;
}

/** An edit that the schema no longer has a place for, and that was not restored. */
export interface Misfit {
  path: Path;
  /** What was typed or chosen, if it was a single value. */
  value?: unknown;
}

const stateOf = (given: unknown): FieldState => (isKeyed(given) ? given : {});

/** Keyed states. Of two with one key the last counts, so that no field is restored twice. */
const statesOf = <Key>(pairs: [Key, FieldState][] | undefined) =>
  new Map(listOf(pairs).map((pair) => [readKey(pair, 0) as Key, stateOf(readKey(pair, 1))]));

/**
 * Puts a snapshot into a model that has no edits, and tells what no longer fits. A value that the snapshot left out
 * stays as it was loaded. The snapshot may be untrusted: it can give the form any input, but nothing else.
 */
export function restoreSnapshot(model: Model, snapshot: Snapshot, options: RestoreOptions = {}): Misfit[] {
  const misfits: Misfit[] = [];
  const rivals: [Field, number][] = [];
  const { language = 'en', timeZone = snapshot.timeZone } = model.options;
  const readsAlike = language === snapshot.language && timeZone === snapshot.timeZone;
  const read = (packed: unknown, held?: unknown) => unpack(packed, held, options.findFile);

  function skip(path: Path, { edited, text, value }: FieldState): void {
    if (edited !== undefined) misfits.push({ path, value: text ?? read(value) });
  }

  function restoreRows(list: Field, states: readonly FieldState[], source: unknown): void {
    const items = itemsOf(source);
    const rows = states.map((given) => {
      const state = stateOf(given);
      const [key, item] = items.get(state.from) ?? [];
      items.delete(state.from);
      return [createRow(list, item, key), state] as const;
    });
    setChildren(
      list,
      rows.map(([row]) => row),
    );
    for (const [row, state] of rows) {
      if (row.partner) restore(row.partner, stateOf(state.key), row.partner.loaded, false);
      restore(row, state, row.loaded, false);
    }
  }

  function restoreVariants(union: Field, state: FieldState, source: unknown, merges: boolean): void {
    const tokens = variantTokensOf(union.node as UnionNode);
    const [before] = union.children;
    let unclaimed = source;
    for (const [token, own] of statesOf(state.variants)) {
      const index = tokens.indexOf(token);
      const handed = own.from === 0 ? unclaimed : undefined;
      if (own.from === 0) unclaimed = undefined;
      if (index < 0) continue;
      showVariant(union, index, handed);
      restore(union.children[0]!, own, handed, merges && union.children[0] === before);
    }
    const chosen = tokens.indexOf(state.variant!);
    const gone = chosen < 0 && !!state.variant;
    if (gone) skip(pathOf(union), { ...state, text: state.variant });
    showVariant(union, gone ? ((before?.key ?? -1) as number) : chosen);
  }

  function restoreMembers(field: Field, state: FieldState, source: unknown, merges: boolean): void {
    if (typeof state.closed === 'boolean' && (!merges || state.edited || !state.closed)) {
      writable(field).closed = state.closed;
      if (state.closed) return setChildren(field, []);
      arrangeMembers(field, () => {});
    }
    const states = statesOf(state.members);
    const done = new Set<Field>();
    // What is restored may call for further members.
    for (let due = field.children; due.length; due = field.children.filter((member) => !done.has(member))) {
      for (const member of due) {
        const { key, formOnly } = member;
        restore(member, states.get(key) ?? {}, formOnly ? undefined : readKey(source, key), merges);
        states.delete(key);
        done.add(member);
      }
      if (field.declared.resolve) model.resolveNode(field, inputOf(field));
    }
    states.forEach((own, key) => skip([...pathOf(field), key], own));
    const rest = field.rest;
    const own = stateOf(state.rest);
    if (rest) restore(rest, own, 'edited' in own ? undefined : rest.loaded, merges);
    else skip(pathOf(field), own);
  }

  function fits({ node }: Field, state: FieldState, value: unknown, strictly: boolean): boolean {
    if (state.rows) return hasRows(node);
    if (state.variants) return node.kind === 'union';
    if (state.members) return node.kind === 'object' || node.kind === 'tuple';
    if (!strictly || value == null) return true;
    return !isContainer(node) && (!!state.fault || hasTypeOf(node, value) || !!probe(node, value));
  }

  /** While it `merges`, what the form holds now stays unless the user changed it. */
  function restore(field: Field, state: FieldState, handed: unknown, merging: boolean): void {
    const { edited, text, fault, presence } = state;
    if (state.inactive) options.onInactive?.(field);
    if (merging && edited === undefined) return;
    const value = read(state.value, field.value);
    if (!fits(field, state, value, !!options.editsOnly && !!edited)) return skip(pathOf(field), state);

    const merges = merging && !hasRows(field.node) && !('source' in state && !state.isDefault);
    const held = field.loaded;
    const loaded = 'loaded' in state ? read(state.loaded, held) : handed;
    const source = 'source' in state ? read(state.source) : loaded;
    const refills = !merges && !Object.is(source, held);
    if (refills) fill(field, source, 'load');
    writable(field).loaded = merging ? held : loaded;
    if (options.editsOnly && edited !== undefined) {
      const [base, ...sent] = state.known ? listOf(state.known).map((one) => read(one, held)) : [loaded];
      // What was typed before any data had come was made over nothing.
      if (state.known || snapshot.root.loaded != null) model.known.set(field, { base, sent });
    }
    if (Object.keys(state).every((key) => key === 'from')) return;

    touch(field);
    const container = isContainer(field.node);
    if (!merges && (edited !== undefined || 'source' in state)) {
      write(field, { source, isDefault: !!state.isDefault });
      if (!container) writable(field).value = source;
    }
    if (edited || 'value' in state) write(field, { value, text: undefined, fault: undefined });
    if (typeof text === 'string' && (readsAlike || fault)) {
      write(field, { text, fault: typeof fault === 'string' ? fault : undefined });
    }
    if (container) {
      if (merges ? edited || presence === 'added' : edited !== undefined || presence)
        writable(field).presence = presence === 'added' || presence === 'loaded' ? presence : undefined;
      if (hasRows(field.node)) {
        if (state.rows) restoreRows(field, listOf(state.rows), source);
      } else if (field.node.kind !== 'union') restoreMembers(field, state, source, merges);
      else if (state.variants) restoreVariants(field, state, source, merges);
    }
    if (edited === undefined) return touch(field);
    markEdited(field, !edited);
    if (typeof edited === 'number' && edited && (field.role === 'key' || field.parent?.node.kind === 'set'))
      rivals.push([field, edited]);
  }

  model.transact({ origin: 'api' }, () => {
    restore(model.root, stateOf(snapshot.root), undefined, !!options.editsOnly);
    // Of two rows that clash, the one that was edited last gets the error.
    for (const [field] of rivals.sort((a, b) => a[1] - b[1])) markEdited(field);
  });
  return misfits;
}
