import { hasRows, isContainer, isRecord } from '../schema/nodes.js';
import type { ListNode, RecordNode } from '../schema/nodes.js';
import { originalRows } from './content.js';
import type { Field } from './field.js';
import { arrangeMembers, createField, createRow, draftVariant, showVariant } from './fill.js';
import type { Model } from './model.js';
import { fieldAtAddress } from './operations.js';
import type { Address, Content, Operation, OwnState, RowContent, RowOperation } from './operations.js';
import { holdsForeignValue } from './presence.js';
import { redeclare } from './rebind.js';
import {
  keepDrafts,
  markEdited,
  recountEdits,
  setChildren,
  setDraft,
  touch,
  writable,
  write,
} from './writing.js';

const hasMembers = ({ node }: Field) => node.kind === 'object' || node.kind === 'tuple';

/** A member's or a variant's draft, which is made if the schema has a place for it. */
function draftOf(parent: Field, key: string | number): Field | undefined {
  const { node, declared } = parent;
  if (node.kind === 'union') return draftVariant(parent, key as number);
  const known = parent.drafts?.get(key);
  // Where fields depend on the value, this one may be called for only once the transaction is over.
  const possible = !known && declared.kind === 'object' && declared.possibleFields?.().get(`${key}`);
  if (possible) setDraft(parent, key, createField(parent, 'member', key, possible, undefined));
  return parent.drafts?.get(key);
}

/** One run of operations. */
class Application {
  /** Fields that may have lost or gained edits, which those above them have to notice. */
  private uncounted = new Set<Field>();
  /** The list whose rows are being rearranged. A run of operations on it counts its rows only once. */
  private open?: { list: Field; rows: Field[]; byId: Map<string, Field> };

  constructor(private model: Model) {}

  apply(operation: Operation): void {
    const { root } = this.model;
    if (!('row' in operation) || fieldAtAddress(root, operation.at) !== this.open?.list) this.closeList();
    if (operation.type === 'replace') return this.replace(operation.at, operation.content);
    const target = fieldAtAddress(root, operation.at);
    if (!target) return;
    if ('row' in operation) {
      if (hasRows(target.node)) this.changeRows(target, operation);
    } else if (operation.type === 'set') {
      if (target.node.kind !== operation.kind) return;
      this.setState(target, operation.state);
      if (hasMembers(target)) this.showMembers(target);
    } else if (operation.type === 'toggle') {
      if (!hasMembers(target)) return;
      touch(target);
      writable(target).closed = operation.closed;
      this.showMembers(target);
    } else if (target.node.kind === 'union') {
      touch(target);
      showVariant(target, operation.variant);
      this.uncounted.add(target);
    }
  }

  finish(): void {
    this.closeList();
    const above = new Set([...this.uncounted].flatMap((field) => field.lineage));
    // What is inside a container was made after it.
    for (const field of [...above].sort((a, b) => b.id - a.id)) recountEdits(field);
  }

  private setState(field: Field, { edit, ...state }: Partial<OwnState>): void {
    if (edit === undefined) touch(field);
    else if (edit === 'own') markEdited(field);
    else {
      markEdited(field, true);
      write(field, { editedAt: 0, enteredAt: edit === 'inside' ? field.enteredAt : undefined });
      this.uncounted.add(field);
    }
    write(field, state);
  }

  private changeRows(list: Field, operation: RowOperation): void {
    this.open ??= {
      list,
      rows: [...list.children],
      byId: new Map(list.children.map((row) => [row.rowId, row])),
    };
    const { rows, byId } = this.open;
    let row = byId.get(operation.row);
    if (operation.type === 'insert' ? row : !row) return;
    if (row) rows.splice(rows.lastIndexOf(row), 1);
    if (operation.type === 'remove') {
      byId.delete(operation.row);
      return;
    }
    if (operation.type === 'insert') row = this.rowFrom(list, operation.content);
    const anchor = operation.after === null ? undefined : byId.get(operation.after);
    const index = anchor ? rows.lastIndexOf(anchor) + 1 : operation.after === null ? 0 : operation.index;
    rows.splice(index, 0, row!);
    byId.set(operation.row, row!);
  }

  private closeList(): void {
    if (!this.open) return;
    const { list, rows } = this.open;
    this.open = undefined;
    touch(list);
    setChildren(list, rows);
    this.uncounted.add(list);
  }

  private rowFrom(list: Field, content: RowContent): Field {
    const node = list.node as ListNode | RecordNode;
    let row = originalRows.get(content);
    if (row?.parent === list) {
      // The schema or config may have changed while it was out of the form.
      redeclare(row, node.item());
      if (isRecord(node)) redeclare(row.partner!, node.key());
    } else {
      row = createRow(list);
      writable(row).foreignId = content.id;
    }
    if (row.partner && content.key) this.restore(row.partner, content.key);
    this.restore(row, content);
    return row;
  }

  private replace(at: Address, content: Content | undefined): void {
    const { root } = this.model;
    const step = at.at(-1);
    const parent = step === undefined ? undefined : fieldAtAddress(root, at.slice(0, -1));
    const key = typeof step === 'object' ? 'variant' in step && step.variant : step;
    if (content && parent && key !== false) draftOf(parent, key!);
    const field = fieldAtAddress(root, at);
    if (!field) return;
    if (content) return this.restore(field, content);
    if (!parent) return;
    touch(parent);
    if (field.role === 'rest') writable(parent).rest = undefined;
    else keepDrafts(parent, (draft) => draft !== field);
    // A member that the schema still calls for starts afresh.
    if (field.attached && hasMembers(parent)) arrangeMembers(parent, () => {});
    this.uncounted.add(parent);
  }

  private restore(field: Field, content: Content): void {
    const { edit, ...state } = content.state;
    if (field.declared.resolve && field.node.kind !== content.kind)
      this.model.resolveNode(field, state.value ?? state.source);
    if (field.node.kind !== content.kind) return;
    const hasNoMark = edit === 'none' && !field.editedAt && !field.enteredAt;
    this.setState(field, hasNoMark ? state : content.state);
    if (!isContainer(field.node)) return;
    this.uncounted.add(field);
    if (hasRows(field.node))
      return setChildren(
        field,
        content.rows!.map((row) => this.rowFrom(field, row)),
      );

    const { drafts = [], closed, variant = -1, rest } = content;
    const keys = new Set(drafts.map(([key]) => key));
    if (hasMembers(field) && content.drafts) arrangeMembers(field, () => {});
    if (field.node.kind === 'union' || !content.drafts) keepDrafts(field, ({ key }) => keys.has(key));
    for (const [key, inner] of drafts) {
      const draft = draftOf(field, key);
      if (draft) this.restore(draft, inner);
    }
    if (field.node.kind === 'union') return showVariant(field, variant);
    writable(field).closed = closed;
    if (rest && field.rest) this.restore(field.rest, rest);
    this.showMembers(field);
  }

  /** Gives an object the members that its state calls for. Config may have changed while they were out of the form. */
  private showMembers(field: Field): void {
    if (field.closed || holdsForeignValue(field)) setChildren(field, []);
    else if (!field.children.length) arrangeMembers(field, redeclare);
    this.uncounted.add(field);
  }
}

/** Carries out operations. One whose field is not there, such as an edit in a removed row, is passed over. */
export function applyOperations(model: Model, operations: readonly Operation[]): void {
  const application = new Application(model);
  for (const operation of operations) application.apply(operation);
  application.finish();
}
