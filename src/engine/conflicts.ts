import { isAlike } from '../model/alike.js';
import type { Checkpoint } from '../model/checkpoint.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { eachUnsaved, knownOf } from '../model/merge.js';
import type { Clash } from '../model/merge.js';
import { pathOf } from '../model/paths.js';
import { isShown } from '../model/presence.js';
import type { Path } from '../schema/checks.js';
import { isContainer } from '../schema/nodes.js';
import { Emitter } from '../util/emitter.js';
import { addTo } from '../util/objects.js';
import { hostOf } from '../validation/hosts.js';
import type { Words } from '../words/labels.js';
import type { Engine } from './engine.js';

/** A place where newer data has changed what the user has edited. */
export interface FormConflict {
  /** The field's path. For a row that the user removed, it is the list's. */
  readonly path: Path;
  /** `undefined` for a row that the user removed. */
  readonly mine: unknown;
  /** `undefined` for a row that the newer data lacks. */
  readonly theirs: unknown;
  /** Does what the "Keep mine" or the "Use theirs" button does. */
  readonly settle: (choice: 'mine' | 'theirs') => void;
}

export interface Conflict extends Clash {
  /** Their value in a field that is not in the form, where it has parts to word. */
  twin?: Field;
  /** In a form that is edited together, theirs is in the field already, and this is the edit that gave way. */
  lost?: { mine: unknown; describe(words: Words): string; settle(choice: 'mine' | 'theirs'): void };
}

/** Nobody could settle a conflict at a hidden field, so there the user's value stands. */
const canBeSeen = ({ field }: Conflict) => field.lineage.every(isShown);

/** A grid renders only the cells in view, and has no room in them, so a lost edit shows under it. */
function placeOf({ field, lost }: Conflict): Field {
  const grid = lost && field.parent?.closest(({ config }) => config.component?.laysOutRows);
  return hostOf(grid ?? field);
}

function mineIn({ field, removed, lost }: Conflict): unknown {
  if (lost) return lost.mine;
  return removed ? undefined : inputOf(field);
}

/** Knows where newer data and the user's edits clash, until each clash is settled or saved. */
export class Conflicts {
  /** Those that show. */
  open: readonly Conflict[] = [];
  byHost = new Map<Field, Conflict[]>();
  private all: readonly Conflict[] = [];
  private lost: readonly Conflict[] = [];
  private described?: { input: unknown; list: FormConflict[] };
  /** What each save under way carries. Newer data for those fields may be its answer. */
  private flights = new Map<Checkpoint, Map<Field, unknown>>();

  private readonly alerts = new Emitter<[conflicts: readonly Conflict[], held: boolean]>();
  /** Hears of conflicts that are new, or that have `held` a submit. */
  readonly onAlert = this.alerts.listen;

  constructor(private form: Pick<Engine, 'model' | 'options' | 'notify' | 'isShared'>) {
    form.model.onCommit(
      ({ origin }) => (this.all.length || this.lost.length) && origin !== 'load' && this.update(),
    );
  }

  /** Counts those too that wait for a save to end before they show. */
  get areUnsettled(): boolean {
    return this.all.some(canBeSeen);
  }

  /** For the app. It keeps its identity while nothing in it changes. */
  get list(): readonly FormConflict[] {
    const input = this.open.length && inputOf(this.form.model.root);
    if (this.described && this.described.input === input) return this.described.list;
    const list = this.open.map((conflict): FormConflict => ({
      path: pathOf(conflict.field, true),
      mine: mineIn(conflict),
      theirs: conflict.theirs,
      settle: (choice) => this.settle(conflict, choice),
    }));
    this.described = { input, list };
    return list;
  }

  /** Takes the clashes of the newest data, in place of all before. */
  found(clashes: readonly Clash[]): void {
    const { model, options, isShared } = this.form;
    if (!clashes.length && !this.all.length) return;
    model.transact({ origin: 'load' }, (tx) => {
      this.all = (isShared || options.conflictMode === 'ignore' ? [] : clashes).map((clash) => {
        const { field, theirs, gone, removed } = clash;
        const hasParts = !gone && isContainer(field.node);
        return { ...clash, twin: removed?.row ?? (hasParts ? tx.twinOf(field, theirs) : undefined) };
      });
      this.update();
    });
  }

