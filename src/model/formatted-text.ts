// Text of a known format, as keyboards and other programs write it.
import { simplify, withAsciiDigits } from '../i18n/numbers.js';
import type { StringNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { isObject } from '../util/objects.js';
import { toHex } from './color-text.js';
import type { Field } from './field.js';

// No value of these formats begins or ends with a space, so one that does was pasted with it.
const NEVER_PADDED = /^(email|url|[ug]uid|ulid|cuid2?|nanoid|ipv\d|cidrv\d|e164|jwt|color)$/;

const formatOf = ({ node, config }: Field): string =>
  config.inputType === 'color' ? 'color' : ((node as StringNode).format ?? config.inputType ?? '');

export const isNeverPadded = (field: Field): boolean => NEVER_PADDED.test(formatOf(field));

function usualSpelling(text: string, format: string): string {
  const plain = simplify(text);
  if (format === 'color') return toHex(plain) ?? plain;
  // The 0 of `+44 (0)20` is no part of the number.
  return format === 'e164' && !plain.includes('(0') ? plain.replace(/[ ()./-]/g, '') : plain;
}

/** Drops what is unseen at the ends. Where the schema takes only the usual spelling of the rest, it gives that. */
export function readFormatted(field: Field, text: string): string | undefined {
  const isSeen = (character: string) => /[^\s\p{Cf}]/u.test(character);
  const characters = Array.from(text);
  const bare = characters.slice(characters.findIndex(isSeen), characters.findLastIndex(isSeen) + 1).join('');
  const usual = usualSpelling(bare, formatOf(field));
  const accepts = (one: string) => probe(field.node, one, true);
  return (usual !== bare && !accepts(bare) && accepts(usual) ? usual : bare) || undefined;
}

/** Calls an app's `parse`, which as a rule knows only 0 to 9, so that it drops no digit of another script. */
export function parseAnyDigits(parse: (text: string) => unknown, text: string): unknown {
  const value = parse(text);
  const ascii = withAsciiDigits(text);
  if (ascii === text) return value;
  const mayHoldThem = typeof value === 'string' ? withAsciiDigits(value) !== value : isObject(value);
  return mayHoldThem ? value : parse(ascii);
}
