import type { Decorator, Loader, Preview } from '@storybook/react-vite';
import type { Locale } from 'formwright';
import { setups } from './setups.js';
import { Stage } from './stage.js';

const locales = new Map(
  Object.entries(import.meta.glob<Record<string, Locale>>('../../src/locales/??.ts')).map(([path, load]) => [
    path.slice(-5, -3),
    load,
  ]),
);

const nameOf = (code: string) => new Intl.DisplayNames(code, { type: 'language' }).of(code);

export const themeGlobals = {
  initialGlobals: { theme: 'default', scheme: 'light', language: 'en' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        icon: 'paintbrush',
        dynamicTitle: true,
        items: setups.map(({ name, title }) => ({ value: name, title })),
      },
    },
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    language: {
      description: 'Language',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: [...new Set(['en', ...locales.keys()])].map((code) => ({ value: code, title: nameOf(code) })),
      },
    },
  },
} satisfies Preview;

/** Fetches a kit or a language only once it is chosen. */
export const loadLook: Loader = async ({ globals: { theme, language } }) => {
  const entry = setups.find(({ name }) => name === theme) ?? setups[0]!;
  const [{ default: setup }, module] = await Promise.all([entry.load(), locales.get(language)?.()]);
  return { setup, locale: module?.[language] ?? module?.default };
};

export const withLook: Decorator = (Story, { globals: { scheme }, loaded: { setup = {}, locale } }) => (
  <Stage setup={setup} scheme={scheme === 'dark' ? 'dark' : 'light'} locale={locale}>
    <Story />
  </Stage>
);
