import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const themeFor = (base: 'light' | 'dark') =>
  create({ base, brandTitle: 'Formwright', brandUrl: './', brandTarget: '_self' });

addons.setConfig({
  theme: themeFor('light'),
  // Roots would list every section that has none first, whatever the order.
  sidebar: { showRoots: false },
  // Each story has its own panel beside it. The addons' panel opens from the toolbar.
  layout: { showPanel: false },
});

addons.register('formwright/scheme', (api) => {
  const follow = ({ globals }: { globals: { scheme?: string } }) =>
    api.setOptions({ theme: themeFor(globals.scheme === 'dark' ? 'dark' : 'light') });
  for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) api.on(event, follow);
});
