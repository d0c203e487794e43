import type { Meta, StoryObj } from '@storybook/react-vite';
import { Playground as Page } from './playground/playground.js';

export default { title: 'Playground', parameters: { inspector: false, layout: 'fullscreen' } } satisfies Meta;

export const Playground: StoryObj = { render: () => <Page /> };
