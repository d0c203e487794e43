import type { Preview } from '@storybook/react-vite';
import 'formwright/styles.css';

const preview: Preview = {
  parameters: {
    layout: 'padded',
    a11y: { test: 'error' },
    docs: { codePanel: true },
  },
};

export default preview;
