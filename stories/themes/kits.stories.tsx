import type { Meta, StoryObj } from '@storybook/react-vite';
import { ConfigProvider } from 'antd';
import { AutoForm } from 'formwright';
import { theme as antd } from 'formwright/antd';
import { theme as antdWithPickers } from 'formwright/antd/pickers';
import { theme as bootstrap } from 'formwright/bootstrap';
import { theme as mui } from 'formwright/mui';
import { theme as muiWithPickers } from 'formwright/mui/pickers';
import { createTheme, theme as shadcn } from 'formwright/shadcn';
import { fn } from 'storybook/test';
import { z } from 'zod';
import { theme as mantine } from './mantine-theme.js';
import mantineSource from './mantine-theme.tsx?raw';
import * as baseComponents from './shadcn-base-components.js';
import * as components from './shadcn-components.js';

export default { title: 'Guides/Use your UI kit', args: { onSubmit: fn() } } satisfies Meta;
type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

const booking = z.object({
  name: z.string(),
  room: z.enum(['single', 'double', 'suite']),
  board: z
    .enum(['roomOnly', 'breakfast', 'halfBoard'])
    .default('breakfast')
    .meta({ form: { inputType: 'radio' } }),
  deposit: z
    .number()
    .optional()
    .meta({ form: { inputType: 'currency', currency: 'EUR' } }),
  extras: z
    .array(z.enum(['parking', 'cot', 'spa']))
    .default(['parking'])
    .meta({ form: { inputType: 'multiSelect' } }),
  guests: z.array(z.string()).default(['Ada Lovelace']),
  lateArrival: z.boolean().meta({ form: { inputType: 'switch' } }),
  terms: z.literal(true).meta({ title: 'I accept the house rules' }),
});

// Each story's `globals` put its kit's stylesheet and providers on the page.

export const Mui: Story = {
  name: 'MUI',
  globals: { theme: 'mui' },
  render: ({ onSubmit }) => <AutoForm schema={booking} theme={mui} onSubmit={onSubmit} />,
};

// Ant Design's own blue, red and greys lack contrast.
const tokens = {
  light: {
    colorPrimary: '#0958d9',
    colorPrimaryHover: '#003eb3',
    colorError: '#cf1322',
    colorTextPlaceholder: '#6b6b6b',
  },
  dark: { colorError: '#ff7875', colorTextPlaceholder: '#8c8c8c' },
};

export const AntDesign: Story = {
  globals: { theme: 'antd' },
  render: ({ onSubmit }, { globals }) => (
    <ConfigProvider theme={{ token: globals.scheme === 'dark' ? tokens.dark : tokens.light }}>
      <AutoForm schema={booking} theme={antd} onSubmit={onSubmit} />
    </ConfigProvider>
  ),
};

const visit = z.object({
  day: z.iso.date(),
  checkIn: z.iso.time().optional(),
  pickUp: z.iso.datetime().optional(),
});

export const MuiPickers: Story = {
  name: 'MUI with pickers',
  globals: { theme: 'mui-pickers' },
  render: ({ onSubmit }) => (
    <AutoForm schema={visit} theme={muiWithPickers} timeZone="Europe/Lisbon" onSubmit={onSubmit} />
  ),
};

export const AntDesignPickers: Story = {
  name: 'Ant Design with pickers',
  globals: { theme: 'antd-pickers' },
  render: ({ onSubmit }, { globals }) => (
    <ConfigProvider theme={{ token: globals.scheme === 'dark' ? tokens.dark : tokens.light }}>
      <AutoForm schema={visit} theme={antdWithPickers} timeZone="Europe/Lisbon" onSubmit={onSubmit} />
    </ConfigProvider>
  ),
};

export const Bootstrap: Story = {
  globals: { theme: 'bootstrap' },
  render: ({ onSubmit }) => <AutoForm schema={booking} theme={bootstrap} onSubmit={onSubmit} />,
};

export const Shadcn: Story = {
  name: 'shadcn/ui',
  globals: { theme: 'shadcn' },
  render: ({ onSubmit }) => <AutoForm schema={booking} theme={shadcn} onSubmit={onSubmit} />,
};

const houseTheme = createTheme(components);

export const OwnComponents: Story = {
  name: 'shadcn/ui, own components on Radix',
  globals: { theme: 'shadcn-own' },
  render: ({ onSubmit }) => <AutoForm schema={booking} theme={houseTheme} onSubmit={onSubmit} />,
};

const baseTheme = createTheme(baseComponents);

export const OwnBaseComponents: Story = {
  name: 'shadcn/ui, own components on Base UI',
  globals: { theme: 'shadcn-base' },
  render: ({ onSubmit }) => <AutoForm schema={booking} theme={baseTheme} onSubmit={onSubmit} />,
};

export const Mantine: Story = {
  name: 'Mantine, from the guide',
  globals: { theme: 'mantine' },
  parameters: { source: mantineSource },
  render: ({ onSubmit }) => <AutoForm schema={booking} theme={mantine} onSubmit={onSubmit} />,
};
