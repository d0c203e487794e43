import { features } from '../util/features.js';
import { basicMessages } from './basic-messages.js';
import type { Locale } from './messages.js';

const basicEnglish = { code: 'en', messages: basicMessages } as Locale;

/** English. Whatever shows more than its basic text loads the `parts` feature, which has the rest. */
export const defaultLocale = (): Locale => features.parts?.english ?? basicEnglish;
