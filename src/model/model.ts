import type { Functions } from '../config/calls.js';
import type { MetaOptions } from '../config/merge.js';
import type { RuleResult } from '../config/resolve.js';
import type { Config, FormContext } from '../config/types.js';
import type { FieldNode } from '../schema/nodes.js';
import { Emitter } from '../util/emitter.js';
import { Checkpoint } from './checkpoint.js';
import { configure } from './configure.js';
import { operationsOf } from './diff.js';
import type { Dependencies } from './dynamic/dependencies.js';
import { followUp } from './dynamic/settling.js';
import { Field } from './field.js';
import { startField } from './fill.js';
import { inputOf } from './input.js';
import { Journal } from './journal.js';
import type { Cause, Commit } from './operations.js';
import { canVanish, isAlive } from './presence.js';
import { rebind, redeclare } from './rebind.js';
import type { Known } from './merge.js';
import { Tasks } from './tasks.js';
import { transactionOn } from './transaction.js';
import type { Transaction } from './transaction.js';
import { Watchers } from './watchers.js';
import { touch, writable } from './writing.js';

export type WidgetCheck = (value: unknown, config: object, context: FormContext) => RuleResult[];

export interface ModelOptions extends MetaOptions {
  tree: FieldNode;
  /** The root's config from the provider, and from the form itself. */
  under?: Config;
  over?: Config;
  context?: FormContext;
  functions?: Functions;
  /** The form shows only what is filled in or required. */
  sparse?: boolean;
  /** A BCP 47 tag, for numbers. */
  language?: string;
  /** The runtime's own by default. */
  timeZone?: string;
  /** The validators of registered widgets, by name. */
  widgetChecks?: Record<string, WidgetCheck | undefined>;
  /** Takes what the app's own code threw. */
  report?: (error: unknown) => void;
  /** A server refuses to make too many fields with this. */
  admit?: (field: Field) => void;
  /** Further keys that are sensitive. `""` stands for the root. */
  secrets?: ReadonlySet<string>;
  /** What the names of all controls begin with. */
  rootName?: string;
  /** Someone is using the form, so options are fetched and choices held to them. A server does neither. */
  interactive?: boolean;
  /** Development builds look over each field's config with this. */
  inspect?: (field: Field) => void;
}

/** The tree of fields, and the one way to change it. */
export class Model {
  root!: Field;
  nextId = 0;
  /** Config may make the input differ from what was loaded, even where nothing has been edited. */
  shapesInput = false;
  /** A field has come into or gone out of view without a change to any value. */
  layoutChanged = false;
  /** Rises whenever a condition shows or hides a field. */
  visibility = 0;
  /** Fields that were loaded with a value of the wrong type, until validation has seen them. */
  readonly misfits = new Set<Field>();
  /** Work that a submit waits for, such as uploads. */
  readonly tasks = new Tasks();
  readonly watchers = new Watchers();
  /** What edited fields were stored as, where that may differ from what was last loaded. */
  known = new Map<Field, Known>();
  /** Who reads which field, once anything does. */
  dependencies?: Dependencies;
  /** Fields whose dynamic config, and those whose node, has to be worked out before the transaction ends. */
  readonly following = new Set<Field>();
  readonly resolving = new Set<Field>();
  /** That of the open transaction. */
  journal?: Journal;

  private clock = 0;
  /** Edits up to this time have been saved, and no longer hold off loaded data. */
  private savedAt = 0;
  private siteId?: string;
  private readonly transaction = transactionOn(this);
  private readonly commits = new Emitter<[commit: Commit]>();
  private readonly settlings = new Emitter<[commits: readonly Commit[]]>();
  private unpublished: Commit[] = [];
  private publishing = false;

  /** Hears of each transaction that changed something, once all that follows from it has been worked out. */
  readonly onCommit = this.commits.listen;
  /** Hears after every transaction, even an empty one, once each listener has had its commits. */
  readonly onSettled = this.settlings.listen;

  constructor(
    public options: ModelOptions,
    value: unknown,
  ) {
    this.restart(options, value);
  }

  /** Below this many fields, a form gains nothing from sparing the browser work. */
  get isLarge(): boolean {
    return this.nextId > 200;
  }

