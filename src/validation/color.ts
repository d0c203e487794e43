import { channelsOf } from '../model/color-text.js';
import type { Field } from '../model/field.js';
import type { Issue } from './issues.js';

/** A colour that is stored as an object has one box, so its missing channels are one error. */
export function withOneForEachColor(issues: readonly Issue[]): Issue[] {
  const told = new Set<Field>();
  return issues.flatMap((issue) => {
    const { parent, key } = issue.field;
    const isChannel =
      issue.code === 'required' && parent && channelsOf(parent)?.some((one) => one.key === key);
    if (!isChannel) return issue;
    if (parent.fault || told.has(parent)) return [];
    told.add(parent);
    return { ...issue, field: parent };
  });
}
