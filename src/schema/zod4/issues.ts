import { config } from 'zod/v4/core';
import { basePathOf } from '../checks.js';
import type { Path, SchemaIssue } from '../checks.js';
import type { ErrorMap, RawIssue } from './internals.js';

/** Zod words nested issues before we see them. This mark keeps it from filling in its stock text. */
const UNWORDED = '\0';

const textOf = (result: ReturnType<ErrorMap>) => (typeof result === 'string' ? result : result?.message);

/** An error map that puts each issue aside in `held`, to be worded once its whole path is known. */
export const holdIn =
  (held: RawIssue[]): ErrorMap =>
  (issue) =>
    `${UNWORDED}${held.push(issue) - 1}`;

const ownMessage = (issue: RawIssue) =>
  textOf(issue.inst?._zod?.def?.error?.(issue)) ??
  textOf(issue.schema?._zod?.def?.error?.(issue)) ??
  textOf((config().customError as ErrorMap | undefined)?.(issue));

/** Zod's own text, if the app has given Zod another language than English. */
function translatedMessage(issue: RawIssue): string | undefined {
  const locale = config().localeError as ErrorMap | undefined;
  return locale && textOf(locale({ code: 'custom' })) !== 'Invalid input' ? textOf(locale(issue)) : undefined;
}

function wordingOf(issue: RawIssue, path: Path, held: readonly RawIssue[]): Partial<SchemaIssue> {
  const { message } = issue;
  if (message && !message.startsWith(UNWORDED)) return { message };
  const whole = { ...(message ? held[+message.slice(1)] : issue), path: [...path] };
  return { message: ownMessage(whole), translated: translatedMessage(whole) };
}

export function collectIssues(
  raw: readonly RawIssue[],
  issues: SchemaIssue[],
  held: readonly RawIssue[] = [],
): void {
  /** `base` leads to these issues from the checked node or the union that they are of, and `root` leads there. */
  const convert = (some: readonly RawIssue[], root: Path, base: Path): SchemaIssue[] =>
    some.flatMap((issue): SchemaIssue | SchemaIssue[] => {
      const path = [...base, ...((issue.path ?? []) as Path)];
      if (issue.issues)
        return convert(issue.issues, root, path).map((inner) => ({
          ...inner,
          onKey: issue.code === 'invalid_key',
        }));
      const { inst: _inst, schema: _schema, input: _input, errors, ...details } = issue;
      const whole = [...root, ...path];
      return {
        ...details,
        ...wordingOf(issue, whole, held),
        code: issue.code ?? 'custom',
        path,
        fatal: !issue.continue,
        branches: errors?.map((branch) => convert(branch, whole, [])),
      };
    });
  if (raw.length) for (const issue of convert(raw, basePathOf(issues), [])) issues.push(issue);
}
