import { evaluate } from '../../config/conditions.js';
import { resolveConfig } from '../../config/resolve.js';
import type { Config, ResolvedConfig } from '../../config/types.js';
import { warnOnce } from '../../util/development.js';
import { deepEqual } from '../../util/objects.js';
import { isSkipped } from '../arrangement/places.js';
import type { Field } from '../field.js';
import { fill } from '../fill.js';
import { inputOf } from '../input.js';
import { derivedNumber } from '../number-text.js';
import { isLive, isUnanswered } from '../presence.js';
import { touch, write } from '../writing.js';
import { describe, refuseCycle } from './cycles.js';
import { dependenciesOf, followers } from './dependencies.js';
import type { Reader } from './dependencies.js';
import { followOptions } from './offer.js';
import { applyQuickRules, roundOf } from './slow-rules.js';
import { withoutViews } from './view.js';

/** Whether the schema would miss the field. Inside an object that is left out itself, it would not. */
const isDemanded = ({ node, formOnly, parent, role }: Field) =>
  !node.optional && !formOnly && role !== 'row' && (!parent || isLive(parent));

type Formula = NonNullable<Config['compute']>;

/** Sums over blank fields give NaN, which is no value yet rather than a wrong one. */
const derivedValue = (field: Field, result: unknown, { round }: ResolvedConfig) =>
  Number.isNaN(result) ? undefined : derivedNumber(field, result, round);

/** Keeps one field's dynamic config, computed value and rules up to date with what they read. */
class Follower implements Reader {
  reads = new Map<Field, boolean>();
  /** The fields that its value was last computed from. */
  sources = new Set<Field>();
  /** What `follow` last gave, and the last of that to go into the field. */
  private suggested: unknown;
  private given: unknown;
  /** That of the rules that wait. */
  private round?: number;

  constructor(private field: Field) {}

  onStale(): void {
    this.field.model.follow(this.field);
  }

  update(): void {
    const { field } = this;
    const { model, config: before } = field;
    const dependencies = dependenciesOf(model);
    dependencies.release(this);
    this.sources = new Set();
    // Its index no longer means anything. An undo that brings the row back configures it anew.
    if (field.closest(({ role, attached }) => role === 'row' && !attached)) return;
    const scope = dependencies.scope(field, this);

    const config =
      this.attempt(() => resolveConfig(field.layers.merged, scope)) ?? resolveConfig(field.layers.merged);
    if (config.compute) this.compute(config.compute, config);
    else if (config.follow) this.suggest(config.follow, config);
    if (config.rules) dependencies.note(this, field, true);
    const ruleResults =
      config.rules && applyQuickRules(field, config.rules, scope, (work) => this.attempt(work));
    const round = ruleResults && roundOf(field);
    const rulesOutdated = round !== this.round;
    this.round = round;
    const active = (config.when !== false || field.role === 'variant') && !isSkipped(field, this);
    followOptions(field, active);
    // A value that arrives may need its label.
    if (field.offer) dependencies.note(this, field, true);
    const valueAffected =
      rulesOutdated ||
      active !== field.active ||
      config.required !== before.required ||
      !config.compute !== !before.compute ||
      !deepEqual([config.emptyValue, ruleResults], [before.emptyValue, field.ruleResults]);
    if (!valueAffected && deepEqual(config, before)) return;

    if (active !== field.active || config.hidden !== before.hidden) {
      model.visibility++;
      // A list's names, pages, limits and buttons count the rows that show.
      if (field.role === 'row') touch(field.parent!);
    }
    write(field, { config, active, ruleResults });
    if (valueAffected) touch(field);
    if (config.disabled !== before.disabled || config.readOnly !== before.readOnly) {
      field.walk((inner) => (inner.offer ? inner.offer.recheck() : model.repaint(inner)));
    }
    model.repaint(field);
    // The summary names fields by their labels.
    model.layoutChanged ||= config.hidden !== before.hidden || config.label !== before.label;

    if (process.env.NODE_ENV !== 'production' && !active && isDemanded(field)) {
      warnOnce(
        `${describe(field)} is hidden by "when", but the schema requires it. Make it optional, or use a union.`,
      );
    }
  }

  private compute(compute: Formula, config: ResolvedConfig): void {
    const { field } = this;
    const scope = dependenciesOf(field.model).scope(field, this, field.parent, this.sources);
    const result = this.attempt(() => withoutViews(evaluate(compute, scope)));
    refuseCycle(field, (other) => followers.get(other)?.sources);
    const value = this.attempt(() => derivedValue(field, result, config));
    if (!deepEqual(value, inputOf(field))) fill(field, value, 'edit');
  }

  /** Fills the field while it holds nothing of the user's or the record's. */
  private suggest(follow: Formula, config: ResolvedConfig): void {
    const { field, suggested } = this;
    const scope = dependenciesOf(field.model).scope(field, this);
    const value = this.attempt(() => derivedValue(field, withoutViews(evaluate(follow, scope)), config));
    const held = inputOf(field);
    this.suggested = value;
    // A box that has just been cleared is about to be typed in, so it waits for the next change.
    const resumes = (held == null || held === '') && !deepEqual(value, suggested);
    const holdsOurs = this.given !== undefined && deepEqual(held, this.given);
    if (!isUnanswered(field) && !holdsOurs && !resumes) return;
    if (!deepEqual(value, held)) fill(field, value, 'edit');
    this.given = value;
  }

  /** A function may trip over values that are not filled in yet. It runs again once what it read has changed. */
  private attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (cause) {
      const message = `Formwright: the config of ${describe(this.field)} failed. ${String(cause)}`;
      this.field.model.options.report?.(new Error(message, { cause }));
      return undefined;
    }
  }
}

/** Works out a field's dynamic config, and has it worked out again once what it read has changed. */
export function follow(field: Field): void {
  if (!followers.has(field)) followers.set(field, new Follower(field));
  followers.get(field)!.update();
}
