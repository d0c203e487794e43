'use client';
import { useContext, useId } from 'react';
import type { ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import type { Entries, Layout } from '../config/layout-types.js';
import { mergeOptions } from '../engine/options.js';
import { pickFrom } from '../model/arrangement/pick.js';
import { toFieldTree } from '../schema/field-tree.js';
import { useCommit } from '../widgets/hooks.js';
import { FormView } from './form-view.js';
import { instanceOf } from './instance.js';
import type { Props } from './props.js';
import { ProviderContext } from './provider.js';

/** An `<AutoForm>` whose state belongs to a handle, which others may show too. */
export function SharedForm({ props }: { props: Props }): ReactNode {
  'use no memo';
  const instance = instanceOf(props.form!);
  const source = useId();
  const provided = useContext(ProviderContext);
  const merged = mergeOptions<Props>(provided, instance.ownOptions, props);
  const given = mergeOptions<Props>(provided, props);
  for (const key in provided)
    if (key in instance.ownOptions && !(key in props)) delete given[key as keyof Props];
  if (props.pick && props.layout) {
    given.partLayouts = {
      [source]: pickFrom(props.layout as Entries, props.pick) as Layout,
    };
    delete given.layout;
  }
  // The first render, and the server's only one, must already show what these props bring.
  if (!instance.engine.mounted) instance.show(source, given);
  if (!instance.engine.options.schema) toFieldTree(merged.schema!);
  useCommit(() => instance.show(source, given));
  useCommit(() => () => instance.hide(source), [instance, source]);
  return (
    <FormProvider {...instance.bridge.provided}>
      <FormView instance={instance} props={merged} />
    </FormProvider>
  );
}
