'use client';
import type { ReactNode } from 'react';
import { AutoForm } from '../react/auto-form.js';
import type { AutoFormProps, Props } from '../react/props.js';
import { ProviderContext } from '../react/provider.js';
import { useBuilder } from './context.js';

const NO_OPTIONS: Props = {};

/** One of the builder's own forms. What the app's provider says of its forms does not apply here. */
export function PanelForm(props: Props): ReactNode {
  const { locale } = useBuilder();
  return (
    <ProviderContext.Provider value={NO_OPTIONS}>
      <AutoForm locale={locale} showErrors="inline" {...(props as AutoFormProps)} />
    </ProviderContext.Provider>
  );
}
