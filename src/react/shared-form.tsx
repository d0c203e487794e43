'use client';
import { useContext, useId } from 'react';
import type { ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import type { Entries, Layout } from '../config/layout-types.js';
import type { FormStore } from '../engine/engine.js';
import { storeOf } from '../engine/handle.js';
import { mergeOptions } from '../engine/options.js';
import { pickFrom } from '../model/arrangement/pick.js';
import { toFieldTree } from '../schema/field-tree.js';
import { useCommit } from '../widgets/hooks.js';
import { FormView } from './form-view.js';
import type { Props } from './props.js';
import { ProviderContext } from './provider.js';

/** An `<AutoForm>` has gone. What it brought stays in force until another brings its own. */
function dropSource(store: FormStore, source: unknown): void {
  const { schema, defaultValues, values, baseValues, recordKey, fieldConfig } =
    store.sources.get(source) ?? {};
  const own = store.sources.get(store);
  store.sources.delete(source);
  const kept = mergeOptions(store.sources.get(undefined), {
    schema,
    defaultValues,
    values,
    baseValues,
    recordKey,
    fieldConfig,
  });
  store.sources = new Map([[undefined, kept], [store, own!], ...[...store.sources].filter(([key]) => key)]);
}

/** An `<AutoForm>` whose state belongs to a handle, which others may show too. */
export function SharedForm({ props }: { props: Props }): ReactNode {
  'use no memo';
  const store = storeOf(props.form!);
  const source = useId();
  const provided = useContext(ProviderContext);
  const merged = mergeOptions<Props>(provided, store.ownOptions, props);
  const given = mergeOptions<Props>(provided, props);
  for (const key in provided)
    if (key in store.ownOptions && !(key in props)) delete given[key as keyof Props];
  if (props.pick && props.layout) {
    given.partLayouts = {
      [source]: pickFrom(props.layout as Entries, props.pick) as Layout,
    };
    delete given.layout;
  }
  // The first render, and the server's only one, must already show what these props bring.
  if (!store.mounted) store.setOptions(source, given);
  if (!store.options.schema) toFieldTree(merged.schema!);
  useCommit(() => store.setOptions(source, given));
  useCommit(() => () => dropSource(store, source), [store, source]);
  return (
    <FormProvider {...store.mirror!.rhf!}>
      <FormView store={store} props={merged} />
    </FormProvider>
  );
}
