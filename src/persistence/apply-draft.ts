import { mainStepsOf } from '../model/arrangement/steps.js';
import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import { locate } from '../model/paths.js';
import { listOf } from '../model/saving/packing.js';
import { restoreSnapshot } from '../model/saving/restore.js';
import type { Misfit } from '../model/saving/restore.js';
import { takeSnapshot } from '../model/saving/snapshot.js';
import { isSensitive, looksSecret } from '../model/sensitive.js';
import type { Path } from '../schema/checks.js';
import { humanize } from '../util/humanize.js';
import { isDate, isOneOf } from '../util/objects.js';
import { fullLabelOf, say } from '../words/labels.js';
import type { StoredDraft } from './draft-format.js';
import type { Persisted } from './host.js';

/** A stored path may be damaged, or lead to a field that has gone. */
function fieldAt({ model }: Persisted, path: unknown): Field | undefined {
  if (!Array.isArray(path)) return undefined;
  const { field, rest } = locate(model.root, path as Path);
  return rest.length ? undefined : field;
}

/** Notes a model's edits in memory, with secrets and files. Gives what makes them again. */
function noteEdits(from: Model): (to: Model) => void {
  const files: File[] = [];
  const keepFile = (file: File) => files.push(file) - 1;
  const snapshot = takeSnapshot(from, { sensitive: true, known: true, keepFile });
  return (to) =>
    restoreSnapshot(to, snapshot, { editsOnly: true, findFile: (index) => files[index as number] });
}

/** The fields whose answers a draft left out. */
export const missingIn = (form: Persisted, draft: StoredDraft): Field[] =>
  listOf(draft.missing).flatMap((path) => fieldAt(form, path) ?? []);

/**
 * Lays a draft's edits over the loaded values. With `keepsEdits`, what the user has done meanwhile goes on top.
 * Gives what did not fit, or nothing if the draft is too damaged to use.
 */
export function applyDraft(form: Persisted, draft: StoredDraft, keepsEdits: boolean): Misfit[] | undefined {
  const { model, history } = form;
  const { root } = model;
  const restoreOwn = noteEdits(model);
  const misfits = model.transact({ origin: 'api' }, (tx) => {
    let found: Misfit[] | undefined;
    if (root.editedWithin) tx.fill(root, root.loaded, 'load');
    try {
      found = restoreSnapshot(model, draft.snapshot, { editsOnly: true });
    } catch {
      // What it had restored has been rolled back.
    }
    if (keepsEdits || !found) restoreOwn(model);
    form.baseline.merge();
    return found;
  });
  for (const entry of misfits ? listOf(draft.pending) : []) {
    const [path, text] = listOf(entry);
    const field = fieldAt(form, path);
    if (field && typeof text === 'string' && !form.pendingText.texts.has(field))
      form.pendingText.set(field, text);
  }
  // One press of the undo key must not throw the whole draft away.
  history.clear();
  form.notify();
  return misfits;
}

/** Gives what lays a form's present edits over the loaded values of that form, or of another. */
export function keepEdits({ model: from }: Persisted): (form: Persisted) => void {
  const restore = noteEdits(from);
  return ({ model, history, baseline }) => {
    model.transact({ origin: 'api' }, (tx) => {
      if (model.root.editedWithin) tx.fill(model.root, model.root.loaded, 'load');
      restore(model);
      baseline.merge();
    });
    history.clear();
  };
}

/** Opens a draft's step and tabs. An app that owns the step is asked to, unless it has chosen a later one itself. */
export function applyPosition({ navigation, model, options }: Persisted, { position }: StoredDraft): void {
  navigation.restore(position);
  const steps = mainStepsOf(model.root);
  const id = steps && navigation.position.get(steps);
  if (typeof id !== 'string' || id === options.step) return;
  const { pages, index } = navigation.stateOf(steps!);
  if ((options.step === undefined || !index) && pages.some((page) => page.id === id))
    options.onStepChange?.(id);
}

/** Names an answer that did not fit, and quotes it, so that the user can enter it somewhere else. */
export function describeMisfit({ path, value }: Misfit, { model, words }: Persisted): string {
  const { field, rest } = locate(model.root, path);
  const gone = rest.map((key) =>
    typeof key === 'number' ? `${key + 1}` : say(words, humanize(String(key)), 'label', field),
  );
  const label = [...(field.parent || !rest.length ? [fullLabelOf(field, words)] : []), ...gone].join(
    words.locale.messages.comma,
  );
  if (isSensitive(field) || rest.some(looksSecret)) return label;
  const { messages, code } = words.locale;
  let text = '';
  if (typeof value === 'boolean') text = value ? messages.yes : messages.no;
  else if (isDate(value)) text = value.toLocaleDateString(code, { timeZone: 'UTC' });
  else if (isOneOf(typeof value, ['string', 'number', 'bigint'])) text = `${value as string}`;
  return text ? messages.labelled(label, text) : label;
}
