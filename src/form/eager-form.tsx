'use client';
import type { ReactNode } from 'react';
import type { Schema } from '../schema/field-tree.js';
import { AutoForm as OnDemandForm } from './auto-form.js';
import { provideEverything } from './features/everything.js';
import type { AutoFormProps } from './props.js';

/**
 * Turns a schema into a form.
 *
 * @example
 * <AutoForm schema={z.object({ email: z.email() })} onSubmit={(user) => save(user)} />
 */
export function AutoForm<S extends Schema, W = object>(props: AutoFormProps<S, W>): ReactNode {
  provideEverything();
  return <OnDemandForm<S, W> {...props} />;
}
