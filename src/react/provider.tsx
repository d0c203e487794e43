'use client';
import { createContext, useContext, useMemo } from 'react';
import type { ReactNode } from 'react';
import { mergeConfig } from '../config/merge.js';
import { mergeOptions, rootConfigOf } from '../engine/options.js';
import { useEqual } from '../widgets/hooks.js';
import type { AutoFormProviderProps, Props } from './props.js';

export const ProviderContext = /* @__PURE__ */ createContext<Props>({});

/**
 * Sets options for every form inside it. A nested provider adds to the outer one.
 *
 * @example
 * <AutoFormProvider theme={theme} locale={de}>{app}</AutoFormProvider>
 */
export function AutoFormProvider({ children, ...given }: AutoFormProviderProps): ReactNode {
  const outer = useContext(ProviderContext);
  const own = useEqual(given as Props);
  const value = useMemo(() => {
    const { fieldConfig: _fieldConfig, rootConfig: _rootConfig, ...options } = own;
    return mergeOptions<Props>(outer, options, {
      baseConfig: mergeConfig(outer.baseConfig, rootConfigOf(own)),
    });
  }, [outer, own]);
  return <ProviderContext.Provider value={value}>{children}</ProviderContext.Provider>;
}
