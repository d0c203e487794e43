import { deepEqual } from '../util/objects.js';
import type { Field } from './field.js';
import type { Model, ModelOptions } from './model.js';
import { textAfterSwitch } from './number-text.js';
import { fieldAtAddress } from './operations.js';
import type { Address, Commit, Operation } from './operations.js';
import type { Transaction } from './transaction.js';

const MAX_STEPS = 100;
/** Typing that goes on after a longer pause is a step of its own. */
const PAUSE_MS = 1000;

/** Something that the user has removed. */
export interface Removal {
  name: string;
  from: Field;
}

interface Step {
  /** What takes the step back, in order. */
  inverse: readonly Operation[];
  /** The field that it began with. */
  field: Field;
  /** What the text in it was typed in. */
  options: Pick<ModelOptions, 'language' | 'timeZone'>;
  /** Its edits may have been stored, so taking them back is an edit like any other. */
  stored?: boolean;
  /** Data has arrived since, which a field without edits has to show. */
  reloaded?: boolean;
  /** It changes rows, variants or groups, or removes something. */
  reshapes?: boolean;
  removal?: Removal;
}

const targetOf = (operation: Operation): Address =>
  'row' in operation ? [...operation.at, { row: operation.row }] : operation.at;

const slotOf = (operation: Operation) => JSON.stringify([operation.type, targetOf(operation)]);

const setsValue = (operation: Operation) => operation.type !== 'set' || 'value' in operation.state;

function changesNothing({ operations, inverse }: Commit): boolean {
  const unmarked = (operation: Operation) =>
    operation.type === 'set' && { ...operation.state, edit: undefined };
  return operations.every(
    (operation, index) =>
      operation.type === 'set' && deepEqual(unmarked(operation), unmarked(inverse[index]!)),
  );
}

function asEdit(operation: Operation): Operation {
  if (operation.type !== 'set' || operation.state.edit !== 'none') return operation;
  return {
    ...operation,
    state: { ...operation.state, edit: operation.kind === 'object' ? 'inside' : 'own' },
  };
}

/** Text that a step brings back must mean in today's language and time zone what it did in its own. */
function reformatRestored(tx: Transaction, root: Field, { inverse, options }: Step): void {
  const done = new Set<Field>();
  for (const operation of inverse) {
    const field = fieldAtAddress(root, targetOf(operation));
    if (!field || done.has(field)) continue;
    if ('content' in operation) tx.reformat(field, options.language);
    else if ('state' in operation && operation.state.text)
      tx.showText(field, textAfterSwitch(field, options.language));
    else continue;
    done.add(field);
  }
}

const waysTo = (address: Address) => address.map((_, depth) => JSON.stringify(address.slice(0, depth + 1)));

/** Gives a filter that leaves out of a step whatever would take back a part of someone else's commit. */
function sparing(
  { operations, origin }: Commit,
  merged: History['merged'],
): (inverse: readonly Operation[]) => Operation[] {
  const written = operations.filter(setsValue);
  const slots = new Set(written.map(slotOf));
  // A server that adds an id to a new row has no stake in it, but a colleague who types there has.
  const holders = new Set(origin === 'remote' ? written.map(targetOf).flatMap(waysTo) : []);
  const clashes = (operation: Operation) =>
    !merged?.has(operation) &&
    (slots.has(slotOf(operation)) ||
      (operation.type !== 'move' && holders.has(JSON.stringify(targetOf(operation)))));
  return (inverse) => {
    // A group or a variant that has to stay does so with all that is in it.
    const staying = inverse.filter((one) => (one.type === 'toggle' || one.type === 'choose') && clashes(one));
    const kept = new Set(staying.map(({ at }) => JSON.stringify(at)));
    const remains = (one: Operation) =>
      !clashes(one) && !(kept.size && waysTo(one.at).some((way) => kept.has(way)));
    const lists = new Set(
      inverse.filter((one) => 'row' in one && remains(one)).map(({ at }) => JSON.stringify(at)),
    );
    return inverse.flatMap((one): Operation[] => {
      if (remains(one)) return [one];
      // A list cannot go back to its old state, but putting its rows back must still count as an edit.
      const isList = one.type === 'set' && lists.has(JSON.stringify(one.at));
      return isList ? [{ ...one, state: { edit: 'own' } }] : [];
    });
  };
}

/** Undo and redo. It takes back only what was done in this form, and leaves what others did since. */
export class History {
  /** While others edit the form too: the operations that can be taken back around what they have typed since. */
  merged?: { has(operation: Operation): boolean };
  private past: Step[] = [];
  private future: Step[] = [];
  private typing?: { field: Field; time: number };
  private removing?: string;
  /** The last thing done was an undo. */
  private undone = false;
  /** Where the inverse of each undo or redo goes that has yet to be committed. */
  private destinations = new WeakMap<object, Step[]>();

