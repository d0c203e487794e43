import type { Checkpoint } from '../model/checkpoint.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { fieldsIn, isRemoteTyping } from '../model/operations.js';
import type { Commit } from '../model/operations.js';
import { isLive } from '../model/presence.js';
import { isEditedWhole } from '../model/text.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { Emitter } from '../util/emitter.js';
import { deepEqual } from '../util/objects.js';
import { decide } from '../validation/decide.js';
import type { Decision } from '../validation/decide.js';
import { Display } from '../validation/display.js';
import { isError } from '../validation/issues.js';
import type { FormIssue, Issue } from '../validation/issues.js';
import { placeErrors } from '../validation/outside.js';
import { Pace, Validator, walkLive } from '../validation/validator.js';
import { toFormIssue } from '../validation/wording.js';
import type { Engine } from './engine.js';
import { AppResolver } from './resolver.js';

type Form = Pick<Engine, 'model' | 'options' | 'words' | 'report' | 'mounted' | 'epoch' | 'surface'>;

/** Decides when fields are checked, and when their issues first show. */
export class Feedback {
  readonly validator = new Validator();
  readonly display = new Display(this.validator);
  readonly resolver: AppResolver;
  /** The issues that show, for the app. It keeps its identity while they stay the same. */
  issues: FormIssue[] = [];
  private readonly leaves = new Emitter<[field: Field]>();
  /** Hears when the user has left a field or a group. */
  readonly onLeave = this.leaves.listen;

  constructor(private form: Form) {
    this.validator.onAnswer = () => form.model.refresh();
    this.validator.onError = form.report;
    this.resolver = new AppResolver(form, (issues) => {
      this.display.resolved = issues;
      this.placeAnew();
    });
  }

  /** The issues that show, by the field at which they do. It keeps its identity until `version` rises. */
  get byHost(): ReadonlyMap<Field, readonly Issue[]> {
    return this.display.byHost;
  }

  /** In the order of their fields. */
  get errors(): Issue[] {
    return this.display.issues.filter(isError);
  }

  get version(): number {
    return this.display.version;
  }

  isPending(field: Field): boolean {
    return this.validator.pending.has(field);
  }

  isRevealed(field: Field): boolean {
    return this.display.isRevealed(field);
  }

  /** Works out again where each issue shows. */
  placeAnew(): void {
    this.display.stale = true;
    this.form.model.refresh();
  }

  /** Checks what some commits may have affected. Returns whether the issues that show have changed. */
  follow(commits: readonly Commit[]): boolean {
    const { validator, display, form } = this;
    const { model } = form;
    // Even a field whose errors do not show yet may be read by a check whose errors do.
    for (const [field, pace] of this.plan(commits)) if (isLive(field)) validator.check(field, pace);
    for (const field of validator.pending) {
      if (isContainer(field.node))
        display.release((held) => held.fromSchema && held.issue.field.isWithin(field));
    }
    validator.wake();
    if (commits.some(({ changed }) => changed.size) && form.mounted) void this.runResolver();

    display.stale ||= model.layoutChanged;
    model.layoutChanged = false;
    if (!display.update()) return false;
    const issues = display.issues.map((issue) => toFormIssue(issue, form.words));
    if (deepEqual(issues, this.issues)) return false;
    this.issues = issues;
    return true;
  }

  /** Which fields to check, and how far. */
  private plan(commits: readonly Commit[]): Map<Field, Pace> {
    const { validator, display } = this;
    const { model, options } = this.form;
    const { mode = 'onTouched' } = options;
    const paces = new Map<Field, Pace>();
    const plan = (field: Field, pace: Pace) => {
      for (let at: Field | undefined = field; at && (paces.get(at) ?? -1) < pace; at = at.parent)
        paces.set(at, pace);
    };
    const isWatched = (field: Field) => validator.knows(field) || display.isRevealed(field);

    for (const field of model.misfits) {
      display.reveal(field);
      plan(field, Pace.sync);
    }
    model.misfits.clear();
    const edited = fieldsIn(
      commits.filter(({ origin }) => origin !== 'remote'),
      'edited',
    );
    for (const field of edited) {
      if (mode === 'onChange') display.reveal(field);
      if (mode === 'onTouched' || display.isRevealed(field)) plan(field, Pace.typing);
    }
    for (const field of fieldsIn(commits, 'changed')) {
      const watched = field.closest((at) => paces.has(at) || isWatched(at));
      if (watched) plan(watched, Pace.sync);
      if (!isContainer(field.node) && field.active && !field.config.when) continue;
      display.stale = true;
      // Adding, moving or removing a row changes nothing in the others.
      if (hasRows(field.node) && edited.has(field)) continue;
      walkLive(field, (inner) => {
        if (isWatched(inner)) plan(inner, Pace.sync);
      });
    }
    return paces;
  }

