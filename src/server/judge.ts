import { followers } from '../model/dynamic/dependencies.js';
import type { Field } from '../model/field.js';
import { pathOf } from '../model/paths.js';
import { isLive } from '../model/presence.js';
import { isOneOf, readKey } from '../util/objects.js';
import { decide } from '../validation/decide.js';
import type { Parse } from '../validation/decide.js';
import { Display } from '../validation/display.js';
import { isError } from '../validation/issues.js';
import type { Issue } from '../validation/issues.js';
import { Pace, Validator } from '../validation/validator.js';

export type Verdict = { success: true; data: unknown } | { success: false; issues: Issue[] };

type OnError = (error: unknown) => void;

/** The errors that the form would show, in its order. */
async function shown(root: Field, validator: Validator, unexplained: Issue[] = []): Promise<Issue[]> {
  await validator.settled(root);
  const display = new Display(validator);
  display.reveal(root, true);
  display.hold(unexplained, true);
  display.update();
  return display.issues.filter(isError);
}

/** Decides as a submit in the browser does. */
export async function judge(root: Field, onError: OnError, parsed?: Promise<Parse>): Promise<Verdict> {
  const validator = Object.assign(new Validator(), { onError });
  const decision = (await decide(root, validator, { parsed }))!;
  if (decision.success) return decision;
  const issues = await shown(root, validator, decision.unexplained);
  return { success: false, issues: issues.length ? issues : [{ field: root, code: 'invalid' }] };
}

/** JSON lacks the form-only inputs, so a field that follows one may be absent because it was hidden. */
function excuseFormOnly(root: Field, input: unknown): void {
  root.model.transact({ origin: 'load' }, (tx) =>
    root.walk((field) => {
      const reads = [...(followers.get(field)?.reads.keys() ?? [])];
      if (reads.some((read) => read.formOnly) && pathOf(field).reduce(readKey, input) === undefined)
        tx.leaveOut(field);
    }),
  );
}

/** The schema gets JSON as it was sent. A form would make a missing boolean `false`, and a missing list empty. */
export async function judgeAsSent(
  root: Field,
  input: unknown,
  onError: OnError,
  parsed?: Promise<Parse>,
): Promise<Verdict> {
  excuseFormOnly(root, input);
  root.model.transact({ origin: 'load' }, (tx) => tx.pinInput(root, input));
  const verdict = await judge(root, onError, parsed);
  for (const issue of verdict.success ? [] : verdict.issues) {
    const isAbsent = () =>
      [...pathOf(issue.field, true), ...(issue.path ?? [])].reduce(readKey, input) === undefined;
    if (
      issue.code === 'invalid_type' &&
      isAbsent() &&
      !issue.field.closest(({ node }) => isOneOf(node.kind, ['set', 'map']))
    )
      issue.code = 'required';
  }
  return verdict;
}

/** The errors that keep the user on a step: those within `fields`, and those of the `frames` themselves. */
export async function judgeStep(
  root: Field,
  fields: Field[],
  frames: Field[],
  onError: OnError,
): Promise<Issue[]> {
  const validator = Object.assign(new Validator(), { onError });
  const whole = new Set(fields);
  const own = new Set(frames);
  for (const field of [...fields, ...frames].filter(isLive)) {
    if (whole.has(field)) validator.checkAll(field, Pace.now);
    validator.checkUpwards(field, Pace.now);
  }
  const issues = await shown(root, validator);
  return issues.filter(({ field }) => own.has(field) || field.closest((at) => whole.has(at)));
}
