import { get } from 'react-hook-form';
import type { FieldValues, FormState, RegisterOptions, UseFormReturn } from 'react-hook-form';
import type { Page } from '../../dom/page.js';
import type { Engine } from '../../engine/engine.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { isTag } from '../../model/start.js';
import { hasRows } from '../../schema/nodes.js';
import { deepEqual, isOneOf } from '../../util/objects.js';
import { Naming } from './naming.js';
import { agrees, takeValue } from './reading.js';
import { isControl, Registry } from './registry.js';
import { dueWrites, writeAtOnce, writeDefaults } from './writing.js';

export type State = Partial<FormState<FieldValues>> & { name?: string; values?: FieldValues };

/** What differs between a form that is ours and one that we are a part of. */
export interface Side {
  isGuest: boolean;
  /** How many controls are registered at once. Any further one is when it is first used. */
  limit: number;
  shows: (field: Field) => boolean;
  appNames?: ReadonlySet<string>;
  optionsFor?: (name: string) => RegisterOptions;
  /** The app has reset the form, or has given it other defaults. */
  onReset: (defaults: FieldValues | undefined) => void;
  onState: (state: State) => void;
  onValues?: () => void;
  onRearranged?: (name: string) => void;
}

// Each write copies all values for whoever watches them, so more than this many are made as one.
const MAX_SINGLE_WRITES = 20;

/** Keeps the fields and react-hook-form's values equal, whichever side changes. It uses the public API alone. */
export class Link {
  rhf!: UseFormReturn;
  readonly naming: Naming;
  readonly registry: Registry;
  /** react-hook-form's defaults, as last seen. */
  defaults: FieldValues | undefined;
  /** What react-hook-form reports meanwhile is our own doing. */
  isWriting = false;
  /** The fields are being reset, and react-hook-form will be too. */
  isPaused = false;
  /** The app is replacing all values, and may be about to say which errors it keeps. */
  isTakingAll = false;

  private readonly token = {};
  private touched: unknown;
  private isToldDefaults = false;
  /** What was reported with a reset whose defaults are not known yet. */
  private resetState?: State;
  private stopHearingValues?: () => void;
  private writtenName?: string;
  /** The names that a watcher of the app's has written in answer to a write of ours. */
  private overheard = new Set<string>();
  private owesRecount = false;
  private last?: { field: Field; isShared: boolean };

  constructor(
    private form: Pick<Engine, 'model' | 'mounted' | 'feedback'>,
    page: Page,
    private side: Side,
  ) {
    const { shows, optionsFor, appNames } = side;
    const onSet = (name: string) => this.overhear(name);
    this.naming = new Naming(form.model, side.isGuest);
    this.registry = new Registry({
      rhf: () => this.rhf,
      naming: this.naming,
      page,
      shows,
      optionsFor,
      appNames,
      onSet,
    });
    form.model.onCommit(({ changed, token }) => {
      if (token !== this.token && form.mounted && !this.isPaused) this.push(changed);
    });
    page.isReported = ({ id, name, value }) =>
      !!name && !id.startsWith(page.prefix) && this.rhf.getValues(name) === value;
    form.feedback.onLeave((field) => this.touch(field));
  }

  /** Returns what stops it. */
  listen(): () => void {
    const formState = { errors: true, touchedFields: true, isSubmitting: true };
    const stopHearingState = this.rhf.subscribe({
      formState,
      callback: (state) => {
        this.isToldDefaults ||= 'defaultValues' in state;
        this.follow(state);
      },
    });
    this.hearValues();
    // It clears nothing, and has the state reported, so that there is something to compare the next report with.
    this.write((rhf) => rhf.clearErrors('~none'));
    return () => {
      stopHearingState();
      this.stopHearingValues?.();
      this.stopHearingValues = undefined;
    };
  }

