import type { Meta, StoryObj } from '@storybook/react-vite';
import { Playground as Page } from './playground/playground.js';

export default {
  title: 'Playground',
  parameters: { inspector: false, layout: 'fullscreen' },
  // The frame holds no translations.
  globals: { language: 'en' },
} satisfies Meta;

export const Playground: StoryObj = {
  render: (_args, { globals, loaded }) => (
    <Page theme={globals.theme} dark={globals.scheme === 'dark'} css={loaded.setup?.css} />
  ),
};
