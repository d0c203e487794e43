import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isLive } from '../model/presence.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import { decide } from '../validation/decide.js';
import type { Decision } from '../validation/decide.js';
import { Display } from '../validation/display.js';
import { place } from '../validation/issues.js';
import type { FormIssue, Issue } from '../validation/issues.js';
import { readErrors } from '../validation/outside.js';
import { Pace, Validator, walkLive } from '../validation/validator.js';
import { toFormIssue } from '../validation/wording.js';
import type { FormStore } from './engine.js';
import { runResolver } from './resolver.js';

/** Decides when fields are checked and when their issues first show. */
export class Checking {
  readonly validator = new Validator();
  readonly display = new Display(this.validator);
  /** The issues that show, for the app. It keeps its identity while they stay the same. */
  issues: FormIssue[] = [];
  resolverRuns = 0;
  newestResolverRun?: Promise<void>;

  constructor(private store: FormStore) {
    this.validator.onAnswer = store.refresh;
    this.validator.onError = store.report;
  }

  /** Checks what a batch of changes may have affected. Returns whether the issues that show have changed. */
  follow(changed: ReadonlySet<Field>, edited: ReadonlySet<Field>): boolean {
    const { validator, display, store } = this;
    const { model } = store;
    const { mode = 'onTouched' } = store.options;
    const paces = new Map<Field, Pace>();
    const plan = (field: Field, pace: Pace) =>
      field.closest((at) => (paces.get(at) ?? -1) >= pace || !paces.set(at, pace));

    for (const field of model.misfits) {
      display.reveal(field);
      plan(field, Pace.sync);
    }
    model.misfits.clear();
    for (const field of edited) {
      if (mode === 'onChange') display.reveal(field);
      if (mode === 'onTouched' || display.isRevealed(field)) plan(field, Pace.typing);
    }
    const recheck = (field: Field) =>
      (validator.knows(field) || display.isRevealed(field)) && plan(field, Pace.sync);
    for (const field of changed) {
      field.closest((at) => paces.has(at) || recheck(at));
      if (!isContainer(field.node) && field.active && !field.config.when) continue;
      display.stale = true;
      // Adding, moving or removing a row changes nothing in the others.
      if (!hasRows(field.node) || !edited.has(field)) walkLive(field, recheck);
    }
    // Even a field whose errors do not show yet may be read by a check whose errors do.
    for (const [field, pace] of paces) if (isLive(field)) validator.check(field, pace);
    for (const field of validator.pending) {
      if (isContainer(field.node))
        display.release((held) => held.fromSchema && held.issue.field.isWithin(field));
    }
    validator.wake();
    if (changed.size && store.mounted) void this.runResolver();

    display.stale ||= model.layoutChanged;
    model.layoutChanged = false;
    if (!display.update()) return false;
    const issues = display.issues.map((issue) => toFormIssue(issue, store.words));
    if (deepEqual(issues, this.issues)) return false;
    this.issues = issues;
    return true;
  }

  /** The user has left a field or a group. */
  leave(field: Field): void {
    const { validator, display, store } = this;
    store.mirror?.writeTouched(field);
    if (store.options.mode === 'onSubmit' && !display.isRevealed(field)) return;
    display.reveal(field);
    validator.retry(field);
    // Passing through a field is no reason to send its loaded value off to be checked.
    const pace = field.editedWithin ? Pace.now : Pace.sync;
    if (field.whole) validator.checkAll(field, pace);
    field.closest((at) => !validator.check(at, pace));
    if (!this.resolverRuns) void this.runResolver();
    store.refresh();
  }

  /** Resolves once the newest run of the app's resolver has answered, if there is one. */
  private runResolver(): Promise<void> | undefined {
    return this.store.options.resolver && runResolver(this.store);
  }

  /** Errors in any shape, as issues. A shape that says nothing readable still gives one. */
  read(errors: unknown, fallbackCode: string): Issue[] {
    const { root } = this.store.model;
    const issues = readErrors(errors, root).flatMap(({ code, ...issue }) =>
      place(root, [{ ...issue, code: 'custom' }]).map((placed) => ({ ...placed, code })),
    );
    return issues.length ? issues : [{ field: root, code: fallbackCode }];
  }

  /** Replaces the issues from outside. Those for a field that was edited after `since` are already stale. */
  setErrors(errors: unknown, since = Infinity, rowsThen = new Map<Field, readonly Field[]>()): void {
    this.display.release((held) => !held.fromSchema);
    if (errors === undefined) return;
    const swapRows = () =>
      rowsThen.forEach((rows, list) => {
        rowsThen.set(list, list.children);
        list.children = rows;
      });
    swapRows();
    const all = this.read(errors, 'submit_failed');
    swapRows();
    const fresh = all.filter(
      ({ field }) => !field.parent || (field.editedWithin <= since && !field.closest((at) => !at.attached)),
    );
    if (!fresh.length) fresh.push({ field: this.store.model.root, code: 'submit_failed' });
    this.display.hold(fresh.map((issue) => ({ ...issue, outside: true })));
  }

  /** Validates the whole form as a submit does, and shows the result. Gives nothing if the form was reset meanwhile. */
  async decide(): Promise<Decision | undefined> {
    const { store, display, validator } = this;
    const { model, epoch } = store;
    for (;;) {
      const { root, clock, options } = model;
      const input = inputOf(root);
      const isOutdated = () =>
        store.epoch !== epoch || model.clock !== clock || !deepEqual(inputOf(model.root), input);
      const [decision] = await Promise.all([decide(root, validator, isOutdated), this.runResolver()]);
      if (store.epoch !== epoch) return undefined;
      if (!decision || isOutdated()) continue;
      display.release((held) => held.fromSchema);
      display.reveal(root, true);
      if (!decision.success) display.hold(decision.unexplained, true);
      // An inline schema is replaced by every render, and its verdicts with it.
      if (!decision.success && options !== model.options) validator.checkAll(root, Pace.quiet);
      return decision.success && display.resolved.length ? { success: false, unexplained: [] } : decision;
    }
  }

  clear(): void {
    this.resolverRuns++;
    this.validator.clear();
    this.display.clear();
  }
}
