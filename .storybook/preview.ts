import type { Preview } from '@storybook/react-vite';
import 'formwright/styles.css';
import { withInspector } from './inspector/decorator.js';
import { ManualPage } from './manual/container.js';
import { themeGlobals, loadLook, withLook } from './themes/toolbar.js';

const preview: Preview = {
  ...themeGlobals,
  loaders: [loadLook],
  decorators: [withInspector, withLook],
  parameters: {
    layout: 'padded',
    docs: { container: ManualPage },
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Overview',
          'Guides',
          [
            'Start in ten minutes',
            'Shape the fields',
            'Check the answers',
            'Edit a database record',
            'Add fields to an existing form',
            'A form in steps',
            'A grid',
            'Editing together',
            'A form builder',
            'Submit to a server',
            'Keep unsaved work',
            'Use your UI kit',
            'Use another kind of schema',
            'Write a widget',
            'Translate a form',
            'Test a form',
            'Recipes',
          ],
          'Playground',
          'Widget explorer',
          'Examples',
          'Gallery',
          ['Zod types', ['Values', 'Containers', 'Wrappers'], 'Widgets', '*'],
          'Reference',
        ],
      },
    },
  },
};

export default preview;
