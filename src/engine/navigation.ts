import { isTop } from '../model/arrangement/places.js';
import { findIn, standInFor } from '../model/arrangement/plan.js';
import type { Part } from '../model/arrangement/plan.js';
import { Position } from '../model/arrangement/position.js';
import type { SavedPosition } from '../model/arrangement/position.js';
import {
  checkedOn,
  lastingIdOf,
  mainStepsOf,
  pageNamed,
  pagesOf,
  stepOf,
} from '../model/arrangement/steps.js';
import type { StepPage } from '../model/arrangement/steps.js';
import type { Reader } from '../model/dynamic/dependencies.js';
import type { Field } from '../model/field.js';
import { fieldsIn } from '../model/operations.js';
import { isLive } from '../model/presence.js';
import { isContainer } from '../schema/nodes.js';
import { Emitter } from '../util/emitter.js';
import { addTo } from '../util/objects.js';
import { isError } from '../validation/issues.js';
import { Pace } from '../validation/validator.js';
import type { Engine } from './engine.js';

type Form = Pick<
  Engine,
  | 'model'
  | 'options'
  | 'mounted'
  | 'epoch'
  | 'surface'
  | 'feedback'
  | 'submission'
  | 'pendingText'
  | 'notify'
  | 'onReset'
>;

/** The pages that are not skipped, and the place of the current one among them. */
export interface StepState {
  pages: StepPage[];
  index: number;
}

/**
 * Knows which steps, tabs and groups are open. Its subscribers hear only of what can change a layout, so that
 * ordinary typing costs them nothing.
 */
export class Navigation implements Reader {
  readonly position = new Position();
  /** What the layouts' conditions have read. */
  reads = new Map<Field, boolean>();
  /** The user asked for the coming change of step, so its heading takes focus. */
  private focusesHeading = false;
  /** While an answer is changed from the review: the pages that had been passed by then. */
  passed?: Set<string>;
  private moves = new Emitter();
  private stale = false;
  /** The step that the form last moved to, or asked to. */
  private asked?: string;
  private seen: string;
  private isChecking = false;
  /** The submission's count of failures when Next last refused. */
  private refusal = -1;
  private holders?: [unknown, Map<Field, Field[]>];

  constructor(private form: Form) {
    this.seen = this.sight();
    form.model.onSettled((commits) => this.follow(fieldsIn(commits, 'changed')));
    form.onReset(() => this.restart());
  }

  /** Changes when a field is shown or hidden, or the errors change. */
  private sight(): string {
    return `${this.form.model.visibility} ${this.form.feedback.version}`;
  }

  subscribe = this.moves.listen;

  onStale(): void {
    this.stale = true;
  }

  private follow(changed: ReadonlySet<Field>): void {
    const seen = this.sight();
    for (const field of changed) this.stale ||= isContainer(field.node);
    if (this.stale || seen !== this.seen) this.refresh();
    this.seen = seen;
  }

  private restart(): void {
    this.position.restartSteps();
    this.passed = undefined;
    this.stale = true;
  }

  refresh(): void {
    this.stale = false;
    this.form.model.dependencies?.release(this);
    if (this.form.mounted) this.moves.emit();
  }

  save(): SavedPosition {
    return this.position.save();
  }

  /** Takes what `save` gave, once the values are in place. The engine's subscribers hear of every move. */
  restore(saved: unknown): void {
    this.position.restore(this.form.model.root, saved);
    this.refresh();
    this.form.notify();
  }

  /** Opens a tab or a step by its id, or opens or closes a group. */
  open(part: Part, value: string | boolean): void {
    this.position.set(part, value);
    this.refresh();
    this.form.notify();
  }