  private hearValues(): void {
    this.stopHearingValues = this.rhf.subscribe({
      formState: { values: true },
      callback: ({ name, type, values }) => {
        if (this.isWriting) {
          if (name) this.overhear(name);
          return;
        }
        if (name && this.isEarly(name, values)) return;
        this.isTakingAll = !name;
        try {
          this.pull(name, values, type === 'change');
        } finally {
          this.isTakingAll = false;
        }
        this.side.onValues?.();
      },
    });
  }

  /**
   * Older versions also call a subscriber for a field array's state, with their own array in place of a copy. The
   * array's component has not rendered yet, and if we rendered it now it would register its old rows again.
   */
  private isEarly(name: string, values: FieldValues): boolean {
    const list: unknown = get(values, name);
    if (this.isToldDefaults || !Array.isArray(list) || list !== this.rhf.getValues(name)) return false;
    setTimeout(() => this.form.mounted && this.pull(name));
    return true;
  }

  /** For versions whose subscribers are not told the defaults. Gives what takes in those of this render, later. */
  followerOf(defaultValues: State['defaultValues']): () => void {
    const { defaults, resetState } = this;
    return () => {
      const isOutdated = defaults !== this.defaults || resetState !== this.resetState;
      if (this.isToldDefaults || isOutdated || !this.form.mounted) return;
      this.resetState = undefined;
      if (!resetState) return this.follow({ defaultValues });
      this.defaults = defaultValues;
      this.followReset(resetState);
    };
  }

  /** A reset announces itself only by new objects for the touched fields or the defaults. */
  follow(state: State): void {
    const { touchedFields = this.touched, defaultValues = this.defaults } = state;
    const hasNewDefaults = defaultValues !== this.defaults && !deepEqual(defaultValues, this.defaults);
    const wasReset = touchedFields !== (this.touched ?? touchedFields);
    this.touched = touchedFields;
    this.defaults = defaultValues;
    if (this.isWriting) return;
    if (wasReset && !this.isToldDefaults) {
      this.resetState = state;
      // The values need not wait, unless a field array of the app's has to render first.
      if (this.side.appNames?.size === 0) this.pull(undefined, state.values);
    } else if (wasReset || hasNewDefaults) this.followReset(state);
    else this.side.onState(state);
  }

  private followReset(state: State): void {
    this.side.onReset(this.defaults);
    this.registerAnew();
    this.side.onState(state);
  }

  /** Whether react-hook-form holds a change that it has yet to report. */
  isBehind(name?: string): boolean {
    const { naming } = this;
    const field = name && naming.find(name)?.field;
    if (this.resetState) return true;
    return (
      !!field &&
      hasRows(field.node) &&
      !agrees(naming.valueOf(field), naming.pick(this.rhf.getValues(), field))
    );
  }

  /** Runs calls whose echoes are to be ignored. */
  write(work: (rhf: UseFormReturn) => void): void {
    if (this.isWriting) return work(this.rhf);
    // While anyone listens to values, each write copies them all.
    const stop = this.form.model.isLarge ? this.stopHearingValues : undefined;
    stop?.();
    this.isWriting = true;
    try {
      work(this.rhf);
    } finally {
      this.isWriting = false;
      this.writtenName = undefined;
      if (stop) this.hearValues();
    }
    for (const name of this.overheard) {
      this.overheard.delete(name);
      this.pull(name);
    }
  }

  private overhear(name: string): void {
    const { writtenName } = this;
    if (writtenName && !`${name}.`.startsWith(`${writtenName}.`)) this.overheard.add(name);
  }

  registerAnew(): void {
    this.registry.forget('');
    this.last = undefined;
    this.write(() => this.registry.addAll(this.form.model.root, this.side.limit));
  }

