export interface Parsed {
  value: unknown;
  /** The issue code for text that stands for no value. `value` is then the text itself. */
  fault?: string;
}

const marksByLanguage = new Map<string, { decimal: string; group?: string }>();

function marksOf(language: string) {
  let marks = marksByLanguage.get(language);
  if (!marks) {
    const parts = new Intl.NumberFormat(language, { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const mark = (type: string) => parts.find((part) => part.type === type)?.value;
    marksByLanguage.set(language, (marks = { decimal: mark('decimal') ?? '.', group: mark('group') }));
  }
  return marks;
}

// Loading `Intl`'s data is slow, and English needs none of it.
const ENGLISH = { decimal: '.', group: ',' };
const marksFor = (language = 'en') => (language === 'en' ? ENGLISH : marksOf(language));

/** Without grouping, so that the text reads back the same in any language. */
export function formatNumber(value: number | bigint, language?: string): string {
  const text = String(value);
  return text.includes('.') ? text.replace('.', marksFor(language).decimal) : text;
}

/** Reduces what people type or paste to ASCII digits, signs and marks. `_` stands for a sure grouping mark. */
const simplify = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(/[−‐-—ー]/g, '-')
    .replace(/[،、]/g, ',')
    .replace(/。/g, '.')
    .trim()
    .replace(/^([+-])\s+/, '$1')
    .replace(/\s+|['’٬]/g, '_');

// In threes, or in the Indian twos before the last three.
const isGrouped = (digits: string) => /^[1-9]\d{0,2}((_\d{3})+|(_\d\d)+_\d{3})$/.test(digits);

/** Rewrites a number with `.` as its only mark, or gives `undefined` if the text is no number. */
function canonical(text: string, language?: string): string | undefined {
  const [, sign, body, exponent = ''] = /^([+-]?)([\d.,_٫]+)(e[+-]?\d+)?$/i.exec(simplify(text)) ?? [];
  if (!body) return undefined;
  const marks: string[] = body.match(/[.,٫]/g) ?? [];
  const last = marks.at(-1);
  const lastRepeats = marks.indexOf(last!) < marks.length - 1;
  const loneGroup =
    marks.length === 1 &&
    last === marksFor(language).group &&
    isGrouped(body.replace(last!, '_')) &&
    !body.includes('_');
  const at = !last || lastRepeats || loneGroup ? body.length : body.lastIndexOf(last);
  const [whole, fraction] = [body.slice(0, at), body.slice(at + 1)];
  const groupMarks = new Set(whole.match(/\D/g));
  if (groupMarks.size > 1 || (groupMarks.size && !isGrouped(whole.replace(/\D/g, '_')))) return undefined;
  if (!/^(\d{3}_)*\d*$/.test(fraction) || !(whole || fraction)) return undefined;
  const digits = (part: string) => part.replace(/\D/g, '');
  return `${sign}${digits(whole) || 0}.${digits(fraction)}${exponent}`;
}

export function parseNumber(text: string, kind: 'number' | 'bigint', language?: string): Parsed {
  const plain = canonical(text, language);
  const fault = (code: string) => ({ value: text, fault: code });
  if (!plain) return fault('not_a_number');
  const integer = /^([+-]?\d+)\.0*$/.exec(plain)?.[1];
  if (kind === 'bigint') return integer ? { value: BigInt(integer) } : fault('not_an_integer');
  const value = Number(plain) + 0;
  const exact = Number.isFinite(value) && (!integer || BigInt(integer) === BigInt(value));
  return exact ? { value } : fault('inexact_number');
}
