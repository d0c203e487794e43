import type { Checkpoint } from '../model/checkpoint.js';
import { slowRulesOf } from '../model/dynamic/slow-rules.js';
import type { Field } from '../model/field.js';
import type { SchemaIssue } from '../schema/checks.js';
import { copyFor } from '../schema/copies.js';
import { isContainer } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { tagOf } from '../schema/unions.js';
import { addTo, isOneOf } from '../util/objects.js';
import { isError, place } from './issues.js';
import type { Issue } from './issues.js';
import { ownIssues } from './own-issues.js';
import { traceRows } from './preprocessed.js';
import { Pace, walkLive } from './validator.js';
import type { Validator } from './validator.js';

export type Decision =
  /** `data` comes from the input at `checked`. */
  | { success: true; data: unknown; checked: Checkpoint }
  /** `unexplained` holds what the whole schema found and no single field's check did. */
  | { success: false; unexplained: Issue[] };

const REFUSED: Decision = { success: false, unexplained: [] };

/** Whether the form refuses an input that the schema might take. */
async function formRefuses(root: Field, validator: Validator, asksAnew: boolean): Promise<boolean> {
  let refuses = false;
  const unions: Field[] = [];
  const ruled: Field[] = [];
  walkLive(root, (field) => {
    const issues = ownIssues(field);
    if (issues.length) validator.check(field, Pace.quiet);
    refuses ||= issues.some((issue) => issue.own && isError(issue));
    if (field.node.kind === 'union' && field.editedWithin && !tagOf(field.node)) unions.push(field);
    if (slowRulesOf(field)) ruled.push(field);
  });
  if (ruled.length && !refuses) {
    // As a refinement does, a rule that waits runs once more.
    if (asksAnew) for (const field of ruled) validator.forget(field);
    for (const field of ruled) validator.check(field, Pace.now);
    root.model.refresh();
    await validator.settled(ruled);
    refuses = ruled.some((field) => validator.found.get(field)?.some(isError));
  }
  // Another variant may accept what the chosen one does not.
  for (const union of unions) {
    if (refuses) break;
    validator.checkAll(union, Pace.now);
    await validator.settled(union);
    walkLive(union, (field) => {
      refuses ||= !!validator.found.get(field)?.some(isError);
    });
  }
  return refuses;
}

function unexplainedOf(root: Field, validator: Validator, issues: SchemaIssue[]): Issue[] {
  const known = new Map<Field, Issue[]>();
  walkLive(root, (origin) => {
    // A check across fields has to run here, so that its error can clear from either side.
    validator.check(origin, isContainer(origin.node) ? Pace.sync : Pace.quiet);
    for (const issue of validator.found.get(origin) ?? []) {
      addTo(known, issue.field, issue);
    }
  });
  const holders = new Set([...known.keys()].flatMap((field) => field.lineage.slice(1)));
  return place(root, traceRows(root, issues)).filter(({ field, code, message }) => {
    // Zod gives no position for a set's member, and no variant for some issues in a union.
    if (holders.has(field) && isOneOf(field.node.kind, ['set', 'map', 'union'])) return false;
    if (field.node.kind === 'union' && !field.children.length && known.has(field)) return false;
    return !known.get(field)?.some((issue) => issue.code === code && (issue.message ?? message) === message);
  });
}

export interface Parse {
  data: unknown;
  issues: SchemaIssue[];
}

/** The parse that has the last word. */
export async function parseWhole(node: FieldNode, input: unknown): Promise<Parse> {
  const issues: SchemaIssue[] = [];
  const data = await node.parse.run(input, issues, true);
  return { data, issues };
}

interface Circumstances {
  isOutdated?: () => boolean;
  /** The parse of this very input, if it has been made already. */
  parsed?: Promise<Parse>;
}

/**
 * Decides a submit, in the browser and on the server alike. The user's own schema has the last word.
 * After a refusal, checks that wait may still be running. Gives nothing if `isOutdated` turns true meanwhile, or if a
 * field that it refuses has been edited since.
 */
export async function decide(
  root: Field,
  validator: Validator,
  { isOutdated, parsed }: Circumstances = {},
): Promise<Decision | undefined> {
  for (const field of validator.found.keys()) validator.retry(field);
  let checked: Checkpoint | undefined;
  let refuses = false;
  // After an edit that outdates nothing, only the rules that it concerns are asked again.
  while (!checked?.isCurrent) {
    const isFirst = !checked;
    checked = root.model.checkpoint();
    refuses = await formRefuses(root, validator, isFirst);
    if (isOutdated?.()) return undefined;
  }
  if (refuses) {
    validator.checkAll(root, Pace.now);
    return REFUSED;
  }

  let parse: Parse;
  // The parse below gives a newer answer than any that is still to come.
  for (const field of validator.pending) validator.forget(field);
  try {
    parse = await (parsed ?? parseWhole(root.declared, copyFor(root.node, checked.input)));
  } catch (error) {
    if (isOutdated?.()) return undefined;
    // The schema does not say whose check threw, so each field's own are asked.
    validator.checkAll(root, Pace.now);
    await validator.settled(root);
    if (isOutdated?.()) return undefined;
    if ([...validator.found.values()].flat().some(({ code }) => code === 'check_failed')) return REFUSED;
    validator.onError?.(error);
    parse = { data: undefined, issues: [{ code: 'check_failed', path: [] }] };
  }
  const { data, issues } = parse;
  if (isOutdated?.()) return undefined;
  if (issues.length) {
    const unexplained = unexplainedOf(root, validator, issues);
    return unexplained.every(({ field }) => checked.covers(field))
      ? { success: false, unexplained }
      : undefined;
  }

  for (const [field, found] of validator.found)
    if (found.some(isError) && checked.covers(field)) validator.forget(field);
  return { success: true, data, checked };
}
