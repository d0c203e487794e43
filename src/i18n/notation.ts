/** How a language writes numbers, or amounts of one currency. */
export interface Notation {
  decimal: string;
  group: string;
  money?: Money;
}

interface Money {
  /** What the box shows beside the amount, and whether that comes first. */
  symbol: string | undefined;
  leads: boolean;
  /** The usual number of decimal places. */
  places: number;
  /** What people write for the currency. */
  names: readonly string[];
  /** Groups whole digits with `Notation.group`. */
  grouped: (digits: string) => string;
}

/** Everyday names that `Intl` does not have. */
const OTHER_NAMES = new Map([
  ['CHF', ['Fr', 'SFr']],
  ['CNY', ['元', 'RMB']],
  ['INR', ['Rs']],
  ['JPY', ['円']],
]);

export const isCurrencyCode = (currency: string | undefined): currency is string =>
  /^[a-z]{3}$/i.test(currency ?? '');

const partOf = (parts: Intl.NumberFormatPart[], wanted: string) =>
  parts.find(({ type }) => type === wanted)?.value;

function namesOf(code: string, language: string): string[] {
  const nameIn = (locale: string, currencyDisplay: 'symbol' | 'narrowSymbol' | 'name', amount = 1) => {
    const options = { style: 'currency', currency: code, currencyDisplay, minimumFractionDigits: 0 } as const;
    return partOf(new Intl.NumberFormat(locale, options).formatToParts(amount), 'currency') ?? code;
  };
  const narrow = nameIn('en', 'narrowSymbol');
  return [
    code,
    narrow,
    // As in US$ and $US.
    code.slice(0, 2) + narrow,
    narrow + code.slice(0, 2),
    nameIn('en', 'symbol'),
    nameIn(language, 'symbol'),
    nameIn(language, 'narrowSymbol'),
    nameIn(language, 'name'),
    nameIn(language, 'name', 100),
    ...(OTHER_NAMES.get(code) ?? []),
  ];
}

function readNotation(language: string, isMoney: boolean, currency?: string): Notation {
  const code = isCurrencyCode(currency) ? currency.toUpperCase() : undefined;
  const style = code ? ({ style: 'currency', currency: code } as const) : undefined;
  const options = { ...style, numberingSystem: 'latn' };
  // Money may have marks of its own: Austria groups numbers with a space, and euros with a dot.
  const parts = new Intl.NumberFormat(language, { ...options, minimumFractionDigits: 1 }).formatToParts(1e6);
  // Where the currency's sign stands in for the decimal mark, the box has that sign beside it already.
  const decimal = partOf(parts, 'decimal') === '.' ? '.' : ',';
  const group = partOf(parts, 'group') ?? '';
  if (!isMoney) return { decimal, group };

  const format = new Intl.NumberFormat(language, options);
  const types = parts.map(({ type }) => type);
  const money: Money = {
    symbol: partOf(parts, 'currency') ?? currency,
    leads: types.indexOf('currency') < types.indexOf('integer'),
    places: code ? (format.resolvedOptions().minimumFractionDigits ?? 0) : 2,
    names: code ? namesOf(code, language) : currency ? [currency] : [],
    grouped(digits) {
      const groups = format.formatToParts(BigInt(digits)).filter(({ type }) => type === 'integer');
      // `Intl` may give up on a number of several hundred digits.
      return /^\d/.test(groups[0]?.value ?? '') ? groups.map(({ value }) => value).join(group) : digits;
    },
  };
  return { decimal, group, money };
}

// Loading `Intl`'s data is slow, and English numbers need none of it.
const known = new Map<string, Notation>([['en', { decimal: '.', group: ',' }]]);

export function numberNotation(language = 'en'): Notation {
  if (!known.has(language)) known.set(language, readNotation(language, false));
  return known.get(language)!;
}

export function moneyNotation(language = 'en', currency?: string): Notation {
  const key = `${language} ${currency ?? ''}`;
  if (!known.has(key)) known.set(key, readNotation(language, true, currency));
  return known.get(key)!;
}
