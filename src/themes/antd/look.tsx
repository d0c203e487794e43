'use client';
import { ConfigProvider, theme } from 'antd';
import type { CSSProperties, ReactNode } from 'react';
import { ICON_PATHS } from '../icon-paths.js';
import { shellsOf } from '../shell.js';

export const shells = shellsOf(function useLook() {
  const { token } = theme.useToken();
  const { componentSize } = ConfigProvider.useConfig();
  const heights: Record<string, number> = { small: token.controlHeightSM, large: token.controlHeightLG };
  const height = heights[componentSize ?? ''] ?? token.controlHeight;
  return {
    '--fw-text': token.colorText,
    '--fw-muted': token.colorTextSecondary,
    '--fw-surface': token.colorBgContainer,
    '--fw-tint': token.colorFillQuaternary,
    '--fw-border': token.colorBorder,
    '--fw-rule': token.colorBorderSecondary,
    '--fw-accent': token.colorPrimary,
    '--fw-on-accent': token.colorTextLightSolid,
    '--fw-error': token.colorError,
    '--fw-warning': `color-mix(in srgb, ${token.colorWarning} 55%, ${token.colorText})`,
    '--fw-success': `color-mix(in srgb, ${token.colorSuccess} 55%, ${token.colorText})`,
    '--fw-radius': `${token.borderRadius}px`,
    '--fw-gap': `${token.Form?.itemMarginBottom ?? token.marginLG}px`,
    '--fw-control-height': `${height}px`,
    '--fw-font': token.fontFamily,
    '--fw-code-font': token.fontFamilyCode,
    '--fw-medium-weight': '400',
    '--fw-bold-weight': `${token.fontWeightStrong}`,
    fontFamily: token.fontFamily,
    fontSize: token.fontSize,
    lineHeight: token.lineHeight,
  };
});

export function Icon({ name, style }: { name: keyof typeof ICON_PATHS; style?: CSSProperties }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="1 1 14 14"
      width="1em"
      height="1em"
      style={{ display: 'block', flex: 'none', ...style }}
    >
      <path d={ICON_PATHS[name]} fill="none" stroke="currentColor" strokeWidth={1.15} />
    </svg>
  );
}
