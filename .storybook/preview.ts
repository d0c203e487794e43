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
      // Storybook runs this function's text on its own, so it can use no import and no type.
      // @ts-expect-error -- See above.
      storySort: (one, other) => {
        const order = [
          'Introduction',
          'Overview',
          'Guides/Start in ten minutes',
          'Guides/Shape the fields',
          'Guides/Check the answers',
          'Guides/Edit a database record',
          'Guides/Add fields to an existing form',
          'Guides/A form in steps',
          'Guides/A grid',
          'Guides/Editing together',
          'Guides/A form builder',
          'Guides/Submit to a server',
          'Guides/Keep unsaved work',
          'Guides/Use your UI kit',
          'Guides/Use another kind of schema',
          'Guides/Write a widget',
          'Guides/Translate a form',
          'Guides/Test a form',
          'Guides/Recipes',
          'Playground',
          'Widget explorer',
          'Examples',
          'Gallery/Zod types/Values',
          'Gallery/Zod types',
          'Gallery/Widgets',
          'Gallery',
          'Reference',
        ];
        const [first, second] = [one, other].map(
          ({ title, type }) =>
            order.findIndex((start) => title.startsWith(start)) + (type === 'docs' ? 0 : 0.5),
        );
        return Number(first) - Number(second);
      },
    },
  },
};

export default preview;
