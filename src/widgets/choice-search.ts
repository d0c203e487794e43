import { withoutAccents } from '../i18n/accents.js';
import { keyOf } from '../model/choices.js';
import type { Choice } from './contract.js';

const asTyped = (text: string) => text.normalize().trim();
const inLowerCase = (text: string) => asTyped(text).toLowerCase();

/** Keyboards and pastes differ in their spaces, dashes, apostrophes and the width of their letters. */
const inPlainMarks = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[‐-—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();

/** What people type for a letter that their keyboard lacks, and that has no accent to drop. */
const STAND_INS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };
const KATAKANA_OFFSET = 0x60;

/** Text as a search compares it with labels: without any marks, so that a half-typed syllable finds them. */
export const fold = (text: string): string =>
  inPlainMarks(text)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđı]/g, (letter) => STAND_INS[letter]!)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET));

// Case or an accent may be all that tells two options apart, as with `mW` and `MW`.
const STRICTEST_FIRST = [
  asTyped,
  inLowerCase,
  inPlainMarks,
  (text: string) => withoutAccents(inPlainMarks(text)),
];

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