  /** Tells this form's rows from those made in any other. */
  get site(): string {
    this.siteId ??= [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
    return this.siteId;
  }

  /**
   * Makes some changes as one. A throw takes all of them back. Inside another transaction it becomes a part of that
   * one, and takes its cause.
   */
  transact<T>(cause: Cause, work: (tx: Transaction) => T): T {
    const { journal: outer, root, options } = this;
    const journal = new Journal(outer?.cause ?? cause, this.nextId);
    let derived: Journal | undefined;
    try {
      this.journal = journal;
      const result = work(this.transaction);
      if (outer) {
        outer.absorb(journal);
        return result;
      }
      const commits = this.commitsOf(journal, root);
      derived = new Journal({ origin: 'derived' }, this.nextId);
      this.journal = derived;
      followUp(this);
      this.unpublished.push(...commits, ...this.commitsOf(derived, this.root));
      return result;
    } catch (error) {
      this.root = root;
      this.options = options;
      if (derived) journal.absorb(derived);
      this.rollBack(journal, !outer);
      throw error;
    } finally {
      this.journal = outer;
      if (!outer) this.publish();
    }
  }

  /** As `transact`, but inside another it cannot be taken back by itself, which spares a paste a journal for each cell. */
  join<T>(cause: Cause, work: (tx: Transaction) => T): T {
    return this.journal ? work(this.transaction) : this.transact(cause, work);
  }

  /** Has listeners and watchers catch up with what has changed outside the fields. */
  refresh(): void {
    this.transact({ origin: 'derived' }, () => {});
  }

  /** Replaces the whole tree, so that nothing of the last record is left. */
  restart(options: ModelOptions, value: unknown): void {
    this.transact({ origin: 'load' }, () => {
      const isFirst = !this.root;
      this.options = options;
      this.root = new Field(this, undefined, 'root');
      startField(this.root, options.tree, value);
      if (!isFirst) touch(this.root);
    });
  }

  reconfigure(options: ModelOptions): void {
    const { language } = this.options;
    const reformats = options.language !== language || options.timeZone !== this.options.timeZone;
    this.transact({ origin: 'load' }, (tx) => {
      this.options = options;
      redeclare(this.root, options.tree);
      if (reformats) tx.reformat(this.root, language);
    });
  }

  /** The form as it is now, to ask later what has been edited since. */
  checkpoint(): Checkpoint {
    return new Checkpoint(this, this.clock);
  }

  /** The edits up to a checkpoint have been stored. */
  markSaved({ time }: Checkpoint): void {
    const markStored = (field: Field) => {
      if (!field.editedWithin) return;
      if (field.editedWithin <= time && field.loaded == null) writable(field).loaded = inputOf(field);
      field.eachChild(markStored);
    };
    this.savedAt = time;
    this.transact({ origin: 'load' }, () => markStored(this.root));
  }

  /** Whether an edit with this mark has yet to be saved. */
  isUnsaved(time = 0): boolean {
    return time > this.savedAt;
  }

  get hasUnsavedEdits(): boolean {
    return this.isUnsaved(this.root.editedWithin);
  }

  get hasSavedEdits(): boolean {
    return this.savedAt > 0;
  }

  /** The time of the last edit. */
  get now(): number {
    return this.clock;
  }

  /** Gives the time for a new edit. */
  tick(): number {
    return ++this.clock;
  }

  repaint = (field: Field): void => this.watchers.mark(field);

  /** Has a field's dynamic config worked out before the transaction ends. */
  follow(field: Field): void {
    this.shapesInput = true;
    this.following.add(field);
  }

  /** Moves a field to the node that its value calls for. Filling and rebinding need each other, and meet here. */
  resolveNode(field: Field, value: unknown): void {
    const node = field.declared.resolve?.(value) ?? field.declared;
    if (node !== field.node) (field.children.length ? rebind : configure)(field, node);
    this.resolving.add(field);
  }

  private commitsOf(journal: Journal, oldRoot: Field | undefined): Commit[] {
    const { cause, changed, edited, wasAlive, before } = journal;
    for (const [field, was] of wasAlive) if (was !== isAlive(field)) changed.add(field);
    if (oldRoot) for (const field of changed) if (canVanish(field)) this.repaintDefaults(field);
    if (!oldRoot || !(changed.size || before.size)) return [];
    const changes = this.commits.isHeard ? operationsOf(journal, oldRoot) : { operations: [], inverse: [] };
    return changed.size || changes.operations.length ? [{ ...cause, ...changes, changed, edited }] : [];
  }

  /** The defaults in an optional group show only while it counts. */
  private repaintDefaults({ children, node }: Field, inDefault = false): void {
    if (node.kind !== 'object' && node.kind !== 'tuple') return;
    for (const member of children) {
      const isDefault = inDefault || member.isDefault;
      if (isDefault) this.repaint(member);
      this.repaintDefaults(member, isDefault);
    }
  }

  private rollBack(journal: Journal, isOutermost: boolean): void {
    journal.rollBack();
    for (const fields of [this.following, this.resolving, this.misfits]) {
      for (const field of fields) if (!field.isInForm) fields.delete(field);
    }
    // Config that was worked out meanwhile has to read the old values again.
    for (const field of journal.before.keys()) this.dependencies?.notify(field, false);
    if (isOutermost && this.root) followUp(this);
  }

  /** A listener may start a transaction, whose commits then wait their turn. */
  private publish(): void {
    if (this.publishing) return;
    this.publishing = true;
    try {
      do {
        const commits = this.unpublished;
        // The loop reaches those that are added meanwhile.
        for (const commit of commits) this.commits.emit(commit);
        this.unpublished = [];
        this.settlings.emit(commits);
      } while (this.unpublished.length);
    } finally {
      this.unpublished = [];
      this.publishing = false;
      this.watchers.flush();
    }
  }
}
