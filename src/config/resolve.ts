import type { Dictionary } from '../util/objects.js';
import { holds } from './conditions.js';
import type { AnyScope } from './conditions.js';
import { depends, isDynamic, TESTS } from './dynamic.js';
import { mergeConfig } from './merge.js';
import type { Config, ResolvedConfig, Rule, Test } from './types.js';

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
      (TESTS.test(key)
        ? holds(value as Test<AnyScope>, scope)
        : (value as (scope: AnyScope) => unknown)(scope));
  }
  return resolved;
}

export interface RuleResult {
  message: string;
  warning: boolean;
}

export function applyRules(
  rules: readonly Rule<unknown, AnyScope>[],
  value: unknown,
  scope: AnyScope,
): RuleResult[] {
  return rules.flatMap((rule) => {
    const verdict =
      typeof rule === 'function' ? rule(value, scope) : holds(rule.when, scope) && (rule.error ?? rule);
    const message = typeof verdict === 'string' ? verdict : verdict && verdict.warning;
    return message ? [{ message, warning: typeof verdict !== 'string' }] : [];
  });
}
