import { isCall } from '../../config/calls.js';
import type { AnyScope } from '../../config/conditions.js';
import { resultsOf, verdictOf } from '../../config/resolve.js';
import type { RuleResult } from '../../config/resolve.js';
import type { Rule } from '../../config/types.js';
import type { Step } from '../../schema/checks.js';
import { deepEqual, isPromise } from '../../util/objects.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import { functionFor } from './calls.js';
import { dependenciesOf } from './dependencies.js';
import type { Reader } from './dependencies.js';

type AnyRule = Rule<unknown, AnyScope>;

/** A field's rules that wait. The validator runs them as it does an async refinement. */
class SlowRules implements Reader {
  reads = new Map<Field, boolean>();
  /** Rises when an answer no longer holds, though the field's own value is the same. */
  round = 0;
  /** By their place among the field's rules, since one that is written inline is new at every render. */
  readonly rules = new Map<number, AnyRule>();

  readonly step: Step = {
    custom: true,
    async: true,
    run: async (value): Promise<RuleResult[]> => {
      const dependencies = dependenciesOf(this.field.model);
      dependencies.release(this);
      const scope = dependencies.scope(this.field, this);
      const verdicts = [...this.rules.values()].map(async (rule) => verdictOf(rule, value, scope));
      return (await Promise.all(verdicts)).flatMap(resultsOf);
    },
  };

  constructor(private field: Field) {}

  onStale(): void {
    this.round++;
    this.field.model.follow(this.field);
  }
}

const all = new WeakMap<Field, SlowRules>();

export const roundOf = (field: Field): number | undefined => all.get(field)?.round;

export function slowRulesOf(field: Field): SlowRules | undefined {
  const slow = field.ruleResults && all.get(field);
  return slow?.rules.size ? slow : undefined;
}

/** Applies the rules that answer at once, and sets the others aside. `attempt` contains what a rule throws. */
export function applyQuickRules(
  field: Field,
  rules: readonly AnyRule[],
  scope: AnyScope,
  attempt: <T>(work: () => T) => T | undefined,
): RuleResult[] {
  const known = all.get(field);
  const found = new Map<number, AnyRule>();
  const results = rules.flatMap((rule, index) => {
    const code = isCall(rule) ? functionFor(rule, field.model.options.functions)! : rule;
    const waits = known?.rules.has(index) || code.constructor.name === 'AsyncFunction';
    const verdict = waits ? undefined : attempt(() => verdictOf(rule, inputOf(field), scope));
    if (!waits && !isPromise(verdict)) return resultsOf(verdict);
    // The validator asks again, and reports a failure then.
    if (isPromise(verdict)) verdict.catch(() => {});
    found.set(index, rule);
    return [];
  });
  if (!known && !found.size) return results;

  const slow = known ?? new SlowRules(field);
  all.set(field, slow);
  if (!deepEqual([...found.keys()], [...slow.rules.keys()])) slow.round++;
  slow.rules.clear();
  for (const [index, rule] of found) slow.rules.set(index, rule);
  return results;
}