  constructor(private model: Model) {
    model.onCommit((commit) => this.follow(commit));
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Whether any step does more than set values, as typing does, or has to spare what others have typed. */
  get holdsMoreThanValues(): boolean {
    return !!this.merged || [...this.past, ...this.future].some((step) => step.reshapes);
  }

  /** What an undo would bring back, if the last step was a removal. */
  get lastRemoval(): Removal | undefined {
    return this.past.at(-1)?.removal;
  }

  /** Has the step that `work` makes count as the removal of something by this name. */
  asRemoval(name: string, work: () => void): void {
    this.removing = name;
    try {
      work();
    } finally {
      this.removing = undefined;
    }
  }

  /** They can still be undone, but that is no longer offered. */
  dismissRemovals(): void {
    for (const step of this.past) step.removal = undefined;
  }

  /** These two give the row that the step brought back, or else the field that it began with. */
  undo(): Field | undefined {
    return this.travel(this.past, this.future);
  }

  redo(): Field | undefined {
    return this.travel(this.future, this.past);
  }

  /** Gives what takes back all that is done to a field from now on, even its adding, and leaves no step for that. */
  checkpoint(): (field: Field) => void {
    const earlier = new Set(this.past);
    this.typing = undefined;
    return (field) => {
      const removes = (operation: Operation) =>
        operation.type === 'remove' && fieldAtAddress(this.model.root, targetOf(operation)) === field;
      const concerns = (step: Step) =>
        step.field.isWithin(field) ||
        (field.role === 'row' && step.field === field.partner) ||
        step.inverse.some(removes);
      const since = this.past.filter((step) => !earlier.has(step) && concerns(step));
      this.past.splice(0, this.past.length, ...this.past.filter((step) => !since.includes(step)));
      while (since.length) this.travel(since, []);
    };
  }

  /** Gives what joins the steps from now on into one, and says whether there were any. */
  startStep(): () => boolean {
    const { past } = this;
    const earlier = new Set(past);
    return () => {
      const since = past.splice(past.findLastIndex((step) => earlier.has(step)) + 1);
      const [first] = since;
      if (!first) return false;
      const inverse = since.toReversed().flatMap((step) => step.inverse);
      past.push({ ...first, inverse, reshapes: since.some((step) => step.reshapes) });
      return true;
    };
  }

  /** The operations that the commit of an undo or a redo has carried out. */
  carriedOutBy({ origin, token }: Commit): readonly Operation[] {
    return origin === 'history' ? (token as Step).inverse : [];
  }

  /** The edits so far are being handed to the app, which may store them whatever it answers. */
  markStored(): void {
    for (const step of [...this.past, ...this.future]) step.stored = true;
  }

  clear(): void {
    this.past.length = 0;
    this.future.length = 0;
    this.typing = undefined;
  }

  private follow(commit: Commit): void {
    const { origin, amends, edited, inverse } = commit;
    const [field] = edited;
    const { options } = this.model;
    if (origin === 'history') {
      const stack = this.destinations.get(commit.token!);
      if (field && inverse.length)
        stack?.push({ inverse, field, options, reshapes: (commit.token as Step).reshapes });
    } else if (amends) {
      const last = this.undone ? undefined : this.past.at(-1);
      if (last) last.inverse = [...inverse, ...last.inverse];
    } else if (origin === 'load' || origin === 'remote') this.giveWay(commit);
    else if (field && !changesNothing(commit)) this.add({ inverse, field, options }, origin === 'user');
  }

  private add(step: Step, byUser: boolean): void {
    const { field } = step;
    const { past, typing, removing } = this;
    if (removing !== undefined) step.removal = { name: removing, from: field };
    step.reshapes = !!step.removal || step.inverse.some(({ type }) => type !== 'set');
    this.removing = undefined;
    const typed = byUser && !step.removal && (field.text !== undefined || field.config.inputType === 'range');
    const continues = typed && typing?.field === field && Date.now() - typing.time < PAUSE_MS;
    const last = continues ? past.at(-1) : undefined;
    this.typing = typed ? { field, time: Date.now() } : undefined;
    this.undone = false;
    this.future.length = 0;
    if (last) last.inverse = [...step.inverse, ...last.inverse];
    else past.push(step);
    if (past.length > MAX_STEPS) past.shift();
  }

  private giveWay(commit: Commit): void {
    if (!this.canUndo && !this.canRedo) return;
    const spare = sparing(commit, this.merged);
    const reloads = commit.operations.some(
      (operation) => operation.type === 'set' && 'loaded' in operation.state,
    );
    for (const stack of [this.past, this.future]) {
      for (const step of stack) {
        step.inverse = spare(step.inverse);
        step.reloaded ||= reloads;
      }
      const left = stack.filter(({ inverse }) => inverse.some(setsValue));
      if (left.at(-1) !== stack.at(-1)) this.typing = undefined;
      stack.splice(0, stack.length, ...left);
    }
  }

  private travel(from: Step[], to: Step[]): Field | undefined {
    const { model } = this;
    const finds = ({ at }: Operation) => fieldAtAddress(model.root, at);
    let step = from.pop();
    // A step in a row that someone else has removed has nothing left to take back.
    while (step && !step.inverse.some(finds)) step = from.pop();
    if (!step) return undefined;

    const { inverse, stored, reloaded, options } = step;
    this.typing = undefined;
    this.undone = from === this.past;
    this.destinations.set(step, to);
    model.transact({ origin: 'history', token: step }, (tx) => {
      tx.apply(stored ? inverse.map(asEdit) : inverse);
      if (options.language !== model.options.language || options.timeZone !== model.options.timeZone)
        reformatRestored(tx, model.root, step);
      if (!reloaded) return;
      const unedited = inverse.map((operation) =>
        finds(operation)?.lineage.findLast((at) => !at.editedWithin),
      );
      for (const field of new Set(unedited)) if (field) tx.fill(field, field.loaded, 'late');
    });
    const restored = inverse.find(({ type }) => type === 'insert');
    return (restored && fieldAtAddress(model.root, targetOf(restored))) ?? step.field;
  }
}
