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

export default { theme, Wrapper } satisfies Setup;
