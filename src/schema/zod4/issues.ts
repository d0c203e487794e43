import { config } from 'zod/v4/core';
import type { Path, SchemaIssue } from '../checks.js';
import type { ErrorMap, RawIssue } from './internals.js';

/** Zod words nested issues before we see them. This mark keeps it from filling in its stock text. */
const UNWORDED = '\0';

const textOf = (result: ReturnType<ErrorMap>) => (typeof result === 'string' ? result : result?.message);

const appMessage = (issue: RawIssue) => textOf((config().customError as ErrorMap | undefined)?.(issue));

export const markUnworded: ErrorMap = (issue) => appMessage(issue) ?? UNWORDED;

function ownMessage(issue: RawIssue): string | undefined {
  if (issue.message) return issue.message === UNWORDED ? undefined : issue.message;
  return (
    textOf(issue.inst?._zod?.def?.error?.(issue)) ??
    textOf(issue.schema?._zod?.def?.error?.(issue)) ??
    appMessage(issue)
  );
}

export function collectIssues(
  raw: readonly RawIssue[],
  issues: SchemaIssue[],
  base: Path = [],
): SchemaIssue[] {
  for (const issue of raw) {
    const path = [...base, ...((issue.path ?? []) as Path)];
    if (issue.issues) {
      const nested = collectIssues(issue.issues, [], path);
      issues.push(...nested.map((inner) => ({ ...inner, onKey: issue.code === 'invalid_key' })));
      continue;
    }
    const { inst: _inst, schema: _schema, input: _input, errors, ...details } = issue;
    issues.push({
      ...details,
      code: issue.code ?? 'custom',
      path,
      message: ownMessage(issue),
      fatal: !issue.continue,
      branches: errors?.map((branch) => collectIssues(branch, [])),
    });
  }
  return issues;
}
