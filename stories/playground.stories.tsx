import type { Meta, StoryObj } from '@storybook/react-vite';
import { Playground as Page } from './playground/playground.js';

export default {
  title: 'Playground',
  parameters: { inspector: false, layout: 'fullscreen' },
  // The frame holds only the default theme, in English.
  globals: { theme: 'default', language: 'en' },
} satisfies Meta;

export const Playground: StoryObj = { render: () => <Page /> };
