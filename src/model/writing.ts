// The only ways in which a field changes. Each enters the journal of the open transaction.
import type { Field } from './field.js';
import type { Journal } from './journal.js';
import { canVanish, isAlive } from './presence.js';
import { isEditedWhole } from './text.js';

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

function journalOf({ model }: Field): Journal {
  if (!model.journal) throw new Error('Formwright: a field can change only inside a transaction.');
  return model.journal;
}

export function writable(field: Field): Writable<Field> {
  journalOf(field).remember(field);
  return field;
}

export function write(field: Field, change: Partial<Field>): void {
  Object.assign(writable(field), change);
}

export function setChildren(field: Field, children: readonly Field[]): void {
  writable(field).children = children;
  // A rollback counts them again, so that moving one row need not copy all the others.
  children.forEach((child: Writable<Field>, index) => {
    child.index = index;
  });
}

/** Drafts are replaced and never changed in place, since the journal shares them. */
export function setDraft(field: Field, key: string | number, draft: Field): void {
  writable(field).drafts = new Map(field.drafts).set(key, draft);
}

export function keepDrafts(field: Field, keeps: (draft: Field) => boolean): void {
  const kept = [...(field.drafts ?? [])].filter(([, draft]) => keeps(draft));
  if (field.drafts && kept.length < field.drafts.size) writable(field).drafts = new Map(kept);
}

/** Whether a change in `inner` can concern its parent's conditions. Asking them takes the parent's whole input. */
function mayChangeNode(parent: Field, inner: Field | undefined): boolean {
  const { resolvesBy } = parent.declared;
  if (!resolvesBy || inner?.role !== 'member' || resolvesBy.has(inner.key)) return true;
  // A first edit can bring defaults into the input, and a last one can take a whole group out.
  return !parent.editedWithin || canVanish(parent);
}

/** Call before changing a field's own state. It outdates all that was worked out from the field. */
export function touch(field: Field): void {
  const { model } = field;
  const { changed, wasAlive } = journalOf(field);
  changed.add(field);
  model.repaint(field);
  writable(field).shape = Symbol();
  let inner: Field | undefined;
  for (const at of field.lineage) {
    const isAbove = at !== field;
    if (isAbove && !wasAlive.has(at) && canVanish(at)) wasAlive.set(at, isAlive(at));
    (at as Writable<Field>).version++;
    if (isAbove && isEditedWhole(at)) model.repaint(at);
    if (at.declared.resolve && mayChangeNode(at, inner)) model.resolving.add(at);
    model.dependencies?.notify(at, isAbove);
    inner = at;
  }
}

/** Call before a change that someone made. With `inside`, the field itself does not count as edited. */
export function markEdited(field: Field, inside = false): void {
  const { cause, edited } = journalOf(field);
  touch(field);
  if (cause.origin === 'derived') return;
  edited.add(field);
  const time = field.model.tick();
  writable(field)[inside ? 'enteredAt' : 'editedAt'] = time;
  for (const at of field.lineage) writable(at).editedWithin = time;
}

/** Works out when a field was last edited inside, after marks have been taken off. */
export function recountEdits(field: Field): void {
  let latest = Math.max(field.editedAt, field.enteredAt ?? 0);
  const count = (inner: Field) => {
    latest = Math.max(latest, inner.editedWithin);
  };
  field.eachChild(count);
  // A member that a condition has dropped keeps its edits, and may return with them.
  if (field.declared.resolve && field.node.kind === 'object') field.drafts?.forEach(count);
  if (latest !== field.editedWithin) writable(field).editedWithin = latest;
}

/** The field itself no longer counts as edited. What is inside it may. */
export function clearMarks(field: Field): void {
  const state = writable(field);
  state.editedAt = 0;
  if (state.enteredAt) state.enteredAt = undefined;
  recountEdits(field);
}
