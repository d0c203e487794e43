import type { FieldNode, StringNode } from '../schema/nodes.js';
import { isDate } from '../util/objects.js';
import type { Parsed } from './numbers.js';

const DAY_MS = 86_400_000;

/** ISO 8601, and SQL's spelling of it, which has a space and may give an offset in hours alone. */
const STORED = /^(\d{4}-\d\d-\d\d)(?:([T ])(\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;

interface Stamp {
  day: string;
  separator?: string;
  time?: string;
  zone?: string;
}

/** The parts of a day or a date and time, if the calendar has that day. */
function stampOf(value: unknown): Stamp | undefined {
  const [, day, separator, time, zone] = (typeof value === 'string' && STORED.exec(value)) || [];
  // `Date` would turn the 30th of February into a day in March.
  const isReal = day && (new Date(`${day}T${time ?? '00:00'}Z`).toJSON() as string | null)?.startsWith(day);
  return isReal ? { day, separator, time, zone } : undefined;
}

/** Without a zone, this is the time on the clock, counted as if that were in UTC. */
function timeOf({ day, time = '00:00', zone = 'Z' }: Stamp): number {
  const [, hours, minutes = '00'] = /^([+-]\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return Date.parse(`${day}T${time}${hours ? `${hours}:${minutes}` : 'Z'}`);
}

/** Text with a time of day and no zone. It reads the same wherever it is shown. */
export function isClockTime(value: unknown): boolean {
  const stamp = stampOf(value);
  return !!stamp?.time && !stamp.zone;
}

/** The instant that stored text names, if it has a zone. */
export function instantIn(value: unknown): Date | undefined {
  const stamp = stampOf(value);
  const time = stamp?.zone ? timeOf(stamp) : NaN;
  return Number.isNaN(time) ? undefined : new Date(time);
}

/** Whether an edit is stored as clock time: as the schema allows it, and as the loaded text has it. */
export function storesClockTime(node: FieldNode, loaded: unknown): boolean {
  if (node.kind !== 'string') return false;
  return node.local ? !stampOf(loaded)?.zone : node.format !== 'datetime' && isClockTime(loaded);
}

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

export function isKnownZone(timeZone: string): boolean {
  try {
    offsetAt(0, timeZone);
    return true;
  } catch {
    return false;
  }
}

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
function offsetAt(instant: number, timeZone: string | undefined): number {
  if (timeZone === 'UTC') return 0;
  if (!timeZone) return -new Date(instant).getTimezoneOffset() * 60_000;
  let format = zoneFormats.get(timeZone);
  if (!format) {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    zoneFormats.set(timeZone, format);
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(?:(\D)(\d\d):(\d\d)(?::(\d\d))?)?/.exec(format.format(instant)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The day that it is in a zone, as ISO text. */
export const todayIn = (timeZone: string | undefined): string =>
  new Date(Date.now() + offsetAt(Date.now(), timeZone)).toISOString().slice(0, 10);

/**
 * The instant at which a zone's clocks show this time. There is none in the hour that they skip. In the hour that
 * they repeat it is the first, unless the loaded value is in the second.
 */
function instantOf(wallClock: number, timeZone: string | undefined, loaded: unknown): number | undefined {
  const [first, second] = [-DAY_MS, DAY_MS]
    .map((shift) => wallClock - offsetAt(wallClock + shift, timeZone))
    .filter((instant) => instant + offsetAt(instant, timeZone) === wallClock);
  const before = Number(instantIn(loaded) ?? loaded);
  const staysInSecond =
    second !== undefined &&
    Math.abs(before - second) < second - first! &&
    offsetAt(before, timeZone) === wallClock - second;
  return staysInSecond ? second : first;
}

/** Whether a zone's clocks showed this instant's time once already, before they were put back. */
export function isRepeatedTime(value: unknown, timeZone: string | undefined): boolean {
  const instant = +new Date(Number(instantIn(value) ?? value));
  return (
    !Number.isNaN(instant) && instantOf(instant + offsetAt(instant, timeZone), timeZone, undefined)! < instant
  );
}

/** Native controls hold milliseconds at most, and leave out seconds that are zero. */
const trimTime = (text: string) =>
  text.replace(/(\.\d{3})\d+$/, '$1').replace(/(\d\d:\d\d):00(\.0+)?$|\.0+$/, '$1');

function withPrecision(time: string, precision: number | undefined): string {
  const [, minutes, seconds = ':00', fraction = ''] = /^(\d\d:\d\d)(:\d\d)?(?:\.(\d+))?/.exec(time)!;
  if (precision === -1) return minutes!;
  const digits =
    precision === undefined
      ? fraction.replace(/^0+$/, '')
      : fraction.padEnd(precision, '0').slice(0, precision);
  return minutes + seconds + (digits && `.${digits}`);
}

/** The text for a native date, time or datetime control, or `undefined` for a value that it cannot hold. */
export function formatDate(
  value: unknown,
  inputType: string,
  node: FieldNode,
  timeZone?: string,
): string | undefined {
  const text = typeof value === 'string' ? value : undefined;
  if (inputType === 'time')
    return text && /^([01]\d|2[0-3])(:[0-5]\d){1,2}(\.\d+)?$/.test(text) ? trimTime(text) : undefined;
  const stamp = stampOf(value);
  if (!stamp && node.kind === 'string') return undefined;
  if (text === undefined && !isDate(value) && typeof value !== 'number') return undefined;

  const instant = stamp ? timeOf(stamp) : +new Date(value as Date);
  if (Number.isNaN(instant)) return undefined;
  const onWall = stamp && !stamp.zone && (node.kind === 'string' || stamp.time);
  const shown = new Date(instant + (onWall || inputType === 'date' ? 0 : offsetAt(instant, timeZone)));
  const iso = shown.toJSON() as string | null;
  if (!iso || !/^(?!0000)\d/.test(iso)) return undefined;
  return inputType === 'date' ? iso.slice(0, 10) : trimTime(iso.slice(0, -1));
}

/** Writes a time with as many digits as the loaded one had, unless that would drop some. */
function spelledLike(time: string, loaded: string): string {
  const places = loaded.split('.')[1]?.length ?? (loaded.length > 5 ? 0 : -1);
  const alike = withPrecision(time, places);
  return trimTime(alike) === trimTime(time) ? alike : withPrecision(time, undefined);
}

/** A native control pads a typed 26 to the year 0026. That is meant only where the schema or the data go so far back. */
function isShortYear(day: string, node: FieldNode, loaded: unknown): boolean {
  const isEarly = (text: string | undefined) => !!text?.startsWith('0');
  const earliest =
    node.kind === 'date' && node.min !== undefined ? new Date(node.min).getUTCFullYear() : 1000;
  return isEarly(day) && earliest >= 1000 && !isEarly(formatDate(loaded, 'date', node));
}

/** Reads a native control's text as the kind of value that the node takes. */
export function parseDate(
  text: string,
  inputType: string,
  node: FieldNode,
  loaded: unknown,
  timeZone?: string,
): Parsed {
  const { precision, format } = node as StringNode;
  const invalid = { value: text, fault: inputType === 'time' ? 'invalid_time' : 'invalid_date' };
  if (inputType === 'time') {
    if (!formatDate(text, inputType, node)) return invalid;
    return { value: precision === undefined ? text : withPrecision(text, precision) };
  }

  const typed = stampOf(text);
  if (!typed || typed.zone) return invalid;
  const { day, time = '00:00' } = typed;
  if (isShortYear(day, node, loaded)) return { value: text, fault: 'short_year' };
  const isText = node.kind === 'string';
  if (isText && format !== 'datetime' && inputType === 'date') return { value: day };
  if (storesClockTime(node, loaded)) {
    const stored = format === 'datetime' ? undefined : stampOf(loaded);
    const spelled = stored?.time ? spelledLike(time, stored.time) : withPrecision(time, precision);
    return { value: `${day}${stored?.separator ?? 'T'}${spelled}` };
  }

  const wallClock = timeOf(typed);
  const instant = inputType === 'date' ? wallClock : instantOf(wallClock, timeZone, loaded);
  if (instant === undefined) return { value: text, fault: 'skipped_time' };
  if (!isText) return { value: node.kind === 'number' ? instant : new Date(instant) };
  const [utcDay, utcTime] = new Date(instant).toISOString().split('T');
  return { value: `${utcDay}T${withPrecision(utcTime!, precision)}Z` };
}

/** A native control's text as a `Date` that shows the same in UTC, or nothing if it is other text. */
export function controlTextAsUtc(text: string, inputType: string): Date | undefined {
  const date = new Date(inputType === 'date' ? text : `${inputType === 'time' ? '2000-01-01T' : ''}${text}Z`);
  return Number.isNaN(+date) || !/^\d\d/.test(text) ? undefined : date;
}
