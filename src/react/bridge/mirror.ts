import { get, set } from 'react-hook-form';
import type { FieldErrors, FieldValues, ResolverResult, UseFormReturn } from 'react-hook-form';
import type { Page } from '../../dom/page.js';
import type { Engine } from '../../engine/engine.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { escapeKey, isKeyedNode, nameOf, ROOT_NAME, unescapeKey } from '../../model/names.js';
import { locate } from '../../model/paths.js';
import { isAlive } from '../../model/presence.js';
import { rowsOf } from '../../model/rows.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import { deepEqual, isPlainObject, writeKey } from '../../util/objects.js';
import { isError } from '../../validation/issues.js';
import type { Issue } from '../../validation/issues.js';
import { messageOf } from '../../validation/wording.js';

/** A copy with every key renamed. It leaves out what refers back to itself, which react-hook-form cannot clone. */
function renameKeys(value: unknown, rename: (key: string) => string, above: unknown[] = []): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (above.includes(value)) return undefined;
  above.push(value);
  const copy = Array.isArray(value) ? value.map((item) => renameKeys(item, rename, above)) : {};
  if (!Array.isArray(value))
    for (const key in value) writeKey(copy, rename(key), renameKeys(value[key], rename, above));
  above.pop();
  return copy;
}

function replaceContent(target: FieldValues, values: FieldValues): void {
  for (const key of Object.keys(target)) if (!Object.hasOwn(values, key)) delete target[key];
  Object.assign(target, values);
}

const watchesDirty = ({ _proxyFormState: watched }: UseFormReturn['control']) =>
  !!(watched.isDirty || watched.dirtyFields);

/** The field whose whole value has to be written again when this one changes. */
function anchorOf(field: Field): Field {
  let anchor = field;
  for (let at = field; at.parent; at = at.parent) {
    const { parent, role, active } = at;
    const unnamed = role === 'row' ? !active : role === 'key' || (at === anchor && role !== 'member');
    if (unnamed || parent.node.kind === 'set' || parent.node.kind === 'map' || !isAlive(parent))
      anchor = parent;
    else if (!active) anchor = at;
  }
  return anchor;
}

/** Keeps react-hook-form's values, errors and state equal to the form's, whichever side changes. */
export class Mirror {
  rhf?: UseFormReturn;
  private writing = false;
  private state = {};
  /** The inputs that react-hook-form first got, and that it now takes as its defaults. */
  private started: unknown;
  private based: unknown;

  private issues: unknown;

  constructor(
    private store: Engine,
    private page: Page,
  ) {
    store.model.onCommit(({ changed }) => this.writeValues(changed));
    store.feedback.onLeave((field) => this.writeTouched(field));
    store.onReset(() => this.writeTouched());
    store.baseline.onMove(() => this.rebase());
    store.subscribe(() => {
      if (this.issues !== store.feedback.issues) this.writeErrors();
      this.issues = store.feedback.issues;
      this.writeState();
    });
    this.issues = store.feedback.issues;
  }

  resolver = () =>
    ({ values: {}, errors: this.errorsOf(this.store.feedback.findErrors()) }) as ResolverResult;

  isRegistered(name: string): boolean {
    return !!this.rhf?.control._names.mount.has(name);
  }

  valuesOf(input: unknown): FieldValues {
    const values = renameKeys(input, escapeKey);
    if (!isKeyedNode(this.store.model.root.node)) return { [ROOT_NAME]: values };
    return isPlainObject(values) ? values : {};
  }

  private inputFrom(values: FieldValues): unknown {
    return renameKeys(isKeyedNode(this.store.model.root.node) ? values : values[ROOT_NAME], unescapeKey);
  }

  private pathFrom(name: string): string[] {
    const parts = name
      .split(/[.[\]]+/)
      .filter(Boolean)
      .map(unescapeKey);
    return parts.slice(isKeyedNode(this.store.model.root.node) ? 0 : 1);
  }

  errorsOf(issues: readonly Issue[]): FieldErrors {
    const errors = {};
    const named = new Set<string>();
    for (const issue of issues.filter(isError)) {
      const own = nameOf(issue.field);
      const name = !own ? 'root' : hasRows(issue.field.node) ? `${own}.root` : own;
      if (named.has(name)) continue;
      named.add(name);
      if (issue.field.node.kind === 'array' && !get(errors, own)) set(errors, own, []);
      set(errors, name, { type: issue.code, message: messageOf(issue, this.store.words) });
    }
    return errors;
  }

  /** Sends those of react-hook-form's methods that would bypass the form through it. */
  attach(rhf: UseFormReturn): void {
    if (this.rhf === rhf) return;
    const { store } = this;
    const { feedback } = store;
    const fieldsNamed = (names?: string | readonly string[]) =>
      names
        ? [names].flat().map((name) => locate(store.model.root, this.pathFrom(name), rowsOf).field)
        : undefined;
    this.rhf = rhf;
    this.resetRhf = rhf.reset;
    Object.assign(rhf, {
      trigger: (names) => store.feedback.validate(fieldsNamed(names)),
      setFocus: (name) => this.page.focus(fieldsNamed(name)![0]!),
      reset: (values, { keepValues, keepDirtyValues } = {}) => {
        const given = typeof values === 'function' ? (values(rhf.getValues()) as FieldValues) : values;
        const { baseline, model } = store;
        const input = given && this.inputFrom(given);
        if (keepValues) baseline.saved(model.checkpoint(), input, input);
        else if (!keepDirtyValues) store.reset(input);
        else if (given) baseline.loadLate(input);
        store.notify();
      },
      resetField: (name, { defaultValue } = {}) => {
        const field = fieldsNamed(name)![0]!;
        const value: unknown = defaultValue ?? get(this.valuesOf(store.baseline.input()), name);
        store.model.transact({ origin: 'api' }, (tx) => tx.setValue(field, renameKeys(value, unescapeKey)));
      },
      setError(name, { type = 'server', message }) {
        feedback.display.hold([
          { field: fieldsNamed(name)![0]!, code: String(type), message, outside: true },
        ]);
        store.model.refresh();
      },
      clearErrors(names) {
        const fields = fieldsNamed(names);
        feedback.display.release(
          ({ issue }) => !fields || fields.some((field) => issue.field.isWithin(field)),
        );
        store.model.refresh();
      },
      handleSubmit: (onValid, onInvalid) => async (event) => {
        event?.preventDefault?.();
        const succeeded = await store.submission.submit((data) => onValid(data as FieldValues, event));
        if (!succeeded) await onInvalid?.(this.errorsOf(feedback.display.issues), event);
        return undefined;
      },
    } satisfies Partial<UseFormReturn>);
  }

