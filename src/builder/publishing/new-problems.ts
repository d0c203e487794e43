import { pathOf } from '../../model/paths.js';
import { isContainer } from '../../schema/nodes.js';
import { addTo } from '../../util/objects.js';
import type { Issue } from '../../validation/issues.js';
import type { Judged } from './judge-answer.js';
import type { Orphan } from './orphans.js';
import { idOf, pathOfIssue } from './places.js';

/** A group can break several rules that have nothing to do with each other. A single value is wrong or not. */
function isSameProblem(old: Issue, issue: Issue): boolean {
  if (!isContainer(old.field.node) || old.fatal) return true;
  return old.code === issue.code && (old.code !== 'rule' || old.message === issue.message);
}

/** The new form's errors, without those that the answer had before and those that an orphan already explains. */
export function newProblems(before: Judged, after: Judged, orphans: readonly Orphan[]): Issue[] {
  const known = new Map<string, Issue[]>();
  for (const issue of before.issues) addTo(known, idOf(pathOfIssue(issue)), issue);
  const explained = new Set(
    orphans.flatMap(({ field, successor }) => [field, successor ?? field].map((one) => idOf(pathOf(one)))),
  );

  return after.issues.flatMap((issue) => {
    const path = pathOfIssue(issue);
    const above = path.map((_, depth) => idOf(path.slice(0, depth)));
    if ([...above, idOf(path)].some((id) => explained.has(id))) return [];
    if (above.some((id) => known.get(id)?.some(({ fatal }) => fatal))) return [];

    const here = known.get(idOf(path)) ?? [];
    if (issue.code !== 'unrecognized_keys') return here.some((old) => isSameProblem(old, issue)) ? [] : issue;
    const keys = (issue.keys ?? []).filter(
      (key) => !here.some((old) => old.keys?.includes(key)) && !explained.has(idOf([...path, key])),
    );
    return keys.length ? { ...issue, keys } : [];
  });
}
