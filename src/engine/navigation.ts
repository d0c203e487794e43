import { isTop } from '../model/arrangement/places.js';
import { findIn, standInFor } from '../model/arrangement/plan.js';
import type { Part } from '../model/arrangement/plan.js';
import { Position } from '../model/arrangement/position.js';
import type { SavedPosition } from '../model/arrangement/position.js';
import { checkedOn, mainStepsOf, pageNamed, pagesOf, stepOf } from '../model/arrangement/steps.js';
import type { StepPage } from '../model/arrangement/steps.js';
import type { Reader } from '../model/dynamic/dependencies.js';
import type { Field } from '../model/field.js';
import { isLive } from '../model/presence.js';
import { isContainer } from '../schema/nodes.js';
import { isError } from '../validation/issues.js';
import { Pace } from '../validation/validator.js';
import { settleText } from '../widgets/pending-text.js';
import type { FormStore } from './engine.js';
import { validate } from './validating.js';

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
  private listeners = new Set<() => void>();
  private stale = false;
  /** The step that the form last moved to, or asked to. */
  private asked?: string;
  private seen = '';
  private checking = false;
  /** The submission's count of failures when Next last refused. */
  private refusal = -1;
  private holders?: [unknown, Map<Field, Field[]>];

  constructor(private store: FormStore) {}

  /** Changes when a field is shown or hidden, or the errors change. */
  private sight(): string {
    return `${this.store.model.visibility} ${this.store.checking.display.version}`;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  onStale(): void {
    this.stale = true;
  }

  afterBatch(changed: ReadonlySet<Field>): void {
    const seen = this.sight();
    for (const field of changed) this.stale ||= isContainer(field.node);
    if (this.stale || seen !== this.seen) this.refresh();
    this.seen = seen;
  }

  onReset(): void {
    this.position.restartSteps();
    this.passed = undefined;
    this.stale = true;
  }

  refresh(): void {
    this.stale = false;
    this.store.model.dependencies?.release(this);
    if (this.store.mounted) for (const listener of this.listeners) listener();
  }

  save(): SavedPosition {
    return this.position.save();
  }

  /** Takes what `save` gave, once the values are in place. The store's subscribers hear of every move. */
  restore(saved: unknown): void {
    this.position.restore(this.store.model.root, saved);
    this.refresh();
    this.store.notify();
  }

  /** Opens a tab or a step by its id, or opens or closes a group. */
  open(part: Part, value: string | boolean): void {
    this.position.set(part, value);
    this.refresh();
    this.store.notify();
  }

  /** How many fields among some parts show an error. */
  errorsIn(parts: readonly Part[]): number {
    const { byHost } = this.store.checking.display;
    if (!byHost.size || !parts[0]) return 0;
    if (this.holders?.[0] !== byHost) {
      const below = new Map<Field, Field[]>();
      for (const [field, issues] of byHost) {
        const host = standInFor(field);
        if (issues.some(isError)) host.closest((at) => !(below.get(at)?.push(host) ?? below.set(at, [host])));
      }
      this.holders = [byHost, below];
    }
    return this.holders[1].get(parts[0].site.owner)?.filter(findIn(parts, this)).length ?? 0;
  }

  /** Whether these steps make up the form, so that the `step` prop and the form's buttons are theirs. */
  isMain({ site, id }: Part): boolean {
    return isTop(site.owner) && mainStepsOf(this.store.model.root, site.top)?.id === id;
  }

  stateOf(steps: Part): StepState {
    const all = pagesOf(steps, this);
    const { step } = this.store.options;
    const id = (this.isMain(steps) ? step : undefined) ?? this.position.get(steps);
    const pages = all.filter(({ skipped }) => !skipped);
    return { pages, index: pages.indexOf(pageNamed(all, id)!) };
  }

  goTo(steps: Part, { id }: StepPage, focusesHeading = true): void {
    const { submission, options } = this.store;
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
    if (this.checking) return false;
    const { store } = this;
    const { submission, epoch } = store;
    const before = this.stateOf(steps);
    const { id } = before.pages[before.index]!;
    this.checking = true;
    try {
      settleText(store);
      for (;;) {
        if (submission.tasks.size) await Promise.allSettled(submission.tasks);
        store.page.takeUnreportedInput();
        const { clock } = store.model;
        const valid = await this.check(before.pages[before.index]!);
        const { pages, index } = this.stateOf(steps);
        if (epoch !== store.epoch || pages[index]?.id !== id) return false;
        if (clock !== store.model.clock) continue;
        if (!valid) {
          submission.fail();
          this.refusal = submission.failures;
          store.refresh();
          return false;
        }
        const page = pages.find(
          (one, at) => at > index && (!this.passed?.has(one.id) || stepOf(one).entry.review),
        );
        if (!page || stepOf(page).entry.review) this.passed = undefined;
        if (page) this.goTo(steps, page);
        return !!page;
      }
    } finally {
      this.checking = false;
    }
  }

  private async check(page: StepPage): Promise<boolean> {
    const { display, validator } = this.store.checking;
    // Errors that the user cannot mend must not bar the way.
    if (this.store.options.disabled || this.store.options.readOnly) return true;
    const { fields, frames } = checkedOn(page, this);
    for (const frame of frames) {
      display.reveal(frame);
      if (isLive(frame)) validator.check(frame, Pace.now);
    }
    const valid = await validate(this.store, fields);
    return (
      valid &&
      !display.issues.some((issue) => isError(issue) && !issue.outside && frames.includes(issue.field))
    );
  }
}
