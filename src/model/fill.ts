import { hasRows, isContainer, isRecord } from '../schema/nodes.js';
import type { FieldNode, ListNode, RecordNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { deepEqual, isKeyed, MAX_DEPTH, readKey } from '../util/objects.js';
import { configure } from './configure.js';
import { revealsHidden, withFormOnly } from './dynamic/form-only.js';
import { settableRows, withHiddenRows } from './dynamic/hidden-rows.js';
import { resolveNode } from './dynamic/settling.js';
import { Field } from './field.js';
import type { Role } from './field.js';
import { hasTypeOf } from './fitting.js';
import { inputOf } from './input.js';
import { followRows, matchRows } from './matching.js';
import { holdsForeignValue, isAlive, isJudgedAbove, isRequired } from './presence.js';
import { initialRowsOf, startValue, waitsForUser } from './start.js';
import { fillVariant } from './variants/fill.js';

/** `load` replaces everything; `late` loads around the user's edits; `edit` is an edit, which can be undone. */
export type FillMode = 'load' | 'late' | 'edit';

export function createField(
  parent: Field,
  role: Role,
  key: string | number,
  node: FieldNode,
  value: unknown,
  formOnly?: boolean,
): Field {
  const field = new Field(parent.model, parent, role, key);
  if (formOnly) field.formOnly = true;
  return startField(field, node, value);
}

export function startField(field: Field, node: FieldNode, value: unknown): Field {
  field.model.options.admit?.(field);
  configure(field, (field.declared = node));
  field.loaded = value;
  put(field, value, 'load');
  return field;
}

/** A row for a list, or with its key for a record. */
export function createRow(list: Field, value?: unknown, key?: unknown): Field {
  const node = list.node as ListNode | RecordNode;
  const row = createField(list, 'row', '', node.item(), value);
  if (isRecord(node)) {
    row.partner = createField(list, 'key', '', node.key(), keyInput(node, key));
    row.partner.partner = row;
  }
  return row;
}

/** An object's keys are always text, even where the schema wants numbers. */
function keyInput(node: RecordNode, key: unknown): unknown {
  const numeric = node.kind === 'record' && typeof key === 'string' && `${+key}` === key;
  return numeric && !hasTypeOf(node.key(), key) && hasTypeOf(node.key(), +key) ? +key : key;
}

/** A key, its node, and for an input that only the form knows, what it starts as. */
export type Member = [key: string | number, node: FieldNode, formOnly?: () => unknown];

/** The members that an object or tuple has now. */
function membersOf(field: Field): Member[] {
  const { node, config } = field;
  if (node.kind !== 'object') return node.kind === 'tuple' ? [...node.items().entries()] : [];
  return config.formOnly ? withFormOnly(field, node.fields()) : [...node.fields()];
}

/** Makes, keeps and orders an object's or tuple's members. `visit` gets each one that was there before. */
export function arrangeMembers(
  field: Field,
  visit: (member: Field, node: FieldNode, value: unknown) => void,
): void {
  const { node, source } = field;
  const drafts = (field.drafts ??= new Map<string | number, Field>());
  const members = membersOf(field).map(([key, memberNode, formOnly]) => {
    const value = formOnly ? formOnly() : readKey(source, key);
    let member = drafts.get(key);
    if (member) visit(member, memberNode, value);
    else drafts.set(key, (member = createField(field, 'member', key, memberNode, value, !!formOnly)));
    return member;
  });
  field.setChildren(members);

  const restNode = (node as { rest?: FieldNode }).rest;
  if (!restNode) return void (field.rest &&= undefined);
  const extra = Array.isArray(source)
    ? source.slice(members.length)
    : isKeyed(source) && Object.fromEntries(Object.entries(source).filter(([key]) => !drafts.has(key)));
  if (field.rest) visit(field.rest, restNode, extra || undefined);
  else field.rest = createField(field, 'rest', '', restNode, extra || undefined);
}

function fillMembers(field: Field, value: unknown, mode: FillMode): void {
  const toggled = field.closed !== undefined || (field.config.toggle && !isRequired(field));
  const keepsEdits = mode === 'late' && field.model.isEdited(field.editedWithin);
  if (toggled || (field.role !== 'variant' && (value == null || !isRequired(field)) && waitsForUser(field))) {
    field.closed = value == null && !keepsEdits;
  }
  if (field.closed) {
    field.drafts = field.rest = undefined;
    return field.setChildren([]);
  }
  const keepsInputs = mode === 'edit' && !revealsHidden(field);
  arrangeMembers(field, (member, _, memberValue) => {
    // What is left out of the input keeps its value when that input comes back.
    const leftOut = member.formOnly
      ? keepsInputs || memberValue === undefined
      : !member.active && mode === 'edit' && memberValue === undefined;
    if (!leftOut || mode === 'load') fill(member, memberValue, mode);
  });
  // Members that a condition has dropped must not bring back another record's values.
  if (mode === 'load') field.drafts!.forEach((member, key) => member.attached || field.drafts!.delete(key));
}

function entriesIn(value: unknown): [key: unknown, item: unknown][] {
  if (value instanceof Map) return [...value];
  if (isKeyed(value)) return Object.entries(value);
  return value ? Array.from(value as Iterable<unknown>, (item) => [undefined, item]) : [];
}

/** Puts the first data's rows before those that the user began meanwhile, who never meant to replace them. */
function joinRows(list: Field, value: unknown): boolean {
  const { node, children, config, source } = list;
  if (!hasRows(node) || !list.editedWithin || !hasTypeOf(node, value)) return false;
  // A widget that sets the list as a whole has given an answer, as a text box does.
  if (list.isDefault ? !list.editedAt : entriesIn(source).length) return false;
  const own = children.filter(
    (row) => row.editedWithin || row.partner?.editedAt || (row.loaded === undefined && !config.initialRows),
  );
  const isOwn = (key: unknown, item: unknown) =>
    own.some((row) =>
      deepEqual(inputOf(row.partner ?? row), isRecord(node) ? keyInput(node, key) : (item ?? undefined)),
    );
  const stored = entriesIn(value).filter(([key, item]) => !isOwn(key, item));
  list.model.touch(list);
  list.setChildren([...stored.map(([key, item]) => createRow(list, item, key)), ...own]);
  Object.assign(list, { source: value, isDefault: false, editedAt: list.editedWithin });
  return true;
}

function fillRows(field: Field, value: unknown, mode: FillMode): void {
  const { node, children, model } = field;
  const shown = mode === 'edit' ? settableRows(field) : children;
  let entries = entriesIn(value);
  if (!entries.length && mode !== 'edit' && field.loaded === undefined) {
    entries = Array.from({ length: initialRowsOf(field) }, () => [undefined, undefined]);
    if (entries.length) Object.assign(field, { presence: 'added', isDefault: false });
  }

  // A row stays with its key, its item or else its position, so that focus and edits stay too.
  const byKey = isRecord(node) && new Map(children.map((row) => [inputOf(row.partner!), row]));
  const inOrder =
    mode !== 'load' && !byKey
      ? (mode === 'late' ? matchRows : followRows)(
          shown,
          entries.map(([, item]) => item),
        )
      : children;
  // A parent may answer with a key that it has rewritten.
  const keys = byKey && mode === 'edit' && new Set(entries.map(([key]) => keyInput(node, key)));
  const renamedAt = (index: number) =>
    keys && keys.size === shown.length && !keys.has(inputOf(shown[index]!.partner!)) && shown[index];
  const rows = entries.map(([key, item], index) => {
    const row = byKey
      ? key !== undefined && (byKey.get(keyInput(node, key)) ?? renamedAt(index))
      : inOrder[index];
    if (!row) return createRow(field, item, key);
    if (keys) fill(row.partner!, keyInput(node, key), mode);
    fill(row, item, mode);
    return row;
  });
  if (mode === 'edit') return field.setChildren(withHiddenRows(field, rows));
  const kept = new Set(mode === 'late' ? rows : children);
  const edited = children.filter(
    (row) => !kept.has(row) && model.isEdited(row.editedWithin || row.partner?.editedAt),
  );
  field.setChildren([...rows, ...edited]);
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
  field.isDefault = start !== undefined;
  if (field.isDefault) value = start;
  field.source = value;
  field.text = field.fault = undefined;

  if (field.declared.resolve) resolveNode(field, value);
  const { node } = field;
  const misfit = value != null && value !== '' && node.kind !== 'union' && !hasTypeOf(node, value);
  const container = isContainer(node);
  field.value = !container || misfit || value === null || value === '' ? value : undefined;
  if (container) {
    field.presence = value == null ? undefined : 'loaded';
    if (node.kind === 'union') field.value = undefined;
    try {
      if (++depth > MAX_DEPTH)
        throw new RangeError('Formwright: the values are nested too deeply, or refer to themselves.');
      if (holdsForeignValue(field)) field.setChildren([]);
      else (hasRows(node) ? fillRows : node.kind === 'union' ? fillVariant : fillMembers)(field, value, mode);
    } finally {
      depth--;
    }
  }
  if (misfit || holdsForeignValue(field)) model.misfits.add(field);
}

/** Puts a whole value into a field, keeping the rows and members that are already there. */
export function fill(field: Field, value: unknown, mode: FillMode): void {
  const { model } = field;
  const container = isContainer(field.node);
  if (mode === 'edit') {
    if (deepEqual(inputOf(field), value)) return;
    // An object whose members change has not itself been edited, so that late data still reaches the others.
    model.edit(field, field.node.kind === 'object' && value != null);
    put(field, value, mode);
    if (container && value != null && !isAlive(field)) field.presence = 'added';
    return;
  }
  field.loaded = value;
  if (mode === 'late' && model.loadsFirstData && joinRows(field, value)) return;
  if (mode === 'late' && model.isEdited(field.editedAt)) return;
  if (mode === 'load') field.fallback &&= undefined;
  model.touch(field);
  put(field, value, mode);
  field.editedAt = field.editedWithin = 0;
  field.eachChild((child) => (field.editedWithin = Math.max(field.editedWithin, child.editedWithin)));
}