  /** How many fields among some parts show an error. */
  errorsIn(parts: readonly Part[]): number {
    const { byHost } = this.form.feedback;
    if (!byHost.size || !parts[0]) return 0;
    if (this.holders?.[0] !== byHost) {
      const below = new Map<Field, Field[]>();
      for (const [field, issues] of byHost) {
        const host = standInFor(field);
        if (issues.some(isError)) for (const at of host.lineage) addTo(below, at, host);
      }
      this.holders = [byHost, below];
    }
    return this.holders[1].get(parts[0].site.owner)?.filter(findIn(parts, this)).length ?? 0;
  }

  /** Whether these steps make up the form, so that the `step` prop and the form's buttons are theirs. */
  isMain({ site, id }: Part): boolean {
    if (this.form.options.embeddedAt !== undefined) return false;
    return isTop(site.owner) && mainStepsOf(this.form.model.root, site.top)?.id === id;
  }

  stateOf(steps: Part): StepState {
    const all = pagesOf(steps, this);
    const { step } = this.form.options;
    const id = (this.isMain(steps) ? step : undefined) ?? this.position.get(steps);
    const pages = all.filter(({ skipped }) => !skipped);
    return { pages, index: pages.indexOf(pageNamed(all, id)!) };
  }

  goTo(steps: Part, { id }: StepPage, focusesHeading = true): void {
    const { submission, options } = this.form;
    this.focusesHeading = focusesHeading;
    this.asked = id;
    // The summary of a refused Next belongs to the step that is being left.
    if (this.refusal === submission.failures && submission.outcome === 'failed')
      submission.outcome = undefined;
    this.open(steps, id);
    if (this.isMain(steps)) options.onStepChange?.(id);
  }

  /** The `step` prop has changed, as an answer to `onStepChange` or by itself. */
  followProp(step: string | undefined): void {
    this.focusesHeading ||= step !== this.asked;
    this.asked = undefined;
    this.refresh();
  }

  /** Whether the heading of the step that has just opened is to take focus. */
  takeHeadingFocus(): boolean {
    const { focusesHeading } = this;
    this.focusesHeading = false;
    return focusesHeading;
  }

  back(steps: Part): void {
    const { pages, index } = this.stateOf(steps);
    this.passed = undefined;
    if (index > 0) this.goTo(steps, pages[index - 1]!);
  }

  /** Checks the current step, and moves on if it is valid. Resolves to whether it moved. */
  async next(steps: Part): Promise<boolean> {
    if (this.isChecking) return false;
    const { form } = this;
    const { submission, epoch } = form;
    const before = this.stateOf(steps);
    const { id } = before.pages[before.index]!;
    this.isChecking = true;
    try {
      form.pendingText.emit();
      for (;;) {
        if (!form.model.tasks.isIdle) await form.model.tasks.ended();
        form.surface.collectInput();
        const asked = form.model.checkpoint();
        const valid = await this.check(before.pages[before.index]!);
        const { pages, index } = this.stateOf(steps);
        if (epoch !== form.epoch || pages[index]?.id !== id) return false;
        if (!asked.isCurrent) continue;
        if (!valid) {
          submission.fail();
          this.refusal = submission.failures;
          form.model.refresh();
          return false;
        }
        const page = pages.find(
          (one, at) => at > index && (!this.passed?.has(lastingIdOf(one)) || stepOf(one).entry.review),
        );
        if (!page || stepOf(page).entry.review) this.passed = undefined;
        if (page) this.goTo(steps, page);
        return !!page;
      }
    } finally {
      this.isChecking = false;
    }
  }

  private async check(page: StepPage): Promise<boolean> {
    const { display, validator } = this.form.feedback;
    // Errors that the user cannot mend must not bar the way.
    if (this.form.options.disabled || this.form.options.readOnly) return true;
    const { fields, frames } = checkedOn(page, this);
    for (const frame of frames) {
      display.reveal(frame);
      if (isLive(frame)) validator.check(frame, Pace.now);
    }
    const valid = await this.form.feedback.validate(fields);
    return (
      valid &&
      !display.issues.some((issue) => isError(issue) && !issue.outside && frames.includes(issue.field))
    );
  }
}
