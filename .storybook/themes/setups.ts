import type { Theme } from 'formwright';
import type { ComponentType, ReactNode } from 'react';

export type Scheme = 'light' | 'dark';

export interface WrapperProps {
  scheme: Scheme;
  dir: 'ltr' | 'rtl';
  children: ReactNode;
}

/** What an app does to use a theme. */
export interface Setup {
  theme?: Theme;
  /** The kit's providers. */
  Wrapper?: ComponentType<WrapperProps>;
  /** The kit's stylesheet as text (`import css from '….css?inline'`). It is on the page only while in use. */
  css?: string;
  /** Where the kit's own palette lacks contrast, as `#text on #background`. The docs say so. */
  lowContrast?: readonly string[];
  /** Attributes for `<html>`, such as the kit's switch for dark mode. */
  pageAttributes?: (scheme: Scheme) => Record<string, string>;
}

export interface SetupEntry {
  name: string;
  title: string;
  load: () => Promise<{ default: Setup }>;
}

/** The toolbar offers each of these, and the contract suite tests each. */
export const setups: readonly SetupEntry[] = [
  { name: 'default', title: 'Default', load: async () => ({ default: {} }) },
  { name: 'mui', title: 'MUI', load: () => import('./mui.js') },
  { name: 'mui-pickers', title: 'MUI with pickers', load: () => import('./mui-pickers.js') },
  { name: 'antd', title: 'Ant Design', load: () => import('./antd.js') },
  { name: 'antd-pickers', title: 'Ant Design with pickers', load: () => import('./antd-pickers.js') },
  { name: 'bootstrap', title: 'Bootstrap', load: () => import('./bootstrap.js') },
  { name: 'shadcn', title: 'shadcn/ui', load: () => import('./shadcn.js') },
  { name: 'shadcn-own', title: 'shadcn/ui on Radix', load: () => import('./shadcn-own.js') },
  { name: 'shadcn-base', title: 'shadcn/ui on Base UI', load: () => import('./shadcn-base.js') },
  { name: 'mantine', title: 'Mantine, from the guide', load: () => import('./mantine.js') },
];
