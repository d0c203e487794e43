/** A year of two digits is one of the hundred that end this far ahead. */
const YEARS_AHEAD = 20;

/** A day and a month, in either order, and then two digits. A weekday may come first, and a time may follow. */
export const SHORT_YEAR =
  /^(\s*(?:\p{L}+[\s.,]+)?(?:\d\d?[\s./-]+(?:\d\d?|\p{L}+)|\p{L}+[\s./-]+\d\d?)[\s.,/-]+)(\d\d)(?=,?\s|$)/u;

const yearComesFirst = new Map<string, boolean>();

function putsYearFirst(locale: string): boolean {
  if (!yearComesFirst.has(locale))
    yearComesFirst.set(locale, new Intl.DateTimeFormat(locale).formatToParts(0)[0]?.type === 'year');
  return yearComesFirst.get(locale)!;
}

export function shortYears(): { first: number; last: number } {
  const last = new Date().getFullYear() + YEARS_AHEAD;
  return { first: last - 99, last };
}

/** Writes out the year of a date such as `31.12.26`. Where years come first, its last digits could be the day. */
export function withFullYear(text: string, locale: string): string {
  if (putsYearFirst(locale)) return text;
  return text.replace(SHORT_YEAR, (_, start: string, digits: string) => {
    const { last } = shortYears();
    return `${start}${last - ((last - Number(digits)) % 100)}`;
  });
}
