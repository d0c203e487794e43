'use client';
import { useContext } from 'react';
import type { ConfigMistakes } from '../config/mistakes.js';
import { mergeOptions } from '../engine/options.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import type { AutoFormOptions, Props } from './props.js';
import { ProviderContext } from './provider.js';
import { useInstance } from './use-instance.js';

/**
 * Makes a form's handle, which owns its state. It never renders its component again: `useAutoFormState` does that.
 *
 * @example
 * const form = useAutoForm({ schema, onSubmit });
 * return <AutoForm form={form} />;
 */
export function useAutoForm<S extends Schema, W = object, const Fields = unknown, Root = unknown>(
  options?: AutoFormOptions<S, W> & ConfigMistakes<NoInfer<InputOf<S>>, Fields, Root>,
): AutoFormHandle<InputOf<S>, S> {
  'use no memo';
  const instance = useInstance(mergeOptions(useContext(ProviderContext), options as Props | undefined));
  return instance.services.handle as unknown as AutoFormHandle<InputOf<S>, S>;
}