  private resetRhf?: UseFormReturn['reset'];

  /** Takes in what widgets and the app write through react-hook-form. A subscriber by name makes it clone nothing. */
  listen(): () => void {
    const { store, rhf } = this;
    const { control } = rhf!;
    const subscription = control._subjects.state.subscribe({
      next: (event: { name?: string; type?: string; values?: unknown }) => {
        if (this.writing || !('values' in event || event.type === 'change')) return;
        const { root } = store.model;
        const found = event.name ? locate(root, this.pathFrom(event.name), rowsOf).field : root;
        const name = nameOf(found);
        const value: unknown = name ? get(control._formValues, name) : control._formValues;
        if (
          deepEqual(value, renameKeys(inputOf(found), escapeKey)) ||
          (!name && deepEqual(value, this.valuesOf(inputOf(root))))
        )
          return;
        store.model.transact({ origin: 'api' }, (tx) => tx.setValue(found, renameKeys(value, unescapeKey)));
      },
    });
    return () => subscription.unsubscribe();
  }

  private write(work: (rhf: UseFormReturn) => void): void {
    if (!this.rhf || !this.store.mounted) return;
    this.writing = true;
    try {
      work(this.rhf);
    } finally {
      this.writing = false;
    }
  }

  writeValues(changed: Iterable<Field>): void {
    this.write(({ control, setValue: write }) => {
      const anchors = new Set<Field>();
      for (const field of changed)
        if (!field.closest((at) => at.formOnly || !at.attached)) anchors.add(anchorOf(field));
      // Each write clones all values for a watcher, so many are made as one.
      const many = anchors.size > 20;
      const shouldDirty = watchesDirty(control);
      const { root } = this.store.model;
      for (const field of many ? [root] : anchors) {
        if (field.parent?.closest((above) => anchors.has(above))) continue;
        const name = nameOf(field);
        const input = field.active ? inputOf(field) : undefined;
        if (name) {
          write(name, renameKeys(input, escapeKey), { shouldDirty });
          continue;
        }
        const [target, values] = [control._formValues, this.valuesOf(input)];
        if (deepEqual(target, values)) continue;
        replaceContent(target, values);
        for (const registered of control._names.mount) write(registered, get(values, registered));
        control._subjects.state.next({
          values,
          ...(shouldDirty && { isDirty: this.store.baseline.isDirty }),
        });
      }
      if (anchors.size) control._setValid();
    });
  }

  writeErrors(): void {
    this.write(({ control }) => control._setErrors(this.errorsOf(this.store.feedback.display.issues)));
  }

  /** Marks a field that the user has left. Without one, it clears all marks. */
  writeTouched(field?: Field): void {
    this.write(({ control }) => {
      const touchedFields = field ? control._formState.touchedFields : {};
      const name = field && !isContainer(field.node) && nameOf(field);
      if (field && (!name || get(touchedFields, name))) return;
      if (name) set(touchedFields, name, true);
      control._formState.touchedFields = touchedFields;
      if (control._proxyFormState.touchedFields) control._subjects.state.next({ touchedFields });
    });
  }

  writeState(): void {
    const { submission, feedback } = this.store;
    const state = {
      isSubmitting: !!submission.phase,
      isSubmitted: !!submission.outcome,
      isSubmitSuccessful: submission.outcome === 'succeeded',
      submitCount: submission.count,
      isValidating: feedback.validator.pending.size > 0,
    };
    if (deepEqual(state, this.state)) return;
    this.write(({ control }) => {
      Object.assign(control._formState, (this.state = state));
      control._subjects.state.next(state);
    });
  }

  /** Moves what react-hook-form counts as unchanged. */
  rebase(): void {
    this.write(({ control }) => {
      const baseline = this.store.baseline.input();
      if (baseline === this.based) return;
      const values = this.valuesOf((this.based = baseline));
      // A reset renders the whole form's context again, which only those who watch dirty state need.
      if (!watchesDirty(control)) return replaceContent(control._defaultValues, values);
      if (deepEqual(values, control._defaultValues)) return;
      this.resetRhf!(values, { keepValues: true, keepErrors: true, keepTouched: true });
      this.state = {};
    });
    this.writeState();
  }

  /** The values that react-hook-form starts with. */
  start(): FieldValues {
    return this.valuesOf((this.based = this.started = inputOf(this.store.model.root)));
  }

  /** Writes what has changed between the first render and the mount. */
  catchUp(): void {
    const { model, feedback } = this.store;
    if (inputOf(model.root) !== this.started) this.writeValues([model.root]);
    this.rebase();
    if (feedback.issues.length) this.writeErrors();
  }
}
