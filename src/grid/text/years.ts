/** A year of two digits is one of the hundred that end this far ahead. */
const YEARS_AHEAD = 20;

/** A day and a month, in either order, and then two digits. A weekday may come first, and a time may follow. */
export const SHORT_YEAR =
  /^(\s*(?:\p{L}+[\s.,]+)?(?:\d\d?[\s./-]+(?:\d\d?|\p{L}+)|\p{L}+[\s./-]+\d\d?)[\s.,/-]+)(\d\d)(?=,?\s|$)/u;

const firstParts = new Map<string, string | undefined>();

/** The part that the form expects a date to begin with. Where its locale names no region, the browser's counts. */
export function firstPartOf(locale: string): string | undefined {
  const language = navigator.language.startsWith(`${locale}-`) ? navigator.language : locale;
  if (!firstParts.has(language)) {
    const parts = new Intl.DateTimeFormat(language).formatToParts(0);
    firstParts.set(language, parts.find(({ type }) => type !== 'literal')?.type);
  }
  return firstParts.get(language);
}

export function shortYears(): { first: number; last: number } {
  const last = new Date().getFullYear() + YEARS_AHEAD;
  return { first: last - 99, last };
}

/** Writes out the year of a date such as `31.12.26`. Where years come first, its last digits could be the day. */
export function withFullYear(text: string, locale: string): string {
  if (firstPartOf(locale) === 'year') return text;
  return text.replace(SHORT_YEAR, (_, start: string, digits: string) => {
    const { last } = shortYears();
    return `${start}${last - ((last - Number(digits)) % 100)}`;
  });
}
