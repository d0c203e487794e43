import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import type { ConfigOf } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Recipes', args: { onSubmit: fn() } } satisfies Meta;

const translated = z.object({ en: z.string(), fr: z.string().optional(), ar: z.string().optional() });

const LANGUAGES = [
  { lang: 'en', name: 'English', dir: 'ltr' },
  { lang: 'fr', name: 'French', dir: 'ltr' },
  { lang: 'ar', name: 'Arabic', dir: 'rtl' },
] as const;

/** A tab for each language. `lang` picks the spelling dictionary and the screen reader's voice. */
const inLanguages = (label: string): ConfigOf<z.input<typeof translated>> => ({
  label,
  layout: [
    {
      tabs: LANGUAGES.map(({ lang, name, dir }) => ({
        title: name,
        fields: [{ field: lang, config: { label: `${label} in ${name}`, inputProps: { lang, dir } } }],
      })),
    },
  ],
});

const product = z.object({ name: translated });

export const SeveralLanguages: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={product} fieldConfig={{ name: inLanguages('Name') }} onSubmit={onSubmit} />
  ),
};
