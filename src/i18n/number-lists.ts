// Several numbers in one text, where a comma may part them, group their thousands or mark their decimals.
import { parseNumber, simplify } from './numbers.js';
import type { NumberStyle, Parsed } from './numbers.js';

/** What surely ends a number. A comma alone does not, as the next digits may belong to it. */
export const NUMBER_END = /[;；؛\n\t]|[,，،、]\s/;

const hasDecimalComma = ({ decimal, whole }: NumberStyle) => decimal === ',' && !whole;

/** `100,200` may be one number or two. `1,000` is one, as nobody lists `000`. */
function commasIn(text: string, style: NumberStyle): 'inside' | 'between' | 'either' {
  if (hasDecimalComma(style) || !text.includes(',')) return 'inside';
  const isOneNumber = /^[+-]?[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d*)?$/.test(text);
  const hasPaddedPart = /\d,0\d\d(?!\d)/.test(text);
  if (isOneNumber && hasPaddedPart) return 'inside';
  return isOneNumber || hasPaddedPart ? 'either' : 'between';
}

/** The text of each number. Text that may be one or several stays in one piece. */
export function splitNumbers(text: string, style: NumberStyle): string[] {
  return text
    .split(NUMBER_END)
    .map((piece) => simplify(piece).replace(/,$/, ''))
    .flatMap((piece) => (commasIn(piece, style) === 'between' ? piece.split(',') : piece))
    .flatMap((piece) => piece.trim() || []);
}

/** `80 443` may be two numbers, unless the language groups digits so. `12 000` is one, as nobody lists `000`. */
const mayBePartedBySpace = (text: string, { group }: NumberStyle) =>
  !/\s/.test(group) && /\d [1-9]/.test(simplify(text));

/** Reads one piece from `splitNumbers`. */
export function parseListed(text: string, kind: 'number' | 'bigint', style: NumberStyle): Parsed {
  if (mayBePartedBySpace(text, style)) return { value: text, fault: 'not_a_number' };
  return commasIn(text, style) === 'either'
    ? { value: text, fault: 'ambiguous_list' }
    : parseNumber(text, kind, style);
}