  /** Calls `onValidate`. A listener that throws must not leave a submit half done. */
  tell(): void {
    try {
      this.form.options.onValidate?.(this.issues);
    } catch (error) {
      this.form.report(error);
    }
  }

  /** Shows the result of a full validation, which `onValidate` hears of even if it is the same as before. */
  showVerdict(): void {
    const { issues } = this;
    this.form.model.refresh();
    if (issues === this.issues) this.tell();
  }

  /** The user has left a field or a group. */
  leave(field: Field): void {
    const { validator, display, form } = this;
    this.leaves.emit(field);
    if (form.options.mode === 'onSubmit' && !display.isRevealed(field)) return;
    display.reveal(field);
    validator.retry(field);
    // Passing through a field is no reason to send its loaded value off to be checked.
    const pace = field.editedWithin ? Pace.now : Pace.sync;
    if (isEditedWhole(field)) validator.checkAll(field, pace);
    validator.checkUpwards(field, pace);
    if (!this.resolver.hasRun) void this.runResolver();
    form.model.refresh();
  }

  private runResolver(): Promise<void> | undefined {
    return this.form.options.resolver && this.resolver.run();
  }

  /** Replaces the issues from outside. If they answer what was `sent`, those for a field edited since are stale. */
  setErrors(errors: unknown, sent?: Checkpoint): void {
    const { root } = this.form.model;
    this.display.release((held) => !held.fromSchema);
    if (errors === undefined) return;
    const fresh = placeErrors(errors, root, sent?.rowsOf).filter(
      ({ field }) => !field.parent || ((sent?.covers(field) ?? true) && field.isInForm),
    );
    if (!fresh.length) fresh.push({ field: root, code: 'submit_failed' });
    this.display.hold(fresh.map((issue) => ({ ...issue, outside: true })));
  }

  /** Validates the whole form as a submit does, and shows the result. Gives nothing if the form was reset meanwhile. */
  async decide(): Promise<Decision | undefined> {
    const { form, display, validator } = this;
    const { model, epoch } = form;
    for (;;) {
      const { root, options } = model;
      const asked = model.checkpoint();
      // Others may never stop typing, so that alone outdates nothing. Overrides are read from the fields when sending.
      let onlyOthersTyped: boolean | undefined;
      const stop = model.onCommit((commit) => {
        if (commit.origin !== 'derived' && commit.operations.length)
          onlyOthersTyped = (onlyOthersTyped ?? !form.options.baseValues) && isRemoteTyping(commit);
      });
      const hasChanged = () => !asked.isCurrent || !deepEqual(inputOf(model.root), asked.input);
      const isOutdated = () => form.epoch !== epoch || (!onlyOthersTyped && hasChanged());
      const deciding = decide(root, validator, { isOutdated });
      const [decision] = await Promise.all([deciding, this.runResolver()]).finally(stop);
      if (form.epoch !== epoch) return undefined;
      if (!decision || isOutdated()) continue;
      display.release((held) => held.fromSchema);
      display.reveal(root, true);
      if (!decision.success) display.hold(decision.unexplained, true);
      // An inline schema is replaced by every render, and its verdicts with it.
      if (!decision.success && options !== model.options) validator.checkAll(root, Pace.quiet);
      return decision.success && display.resolved.length ? { success: false, unexplained: [] } : decision;
    }
  }

  /** Validates some fields with all inside them, or else the whole form, and shows the result. */
  async validate(fields?: readonly Field[]): Promise<boolean> {
    const { model, surface } = this.form;
    surface.collectInput();
    const valid = fields ? await this.validateFields(fields) : !!(await this.decide())?.success;
    if (!fields) model.refresh();
    await this.validator.settled(model.root);
    this.showVerdict();
    return valid;
  }

  private async validateFields(fields: readonly Field[]): Promise<boolean> {
    const { display, validator, form } = this;
    const { epoch, model } = form;
    for (const field of fields) {
      display.reveal(field, true);
      if (!isLive(field)) continue;
      walkLive(field, (inner) => validator.retry(inner));
      validator.checkAll(field, Pace.now);
      validator.checkUpwards(field, Pace.now);
    }
    model.refresh();
    await Promise.all([validator.settled(model.root), this.runResolver()]);
    const concerns = (issue: Issue) => !issue.outside && fields.some((field) => issue.field.isWithin(field));
    return epoch === form.epoch && !this.errors.some(concerns);
  }

  /** Every error that can be found without waiting, shown or not. */
  findErrors(): Issue[] {
    const errors = [...this.display.resolved];
    walkLive(this.form.model.root, (field) => errors.push(...this.validator.check(field, Pace.sync).issues));
    return errors.filter(isError);
  }

  clear(): void {
    this.resolver.cancel();
    this.validator.clear();
    this.display.clear();
  }
}
