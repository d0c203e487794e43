import type { RuleResult } from '../config/resolve.js';
import { slowRulesOf } from '../model/dynamic/slow-rules.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { hasLiveView } from '../model/live-view.js';
import { pathOf } from '../model/paths.js';
import { isAlive, isJudgedAbove } from '../model/presence.js';
import { issuesAt } from '../schema/checks.js';
import type { Step } from '../schema/checks.js';
import { copyFor } from '../schema/copies.js';
import { wholeSteps } from '../schema/probe.js';
import { deepEqual } from '../util/objects.js';
import { isError, place } from './issues.js';
import type { Issue } from './issues.js';
import { ownIssues } from './own-issues.js';
import { traceRows } from './preprocessed.js';
import { gather, isStaged, outlineOf, seesTheSame, viewFor } from './readings.js';
import type { Reading } from './readings.js';
import { Run } from './run.js';

/** How much of the app's own code a check may run. */
export const Pace = {
  /** Only what is known not to wait, or is needed to read the value. */
  quiet: 0,
  /** All but what is known to wait. */
  sync: 1,
  /** Everything; what waits starts after a pause. */
  typing: 2,
  now: 3,
} as const;
export type Pace = (typeof Pace)[keyof typeof Pace];

const DEBOUNCE_MS = 300;

interface Verdict {
  version: number;
  /** No check at this pace or below could add to it. */
  pace: Pace;
  issues: Issue[];
  /** `true` until a container's output is asked for. */
  reading?: Reading | true;
  runs?: Run[];
}

/** Visits the fields that count towards the input, children first. */
export function walkLive(field: Field, visit: (field: Field) => void): void {
  // A record's key is hidden with its value.
  if (!field.active || field.partner?.active === false) return;
  if ((field.children.length || field.rest) && isAlive(field))
    field.eachChild((child) => walkLive(child, visit));
  visit(field);
}

/** Checks single fields, and remembers each verdict until what it rests on changes. */
export class Validator {
  /** Issues, by the field whose checks found them. */
  readonly found = new Map<Field, Issue[]>();
  readonly pending = new Set<Field>();
  /** `found` has changed since this was last cleared. */
  changed = false;
  /** A check that had to wait has answered. */
  onAnswer?: (field: Field) => void;
  onError?: (error: unknown) => void;
  private verdicts = new WeakMap<Field, Verdict>();
  private waiters: (() => void)[] = [];

  knows(field: Field): boolean {
    return this.verdicts.has(field);
  }

  /** Checks one field, unless its last verdict still holds. */
  check(field: Field, pace: Pace): Verdict {
    const last = this.verdicts.get(field);
    if (last?.version === field.version && last.pace >= pace) return last;
    const verdict = this.judge(field, pace, last?.runs);
    this.addSlowRules(field, verdict, pace, last?.runs);
    this.verdicts.set(field, verdict);
    for (const run of last?.runs ?? []) if (!verdict.runs?.includes(run)) clearTimeout(run.timer);

    const before = this.found.get(field);
    const after = verdict.issues.length ? verdict.issues : undefined;
    if (!deepEqual(before, after)) {
      this.changed = true;
      if (after) this.found.set(field, after);
      else this.found.delete(field);
    }
    const pending = !!verdict.runs?.some((run) => run.pending);
    if (pending !== this.pending.has(field)) {
      if (pending) this.pending.add(field);
      else this.pending.delete(field);
      field.model.repaint(field);
    }
    return verdict;
  }

  checkAll(field: Field, pace: Pace): void {
    walkLive(field, (inner) => this.check(inner, pace));
  }

  /** Checks a field, and each above it whose checks may read it. */
  checkUpwards(field: Field, pace: Pace): void {
    for (const at of field.lineage) this.check(at, pace);
  }

  /** Drops a field's verdict, and any answer that is still to come. */
  forget(field: Field): void {
    this.verdicts.get(field)?.runs?.forEach((run) => clearTimeout(run.timer));
    this.verdicts.delete(field);
    if (this.found.delete(field)) this.changed = true;
    if (this.pending.delete(field)) field.model.repaint(field);
    this.wake();
  }

  /** Lets a check that threw run again. */
  retry(field: Field): void {
    if (this.verdicts.get(field)?.runs?.some((run) => run.state === 'failed')) this.forget(field);
  }

  /** Calls off the checks that still wait for a pause in the typing. */
  cancelWaiting(): void {
    for (const field of this.pending)
      if (this.verdicts.get(field)?.runs?.some((run) => run.state === 'waiting')) this.forget(field);
  }

  clear(): void {
    for (const field of [...this.pending, ...this.found.keys()]) this.forget(field);
    this.verdicts = new WeakMap();
  }

