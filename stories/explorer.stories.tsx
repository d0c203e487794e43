import type { Meta, StoryObj } from '@storybook/react-vite';
import { Explorer } from './explorer/explorer.js';

export default { title: 'Widget explorer', parameters: { inspector: false } } satisfies Meta;

export const WidgetExplorer: StoryObj = { name: 'Widget explorer', render: () => <Explorer /> };
