import type { Field } from '../model/field.js';
import { inputOf, isMissing, unknownKeys } from '../model/input.js';
import { tagFaultOf } from '../model/number-text.js';
import { isAlive, isJudgedAbove } from '../model/presence.js';
import { rowsOf } from '../model/rows.js';
import { isRecord } from '../schema/nodes.js';
import { isObject } from '../util/objects.js';
import { rangeObjection } from './date-range.js';
import type { Issue } from './issues.js';
import { widgetResults } from './widget-checks.js';

/** Rows that would merge into one. The error goes to the one that was edited last. */
function duplicates(list: Field): Issue[] {
  const issues: Issue[] = [];
  const seen = new Map<unknown, Field>();
  for (const row of rowsOf(list)) {
    const field = row.partner ?? row;
    const input = inputOf(field);
    if (input === undefined || isObject(input)) continue;
    const key = list.node.kind === 'record' ? String(input as string) : input;
    const twin = seen.get(key);
    const takenByMember = list.role === 'rest' && list.parent!.drafts?.has(key as string);
    if (!twin && !takenByMember) seen.set(key, field);
    else
      issues.push({
        field: twin && twin.editedAt > field.editedAt ? twin : field,
        code: 'duplicate',
        own: true,
      });
  }
  return issues;
}

/** What the form finds wrong with a field without asking the schema. */
export function ownIssues(field: Field): Issue[] {
  const { node, role } = field;
  const fault = field.fault ?? tagFaultOf(field);
  if (fault) return [{ field, code: fault, own: true, fatal: true }];
  const objection = field.objection?.() ?? rangeObjection(field);
  if (objection) return [{ field, ...objection, own: true, fatal: true }];
  const choices = field.offer?.obsolete;
  if (choices?.length) {
    const code = field.offer!.state === 'failed' ? 'check_failed' : 'obsolete_choice';
    return [{ field, code, choices, own: true, fatal: true }];
  }
  const missing =
    role === 'key'
      ? inputOf(field) === undefined
      : isMissing(field) && (field.config.required || (!field.formOnly && !isJudgedAbove(field)));
  if (missing) return [{ field, code: 'required', own: true, fatal: true }];

  const issues = node.kind === 'set' || isRecord(node) ? duplicates(field) : [];
  if (node.kind === 'object' && node.strict && isAlive(field)) {
    const keys = unknownKeys(field);
    if (keys.length && node.steps && !isJudgedAbove(field))
      issues.push({ field, code: 'unrecognized_keys', keys });
  }
  for (const result of [...(field.ruleResults ?? []), ...(widgetResults(field) ?? [])])
    issues.push({ ...result, field, code: 'rule', own: true });
  return issues;
}