  /** Resolves once no check at or inside the fields is waiting. */
  async settled(fields: Field | readonly Field[]): Promise<void> {
    const awaited = new Set([fields].flat());
    while (this.isPendingWithin(awaited)) await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  private isPendingWithin(fields: ReadonlySet<Field>): boolean {
    for (const inner of this.pending) if (inner.closest((at) => fields.has(at))) return true;
    return false;
  }

  /** Has each call of `settled` look again. */
  wake(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }

  private read = (field: Field): Reading | undefined => {
    const verdict = this.check(field, Pace.quiet);
    if (verdict.reading === true) {
      verdict.reading = gather(field, this.read);
      if (verdict.reading && verdict.issues.some(isError)) verdict.reading.valid = false;
    }
    return verdict.reading;
  };

  private judge(field: Field, pace: Pace, lastRuns: Run[] | undefined): Verdict {
    const issues = ownIssues(field);
    const verdict: Verdict = { version: field.version, pace: Pace.now, issues };
    if (issues[0]?.fatal) return verdict;
    const staged = isStaged(field);
    // While this is unset, a container's checks look at its fields through a view.
    let reading: Reading | undefined = staged ? undefined : { output: inputOf(field), valid: true };
    const unchecked = field.formOnly || isJudgedAbove(field);
    const steps = unchecked ? [] : staged ? field.node.steps! : wholeSteps(field.node, reading!.output);
    const lastConversion = steps.findLastIndex((step) => step.converts);
    let flawed = false;

    for (const [index, step] of steps.entries()) {
      const needed = index <= lastConversion;
      let input = reading;
      if (
        !input &&
        (step.converts || step.refusesViews || !(hasLiveView(field) || field.node.kind === 'union'))
      ) {
        input =
          step.custom || step.converts ? gather(field, this.read) : { output: inputOf(field), valid: true };
        if (!input && !needed) continue;
        if (!input) return verdict;
      }
      if (step.converts && (flawed || !input!.valid)) return verdict;

      const last = lastRuns?.find((run) => run.index === index);
      const async = (step.custom && last?.async) || step.async;
      if (async && flawed) continue;
      const mayStart =
        !step.custom || (async ? pace > Pace.sync : pace > Pace.quiet || needed || async === false);
      const run = this.run(field, step, index, input, last, async, mayStart ? pace : undefined);
      if (run?.reads && step.refusesViews) return this.judge(field, pace, lastRuns);
      if (run && (step.custom || run.reads)) {
        verdict.runs ??= [];
        verdict.runs.push(run);
      }
      if (!run || run.state === 'waiting') verdict.pace = Math.min(pace, Pace.typing) as Pace;

      if (run && !run.pending) {
        const found = place(field, traceRows(field, run.issues), run.reads);
        if (run.state === 'failed') found.push({ field, code: 'check_failed', fatal: true });
        for (const issue of found) issues.push(issue);
        flawed ||= found.length > 0;
        if (!staged && found.some((issue) => issue.fatal)) return verdict;
      }
      if (run?.state !== 'done') {
        if (needed) return verdict;
      } else if (reading || step.converts) {
        reading = { output: run.output, valid: true };
      }
    }
    verdict.reading = reading ? { output: reading.output, valid: !flawed } : true;
    return verdict;
  }

  /** Runs the config's rules that wait, once nothing else finds fault with the field. */
  private addSlowRules(field: Field, verdict: Verdict, pace: Pace, lastRuns: Run[] | undefined): void {
    const slow = slowRulesOf(field);
    if (!slow || verdict.issues.some(isError)) return;
    // Below those of the schema's steps, and another in each round.
    const index = -1 - slow.round;
    const last = lastRuns?.find((run) => run.index === index);
    const input = { output: inputOf(field), valid: true };
    const run = this.run(field, slow.step, index, input, last, true, pace > Pace.sync ? pace : undefined);
    if (run) {
      verdict.runs ??= [];
      verdict.runs.push(run);
    }
    if (!run || run.state === 'waiting') verdict.pace = Math.min(verdict.pace, pace, Pace.typing) as Pace;
    if (run?.state === 'failed') verdict.issues.push({ field, code: 'check_failed', own: true });
    if (run?.state !== 'done') return;
    for (const result of run.output as RuleResult[])
      verdict.issues.push({ ...result, field, code: 'rule', own: true });
  }

  /** The step's last run if that still holds; otherwise a new one, unless there is no `pace` to start it at. */
  private run(
    field: Field,
    step: Step,
    index: number,
    input: Reading | undefined,
    last: Run | undefined,
    async: boolean | undefined,
    pace: Pace | undefined,
  ): Run | undefined {
    const waits = async && pace === Pace.typing;
    // Until a check has run, any change inside its container may concern it.
    const keyOf = (waiting: boolean | undefined) =>
      input ? input.output : waiting ? field.version : outlineOf(field);
    if (last && (last.step === step || (async && last.async)) && !(last.reads && input)) {
      const waiting = last.state === 'waiting';
      const holds = deepEqual(last.input, keyOf(waiting)) && seesTheSame(last, this.read);
      if (holds && !(waiting && pace === Pace.now)) return last;
      // It has read nothing yet, so a change that starts no check, such as another's typing, leaves it waiting.
      if (waiting && !input && pace === undefined) return last;
    }
    if (pace === undefined) return undefined;

    const run = new Run(
      step,
      index,
      keyOf(waits),
      async,
      issuesAt(() => pathOf(field, true)),
    );
    const resume = () => {
      if (!this.verdicts.get(field)?.runs?.includes(run)) return;
      if (run.state === 'failed') this.onError?.(run.error);
      this.resume(field);
    };
    const own = () => (step.custom && !isStaged(field) ? copyFor(field.node, input!.output) : input!.output);
    if (waits) run.timer = setTimeout(resume, field.config.checkDelay ?? DEBOUNCE_MS);
    else run.start(() => (input ? own() : viewFor(run, field, this.read)), resume);
    if (run.state === 'failed') this.onError?.(run.error);
    return run;
  }

  private resume(field: Field): void {
    for (let at: Field | undefined = field; at; at = at.parent) {
      const verdict = this.verdicts.get(at);
      if (!verdict) continue;
      verdict.version = -1;
      this.check(at, at === field ? Pace.now : Pace.sync);
    }
    this.onAnswer?.(field);
    this.wake();
  }
}
