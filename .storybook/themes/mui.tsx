import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import mirror from '@mui/stylis-plugin-rtl';
import { theme } from 'formwright/mui';
import { useMemo } from 'react';
import { prefixer } from 'stylis';
import type { Setup, WrapperProps } from './setups.js';

const CACHES = {
  ltr: createCache({ key: 'mui' }),
  rtl: createCache({ key: 'mui-rtl', stylisPlugins: [prefixer, mirror] }),
};

function Wrapper({ scheme, dir, children }: WrapperProps) {
  const appTheme = useMemo(() => createTheme({ palette: { mode: scheme }, direction: dir }), [scheme, dir]);
  return (
    <CacheProvider value={CACHES[dir]}>
      <ThemeProvider theme={appTheme}>
        <CssBaseline enableColorScheme />
        {children}
      </ThemeProvider>
    </CacheProvider>
  );
}

// The primary colour on a chosen toggle button.
const lowContrast = ['#1976d2 on #edf4fb'];

export default { theme, Wrapper, lowContrast } satisfies Setup;
