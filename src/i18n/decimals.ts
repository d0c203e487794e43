// Numbers as plain text, such as `-1234.50`, which is exact at any length.

const PLAIN = /^-?\d+(\.\d+)?$/;

export const isPlainDecimal = (value: unknown): value is string =>
  typeof value === 'string' && PLAIN.test(value);

/** Longer than any number that JavaScript has, and short enough to write out. */
const MAX_EXPONENT = 400;

/** Writes out an exponent, and drops a plus and leading zeros. It gives nothing for a vast exponent. */
export function toPlain(number: string): string | undefined {
  const [mantissa = '', exponent = '0'] = number.toLowerCase().split('e');
  if (Math.abs(+exponent) > MAX_EXPONENT) return undefined;
  const [whole = '', fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const point = whole.length + +exponent;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point));
  const sign = mantissa.startsWith('-') && /[1-9]/.test(digits) ? '-' : '';
  return after ? `${sign}${before}.${after}` : sign + before;
}

/** The digits from the first to the last that is not zero. */
const significantDigits = (number: string) =>
  /[1-9](\d*[1-9])?/.exec(number.split(/e/i)[0]!.replace('.', ''))?.[0] ?? '';

/** Whether a JavaScript number keeps every digit of this text. */
export function fitsNumber(number: string): boolean {
  const value = Number(number);
  const digits = significantDigits(number);
  if (!Number.isFinite(value) || digits.length > 100) return false;
  return (
    significantDigits(String(value)) === digits ||
    significantDigits(value.toPrecision(digits.length)) === digits
  );
}

/** Adds zeros until there are at least this many decimal places. */
export function padPlaces(plain: string, places: number): string {
  const [whole, fraction = ''] = plain.split('.');
  return places > fraction.length ? `${whole}.${fraction.padEnd(places, '0')}` : plain;
}

/** Rounds to exactly this many decimal places. A half goes away from zero, as on an invoice. */
export function roundPlaces(plain: string, places: number): string {
  if (!Number.isInteger(places) || places < 0 || places > MAX_EXPONENT)
    throw new RangeError(`"round" takes a whole number from 0 to ${MAX_EXPONENT}, not ${places}.`);
  const [whole = '', fraction = ''] = padPlaces(plain.replace('-', ''), places + 1).split('.');
  const carry = fraction.charAt(places) >= '5' ? 1n : 0n;
  const units = BigInt(whole + fraction.slice(0, places)) + carry;
  return toPlain(`${plain.startsWith('-') ? '-' : ''}${units}e-${places}`)!;
}

/** Above this, the last digits that a number holds may be cents. */
const NOISE_LIMIT = 1e12;

/** Drops what binary arithmetic adds, as in 3 × 1.1 = 3.3000000000000003. */
export const withoutNoise = (value: number): number =>
  Math.abs(value) < NOISE_LIMIT ? +value.toPrecision(15) : value;

/** A finite number, a bigint or decimal text as plain text. Anything else gives nothing. */
export function plainOf(value: unknown): string | undefined {
  if (isPlainDecimal(value)) return value;
  return typeof value === 'bigint' || Number.isFinite(value) ? toPlain(String(value)) : undefined;
}
