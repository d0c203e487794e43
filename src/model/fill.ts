import { hasRows, isContainer, isRecord } from '../schema/nodes.js';
import type { FieldNode, ListNode, RecordNode, UnionNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { deepEqual, isDate, isKeyed, MAX_DEPTH, readKey } from '../util/objects.js';
import { configure } from './configure.js';
import { revealsHidden, withFormOnly } from './dynamic/form-only.js';
import { Field } from './field.js';
import type { Role } from './field.js';
import { hasTypeOf } from './fitting.js';
import { inputOf } from './input.js';
import { entriesOfValue, keyInput, pairRows, withHiddenRows } from './matching.js';
import { holdsForeignValue, isAlive, isJudgedAbove, isRequired } from './presence.js';
import { reviveLoaded } from './revive.js';
import { initialRowsOf, startValue, waitsForUser } from './start.js';
import { hasPlaceForEdits, moveEdits } from './variants/early-edits.js';
import { firstOnOffer, pickVariant } from './variants/pick.js';
import {
  clearMarks,
  keepDrafts,
  markEdited,
  setChildren,
  setDraft,
  touch,
  writable,
  write,
} from './writing.js';

/**
 * `load` replaces everything, and `late` loads around the user's edits. `first` does too, with data that the user had
 * not seen when they began. `edit` is an edit, which can be undone.
 */
export type FillMode = 'load' | 'late' | 'first' | 'edit';

const keepsEdits = (mode: FillMode) => mode === 'late' || mode === 'first';

/** A schema further up, such as `preprocess`, may count on getting the value as it came. */
function revived(field: Field, given: unknown): unknown {
  const value = reviveLoaded(field.node, given);
  return value === given || isJudgedAbove(field) ? given : value;
}

export function createField(
  parent: Field,
  role: Role,
  key: string | number,
  node: FieldNode,
  value: unknown,
  formOnly?: boolean,
): Field {
  const field = new Field(parent.model, parent, role, key);
  if (formOnly) writable(field).formOnly = true;
  return startField(field, node, value);
}

export function startField(field: Field, node: FieldNode, given: unknown): Field {
  field.model.options.admit?.(field);
  const state = writable(field);
  state.declared = node;
  configure(field, node);
  const value = revived(field, given);
  state.loaded = value;
  put(field, value, 'load');
  return field;
}

/** A row for a list, or with its key for a record. */
export function createRow(list: Field, value?: unknown, key?: unknown): Field {
  const node = list.node as ListNode | RecordNode;
  const row = createField(list, 'row', '', node.item(), value);
  if (isRecord(node)) {
    const keyField = createField(list, 'key', '', node.key(), keyInput(node, key));
    writable(row).partner = keyField;
    writable(keyField).partner = row;
  }
  return row;
}

/** A key, its node, and for an input that only the form knows, what it starts as. */
export type Member = [key: string | number, node: FieldNode, formOnly?: () => unknown];

/** The members that an object or tuple has now. */
export function declaredMembersOf(field: Field): Member[] {
  const { node, config, source } = field;
  if (node.kind !== 'object') return node.kind === 'tuple' ? [...node.items().entries()] : [];
  const members: Member[] = config.formOnly ? withFormOnly(field, node.fields()) : [...node.fields()];
  if (!node.strayField || !isKeyed(source)) return members;
  for (const key of Object.keys(source)) {
    const stray = !node.fields().has(key) && node.strayField(key);
    if (stray) members.push([key, stray]);
  }
  return members;
}

/** Makes, keeps and orders an object's or tuple's members. `visit` gets each one that was there before. */
export function arrangeMembers(
  field: Field,
  visit: (member: Field, node: FieldNode, value: unknown) => void,
): void {
  const { node, source } = field;
  const known = field.drafts;
  const members = declaredMembersOf(field).map(([key, memberNode, formOnly]) => {
    const value = formOnly ? formOnly() : readKey(source, key);
    const member = known?.get(key);
    if (member) visit(member, memberNode, value);
    return member ?? createField(field, 'member', key, memberNode, value, !!formOnly);
  });
  const state = writable(field);
  if (!known || members.some(({ key }) => !known.has(key))) {
    const drafts = new Map(known);
    for (const member of members) drafts.set(member.key, member);
    state.drafts = drafts;
  }
  setChildren(field, members);

  const restNode = (node as { rest?: FieldNode }).rest;
  if (!restNode) {
    if (field.rest) state.rest = undefined;
    return;
  }
  const extra = Array.isArray(source)
    ? source.slice(members.length)
    : isKeyed(source) &&
      Object.fromEntries(Object.entries(source).filter(([key]) => !field.drafts!.has(key)));
  if (field.rest) visit(field.rest, restNode, extra || undefined);
  else state.rest = createField(field, 'rest', '', restNode, extra || undefined);
}

/** A union's draft of one variant, which is made if there is none yet. */
export function draftVariant(union: Field, index: number, value?: unknown): Field | undefined {
  const node = (union.node as UnionNode).variants[index];
  if (node && !union.drafts?.has(index))
    setDraft(union, index, createField(union, 'variant', index, node, value));
  return node && union.drafts!.get(index);
}

/** Makes a variant the union's child, or none with -1. `value` fills one that has no draft. */
export function showVariant(union: Field, index: number, value?: unknown): void {
  const variant = draftVariant(union, index, value);
  setChildren(union, variant ? [variant] : []);
}

function fillVariant(field: Field, value: unknown, mode: FillMode): void {
  const [before] = field.children;
  const current = (before?.key ?? -1) as number;
  let index = -1;
  if (value != null) index = pickVariant(field.node as UnionNode, value, mode === 'load' ? -1 : current);
  else if (value === undefined && isRequired(field) && !waitsForUser(field)) {
    index = mode === 'load' || current < 0 ? firstOnOffer(field) : current;
  }
  if (keepsEdits(mode) && index !== current && field.model.isUnsaved(field.editedWithin)) {
    // The user never chose the variant that they began in, so the stored one takes over what they typed.
    if (mode !== 'first' || !hasPlaceForEdits(before, (field.node as UnionNode).variants[index])) return;
    keepDrafts(field, ({ key }) => key !== index);
    showVariant(field, index, value);
    return moveEdits(before!, field.children[0]!);
  }
  if (mode === 'load') keepDrafts(field, ({ key }) => key === index);
  if (index < 0) writable(field).value = value;
  const hadDraft = field.drafts?.has(index);
  showVariant(field, index, value);
  if (hadDraft) fill(field.children[0]!, value, mode);
}

function fillMembers(field: Field, value: unknown, mode: FillMode): void {
  const toggled = field.closed !== undefined || (field.config.toggle && !isRequired(field));
  if (toggled || (field.role !== 'variant' && (value == null || !isRequired(field)) && waitsForUser(field))) {
    writable(field).closed =
      value == null && !(keepsEdits(mode) && field.model.isUnsaved(field.editedWithin));
  }
  if (field.closed) return write(field, { drafts: undefined, rest: undefined, children: [] });
  const keepsInputs = mode === 'edit' && !revealsHidden(field);
  arrangeMembers(field, (member, _, memberValue) => {
    // What is left out of the input keeps its value when that input comes back.
    const leftOut = member.formOnly
      ? keepsInputs || memberValue === undefined
      : !member.active && mode === 'edit' && memberValue === undefined;
    if (!leftOut || mode === 'load') fill(member, memberValue, mode);
  });
  // Members that a condition has dropped must not bring back another record's values.
  if (mode === 'load') keepDrafts(field, (member) => member.attached);
}

/** Puts the first data's rows before those that the user began meanwhile, who never meant to replace them. */
function joinRows(list: Field, value: unknown): boolean {
  const { node, children, config, source } = list;
  if (!hasRows(node) || !list.editedWithin || !hasTypeOf(node, value)) return false;
  // A widget that sets the list as a whole has given an answer, as a text box does.
  if (list.isDefault ? !list.editedAt : entriesOfValue(source).length) return false;
  const own = children.filter(
    (row) => row.editedWithin || row.partner?.editedAt || (row.loaded === undefined && !config.initialRows),
  );
  const isOwn = (key: unknown, item: unknown) =>
    own.some((row) =>
      deepEqual(inputOf(row.partner ?? row), isRecord(node) ? keyInput(node, key) : (item ?? undefined)),
    );
  const stored = entriesOfValue(value).filter(([key, item]) => !isOwn(key, item));
  touch(list);
  setChildren(list, [...stored.map(([key, item]) => createRow(list, item, key)), ...own]);
  write(list, { source: value, isDefault: false, editedAt: list.editedWithin });
  return true;
}

function fillRows(field: Field, value: unknown, mode: FillMode): void {
  const { node, children, model } = field;
  let entries = entriesOfValue(value);
  if (!entries.length && mode !== 'edit' && field.loaded === undefined) {
    entries = Array.from({ length: initialRowsOf(field) }, () => [undefined, undefined]);
    if (entries.length) write(field, { presence: 'added', isDefault: false });
  }
  const paired = pairRows(field, entries, mode);
  const rows = entries.map(([key, item], index) => {
    const row = paired[index];
    if (!row) return createRow(field, item, key);
    if (isRecord(node) && mode === 'edit') fill(row.partner!, keyInput(node, key), mode);
    fill(row, item, mode);
    return row;
  });
  if (mode === 'edit') return setChildren(field, withHiddenRows(field, rows));
  const kept = new Set(keepsEdits(mode) ? rows : children);
  const edited = children.filter(
    (row) => !kept.has(row) && model.isUnsaved(row.editedWithin || row.partner?.editedAt),
  );
  setChildren(field, [...rows, ...edited]);
}

let depth = 0;

function put(field: Field, given: unknown, mode: FillMode): void {
  const { model } = field;
  let value = given;
  if (value === '' || value === null) {
    const stays =
      (value === null && field.node.nullable) ||
      isJudgedAbove(field) ||
      probe(field.node, value, isRequired(field));
    if (!stays) value = undefined;
  }
  // A constant is filled in even by an edit, as the user has no control to do it with.
  const start =
    given === undefined && (mode !== 'edit' || field.node.kind === 'literal') ? startValue(field) : undefined;
  const state = writable(field);
  state.isDefault = start !== undefined;
  // Two rows of a set that shared one `Date` would count as one.
  if (state.isDefault) value = isDate(start) ? new Date(start) : start;
  state.source = value;
  state.text = undefined;
  state.fault = undefined;

  if (field.declared.resolve) model.resolveNode(field, value);
  const { node } = field;
  const misfit = value != null && value !== '' && node.kind !== 'union' && !hasTypeOf(node, value);
  const container = isContainer(node);
  const holdsItself = node.kind !== 'union' && (!container || misfit || value === null || value === '');
  state.value = holdsItself ? value : undefined;
  if (container) {
    state.presence = value == null ? undefined : 'loaded';
    fillInside(field, value, mode);
  }
  if (misfit || holdsForeignValue(field)) model.misfits.add(field);
}

function fillInside(field: Field, value: unknown, mode: FillMode): void {
  if (depth >= MAX_DEPTH)
    throw new RangeError('Formwright: the values are nested too deeply, or refer to themselves.');
  depth++;
  try {
    if (holdsForeignValue(field)) setChildren(field, []);
    else if (hasRows(field.node)) fillRows(field, value, mode);
    else if (field.node.kind === 'union') fillVariant(field, value, mode);
    else fillMembers(field, value, mode);
  } finally {
    depth--;
  }
}

/** Puts a whole value into a field, keeping the rows and members that are already there. */
export function fill(field: Field, given: unknown, mode: FillMode): void {
  const value = revived(field, given);
  const container = isContainer(field.node);
  if (mode === 'edit') {
    if (deepEqual(inputOf(field), value)) return;
    // An object whose members change has not itself been edited, so that late data still reaches the others.
    markEdited(field, field.node.kind === 'object' && value != null);
    put(field, value, mode);
    if (container && value != null && !isAlive(field)) writable(field).presence = 'added';
    return;
  }
  writable(field).loaded = value;
  if (mode === 'first' && joinRows(field, value)) return;
  if (keepsEdits(mode) && field.model.isUnsaved(field.editedAt)) return;
  if (mode === 'load' && field.fallback) writable(field).fallback = undefined;
  touch(field);
  put(field, value, mode);
  clearMarks(field);
}
