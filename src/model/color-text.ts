// A colour that is stored as an object, and typed in hex digits.
import { simplify } from '../i18n/numbers.js';
import type { Parsed } from '../i18n/numbers.js';
import type { NumberNode } from '../schema/nodes.js';
import { isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';

const KEYS = [
  ['r', 'g', 'b', 'a'],
  ['red', 'green', 'blue', 'alpha'],
];
const ALPHA = 3;

interface Channel {
  key: string;
  node: NumberNode;
  /** The value that `ff` stands for. */
  full: number;
}

/** Red, green, blue and any alpha, if the field is an object of those with the colour widget. */
export function channelsOf({ node, config }: Field): Channel[] | undefined {
  if (config.inputType !== 'color' || node.kind !== 'object') return undefined;
  const members = node.fields();
  const isNumber = (key: string) => members.get(key)?.kind === 'number';
  const keys = KEYS.find((names) => names.slice(0, ALPHA).every(isNumber));
  return keys?.filter(isNumber).map((key, index) => {
    const member = members.get(key) as NumberNode;
    const isScale = member.max === 1 || member.max === 100 || member.max === 255;
    const usual = index === ALPHA ? 1 : 255;
    return { key, node: member, full: isScale ? member.max! : usual };
  });
}

/** A hex colour in its long form, `#rrggbb` or `#rrggbbaa`. */
export function toHex(text: string): string | undefined {
  const [, digits] = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(simplify(text)) ?? [];
  return digits && `#${(digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).toLowerCase()}`;
}

function digitsOf(amount: unknown, { full }: Channel): string | undefined {
  if (typeof amount !== 'number' || !(amount >= 0 && amount <= full)) return undefined;
  return Math.round((amount / full) * 255)
    .toString(16)
    .padStart(2, '0');
}

/** `undefined` for a value that hex digits cannot stand for. */
export function formatColor(value: unknown, channels: Channel[]): string | undefined {
  if (channels.every(({ key }, index) => index === ALPHA || readKey(value, key) === undefined)) return '';
  const pairs = channels.map((channel, index) =>
    digitsOf(readKey(value, channel.key) ?? (index === ALPHA ? channel.full : undefined), channel),
  );
  if (pairs.includes(undefined)) return undefined;
  return `#${(pairs[ALPHA] === 'ff' ? pairs.slice(0, ALPHA) : pairs).join('')}`;
}

export function parseColor(field: Field, text: string, channels: Channel[]): Parsed {
  const pairs = toHex(text)?.match(/\w\w/g);
  if (!pairs || pairs.length > channels.length) return { value: text, fault: 'invalid_color' };

  // Other members stay, and so does a channel whose digits are the same, as it may be finer than they are.
  const color: Dictionary = { ...(isKeyed(field.loaded) && field.loaded), ...(inputOf(field) as Dictionary) };
  for (const [index, channel] of channels.entries()) {
    const { key, node, full } = channel;
    const pair = pairs[index] ?? 'ff';
    const stored = readKey(field.loaded, key);
    const staysOut = index >= pairs.length && node.optional && stored === undefined;
    if (staysOut) delete color[key];
    else if (digitsOf(stored, channel) === pair) color[key] = stored;
    else color[key] = +((parseInt(pair, 16) / 255) * full).toFixed(node.integer ? 0 : 3);
  }
  return { value: color };
}
