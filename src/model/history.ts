import { isContainer } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import type { Field } from './field.js';
import { fill } from './fill.js';
import type { ModelObserver } from './model.js';
import { redeclare } from './rebind.js';

const MAX_STEPS = 100;
/** Typing that goes on after a longer pause is a step of its own. */
const PAUSE_MS = 1000;

/** A field's own state. It shares its children, so that its cost is the same for a leaf and for a whole list. */
const stateOf = ({
  value,
  text,
  fault,
  source,
  isDefault,
  presence,
  children,
  closed,
  drafts,
  rest,
}: Field) => ({
  value,
  text,
  fault,
  source,
  isDefault,
  presence,
  children,
  closed,
  drafts,
  rest,
});

interface Memento extends Pick<Field, 'node' | 'loaded' | 'editedAt'> {
  state: ReturnType<typeof stateOf>;
}

interface Step {
  mementos: Map<Field, Memento>;
  /** Fields that had no edit in them yet, and so handed on their value exactly as loaded. */
  untouched: Set<Field>;
  clock: number;
}

/** What the history has to ask of the form. */
interface Circumstances {
  /** The clock up to which edits have been handed to the app. */
  storedAt(): number;
  /** The edits under way are a parent's answer to the last change. */
  isAnswer(): boolean;
}

/** Undo and redo. */
export class History implements ModelObserver {
  readonly past: Step[] = [];
  readonly future: Step[] = [];
  /** The clock when an autosave was last sent. It may have been stored, whatever the answer. */
  autosavedAt = 0;
  private open?: Step;
  private typing?: [field: Field, time: number];
  /** Where the step under way goes, while it is an undo or a redo. */
  private destination?: Step[];
  private undone = false;
  /** Each recorded list's rows and union's variant, as the last edit left them. */
  private left = new WeakMap<Field, readonly Field[]>();

  constructor(private form: Circumstances) {}

  beforeEdit(field: Field): void {
    const { node, loaded, editedAt, model } = field;
    const step = (this.open ??= { mementos: new Map(), untouched: new Set(), clock: model.clock });
    if (!step.mementos.has(field))
      step.mementos.set(field, { node, loaded, editedAt, state: stateOf(field) });
    field.closest((at) => at.editedWithin || !step.untouched.add(at));
  }

  afterBatch(changed: ReadonlySet<Field>): void {
    const { open: step, destination } = this;
    this.open = this.destination = undefined;
    for (const field of changed) {
      if (!isContainer(field.node) || field.node.kind === 'object') continue;
      if (step?.mementos.has(field)) this.left.set(field, field.children);
      else if (field.model.loadsFirstData && field.editedAt) this.keepJoinedRows(field);
      // Rows that were loaded since would be lost by going back.
      else if (!deepEqual(this.left.get(field) ?? field.children, field.children)) this.onReset();
    }
    if (!step) return;
    if (destination) destination.push(step);
    else if ([...step.mementos].some(([field, { state }]) => !deepEqual(state, stateOf(field))))
      this.add(step);
  }

  /** The first data's rows have joined the user's, and stay through every step. */
  private keepJoinedRows(list: Field): void {
    const before = new Set(this.left.get(list));
    const joined = list.children.filter((row) => !before.has(row));
    for (const { mementos } of [...this.past, ...this.future]) {
      const state = mementos.get(list)?.state;
      if (state) state.children = [...joined, ...state.children];
    }
    this.left.set(list, list.children);
  }

  private add(step: Step): void {
    const { past, typing } = this;
    const [field] = step.mementos.keys();
    const isAnswer = this.form.isAnswer();
    const typed = field!.text !== undefined || field!.config.inputType === 'range';
    const continues =
      isAnswer || (typed && typing && typing[0] === field && Date.now() - typing[1] < PAUSE_MS);
    const last = continues && past.at(-1);
    if (isAnswer && this.undone) return;
    if (!isAnswer) this.typing = typed ? [field!, Date.now()] : undefined;
    this.undone = false;
    this.future.length = 0;
    if (!last) {
      if (past.push(step) > MAX_STEPS) past.shift();
      return;
    }
    step.mementos.forEach((memento, one) => last.mementos.has(one) || last.mementos.set(one, memento));
    step.untouched.forEach((one) => last.untouched.add(one));
  }

  onReset(): void {
    this.past.length = this.future.length = 0;
    this.open = this.typing = undefined;
    this.left = new WeakMap();
  }

  /** Undoes or redoes one step. Call it inside a batch. Returns the field that the step began with. */
  travel(backwards: boolean): Field | undefined {
    const [from, to] = backwards ? [this.past, this.future] : [this.future, this.past];
    const step = from.pop();
    if (!step) return undefined;
    Object.assign(this, { destination: to, typing: undefined, undone: backwards });
    // Once an edit has been stored, taking it back is an edit like any other.
    const unstored = step.clock >= Math.max(this.form.storedAt(), this.autosavedAt);
    const mementos = [...step.mementos].filter(([field, { node }]) => node.kind === field.node.kind);
    for (const [field, { state, editedAt, loaded }] of mementos) {
      field.model.edit(field, field.node.kind === 'object' && !editedAt);
      Object.assign(field, state, loaded !== field.loaded && { source: field.source });
      field.setChildren(state.children);
      if (unstored && !editedAt) field.editedAt = 0;
    }
    if (unstored) for (const field of step.untouched) field.editedWithin = 0;
    for (const [field, { loaded, state }] of mementos) {
      if (loaded !== field.loaded && !field.editedWithin) fill(field, field.loaded, 'late');
      // Config or the schema may have changed while these were out of the form.
      if (state.children !== this.open!.mementos.get(field)!.state.children) redeclare(field, field.declared);
    }
    return mementos[0]?.[0];
  }
}
