import { hasRows, isContainer, isRecord } from '../schema/nodes.js';
import type { FieldNode, UnionNode } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import { configure } from './configure.js';
import type { Field } from './field.js';
import { arrangeMembers, fill, showVariant } from './fill.js';
import { inputOf } from './input.js';
import { holdsForeignValue, isAlive, isRequired } from './presence.js';
import { isConstant, waitsForUser } from './start.js';
import { keepsVariant } from './variants/pick.js';
import { keepDrafts, setChildren, touch, writable, write } from './writing.js';

/** Whether state made for one node means the same under another. */
function keepsState(field: Field, before: FieldNode, input: unknown): boolean {
  const { node } = field;
  if (node.kind !== before.kind) return !isContainer(node) && !isContainer(before) && !isConstant(field);
  if (node.kind === 'literal')
    return !isConstant(field) || deepEqual(node.value, (before as typeof node).value);
  return before.kind !== 'union' || keepsVariant(field, before, input);
}

/** Only a JSON Schema's default can be compared: Zod's may be a factory, which is read once. */
function defaultDiffers(before: FieldNode, node: FieldNode): boolean {
  const isFixed = ({ default: read, impliesDefault }: FieldNode) => !read || impliesDefault;
  if (before.default === node.default || !isFixed(before) || !isFixed(node)) return false;
  return !deepEqual(before.default?.(), node.default?.());
}

/** An object has become a toggle, or has ceased to be one. Its value stays as it is. */
function retoggle(field: Field): void {
  if (isRequired(field) || holdsForeignValue(field) || waitsForUser(field)) return;
  const alive = isAlive(field);
  write(field, {
    closed: field.layers.merged.toggle ? !alive : undefined,
    presence: alive ? (field.presence ?? 'added') : undefined,
  });
  if (field.closed) return setChildren(field, []);
  // What was removed must not return unasked.
  if (!alive) write(field, { drafts: undefined, rest: undefined, source: undefined });
}

/** Moves the chosen variant and the drafts of the others to the nodes that the union has now. */
function rebindVariants(field: Field): void {
  const { variants } = field.node as UnionNode;
  keepDrafts(field, ({ key }) => key in variants);
  for (const draft of field.drafts?.values() ?? []) redeclare(draft, variants[draft.key as number]!);
  showVariant(field, (field.children[0]?.key ?? -1) as number);
}

/** Moves a field and all inside it to another node or config, keeping what the user has done. */
export function rebind(field: Field, node: FieldNode): void {
  const before = field.node;
  const held = before.kind === node.kind && node.kind !== 'union' ? undefined : inputOf(field);
  const { toggle } = field.layers.merged;
  configure(field, node);
  touch(field);
  if (node.kind === 'object' && before.kind === 'object' && !toggle !== !field.layers.merged.toggle)
    retoggle(field);

  const hasNewDefault = defaultDiffers(before, node);
  if (hasNewDefault) writable(field).fallback = undefined;
  const isUntouched = !field.editedWithin && field.loaded === undefined;
  const followsDefault = hasNewDefault && isUntouched && !deepEqual(field.source, node.default?.());

  if (followsDefault || !keepsState(field, before, held)) {
    const { editedWithin, loaded } = field;
    write(field, { drafts: undefined, rest: undefined, closed: undefined, children: [] });
    const kept = editedWithin ? held : loaded;
    fill(field, isConstant(field) ? undefined : kept, 'load');
    write(field, { loaded, editedAt: editedWithin, editedWithin });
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
  writable(field).declared = node;
  rebind(field, node.resolve?.(inputOf(field)) ?? node);
}
