import { join } from 'node:path';
import type { StorybookConfig } from '@storybook/react-vite';
import tailwind from '@tailwindcss/vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/entry-points.mjs';
import { root } from '../scripts/project.mjs';
import { markdownPages, writeStubs } from './plugins/pages.mjs';
import { scriptText } from './plugins/script-text.mjs';
import { storySource } from './plugins/story-source.mjs';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx', ...writeStubs(join(root, '.storybook/pages'))],
  // For llms.txt and its links. The development server has both, and would send a page's text in place of its module.
  staticDirs: (own = [], { configType }) => {
    const names = configType === 'PRODUCTION' ? ['llms.txt', 'docs'] : [];
    return [...own, ...names.map((name) => ({ from: `../${name}`, to: `/${name}` }))];
  },
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // No story has a table of props, and reading them is most of a build's work.
  typescript: { reactDocgen: false },
  features: { sidebarOnboardingChecklist: false, changeDetection: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [storySource(), scriptText(), markdownPages(), tailwind()],
      // Vite does not scan the pages, and would reload on meeting this.
      optimizeDeps: { include: ['github-slugger'] },
      resolve: { alias: sourceAliases },
      build: {
        // Browsers with `light-dark()`. Rewritten for older ones, it would not follow the toolbar.
        cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
        // 'use client' means nothing in Storybook's bundle.
        rolldownOptions: { checks: { moduleLevelDirective: false } },
      },
    }),
};

export default config;
