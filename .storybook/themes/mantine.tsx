import { DirectionContext, MantineProvider } from '@mantine/core';
import css from '@mantine/core/styles.css?inline';
import { useEffect, useMemo } from 'react';
import { theme } from '../../stories/themes/mantine-theme.js';
import type { Setup, WrapperProps } from './setups.js';

// White text lacks contrast on the default shade.
const appTheme = { primaryShade: 8 } as const;

function Wrapper({ scheme, dir, children }: WrapperProps) {
  // The provider leaves its attribute behind.
  useEffect(() => () => document.documentElement.removeAttribute('data-mantine-color-scheme'), []);
  // `DirectionProvider` reads its prop only once, and a new one would mount the form afresh.
  const direction = useMemo(() => ({ dir, setDirection() {}, toggleDirection() {} }), [dir]);
  return (
    <DirectionContext.Provider value={direction}>
      <MantineProvider forceColorScheme={scheme} theme={appTheme}>
        {children}
      </MantineProvider>
    </DirectionContext.Provider>
  );
}

export default { theme, Wrapper, css } satisfies Setup;
