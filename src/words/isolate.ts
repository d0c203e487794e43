import type { Words } from './labels.js';

/** Keeps the user's text, such as `-5` or `1.png`, in its own order within a right-to-left form. */
export const isolate = (text: string, { locale }: Words): string =>
  locale.dir === 'rtl' ? `\u2068${text}\u2069` : text;
