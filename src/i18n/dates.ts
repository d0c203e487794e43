import type { FieldNode, StringNode } from '../schema/nodes.js';
import { isDate } from '../util/objects.js';
import type { Parsed } from './numbers.js';

const DAY_MS = 86_400_000;
const HAS_ZONE = /(Z|[+-]\d\d:?\d\d)$/i;

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
function offsetAt(instant: number, timeZone: string | undefined): number {
  if (timeZone === 'UTC') return 0;
  if (!timeZone) return -new Date(instant).getTimezoneOffset() * 60_000;
  let format = zoneFormats.get(timeZone);
  if (!format)
    zoneFormats.set(
      timeZone,
      (format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })),
    );
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(?:(\D)(\d\d):(\d\d)(?::(\d\d))?)?/.exec(format.format(instant)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The first instant at which a zone's clocks show this time. There is none in the hour that they skip. */
function instantOf(wallClock: number, timeZone: string | undefined): number | undefined {
  return [-DAY_MS, DAY_MS]
    .map((shift) => wallClock - offsetAt(wallClock + shift, timeZone))
    .find((instant) => instant + offsetAt(instant, timeZone) === wallClock);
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
  if (node.kind === 'string' && !(text && /^\d{4}-\d\d-\d\d/.test(text))) return undefined;
  if (text === undefined && !isDate(value) && typeof value !== 'number') return undefined;

  // Text without a zone is a time on the wall, wherever it is read.
  const onWall = node.kind === 'string' && !(text!.includes('T') && HAS_ZONE.test(text!));
  const instant = +new Date(onWall && text!.includes('T') ? `${text}Z` : (value as Date));
  if (Number.isNaN(instant)) return undefined;
  const shown = new Date(instant + (onWall || inputType === 'date' ? 0 : offsetAt(instant, timeZone)));
  const iso = shown.toJSON() as string | null;
  if (!iso || !/^(?!0000)\d/.test(iso) || (onWall && !iso.startsWith(text!.slice(0, 10)))) return undefined;
  return inputType === 'date' ? iso.slice(0, 10) : trimTime(iso.slice(0, -1));
}

/** Reads a native control's text as the kind of value that the node takes. */
export function parseDate(
  text: string,
  inputType: string,
  node: FieldNode,
  loaded: unknown,
  timeZone?: string,
): Parsed {
  const { precision, local, format } = node as StringNode;
  const invalid = { value: text, fault: inputType === 'time' ? 'invalid_time' : 'invalid_date' };
  if (inputType === 'time') {
    if (!formatDate(text, inputType, node)) return invalid;
    return { value: precision === undefined ? text : withPrecision(text, precision) };
  }

  const [, day, time = '00:00'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/.exec(text) ?? [];
  const wallClock = Date.parse(`${day}T${time}Z`);
  if (!day || !(new Date(wallClock).toJSON() as string | null)?.startsWith(day)) return invalid;
  const isText = node.kind === 'string';
  if (isText && format !== 'datetime' && inputType === 'date') return { value: day };
  if (local && !(typeof loaded === 'string' && HAS_ZONE.test(loaded))) {
    return { value: `${day}T${withPrecision(time, precision)}` };
  }

  const instant = inputType === 'date' ? wallClock : instantOf(wallClock, timeZone);
  if (instant === undefined) return { value: text, fault: 'skipped_time' };
  if (!isText) return { value: node.kind === 'number' ? instant : new Date(instant) };
  const [utcDay, utcTime] = new Date(instant).toISOString().split('T');
  return { value: `${utcDay}T${withPrecision(utcTime!, precision)}Z` };
}
