'use client';
import { useContext } from 'react';
import type { ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import type { ConfigMistakes } from '../config/mistakes.js';
import { mergeOptions } from '../engine/options.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import { FormView } from './form-view.js';
import type { AutoFormProps, Props } from './props.js';
import { ProviderContext } from './provider.js';
import { SharedForm } from './shared-form.js';
import { useInstance } from './use-instance.js';

function SingleForm({ props }: { props: Props }): ReactNode {
  'use no memo';
  const options = mergeOptions(useContext(ProviderContext), props);
  // A handle may wait for its schema, but this form has nowhere else to get one.
  toFieldTree(options.schema!);
  const instance = useInstance(options);
  return (
    <FormProvider {...instance.bridge.provided}>
      <FormView instance={instance} props={options} />
    </FormProvider>
  );
}

/**
 * Turns a schema into a form.
 *
 * @example
 * <AutoForm schema={z.object({ email: z.email() })} onSubmit={(user) => save(user)} />
 */
export function AutoForm<S extends Schema, W = object, const Fields = unknown, Root = unknown>(
  given: AutoFormProps<S, W> & ConfigMistakes<NoInfer<InputOf<S>>, Fields, Root>,
): ReactNode {
  const props = given as Props;
  return props.form ? <SharedForm props={props} /> : <SingleForm props={props} />;
}
