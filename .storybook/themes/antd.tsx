import { ConfigProvider, theme as antd } from 'antd';
import { theme } from 'formwright/antd';
import type { Setup, WrapperProps } from './setups.js';

const THEMES = { light: { algorithm: antd.defaultAlgorithm }, dark: { algorithm: antd.darkAlgorithm } };

function Wrapper({ scheme, dir, children }: WrapperProps) {
  return (
    <ConfigProvider theme={THEMES[scheme]} direction={dir}>
      {children}
    </ConfigProvider>
  );
}

const lowContrast = Object.values({
  primary: ['#1677ff on #ffffff', '#ffffff on #1677ff', '#1668dc on #121212', '#1668dc on #141414'],
  error: ['#ff4d4f on #ffffff', '#dc4446 on #121212', '#dc4446 on #141414'],
  placeholder: ['#bfbfbf on #ffffff', '#4f4f4f on #141414'],
  stepAhead: ['#8c8c8c on #ffffff'],
  affixOfDisabledBox: ['#b8b8b8 on #f5f5f5', '#5c5c5c on #252525'],
}).flat();

export default { theme, Wrapper, lowContrast } satisfies Setup;
