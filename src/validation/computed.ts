import { followers } from '../model/dynamic/dependencies.js';
import type { Field } from '../model/field.js';
import { isMissing } from '../model/input.js';
import { isLive } from '../model/presence.js';
import { isError } from './issues.js';
import type { Issue } from './issues.js';

/** Leaves out the errors of a computed field whose source is at fault, since only the source can be mended. */
export function withoutEchoes(issues: Issue[]): Issue[] {
  const isComputed = ({ field }: Issue) => !!field.config.compute;
  if (!issues.some(isComputed)) return issues;
  const faulty = new Set(
    issues.filter((issue) => isError(issue) && !isComputed(issue)).flatMap(({ field }) => field.lineage),
  );
  const restsOnFault = (field: Field) => {
    const sources = new Set(followers.get(field)?.sources);
    // The loop reaches those that are added meanwhile.
    for (const source of sources) {
      if (source.config.compute) followers.get(source)?.sources.forEach((further) => sources.add(further));
      else if (faulty.has(source) || (isLive(source) && !source.formOnly && isMissing(source))) return true;
    }
    return false;
  };
  return issues.filter((issue) => issue.outside || !isComputed(issue) || !restsOnFault(issue.field));
}
