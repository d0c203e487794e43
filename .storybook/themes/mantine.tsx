import { DirectionProvider, MantineProvider } from '@mantine/core';
import css from '@mantine/core/styles.css?inline';
import { useEffect } from 'react';
import { theme } from '../../stories/themes/mantine-theme.js';
import type { Setup, WrapperProps } from './setups.js';

// White text lacks contrast on the default shade.
const appTheme = { primaryShade: 8 } as const;

function Wrapper({ scheme, dir, children }: WrapperProps) {
  // The provider leaves its attribute behind.
  useEffect(() => () => document.documentElement.removeAttribute('data-mantine-color-scheme'), []);
  return (
    <DirectionProvider key={dir} initialDirection={dir} detectDirection={false}>
      <MantineProvider forceColorScheme={scheme} theme={appTheme}>
        {children}
      </MantineProvider>
    </DirectionProvider>
  );
}

export default { theme, Wrapper, css } satisfies Setup;
