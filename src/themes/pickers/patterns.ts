// A picker deals in the time on a clock, and the form applies the zone. So each `Dayjs` here is in UTC, where no
// hour is skipped.
import dayjs from 'dayjs';
import type { Dayjs } from 'dayjs';
import customParseFormat from 'dayjs/plugin/customParseFormat.js';
import utc from 'dayjs/plugin/utc.js';

dayjs.extend(customParseFormat);
dayjs.extend(utc);

/** The types of native control that a picker stands in for. */
export type DateType = 'date' | 'time' | 'datetime-local';

export const isDateType = (type: string | undefined): type is DateType =>
  type === 'date' || type === 'time' || type === 'datetime-local';

const DAY_TOKENS: Record<string, string> = { year: 'YYYY', month: 'MM', day: 'DD' };

function dayPattern(language: string): string {
  const options = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;
  const parts = new Intl.DateTimeFormat(language, options).formatToParts();
  const separator = /[-./]/.exec(parts[1]!.value)?.[0] ?? '/';
  return parts.flatMap(({ type }) => DAY_TOKENS[type] ?? []).join(separator);
}

function timePattern(language: string, seconds: boolean): string {
  const { hour12 } = new Intl.DateTimeFormat(language, { hour: 'numeric' }).resolvedOptions();
  const rest = seconds ? 'mm:ss' : 'mm';
  // Day.js has other languages' words for AM and PM only if the app loads them.
  return hour12 && language.startsWith('en') ? `hh:${rest} A` : `HH:${rest}`;
}

/** How a language writes a date or a time in digits, in Day.js's tokens. */
export function patternOf(type: DateType, language: string, seconds: boolean): string {
  if (type === 'date') return dayPattern(language);
  const time = timePattern(language, seconds);
  return type === 'time' ? time : `${dayPattern(language)} ${time}`;
}

/** The text that a native control would hold. */
export function toNative(date: Dayjs, type: DateType): string {
  const time = date.second() ? 'HH:mm:ss' : 'HH:mm';
  return date.format({ date: 'YYYY-MM-DD', time, 'datetime-local': `YYYY-MM-DD[T]${time}` }[type]);
}

const NATIVE = {
  date: /^\d{4}-\d\d-\d\d$/,
  time: /^\d\d:\d\d(:\d\d(\.\d+)?)?$/,
  'datetime-local': /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/,
};

export function fromNative(text: string, type: DateType): Dayjs | null {
  if (!NATIVE[type].test(text)) return null;
  const stamp = { date: `${text}T00:00`, time: `2000-01-01T${text}`, 'datetime-local': text }[type];
  // Day.js's own parser would move a year below 100 into the 1900s.
  const date = dayjs.utc(new Date(`${stamp}Z`));
  return date.isValid() && text.startsWith(toNative(date, type)) ? date : null;
}

/** Reads typed text whose parts are in the pattern's order, with any separators or none, and without leading zeros. */
export function fromTyped(text: string, pattern: string): Dayjs | null {
  const parts =
    text
      .normalize('NFKC')
      .toUpperCase()
      .match(/\p{N}+|\p{L}+/gu) ?? [];
  const typed = parts.map((part) => part.padStart(2, '0')).join(' ');
  const spaced = pattern.replace(/\W+/g, ' ');
  const joined = spaced.replace(/ (?!A)/g, '');
  return [spaced, joined].map((one) => dayjs.utc(typed, one, true)).find((date) => date.isValid()) ?? null;
}
