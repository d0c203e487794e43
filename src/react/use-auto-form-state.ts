'use client';
import { useContext } from 'react';
import type { DeepPartial } from '../config/field-config.js';
import type { FormConflict } from '../engine/conflicts.js';
import type { Engine } from '../engine/engine.js';
import { overridesOf } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import type { FormIssue } from '../validation/issues.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import { useStore } from '../widgets/hooks.js';
import { ViewContext } from '../widgets/view.js';
import { instanceOf } from './instance.js';

/** What a selector of `useAutoFormState` reads. */
export interface AutoFormState<Input = unknown> {
  /** The current input, valid or not. */
  readonly values: DeepPartial<Input>;
  /** The errors and warnings that show. */
  readonly issues: readonly FormIssue[];
  /** The input differs from what was last loaded or saved. */
  readonly isDirty: boolean;
  /** The part of the input that differs from `baseValues` and the schema's defaults. */
  readonly overrides: DeepPartial<Input>;
  /** Where newer data has changed what the user has edited. */
  readonly conflicts: readonly FormConflict[];
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** A check is waiting for its answer. */
  readonly isValidating: boolean;
  readonly isSubmitting: boolean;
  readonly isSubmitSuccessful: boolean;
  readonly submitCount: number;
}

function stateOf({
  model,
  feedback,
  baseline,
  submission,
  history,
  conflicts,
  options,
}: Engine): AutoFormState {
  return {
    get values() {
      return inputOf(model.root);
    },
    get isDirty() {
      return baseline.isDirty;
    },
    get overrides() {
      return overridesOf(model.root, options.baseValues);
    },
    get conflicts() {
      return conflicts.list;
    },
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    issues: feedback.issues,
    isValidating: feedback.validator.pending.size > 0,
    isSubmitting: !!submission.phase,
    isSubmitSuccessful: submission.outcome === 'succeeded',
    submitCount: submission.count,
  };
}

/**
 * Reads a form's state, and renders again only when what `select` returns has changed. Inside an `<AutoForm>` it
 * needs no handle.
 *
 * @example
 * const isDirty = useAutoFormState((state) => state.isDirty, form);
 */
export function useAutoFormState<T, Input = unknown>(
  select: (state: AutoFormState<Input>) => T,
  form?: AutoFormHandle<Input>,
): T {
  const view = useContext(ViewContext);
  const handle = form ?? view?.handle;
  if (!handle)
    throw new Error('Formwright: outside an <AutoForm>, pass useAutoFormState the result of useAutoForm().');
  const { engine } = instanceOf(handle);
  return useStore(engine, () => select(stateOf(engine) as AutoFormState<Input>));
}
