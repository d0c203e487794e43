'use client';
import { useContext, useId, useState } from 'react';
import { useForm } from 'react-hook-form';
import type { ResolverResult } from 'react-hook-form';
import type { DeepPartial } from '../config/field-config.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import { FormStore } from '../store/form-store.js';
import { handleOf, storeOf } from '../store/handle.js';
import type { AutoFormHandle } from '../store/handle.js';
import { useCommit, useHydrated, useStore } from '../store/hooks.js';
import { mergeOptions } from '../store/options.js';
import type { FormIssue } from '../validation/issues.js';
import { inputOf } from '../values/input.js';
import { ViewContext } from '../widgets/view.js';
import { inspect } from './warnings/inspect.js';
import type { AutoFormOptions, Props } from './props.js';
import { ProviderContext } from './provider.js';

export function useFormStore(given: Props): FormStore {
  'use no memo';
  const options = mergeOptions(useContext(ProviderContext), given);
  const [prefix, hydrated] = [useId(), useHydrated()];
  const [{ store, settings }] = useState(() => {
    const created = new FormStore(
      options,
      prefix,
      hydrated,
      process.env.NODE_ENV !== 'production' ? inspect : undefined,
    );
    const { mirror, checking } = created;
    const resolver = () => ({ values: {}, errors: mirror.errorsOf(checking.findErrors()) }) as ResolverResult;
    return {
      store: created,
      settings: { resolver, defaultValues: mirror.start() },
    };
  });
  const rhf = useForm(settings);
  store.mirror.attach(rhf);
  store.ownOptions = options;

  useCommit(() => store.mount(), [store]);
  useCommit(() => options.spy?.watch(store), [store, options.spy]);
  useCommit(() => store.setOptions(store, options, hydrated));
  useCommit(() => store.progress.afterBatch());
  return store;
}

/**
 * Makes a form's handle, which owns its state. It never renders its component again: `useAutoFormState` does that.
 *
 * @example
 * const form = useAutoForm({ schema, onSubmit });
 * return <AutoForm form={form} />;
 */
export function useAutoForm<S extends Schema, W = object>(
  options?: AutoFormOptions<S, W>,
): AutoFormHandle<InputOf<S>, S> {
  return handleOf(useFormStore((options ?? {}) as Props)) as unknown as AutoFormHandle<InputOf<S>, S>;
}

export interface AutoFormState<Input = unknown> {
  /** The current input, valid or not. */
  readonly values: DeepPartial<Input>;
  /** The errors and warnings that show. */
  readonly issues: readonly FormIssue[];
  /** The input differs from what was last loaded or saved. */
  readonly isDirty: boolean;
  /** The part of the input that differs from `baseValues` and the schema's defaults. */
  readonly overrides: DeepPartial<Input>;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** A check is waiting for its answer. */
  readonly isValidating: boolean;
  readonly isSubmitting: boolean;
  readonly isSubmitSuccessful: boolean;
  readonly submitCount: number;
}

function stateOf({ model, checking, loading, submission, history, inheriting }: FormStore): AutoFormState {
  return {
    get values() {
      return inputOf(model.root);
    },
    get isDirty() {
      return loading.isDirty;
    },
    get overrides() {
      return inheriting.overrides;
    },
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    issues: checking.issues,
    isValidating: checking.validator.pending.size > 0,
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
  const store = form ? storeOf(form) : view?.store;
  if (!store)
    throw new Error('Formwright: outside an <AutoForm>, pass useAutoFormState the result of useAutoForm().');
  return useStore(store, () => select(stateOf(store) as AutoFormState<Input>));
}
