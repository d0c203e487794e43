import type { DurationOptions, DurationUnit } from '../config/widget-options.js';
import { LENGTH_MS, splitDuration, toIso, toNumber, UNITS, unitsOf, unitsToWrite } from './durations.js';
import type { Amounts } from './durations.js';
import { numberNotation } from './notation.js';
import { formatNumber, parseNumber, simplify, SURE_DECIMAL } from './numbers.js';
import type { Parsed } from './numbers.js';

/** These are read in every language. The first of each is written where a language has no clear short name. */
const ABBREVIATIONS: Record<DurationUnit, string[]> = {
  years: ['y', 'yr', 'yrs'],
  months: ['mo', 'mos'],
  weeks: ['w', 'wk', 'wks'],
  days: ['d'],
  hours: ['h', 'hr', 'hrs'],
  minutes: ['m', 'min', 'mins'],
  seconds: ['s', 'sec', 'secs'],
  milliseconds: ['ms'],
};

const keyOf = (name: string) => name.toLowerCase().replace(/[.,\s]/g, '');

/** The word that may follow a unit's name, as in "1 hour and 30 minutes". */
const JOINING_WORD = /(?<=\S )(and|und|et|y|e|و) ?$/i;

/** What a language calls a unit after a count. */
export function unitNameOf(
  unit: DurationUnit,
  language: string,
  unitDisplay: 'narrow' | 'short' | 'long',
  count: number,
): string {
  const format = new Intl.NumberFormat(language, { style: 'unit', unit: unit.slice(0, -1), unitDisplay });
  return format.formatToParts(count).find(({ type }) => type === 'unit')?.value ?? unit;
}

const vocabularies = new Map<string, Map<string, DurationUnit>>();

/** Every name that a unit goes by. Where two share one, as months and minutes do `m`, the shorter unit has it. */
function vocabularyOf(language: string): Map<string, DurationUnit> {
  const known = vocabularies.get(language);
  if (known) return known;
  const names = new Map<string, DurationUnit>();
  for (const unit of UNITS) {
    for (const display of ['narrow', 'short', 'long'] as const)
      for (const count of [1, 3, 11]) names.set(keyOf(unitNameOf(unit, language, display, count)), unit);
  }
  for (const unit of UNITS)
    for (const name of [...ABBREVIATIONS[unit], unit, unit.slice(0, -1)]) names.set(name, unit);
  vocabularies.set(language, names);
  return names;
}

/** Such as "1h 30m", or `undefined` for a value that is no duration. */
export function formatDuration(
  value: unknown,
  options: DurationOptions,
  language = 'en',
): string | undefined {
  const { units, base } = unitsOf(options, typeof value === 'string');
  const amounts = splitDuration(value, units, base);
  if (!amounts) return undefined;
  const write = (unit: DurationUnit) => {
    const name = unitNameOf(unit, language, 'narrow', 3);
    const isClear = vocabularyOf(language).get(keyOf(name)) === unit;
    return formatNumber(amounts[unit]!, language) + (isClear ? name : ABBREVIATIONS[unit][0]!);
  };
  return unitsToWrite(amounts).map(write).join(' ');
}

/** An amount as it was typed, with its unit if that is known. */
interface Term {
  amount: string;
  unit: DurationUnit | undefined;
}

const CLOCK_UNITS = ['hours', 'minutes', 'seconds'] as const;

/** `1:30` has a number for each of the field's units. `1:30:00` and `1:30h` begin with hours whatever those are. */
function clockTermsIn(text: string, units: readonly DurationUnit[], language: string): Term[] {
  const [, clock = '', ending = ''] = /^([\d: ]+(?:[.,]\d+)?)(\D*)$/.exec(text) ?? [];
  // Nobody groups digits here, so a mark is surely the decimal one.
  const amounts = clock.replace(/[.,]/, SURE_DECIMAL).split(':');
  const name = keyOf(ending);
  const named = vocabularyOf(language).get(name);
  const termsOf = (order: readonly DurationUnit[]) =>
    amounts.map((amount, at) => ({ amount, unit: order[at] }));

  if (amounts.length === units.length && (!name || named === units[0])) return termsOf(units);
  const beginsWithHours = name ? named === 'hours' : amounts.length === CLOCK_UNITS.length;
  return beginsWithHours && /^\d+(:\d\d)+(?![\d:])/.test(clock) ? termsOf(CLOCK_UNITS) : [];
}

function termsIn(text: string, units: readonly DurationUnit[], language: string): Term[] {
  // Zero is the same in every unit.
  if (text === '0') return [{ amount: text, unit: units.at(-1) }];
  if (text.includes(':')) return clockTermsIn(text, units, language);

  // A mark that follows a unit's name, as in "1 Std.30", begins no fraction.
  const [lead, ...pieces] = text.split(/(\d+(?:[.,]\d+)*|(?<!\S)[.,]\d+)/);
  const terms: Term[] = [];
  for (let index = 0; !lead && index < pieces.length; index += 2) {
    const name = keyOf(pieces[index + 1]!.replace(JOINING_WORD, ''));
    // As in "1h30".
    const areMinutes = !name && terms.at(-1)?.unit === 'hours';
    terms.push({ amount: pieces[index]!, unit: areMinutes ? 'minutes' : vocabularyOf(language).get(name) });
  }
  return terms;
}

/** What text such as "1h 30m" gives for each unit that it names. */
export function amountsIn(
  text: string,
  units: readonly DurationUnit[],
  language: string,
): Amounts | undefined {
  const amounts: Amounts = {};
  const terms = termsIn(simplify(text), units, language);
  for (const { amount, unit } of terms) {
    const { value, fault } = parseNumber(amount, 'number', numberNotation(language));
    if (!unit || unit in amounts || fault || !((value as number) >= 0)) return undefined;
    amounts[unit] = value as number;
  }
  return terms.length ? amounts : undefined;
}

/** Reads text as a number of the field's `unit`, or as ISO 8601 text. A number without a unit could mean anything. */
export function parseDuration(
  text: string,
  options: DurationOptions,
  isText: boolean,
  language = 'en',
): Parsed {
  const { units, base } = unitsOf(options, isText);
  const invalid = { value: text, fault: 'invalid_duration' };
  const iso = splitDuration(text, units, base);
  if (iso && isText) return { value: text };

  const amounts = iso ?? amountsIn(text, units, language) ?? {};
  const given = UNITS.filter((unit) => unit in amounts);
  const fits = (unit: DurationUnit) => LENGTH_MS[unit] || (isText && Number.isInteger(amounts[unit]));
  if (!given.length || !given.every(fits)) return invalid;
  return { value: isText ? toIso(amounts) : toNumber(amounts, base) };
}
