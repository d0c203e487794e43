'use client';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Schema } from '../schema/field-tree.js';
import { readSchema } from '../schema/read.js';
import { features } from '../util/features.js';
import { useFeatures } from './features/use-features.js';
import type { ReadyForm } from './features/use-features.js';
import { FormView } from './form-view.js';
import type { AutoFormProps, Props } from './props.js';
import { useFormStore } from './use-form-store.js';

function OwnForm({ options, hasComponents }: ReadyForm): ReactNode {
  'use no memo';
  readSchema(options.schema);
  const store = useFormStore(options);
  // Adding the provider remounts the fields, so a form that can have it from the start does, and keeps it.
  const [mirrored, setMirrored] = useState(!!features.components);
  if (hasComponents && !mirrored) setMirrored(true);
  const view = <FormView store={store} props={options} />;
  if (!mirrored) return view;
  const { Mirrored } = features.components!;
  return <Mirrored store={store}>{view}</Mirrored>;
}

function showForm(form: ReadyForm): ReactNode {
  if (!form.props.form) return <OwnForm {...form} />;
  const { SharedForm } = features.components!;
  return <SharedForm props={form.props} />;
}

/**
 * Turns a schema into a form.
 *
 * @example
 * <AutoForm schema={z.object({ email: z.email() })} onSubmit={(user) => save(user)} />
 */
export function AutoForm<S extends Schema, W = object>(given: AutoFormProps<S, W>): ReactNode {
  'use no memo';
  const [form, notice] = useFeatures(given as Props);
  return (
    <>
      {notice}
      {form && showForm(form)}
    </>
  );
}
