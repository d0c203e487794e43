import type { Dictionary } from '../util/objects.js';
import { isCall } from './calls.js';
import { CALL, evaluate, holds } from './conditions.js';
import type { AnyScope } from './conditions.js';
import { depends, isDynamic, TEST_OPTIONS } from './dynamic.js';
import { mergeConfig } from './merge.js';
import type { Call, Config, ResolvedConfig, Rule, Test, Verdict } from './types.js';

/** Works out conditions and functions. Without a scope, the options that need one are left out. */
export function resolveConfig(config: Config, scope?: AnyScope): ResolvedConfig {
  if (!isDynamic(config)) return config as ResolvedConfig;
  let merged = config;
  for (const { when, ...options } of config.conditional ?? []) {
    if (scope && holds(when, scope)) merged = mergeConfig(merged, options)!;
  }
  const resolved: Dictionary = { ...merged };
  for (const [key, value] of Object.entries(resolved)) {
    if (!depends(key, value)) continue;
    resolved[key] =
      scope &&
      (TEST_OPTIONS.has(key) ? holds(value as Test<AnyScope>, scope) : evaluate(value as Call, scope));
  }
  return resolved;
}

export interface RuleResult {
  message: string;
  warning: boolean;
}

export function verdictOf(
  rule: Rule<unknown, AnyScope>,
  value: unknown,
  scope: AnyScope,
): Verdict | Promise<Verdict> {
  if (typeof rule === 'function') return rule(value, scope);
  if (isCall(rule)) return scope[CALL]!(rule, { value }) as Verdict | Promise<Verdict>;
  return holds(rule.when, scope) && (rule.error ?? (rule as Verdict));
}

export function resultsOf(verdict: Verdict): RuleResult[] {
  const message = typeof verdict === 'string' ? verdict : verdict && verdict.warning;
  return message ? [{ message, warning: typeof verdict !== 'string' }] : [];
}