  /** Takes in the value under a name, or else all of them. `typed` says that it comes from a control. */
  pull(name?: string, values = this.rhf.getValues(), typed = false): void {
    const { naming, registry } = this;
    const { model } = this.form;
    const found = name ? naming.find(name) : { field: model.root };
    if (!found) return;
    // Another tag calls for another variant.
    const named = isTag(found.field) ? naming.anchorOf(found.field.parent!) : found.field;
    // No name leads into a set or a map.
    const field = named.lineage.findLast(({ node }) => isOneOf(node.kind, ['set', 'map'])) ?? named;
    const theirs = naming.pick(values, field);
    // Each submit asks this of the whole form, whose input is at hand and is mostly spelt the same.
    if (!name && !this.side.isGuest && agrees(inputOf(field), theirs)) return;
    const ours = naming.valueOf(field);
    if (name && !typed && isControl(field) ? deepEqual(ours, theirs) : agrees(ours, theirs)) return;
    // What is edited beside the fields that we draw is not ours to undo.
    const isBeside = !!field.parent && !this.side.shows(field);
    const origin = typed ? 'user' : 'api';
    model.transact({ origin: isBeside ? 'remote' : origin, token: this.token }, (tx) => {
      // An emptied control is blank, as a generated one is.
      if (typed) tx.setValue(field, naming.inputFrom(theirs));
      else takeValue(tx, field, theirs, naming);
    });
    if (isControl(field) || !name) return;
    registry.forget(naming.nameOf(field));
    this.write(() => registry.addAll(field, this.side.limit));
  }

  /** Writes the fields that have changed. */
  push(changed: Iterable<Field>): void {
    const { naming, side } = this;
    const due = dueWrites(changed, { naming, side, rhf: this.rhf });
    if (!due.length) return;

    this.write((rhf) => {
      const isBulk = due.length > MAX_SINGLE_WRITES;
      if (isBulk) writeAtOnce(rhf, due);
      for (const [name, value, field] of due) {
        this.writtenName = name;
        const isSingle =
          field?.active && (isControl(field) || field.node.kind === 'set' || field.node.kind === 'map');
        if (isSingle && !isBulk) {
          this.change(field, name, value);
          continue;
        }
        if (!field) rhf.unregister(name, { keepDefaultValue: true });
        else if (!isBulk) rhf.setValue(name, value);
        if (field) this.registry.addAll(field, side.limit);
        this.owesRecount = true;
      }
    });
    for (const [name, , field] of due) if (field && !isControl(field)) side.onRearranged?.(name);
    // Typing a record's key rewrites the record, and a keystroke must not cost a pass over a large form.
    const isTyping = [...changed].some(({ role, text }) => role === 'key' && text !== undefined);
    if (!isTyping || !this.form.model.isLarge) this.recount();
  }

  /** Reports a value as a registered control would, so that dirty state, validity and watchers follow. */
  private change(field: Field, name: string, value: unknown): void {
    const { registry, rhf } = this;
    if (this.last?.field !== field) this.last = { field, isShared: registry.isShared(field) };
    void registry.handlersOf(field).onChange({ type: 'change', target: { name, value } });
    // That takes the value to be in the app's own control already.
    if (this.last.isShared) rhf.setValue(name, value);
  }

  private touch(field: Field): void {
    if (!this.form.mounted || !field.isInForm || field.formOnly) return;
    this.recount();
    const name = this.naming.nameOf(field);
    if (!name || !isControl(field) || this.naming.anchorOf(field) !== field) return;
    this.write((rhf) => {
      const { onBlur } = this.registry.handlersOf(field);
      void onBlur({ type: 'blur', target: { name, value: rhf.getValues(name) as unknown } });
    });
  }

  /** Has dirty state and validity worked out anew. `shouldDirty` would do that once for each value in a list. */
  private recount(): void {
    if (this.owesRecount) this.setDefaults(this.defaults ?? {});
  }

  setDefaults(defaults: FieldValues): void {
    this.owesRecount = false;
    this.defaults = defaults;
    this.write((rhf) => writeDefaults(rhf, defaults));
  }
}
