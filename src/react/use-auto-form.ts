'use client';
import { useContext } from 'react';
import { handleOf } from '../engine/handle.js';
import type { AutoFormHandle } from '../engine/handle.js';
import { mergeOptions } from '../engine/options.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import { useMirror } from './bridge/use-mirror.js';
import type { AutoFormOptions, Props } from './props.js';
import { ProviderContext } from './provider.js';
import { useFormStore } from './use-form-store.js';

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
  'use no memo';
  const store = useFormStore(
    mergeOptions(useContext(ProviderContext), options as Props | undefined),
    useMirror,
  );
  return handleOf(store) as unknown as AutoFormHandle<InputOf<S>, S>;
}
