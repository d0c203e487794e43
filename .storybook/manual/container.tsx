import { DocsContainer } from '@storybook/addon-docs/blocks';
import type { DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useSyncExternalStore } from 'react';
import type { PropsWithChildren, ReactNode } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { themes } from 'storybook/theming';
import './manual.css';

/** A page of the manual, in the toolbar's colour scheme. */
export function ManualPage({ context, children }: PropsWithChildren<DocsContainerProps>): ReactNode {
  const { channel } = context;
  const subscribe = (listener: () => void) => {
    channel.on(GLOBALS_UPDATED, listener);
    return () => channel.off(GLOBALS_UPDATED, listener);
  };
  const scheme = useSyncExternalStore(subscribe, () => {
    const [event] = channel.last(GLOBALS_UPDATED) ?? channel.last(SET_GLOBALS) ?? [];
    return event?.globals.scheme === 'dark' ? 'dark' : 'light';
  });
  return (
    <div style={{ colorScheme: scheme }}>
      <DocsContainer context={context} theme={themes[scheme]}>
        {children}
      </DocsContainer>
    </div>
  );
}
