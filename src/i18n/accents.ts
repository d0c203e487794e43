/** In other scripts a mark is no accent: it tells バ from パ, or is a vowel. */
const ACCENTS = /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}])\p{M}+/gu;

/** Text without the marks that people leave out when they type, for comparing. */
export const withoutAccents = (text: string): string => text.normalize('NFD').replace(ACCENTS, '');
