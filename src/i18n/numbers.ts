// The one reader of typed numbers. Where text has two plausible readings, it takes neither.
import { fitsNumber, isPlainDecimal, padPlaces, toPlain } from './decimals.js';
import { numberNotation } from './notation.js';
import type { Notation } from './notation.js';

export interface Parsed {
  value: unknown;
  /** The issue code for text that stands for no value. `value` is then the text itself. */
  fault?: string;
}

/** What a box expects. */
export interface NumberStyle extends Notation {
  /** It takes no fraction as a rule, so `25.000` may well be thousands. */
  whole?: boolean;
  /** Text that the box shows beside the number, such as a unit, and that may be typed with it. */
  affixes?: readonly string[];
}

/** Without grouping, which an edit could turn into a decimal mark. */
export function formatNumber(value: number | bigint, language?: string): string {
  const text = String(value);
  return text.includes('.') ? text.replace('.', numberNotation(language).decimal) : text;
}

/** Plain decimal text as an amount at rest, with its groups and at least `places` decimal places. */
export function formatAmount(plain: string, { decimal, money }: Notation, places: number): string {
  const [, sign, whole = '', fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(padPlaces(plain, places)) ?? [];
  return `${sign}${money?.grouped(whole) ?? whole}${fraction ? decimal + fraction : ''}`;
}

/** Arabic's decimal mark, which no language groups digits with. */
export const SURE_DECIMAL = '٫';

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a row, from zero to nine. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

export const withAsciiDigits = (text: string): string => text.replace(/(?![0-9])\p{Nd}/gu, asciiDigit);

/** Reduces digits, signs and marks to ASCII. Not all of NFKC applies, as it would turn 10³ into 103. */
export const simplify = (text: string): string =>
  withAsciiDigits(text)
    .replace(/[\uff01-\uffee]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[−‐-—ー]/g, '-')
    .replace(/[،、]/g, ',')
    .replace(/。/g, '.')
    .replace(/٪/g, '%')
    .replace(/\s+/g, ' ')
    .trim();

/** Takes a unit, or the names of the currency, off the ends. A sign may stand on either side of one. */
function withoutAffixes(text: string, { affixes = [], money }: NumberStyle): string {
  // Without a currency of its own, a box takes any one sign but that of cents.
  const takesAny = money && !money.names.length && !/\p{Sc}/u.test(affixes.join(''));
  const anySign = takesAny ? /(?!¢)\p{Sc}/u.exec(text)?.slice(0, 1) : undefined;
  const names = [...affixes, ...(money?.names ?? []), ...(anySign ?? [])]
    .map((name) => simplify(name).toLowerCase())
    .filter((name) => /[^\d.,' +-]/.test(name) && !/\d/.test(name))
    // An abbreviation may have a dot, as in `Rs.500`.
    .flatMap((name) => (/\p{L}$/u.test(name) ? [name, `${name}.`] : name))
    .sort((a, b) => b.length - a.length);
  const sign = /^[+-]/.exec(text)?.[0] ?? '';
  let rest = text.slice(sign.length).trim().toLowerCase();
  const first = names.find((name) => rest.startsWith(name));
  if (first) rest = rest.slice(first.length);
  const last = names.find((name) => rest.endsWith(name));
  if (last) rest = rest.slice(0, -last.length);
  // As in 12€50, where the sign stands for the decimal mark.
  const [, units, inner = '', cents] = /^(\d+) ?([^\d ]+) ?(\d\d)$/.exec(rest) ?? [];
  if (
    money?.places === 2 &&
    money.names.length &&
    /\p{Sc}/u.test(inner) &&
    names.includes(inner) &&
    !first &&
    !last
  )
    rest = `${units}${SURE_DECIMAL}${cents}`;
  return sign + rest.trim();
}

/** The number alone. `_` stands for a sure grouping mark. */
function bareNumber(given: string, style: NumberStyle): string {
  let text = simplify(given);
  if (style.money) {
    // Accounts put a debt in brackets, with the currency's sign inside or before them.
    text = text.replace(/^([^\d(]*)\((.*)\)$/, '-$1$2');
    // Shops write a dash for no cents, as in `12,-`, Sweden's `12:-` and India's `12/-`.
    text = withoutAffixes(text, style).replace(/(\d)[.,:/]--?$/, `$1${SURE_DECIMAL}`);
  } else if (style.affixes?.length) text = withoutAffixes(text, style);
  return text.replace(/^([+-]) /, '$1').replace(/[ '’‘ʼ´٬]/g, '_');
}

// In threes, or in the Indian twos before the last three.
const isGrouped = (digits: string) => /^[1-9]\d{0,2}((_\d{3})+|(_\d\d)+_\d{3})$/.test(digits);

/** What a number's only mark stands for. */
function roleOf(body: string, mark: string, style: NumberStyle): 'decimal' | 'group' | 'either' {
  const [before = '', after = ''] = body.split(mark);
  if (mark === SURE_DECIMAL || body.includes('_') || !/[1-9]/.test(before) || !after) return 'decimal';
  const fitsGroup = isGrouped(`${before}_${after}`);
  if (mark === style.decimal) return fitsGroup && style.whole ? 'either' : 'decimal';
  if (mark !== style.group) return fitsGroup ? 'either' : 'decimal';
  if (fitsGroup) return 'group';
  // `1,5` is another country's decimal, while `1,2490` may be a grouped number that has gained a digit.
  return after.length > 2 || (style.whole && after.length > 1) ? 'either' : 'decimal';
}

const digitsOf = (text: string) => text.replace(/\D/g, '');

/** Each number that the text may stand for, as plain text or with an exponent. */
function readingsOf(text: string, style: NumberStyle): string[] {
  const [, sign, body, exponent = ''] =
    /^([+-]?)([\d.,_٫]+)(e[+-]?\d+)?$/i.exec(bareNumber(text, style)) ?? [];
  if (!body || !/\d/.test(body)) return [];
  const marks: string[] = body.match(/[.,٫]/g) ?? [];
  const last = marks.at(-1);
  const pointAt = (at: number): string[] => {
    const whole = body.slice(0, at);
    const fraction = body.slice(at + 1);
    const groupMarks = new Set(whole.match(/\D/g));
    if (groupMarks.size > 1 || (groupMarks.size && !isGrouped(whole.replace(/\D/g, '_')))) return [];
    if (!/^(\d{3}_)*\d*$/.test(fraction)) return [];
    return [`${sign}${digitsOf(whole) || 0}.${digitsOf(fraction)}${exponent}`];
  };
  if (!last || marks.indexOf(last) < marks.length - 1) return pointAt(body.length);
  const asDecimal = pointAt(body.lastIndexOf(last));
  // The last mark of `3.141,` may be that of the sentence from which it was copied.
  const mayBePunctuation = marks.length === 2 && marks[0] === style.decimal && /[.,]$/.test(body);
  if (mayBePunctuation && asDecimal.length)
    return [...asDecimal, `${sign}${body.slice(0, -1).replace(',', '.')}${exponent}`];
  const role = marks.length > 1 ? 'decimal' : roleOf(body, last, style);
  if (role === 'decimal') return asDecimal;
  const asWhole = `${sign}${digitsOf(body)}${exponent}`;
  return role === 'group' ? [asWhole] : [asWhole, ...asDecimal];
}

/** Whether an amount names some other money, such as `€5` or `50¢` in a box for dollars. */
function isForeign(text: string, style: NumberStyle): boolean {
  const rest = bareNumber(text, style);
  const hasCode = /(^|[^A-Z])[A-Z]{3}($|[^A-Z])/.test(text) && /[a-z]{3}/.test(rest);
  const isOwn = (sign: string) => style.money?.names.some((name) => simplify(name).includes(sign));
  const hasSign = rest.match(/\p{Sc}/gu)?.some((sign) => !isOwn(sign) || /[a-z]/.test(rest));
  return !!style.money?.names.length && /\d/.test(rest) && (hasCode || !!hasSign);
}

/** Reads text as a number, a bigint, or plain decimal text that keeps every digit. */
export function parseNumber(text: string, kind: 'number' | 'bigint' | 'decimal', style: NumberStyle): Parsed {
  const fault = (code: string) => ({ value: text, fault: code });
  const [reading, rival] = readingsOf(text, style);
  if (!reading) return fault(isForeign(text, style) ? 'wrong_currency' : 'not_a_number');
  if (rival) return fault('ambiguous_number');
  const plain = toPlain(reading);
  if (!plain) return fault(reading.includes('e-') ? 'too_many_digits' : 'inexact_number');
  if (kind === 'decimal') return { value: plain };
  const integer = /^(-?\d+)(\.0+)?$/.exec(plain)?.[1];
  if (kind === 'bigint') return integer ? { value: BigInt(integer) } : fault('not_an_integer');
  if (fitsNumber(plain)) return { value: Number(plain) };
  return fault(integer ? 'inexact_number' : 'too_many_digits');
}

/** The two things that ambiguous text may mean, each written so that it can mean nothing else. */
export function alternativesOf(text: string, style: NumberStyle): string[] {
  return readingsOf(text, style).map((reading) => {
    const short = (toPlain(reading) ?? reading).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
    return short.replace('.', style.decimal);
  });
}

/** Rewrites typed text for another language, so that it means the same there, even once a typo is mended. */
export function translateNumber(text: string, from: NumberStyle, to: NumberStyle): string {
  const { value, fault } = parseNumber(text, 'decimal', from);
  if (isPlainDecimal(value) && !fault) return value.replace('.', to.decimal);
  if (from.decimal === to.decimal || fault === 'ambiguous_number') return text;
  return text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
}
