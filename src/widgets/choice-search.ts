import { withoutAccents } from '../i18n/accents.js';
import { keyOf } from '../model/choices.js';
import type { Choice } from './contract.js';

/** Text as a search compares it with labels: without any marks, so that a half-typed syllable finds them. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

const asTyped = (text: string) => text.normalize().trim();
const inLowerCase = (text: string) => asTyped(text).toLowerCase();

// Case or an accent may be all that tells two options apart, as with `mW` and `MW`.
const STRICTEST_FIRST = [asTyped, inLowerCase, (text: string) => withoutAccents(inLowerCase(text))];

/** The option whose label is closest to being the text. It is a disabled one only if no other is as close. */
export function choiceNamed(choices: readonly Choice[], text: string): Choice | undefined {
  for (const simplify of STRICTEST_FIRST) {
    const wanted = simplify(text);
    const named = choices.filter(({ label }) => simplify(label) === wanted);
    if (named.length) return named.find(({ disabled }) => !disabled) ?? named[0];
  }
  return undefined;
}

export const isDisabledIn = (choices: readonly Choice[], value: unknown): boolean =>
  choices.some((choice) => choice.disabled && keyOf(choice.value) === keyOf(value));
