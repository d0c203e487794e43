import type { DurationOptions, DurationUnit } from '../config/widget-options.js';

export type Amounts = { [Unit in DurationUnit]?: number };

export const UNITS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
] as const;

/** Years and months have no fixed length, so that only ISO text can hold them. */
export const LENGTH_MS: Amounts = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};

/** The units that a field shows, and the one that its number counts. */
export function unitsOf({ units, unit }: DurationOptions, isText: boolean) {
  const named = UNITS.filter((one) => units?.includes(one) && (isText || LENGTH_MS[one]));
  const shown: readonly DurationUnit[] = named.length ? named : ['hours', 'minutes'];
  return { units: shown, base: unit && LENGTH_MS[unit] ? unit : 'seconds' };
}

const ISO =
  /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:[.,]\d+)?)S)?)?$/;

/** Drops the noise of binary fractions. */
const tidy = (amount: number) => +amount.toPrecision(15);

/** Spreads a time over units, largest first. The last one takes any fraction. */
function spread(milliseconds: number, units: readonly DurationUnit[]): Amounts {
  const amounts: Amounts = {};
  let rest = tidy(milliseconds);
  for (const unit of units) {
    const length = LENGTH_MS[unit]!;
    amounts[unit] = unit === units.at(-1) ? tidy(rest / length) : Math.floor(rest / length);
    rest = +(rest % length).toFixed(6);
  }
  return amounts;
}

const totalOf = (amounts: Amounts) =>
  UNITS.reduce((sum, unit) => sum + (amounts[unit] ?? 0) * (LENGTH_MS[unit] ?? 0), 0);

/**
 * A value as an amount for each unit, or `undefined` if it is no duration. Where the units cannot show it
 * exactly, it has further ones.
 */
export function splitDuration(
  value: unknown,
  units: readonly DurationUnit[],
  base: DurationUnit,
): Amounts | undefined {
  if (typeof value === 'string') {
    const parts = ISO.exec(value)
      ?.slice(1)
      .flatMap((part, index): [DurationUnit, number][] =>
        part ? [[UNITS[index]!, +part.replace(',', '.')]] : [],
      );
    const wanted = parts?.filter(([unit, amount]) => amount || units.includes(unit));
    return wanted && Object.fromEntries(wanted.length ? wanted : [[units.at(-1)!, 0]]);
  }
  if (typeof value !== 'number' || !Number.isFinite(value) || value < 0) return undefined;
  const shown = [...units];
  for (;;) {
    const amounts = spread(value * LENGTH_MS[base]!, shown);
    const last = shown.at(-1)!;
    const smaller = UNITS[UNITS.indexOf(last) + 1];
    if (!smaller || Number.isInteger(amounts[last])) return amounts;
    shown.push(smaller);
  }
}

/** The units in which a duration is written: those that are not zero, or else the smallest. */
export function unitsToWrite(amounts: Amounts): DurationUnit[] {
  const given = UNITS.filter((unit) => amounts[unit] !== undefined);
  const filled = given.filter((unit) => amounts[unit]);
  return filled.length ? filled : given.slice(-1);
}

export const toNumber = (amounts: Amounts, base: DurationUnit): number =>
  tidy(totalOf(amounts) / LENGTH_MS[base]!);

/** ISO 8601 text, which allows a fraction only in seconds, and weeks only on their own. */
export function toIso(given: Amounts): string {
  const { years, months, ...exact } = given;
  const used = UNITS.filter((unit) => given[unit]);
  const fits = used.every(
    (unit) => unit === 'seconds' || (Number.isInteger(given[unit]) && unit !== 'milliseconds'),
  );
  const units = UNITS.slice(given.weeks || given.days ? 3 : 4, -1);
  const { weeks = 0, days = 0, hours, minutes, seconds } = fits ? exact : spread(totalOf(exact), units);
  const part = (amount: number | undefined, letter: string) => (amount ? `${amount}${letter}` : '');
  const date =
    part(years, 'Y') +
    part(months, 'M') +
    (weeks && used.length === 1 ? part(weeks, 'W') : part(weeks * 7 + days, 'D'));
  const time = part(hours, 'H') + part(minutes, 'M') + part(seconds, 'S');
  return `P${date}${time ? `T${time}` : date ? '' : 'T0S'}`;
}
