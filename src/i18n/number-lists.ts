// Several numbers in one text, where a comma may part them, group their thousands or mark their decimals.
import { parseNumber, simplify } from './numbers.js';
import type { NumberStyle, Parsed } from './numbers.js';

/** What surely ends a number. A comma alone does not, as the next digits may belong to it. */
export const NUMBER_END = /[;；؛\n\t]|[,，،、]\s/;

const hasDecimalComma = ({ decimal, whole }: NumberStyle) => decimal === ',' && !whole;

/** `100,200` may be one number or two. `1,000` is one, as nobody lists `000`. */
function commasIn(text: string, style: NumberStyle): 'inside' | 'between' | 'either' {
  if (!text.includes(',')) return 'inside';
  if (hasDecimalComma(style)) return /,\d+,\d/.test(text) ? 'either' : 'inside';
  const isOneNumber = /^[+-]?[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d*)?$/.test(text);
  const hasPaddedPart = /\d,0\d\d(?!\d)/.test(text);
  if (isOneNumber && hasPaddedPart) return 'inside';
  return isOneNumber || hasPaddedPart ? 'either' : 'between';
}

/** `1 2 3` is several numbers, as no space in it could group digits, while that in `80 443` could. */
function spacesIn(text: string, style: NumberStyle): 'inside' | 'between' | 'either' {
  const words = text.split(' ');
  if (words.length < 2 || words.some((word) => parseNumber(word, 'decimal', style).fault === 'not_a_number'))
    return 'inside';
  if (!/(^|\D)\d{1,3} \d{3}(?!\d)|[.,]\d{3} \d/.test(text)) return 'between';
  // `12 000` is one, as nobody lists `000`.
  const isUsual = /\s/.test(style.group) || !/\d [1-9]/.test(text);
  return isUsual && !parseNumber(text, 'decimal', style).fault ? 'inside' : 'either';
}

/** The text of each number. Text that may be one or several stays in one piece. */
export function splitNumbers(text: string, style: NumberStyle): string[] {
  return text
    .split(NUMBER_END)
    .map((piece) => simplify(piece).replace(/,$/, ''))
    .flatMap((piece) => (commasIn(piece, style) === 'between' ? piece.split(',') : piece))
    .flatMap((piece) => piece.trim() || [])
    .flatMap((piece) => (spacesIn(piece, style) === 'between' ? piece.split(' ') : piece));
}

/** Reads one piece from `splitNumbers`. */
export function parseListed(text: string, kind: 'number' | 'bigint', style: NumberStyle): Parsed {
  return commasIn(text, style) === 'either' || spacesIn(simplify(text), style) === 'either'
    ? { value: text, fault: 'ambiguous_list' }
    : parseNumber(text, kind, style);
}
