import { hasRows, isContainer, isRecord } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import { configure } from './configure.js';
import type { Field } from './field.js';
import { arrangeMembers, fill } from './fill.js';
import { inputOf } from './input.js';
import { holdsForeignValue, isAlive, isRequired } from './presence.js';
import { isConstant, waitsForUser } from './start.js';
import { keepsVariant, rebindVariants } from './variants/fill.js';

/** Whether state made for one node means the same under another. */
function keepsState(field: Field, before: FieldNode, input: unknown): boolean {
  const { node } = field;
  if (node.kind !== before.kind) return !isContainer(node) && !isContainer(before) && !isConstant(field);
  if (node.kind === 'literal')
    return !isConstant(field) || deepEqual(node.value, (before as typeof node).value);
  return before.kind !== 'union' || keepsVariant(field, before, input);
}

/** An object has become a toggle, or has ceased to be one. Its value stays as it is. */
function retoggle(field: Field): void {
  if (isRequired(field) || holdsForeignValue(field) || waitsForUser(field)) return;
  const alive = isAlive(field);
  field.closed = field.layers.merged.toggle ? !alive : undefined;
  field.presence = alive ? (field.presence ?? 'added') : undefined;
  if (field.closed) return field.setChildren([]);
  // What was removed must not return unasked.
  if (!alive) field.drafts = field.rest = field.source = undefined;
}

/** Moves a field and all inside it to another node or config, keeping what the user has done. */
export function rebind(field: Field, node: FieldNode): void {
  const { model, node: before } = field;
  const held = before.kind === node.kind && node.kind !== 'union' ? undefined : inputOf(field);
  const { toggle } = field.layers.merged;
  configure(field, node);
  model.touch(field);
  if (node.kind === 'object' && before.kind === 'object' && !toggle !== !field.layers.merged.toggle)
    retoggle(field);

  if (!keepsState(field, before, held)) {
    const { editedWithin, loaded } = field;
    field.drafts = field.rest = field.closed = undefined;
    field.setChildren([]);
    fill(field, isConstant(field) || !editedWithin ? (isConstant(field) ? undefined : loaded) : held, 'load');
    field.loaded = loaded;
    field.editedAt = field.editedWithin = editedWithin;
  } else if (hasRows(node)) {
    for (const row of field.children) {
      redeclare(row, node.item());
      if (isRecord(node)) redeclare(row.partner!, node.key());
    }
  } else if (node.kind === 'union') {
    rebindVariants(field);
  } else if (isContainer(node) && !field.closed && !holdsForeignValue(field)) {
    arrangeMembers(field, redeclare);
  } else if (node.default && !before.default && field.value === undefined && !field.editedAt) {
    fill(field, field.loaded, 'load');
  }
}

export function redeclare(field: Field, node: FieldNode): void {
  field.declared = node;
  rebind(field, node.resolve?.(inputOf(field)) ?? node);
}
