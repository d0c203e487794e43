import type { Field } from '../../model/field.js';
import { variantTokensOf } from '../../model/variants/naming.js';
import { hasRows } from '../../schema/nodes.js';
import type { UnionNode } from '../../schema/nodes.js';
import { memoize } from '../../util/objects.js';
import { STEP } from '../document/entries.js';

/** Says which field belongs to which step of an address in one document. */
export class Addresses {
  private ids = new WeakMap<Field, string>();
  /** Every row that a list has had, so that one that returns brings back what stayed local. */
  private rowsOf = memoize((_list: Field) => new Map<string, Field>());

  isNamed(row: Field): boolean {
    return this.ids.has(row);
  }

  /** Its rows were made while one control edited the list as a whole, so none is known by its id. */
  isUnnamed({ children: [first] }: Field): boolean {
    return !!first && !this.isNamed(first);
  }

  name(row: Field, id: string): void {
    this.ids.set(row, id);
    this.rowsOf(row.parent!).set(id, row);
  }

  /** Rows that every peer makes alike, as those of a default, get ids that every peer gives alike. */
  nameByIndex(list: Field): void {
    for (const row of list.children) if (!this.isNamed(row)) this.name(row, `${row.index}`);
  }

  stepOf(field: Field): string {
    const { role, key, parent } = field;
    if (role === 'row') return STEP.row + (this.ids.get(field) ?? field.rowId);
    if (role === 'key') return STEP.key + this.stepOf(field.partner!).slice(1);
    if (role === 'rest') return STEP.rest;
    if (role === 'variant') return STEP.variant + variantTokensOf(parent!.node as UnionNode)[key as number];
    return (field.formOnly ? STEP.formOnly : STEP.member) + key;
  }

  stepsOf(field: Field): string[] {
    return field.parent ? [...this.stepsOf(field.parent), this.stepOf(field)] : [];
  }

  /** The field one step further in, which may be a removed row or a variant's draft. */
  fieldIn(parent: Field, step: string): Field | undefined {
    const { node, drafts, rest } = parent;
    const [kind, name] = [step[0], step.slice(1)];
    if (hasRows(node)) {
      const row = this.rowsOf(parent).get(name);
      if (kind === STEP.key) return row?.partner;
      return kind === STEP.row ? row : undefined;
    }
    if (node.kind === 'union')
      return kind === STEP.variant ? drafts?.get(variantTokensOf(node).indexOf(name)) : undefined;
    const inner = kind === STEP.rest ? rest : drafts?.get(node.kind === 'tuple' ? +name : name);
    return inner && this.stepOf(inner) === step ? inner : undefined;
  }

  /** The field at an address, if it is in the form. */
  fieldAt(root: Field, steps: readonly string[]): Field | undefined {
    const field = steps.reduce<Field | undefined>((at, step) => at && this.fieldIn(at, step), root);
    return field?.isInForm ? field : undefined;
  }
}
