import type { RangePreset } from '../config/widget-options.js';

const MONTHS = { months: 1, quarters: 3, years: 12 };

type Week = { firstDay: number };

/** From 1 for Monday to 7 for Sunday. Monday, where the browser does not know. */
function firstWeekdayIn(language: string): number {
  const locale: Intl.Locale & { getWeekInfo?: () => Week; weekInfo?: Week } = new Intl.Locale(language);
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}

/** Midnight in UTC on the first day of the period that is `offset` periods from today's. */
function startOf(today: Date, offset: number, unit: RangePreset['unit'], language: string): Date {
  const day = new Date(today);
  if (unit === 'months' || unit === 'quarters' || unit === 'years') {
    const length = MONTHS[unit];
    day.setUTCMonth((Math.floor(day.getUTCMonth() / length) + offset) * length, 1);
  } else if (unit === 'weeks') {
    const intoWeek = (day.getUTCDay() - firstWeekdayIn(language) + 7) % 7;
    day.setUTCDate(day.getUTCDate() - intoWeek + offset * 7);
  } else day.setUTCDate(day.getUTCDate() + offset);
  return day;
}

// A day beyond the calendar gives text that its field refuses.
const dayOf = (date: Date) => (date.toJSON() as string | null)?.slice(0, 10) ?? String(date);

/** A preset's first and last day, as ISO text like `today`. */
export function daysOf({ start, end, unit }: RangePreset, today: string, language: string): [string, string] {
  const firstDay = (offset: number) => startOf(new Date(today), offset, unit, language);
  const lastDay = (offset: number) => new Date(+firstDay(offset + 1) - 1);
  return [
    typeof start === 'string' ? start : dayOf(firstDay(start)),
    typeof end === 'string' ? end : dayOf(lastDay(end)),
  ];
}
