import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Formwright', brandUrl: './', brandTarget: '_self' }),
  // Roots would list every section that has none first, whatever the order.
  sidebar: { showRoots: false },
  // Each story has its own panel beside it. The addons' panel opens from the toolbar.
  layout: { showPanel: false },
});
