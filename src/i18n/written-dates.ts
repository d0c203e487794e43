// Dates and times as people and spreadsheets write them, turned into the text of a native control.
import { withoutAccents } from './accents.js';
import { simplify } from './numbers.js';

interface Calendar {
  /** Which of the three parts a date in digits begins with. */
  first: string | undefined;
  /** The names of each month. */
  months: string[][];
  /** Words that a date may hold and that add nothing, such as weekdays and "de". */
  fillers: Set<string>;
  /** The words for before and after noon. */
  periods: [string[], string[]];
}

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];

const plain = (text: string) => withoutAccents(simplify(text).toLowerCase());

function readCalendar(language: string): Calendar {
  const formatter = (locale: string, options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
    return (month: number, day = 1, hour = 0) => format.formatToParts(Date.UTC(2024, month, day, hour));
  };
  const wordsOf = (parts: Intl.DateTimeFormatPart[], wanted: string) =>
    parts.flatMap(({ type, value }) => (type === wanted ? wordsIn(plain(value).replaceAll('. ', '')) : []));
  const calendar: Calendar = {
    first: formatter(language, {})(0).find(({ type }) => type !== 'literal')?.type,
    months: Array.from({ length: 12 }, () => []),
    fillers: new Set(['t', 'st', 'nd', 'rd', 'th', 'of', 'er', 'uhr']),
    periods: [['am'], ['pm']],
  };
  for (const locale of [language, 'en']) {
    const long = formatter(locale, { dateStyle: 'full', timeStyle: 'short' });
    const short = formatter(locale, { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' });
    const clock = formatter(locale, { hour: 'numeric', hour12: true });
    for (const partsAt of [long, short]) {
      calendar.months.forEach((names, month) => names.push(...wordsOf(partsAt(month), 'month')));
      for (let day = 1; day <= 7; day++) {
        const parts = partsAt(0, day);
        for (const word of [...wordsOf(parts, 'weekday'), ...wordsOf(parts, 'literal')])
          calendar.fillers.add(word);
      }
    }
    calendar.periods.forEach((names, half) => names.push(...wordsOf(clock(0, 1, 12 * half), 'dayPeriod')));
  }
  return calendar;
}

/** A language alone, such as English, does not say whether the day or the month comes first. The browser's region does. */
export function dateLanguageOf(code: string): string {
  const preferred = typeof navigator === 'undefined' ? undefined : navigator.language;
  return preferred?.startsWith(`${code}-`) ? preferred : code;
}

const calendars = new Map<string, Calendar>();

function calendarOf(language: string): Calendar {
  if (!calendars.has(language)) calendars.set(language, readCalendar(language));
  return calendars.get(language)!;
}

const pad = (number: string | number, length = 2) => String(number).padStart(length, '0');

/** The month that a word names or is short for, from 1, or else 0. */
function monthNamed(word: string, { months }: Calendar): number {
  const fits = (name: string) => name === word || (word.length > 2 && name.startsWith(word));
  const found = months.filter((names) => names.some(fits));
  return found.length === 1 ? months.indexOf(found[0]!) + 1 : 0;
}

/** A date's three numbers as year, month and day. Where the locale does not settle their order, they have to. */
function inOrder([a, b, c]: [string, string, string], text: string, { first }: Calendar) {
  if (a.length > 2 || (first === 'year' && c.length < 3)) return [a, b, c];
  if (first === 'day') return [c, b, a];
  // Nobody who puts the month first parts a date with dots.
  if (first === 'month' && !/\d\./.test(text)) return [c, a, b];
  if (+a > 12 || +a === +b) return [c, b, a];
  return +b > 12 ? [c, a, b] : undefined;
}

function dayIn(text: string, calendar: Calendar): string | undefined {
  const words = wordsIn(text);
  const numbers: string[] = /^(\d{4})(\d\d)(\d\d)$/.exec(text.trim())?.slice(1) ?? text.match(/\d+/g) ?? [];
  // A weekday may be spelled as a month is, and comes before it.
  const name = numbers.length === 2 ? words.findLast((word) => monthNamed(word, calendar)) : undefined;
  if (words.some((word) => word !== name && !calendar.fillers.has(word))) return undefined;
  let parts: string[] | undefined;
  if (name) {
    const [year, day] = numbers[0]!.length > 2 ? numbers : numbers.toReversed();
    parts = [year!, String(monthNamed(name, calendar)), day!];
  } else if (numbers.length === 3) parts = inOrder(numbers as [string, string, string], text, calendar);
  // A short year is padded as a native control pads it, and is refused as that is.
  return parts && `${pad(parts[0]!, 4)}-${pad(parts[1]!)}-${pad(parts[2]!)}`;
}

const CLOCK = /(?<!\d)(\d\d?)(?:[:時时点]| ?h ?)(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?!\d)分?/;
/** Without a date beside it, `9.30`, `9h` and `9 Uhr` are times too. */
const LOOSE_CLOCK = /^(\d\d?)(?:\.(\d\d)| ?h)?(?: ?uhr)?$/;

/** The time of day in a text, and all the rest of that. */
function splitTime(text: string, isTime: boolean, calendar: Calendar): { time?: string; rest: string } {
  const period = wordsIn(text).find((word) => calendar.periods.flat().includes(word));
  const bare = period ? text.replace(new RegExp(`(?<!\\p{L})${period}`, 'u'), ' ').trim() : text;
  const found = CLOCK.exec(bare) ?? (isTime && (period || /\D/.test(bare)) && LOOSE_CLOCK.exec(bare));
  if (!found) return { rest: text };
  const [whole, hours = '', minutes = '00', seconds, fraction] = found;
  if (period && +hours > 12) return { rest: text };
  const hour = period ? (+hours % 12) + (calendar.periods[1].includes(period) ? 12 : 0) : hours;
  const time = [pad(hour), minutes, seconds].filter(Boolean).join(':') + (fraction ? `.${fraction}` : '');
  return { time, rest: bare.replace(whole, ' ') };
}

/** Spells "a.m." as `am`, and gives minutes to the "5pm" after a date. */
function withClearPeriod(text: string, language: string): string {
  // In German, "am" before a date means "on", and would turn 12:30 into 00:30.
  const withoutOn = /^de\b/.test(language) ? text.replace(/\bam /g, '') : text;
  return withoutOn.replace(/(?<!\p{L})([ap])\. ?m\.?/u, '$1m').replace(/ (\d\d?) ?([ap]m)$/, ' $1:00 $2');
}

/** No date is as long, even with its weekday. */
const LONGEST = 100;

/** Written text as ISO text without a zone, or nothing if it is no date or time. The calendar may still lack that day. */
export function isoTextOf(written: string, inputType: string, language = 'en'): string | undefined {
  if (written.length > LONGEST) return undefined;
  const calendar = calendarOf(dateLanguageOf(language));
  const text = withClearPeriod(plain(written), language);
  const { time, rest } = splitTime(text, inputType === 'time', calendar);
  if (inputType === 'time')
    return /\d/.test(rest) || wordsIn(rest).some((word) => !calendar.fillers.has(word)) ? undefined : time;
  const day = dayIn(rest, calendar);
  return day && time ? `${day}T${time}` : day;
}
