import type { FieldNode } from '../../schema/nodes.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import type { Model } from '../model.js';
import { pathOf } from '../paths.js';
import { rebind } from '../rebind.js';
import { follow } from './follower.js';

// Conditions that keep undoing each other would otherwise never end.
const MAX_ROUNDS = 100;

/** Works out conditions and nodes until none changes any more. */
export function followUp(model: Model): void {
  const { following, resolving } = model;
  const left = new Map<Field, FieldNode[]>();
  for (let round = 0; ; round++) {
    model.dependencies?.flush();
    if (!following.size && !resolving.size) return;
    const stale = [...following];
    const unresolved = [...resolving];
    if (round > MAX_ROUNDS + model.nextId) {
      following.clear();
      resolving.clear();
      const path = pathOf((stale[0] ?? unresolved[0])!).join('.');
      throw new Error(`Formwright: the conditions around "${path}" form a cycle.`);
    }
    resolving.clear();
    for (const field of unresolved) {
      const node = field.declared.resolve?.(inputOf(field)) ?? field.declared;
      const before = left.get(field) ?? [];
      // A branch can undo its own condition, as by demanding a checkbox. It then stays.
      if (node === field.node || before.includes(field.node)) continue;
      left.set(field, [...before, field.node]);
      rebind(field, node);
    }
    for (const field of stale) {
      following.delete(field);
      follow(field);
    }
  }
}
