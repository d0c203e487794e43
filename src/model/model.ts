import type { MetaOptions } from '../config/merge.js';
import type { RuleResult } from '../config/resolve.js';
import type { Config, FormContext } from '../config/types.js';
import type { FieldNode } from '../schema/nodes.js';
import type { Dependencies } from './dynamic/dependencies.js';
import { followUp } from './dynamic/settling.js';
import { Field } from './field.js';
import { startField } from './fill.js';
import { repaintNow } from './painting.js';
import { canVanish, isAlive } from './presence.js';
import { redeclare } from './rebind.js';

export type WidgetCheck = (value: unknown, config: object, context: FormContext) => RuleResult[];

export interface ModelOptions extends MetaOptions {
  tree: FieldNode;
  /** The root's config from the provider, and from the form itself. */
  under?: Config;
  over?: Config;
  context?: FormContext;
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
  /** Development builds look over each field's config with this. */
  inspect?: (field: Field) => void;
}

export interface ModelObserver {
  /** The field is about to be edited. */
  beforeEdit?(field: Field): void;
  /** The form has been reset, or has moved to another record. */
  onReset?(): void;
  /** A batch has ended. `changed` holds every field whose own state changed, and `edited` those the user changed. */
  afterBatch?(changed: ReadonlySet<Field>, edited: ReadonlySet<Field>): void;
}

/** The tree of field states, and the bookkeeping that keeps the cost of a change apart from its size. */
export class Model {
  root!: Field;
  nextId = 0;
  /** Counts edits. */
  clock = 0;
  /** Edits up to this time have been saved, and no longer hold off loaded data. */
  savedAt = 0;
  /** Config may make the input differ from what was loaded, even where nothing has been edited. */
  shapesInput = false;
  /** A field has come into or gone out of view without a change to any value. */
  layoutChanged = false;
  /** What is being loaded is the first data, which the user had not seen when they began to edit. */
  loadsFirstData = false;
  /** Rises whenever a condition shows or hides a field. */
  visibility = 0;
  /** Fields that were loaded with a value of the wrong type, until validation has seen them. */
  readonly misfits = new Set<Field>();
  /** Work that a submit waits for, such as uploads. */
  readonly tasks = new Set<Promise<unknown>>();
  /** Who reads which field, once anything does. */
  dependencies?: Dependencies;
  /** Fields whose dynamic config, and those whose node, has to be worked out before the batch ends. */
  readonly following = new Set<Field>();
  readonly resolving = new Set<Field>();
  readonly observers = new Set<ModelObserver>();

  private changed = new Set<Field>();
  private edited = new Set<Field>();
  private unpainted = new Set<Field>();
  /** Optional containers with a change inside them, and whether each was alive before it. */
  private wasAlive = new Map<Field, boolean>();
  private depth = 0;
  private deriving = false;

  constructor(
    public options: ModelOptions,
    value: unknown,
  ) {
    this.restart(value);
  }

  /** Below this many fields, a form gains nothing from sparing the browser work. */
  get isLarge(): boolean {
    return this.nextId > 200;
  }

  /** Replaces the whole tree, so that nothing of the last record is left. */
  restart(value: unknown): void {
    this.batch(() => {
      this.root = new Field(this, undefined, 'root');
      startField(this.root, this.options.tree, value);
    });
  }

  reconfigure(options: ModelOptions): void {
    const reformat = options.language !== this.options.language || options.timeZone !== this.options.timeZone;
    this.options = options;
    this.batch(() => {
      redeclare(this.root, options.tree);
      if (reformat) this.root.walk((field) => field.fault || (field.text = undefined));
    });
  }

  isEdited(time = 0): boolean {
    return time > this.savedAt;
  }

  /** Runs changes, then brings up to date all that depends on them, once. */
  batch<T>(work: () => T): T {
    this.depth++;
    try {
      const result = work();
      if (this.depth === 1) this.settle();
      return result;
    } finally {
      if (!--this.depth) this.paint();
    }
  }

  /** Call before changing a field's own state. */
  touch(field: Field): void {
    this.changed.add(field);
    this.repaint(field);
    field.shape = Symbol();
    for (let at: Field | undefined = field; at; at = at.parent) {
      if (at !== field && !this.wasAlive.has(at) && canVanish(at)) this.wasAlive.set(at, isAlive(at));
      at.version++;
      if (at.whole) this.repaint(at);
      if (at.declared.resolve) this.resolving.add(at);
      this.dependencies?.notify(at, at !== field);
    }
  }

  /** Call before a change that the user made. With `onlyWithin`, the field itself does not count as edited. */
  edit(field: Field, onlyWithin = false): void {
    this.touch(field);
    if (this.deriving) return;
    for (const observer of this.observers) observer.beforeEdit?.(field);
    this.edited.add(field);
    this.clock++;
    if (!onlyWithin) field.editedAt = this.clock;
    for (let at: Field | undefined = field; at; at = at.parent) at.editedWithin = this.clock;
  }

  /** Runs changes that follow from others, and so are no edits. */
  derive(work: () => void): void {
    this.deriving = true;
    try {
      work();
    } finally {
      this.deriving = false;
    }
  }

  repaint = (field: Field): void => void this.unpainted.add(field);

  /** Has a field's dynamic config worked out before the batch ends. */
  follow(field: Field): void {
    this.shapesInput = true;
    this.following.add(field);
  }

  private settle(): void {
    do {
      followUp(this);
      const { changed, edited } = this;
      this.wasAlive.forEach((was, field) => was === isAlive(field) || changed.add(field));
      this.wasAlive.clear();
      this.changed = new Set();
      this.edited = new Set();
      for (const observer of this.observers) observer.afterBatch?.(changed, edited);
    } while (this.changed.size);
  }

  private paint(): void {
    const fields = [...this.unpainted];
    this.unpainted.clear();
    repaintNow(fields);
  }
}
