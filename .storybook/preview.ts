import type { Preview } from '@storybook/react-vite';
import 'formwright/styles.css';
import { withInspector } from './inspector/decorator.js';
import { themeGlobals, loadLook, withLook } from './themes/toolbar.js';

const preview: Preview = {
  ...themeGlobals,
  loaders: [loadLook],
  decorators: [withInspector, withLook],
  parameters: {
    layout: 'padded',
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Playground',
          'Widget explorer',
          'Examples',
          'Manual',
          'Zod types',
          ['Values', 'Containers', 'Wrappers'],
          'Other schemas',
          'Widgets',
          'Validation',
          'Config',
          'Layout',
          'Server',
          'Themes',
          'Languages',
          'Recipes',
          '*',
        ],
      },
    },
  },
};

export default preview;