  /** Takes the edits that have given way to those of colleagues, in place of all before. */
  showLost(lost: readonly Conflict[]): void {
    const { model, options } = this.form;
    if (!lost.length && !this.lost.length) return;
    this.lost = options.conflictMode === 'ignore' ? [] : lost;
    model.transact({ origin: 'load' }, () => this.update());
  }

  /** Tells the user why a submit goes no further, if conflicts hold it. */
  holdsSubmit(): boolean {
    const holds = this.form.options.conflictMode === 'block' && this.open.length > 0;
    if (holds) this.alerts.emit(this.open, true);
    return holds;
  }

  settle(conflict: Conflict, choice: 'mine' | 'theirs'): void {
    if (this.lost.includes(conflict)) return conflict.lost!.settle(choice);
    if (!this.all.includes(conflict)) return;
    const { field, theirs, gone, removed } = conflict;
    this.form.model.transact({ origin: 'user' }, (tx) => {
      conflict.accept();
      this.all = this.all.filter((other) => other !== conflict);
      if (choice === 'mine') {
        if (gone) tx.replaceRows(field.parent!, field.parent!.children);
        else tx.enter(field);
      } else if (removed) tx.replaceRows(field, field.children.toSpliced(removed.index, 0, removed.row));
      else if (gone) tx.removeRow(field);
      else tx.setValue(field, theirs);
      this.update();
    });
  }

  /** A save has set out with the form's edits. Call the result when it has ended, however it did. */
  sending(sent: Checkpoint): () => void {
    const { model } = this.form;
    const carried = new Map<Field, unknown>();
    eachUnsaved(model.root, (field) => {
      const known = knownOf(field);
      carried.set(field, inputOf(field));
      if (!known.sent.includes(inputOf(field))) known.sent.push(inputOf(field));
      model.known.set(field, known);
    });
    this.flights.set(sent, carried);
    return () => {
      this.flights.delete(sent);
      if (this.all.length) model.transact({ origin: 'load' }, () => this.update());
    };
  }

  /** What a save carried is now the stored value, and what arrived meanwhile was its answer. */
  saved(sent: Checkpoint): void {
    const carried = this.flights.get(sent) ?? new Map<Field, unknown>();
    const answers = new Map(this.all.map(({ field, theirs }) => [field, theirs]));
    for (const [field, base] of carried)
      this.form.model.known.set(field, {
        base,
        sent: answers.has(field) ? [base, answers.get(field)] : [base],
      });
    this.found(this.all.filter(({ field }) => !carried.has(field) && !sent.covers(field)));
  }

  clear(): void {
    this.form.model.known = new Map();
    this.flights.clear();
    this.found([]);
  }

  private update(): void {
    const { open: before, form } = this;
    const stands = (conflict: Conflict) => {
      const { field, theirs, gone, removed } = conflict;
      const agrees = !gone && !removed && !field.fault && isAlike(inputOf(field), theirs);
      if (agrees) conflict.accept();
      return !agrees && field.isInForm && field.editedWithin > 0;
    };
    const shown = new Set(before.map(({ field }) => field));
    const mayBeAnswer = (field: Field) =>
      !shown.has(field) && [...this.flights.values()].some((carried) => carried.has(field));
    this.all = this.all.filter(stands);
    const open = this.all.filter((conflict) => !mayBeAnswer(conflict.field) && canBeSeen(conflict));
    open.push(...this.lost.filter((conflict) => conflict.field.isInForm && canBeSeen(conflict)));
    if (open.length === before.length && open.every((conflict, at) => conflict === before[at])) return;

    this.open = open;
    this.described = undefined;
    for (const host of this.byHost.keys()) form.model.repaint(host);
    this.byHost = new Map();
    for (const conflict of open) addTo(this.byHost, placeOf(conflict), conflict);
    for (const host of this.byHost.keys()) form.model.repaint(host);
    const fresh = open.filter(({ field }) => !shown.has(field));
    if (fresh.length) this.alerts.emit(fresh, false);
  }
}
