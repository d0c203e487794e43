import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundPlaces } from '../../src/i18n/decimals.js';
import { moneyNotation, numberNotation } from '../../src/i18n/notation.js';
import { parseListed, splitNumbers } from '../../src/i18n/number-lists.js';
import { formatAmount, parseNumber } from '../../src/i18n/numbers.js';

const outcome = ({ value, fault }) => fault ?? value;
const moneyStyle = (language, currency) => {
  const notation = moneyNotation(language, currency);
  return { ...notation, whole: notation.money!.places === 0 };
};

test.for([
  ['१२३४.५', 'hi', 1234.5],
  ['১,২৩,৪৫৬', 'bn', 123456],
  ['๑๒๓', 'th', 123],
  ['۱٬۲۳۴٫۵', 'fa', 1234.5],
  ['𝟏𝟐', 'en', 12],
  ['－１，２３４', 'ja', -1234],
  ['\ufeff\u200e12\u00a0', 'en', 12],
  ['1.234,5', 'en', 1234.5],
  ['1,234,567', 'de', 1234567],
  ['1.5', 'fr', 1.5],
  ['3.14159', 'fr', 3.14159],
  ['0.125', 'de', 0.125],
  ['1.500', 'en', 1.5],
  ['-0', 'en', 0],
  ['1.5E-3', 'en', 0.0015],
  ['0.30000000000000004', 'en', 0.1 + 0.2],
  ['0.10000000000000001', 'en', 0.1],
  ['1.500', 'fr', 'ambiguous_number'],
  ['1.500', 'de-AT', 'ambiguous_number'],
  ['1,500', 'de-CH', 'ambiguous_number'],
  ['1,2490', 'en', 'ambiguous_number'],
  ['1234.567', 'de', 'ambiguous_number'],
  ['3.141,', 'en', 'ambiguous_number'],
  ['3,141.', 'de', 'ambiguous_number'],
  ['3,141.', 'en', 3141],
  ['10³', 'en', 'not_a_number'],
  ['1½', 'en', 'not_a_number'],
  ['①', 'ja', 'not_a_number'],
  ['5万', 'ja', 'not_a_number'],
  ['1 2', 'fr', 'not_a_number'],
  ["5'11", 'en', 'not_a_number'],
  ['10-12', 'en', 'not_a_number'],
  ['50%', 'en', 'not_a_number'],
  ['$5', 'en', 'not_a_number'],
  ['.', 'en', 'not_a_number'],
  ['1e999', 'en', 'inexact_number'],
  ['1e-999', 'en', 'too_many_digits'],
  ['1e-350', 'en', 'too_many_digits'],
  ['1234567890123456.78', 'en', 'too_many_digits'],
])('the number %j in %s gives %j', ([text, language, expected]) => {
  expect(outcome(parseNumber(text, 'number', numberNotation(language)))).toBe(expected);
});

test.for([
  ['25.000', 'en', 'ambiguous_number'],
  ['1,000', 'de', 'ambiguous_number'],
  ['15,00', 'en', 'ambiguous_number'],
  ['25,000', 'en', 25000],
  ['1.000', 'de', 1000],
  ['25.00', 'en', 25],
  ['1.000.000', 'en', 1000000],
])('the whole number %j in %s gives %j', ([text, language, expected]) => {
  expect(outcome(parseNumber(text, 'number', { ...numberNotation(language), whole: true }))).toBe(expected);
});

test.for([
  ['1.500', 'de-AT', 'EUR', 1500],
  ['12€50', 'fr', 'EUR', 12.5],
  ['12,- €', 'de', 'EUR', 12],
  ['12 euros', 'fr', 'EUR', 12],
  ['Fr. 1’200.–', 'de-CH', 'CHF', 1200],
  ['R$ 1.500', 'pt-BR', 'BRL', 1500],
  ['1 500 kr', 'sv', 'SEK', 1500],
  ['1.500 kr.', 'da', 'DKK', 1500],
  ['1 500,50 zł', 'pl', 'PLN', 1500.5],
  ['Rs.500', 'en-IN', 'INR', 500],
  ['₹१,२३,४५६', 'hi', 'INR', 123456],
  ['１５，０００円', 'ja', 'JPY', 15000],
  ['￥15,000', 'en', 'JPY', 15000],
  ['$.50', 'en', 'USD', 0.5],
  ['-$5', 'en', 'USD', -5],
  ['$-5', 'en', 'USD', -5],
  ['($1,200.00)', 'en', 'USD', -1200],
  ['$ (1,200.00)', 'en', 'USD', -1200],
  ['1.200,-', 'en', 'EUR', 1200],
  ['Rs. 1,23,456/-', 'en-IN', 'INR', 123456],
  ['1 500:-', 'sv', 'SEK', 1500],
  ['US$ 5', 'en', 'USD', 5],
  ['$5 usd', 'en', 'USD', 5],
  ['£5', 'en', undefined, 5],
  ['5 points', 'en', 'points', 5],
  ['15.000', 'en', 'JPY', 'ambiguous_number'],
  ['50¢', 'en', 'USD', 'wrong_currency'],
  ['50¢', 'en', undefined, 'not_a_number'],
  ['€5', 'en', 'USD', 'wrong_currency'],
  ['CA$5', 'en', 'USD', 'wrong_currency'],
  ['R$ 5', 'en', 'USD', 'wrong_currency'],
  ['5 EUR', 'en', 'USD', 'wrong_currency'],
  ['12€5', 'fr', 'EUR', 'not_a_number'],
  ['$5k', 'en', 'USD', 'not_a_number'],
  ['--5', 'en', 'USD', 'not_a_number'],
])('the amount %j in %s and %s gives %j', ([text, language, currency, expected]) => {
  expect(outcome(parseNumber(text, 'number', moneyStyle(language, currency)))).toBe(expected);
});

const LANGUAGES =
  'en en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX pt pt-PT it nl sv da nb fi pl cs hu ru uk tr he ar ar-EG ar-MA fa hi bn mr ne my th id vi ja ko zh';
const CURRENCIES = 'USD EUR GBP JPY CHF BRL SEK DKK INR KWD EGP PLN CNY KRW CAD';

test('an amount as any locale prints it, or as the box shows it, reads back', () => {
  const among = (names) => fc.constantFrom(...names.split(' '));
  const units = fc
    .integer({ min: -2e9, max: 2e9 })
    .chain((most) => fc.constantFrom(most, most % 1e6 || 1, most % 1e4 || 1));
  fc.assert(
    fc.property(among(LANGUAGES), among(CURRENCIES), units, (language, currency, count) => {
      const format = new Intl.NumberFormat(language, { style: 'currency', currency });
      const places = format.resolvedOptions().maximumFractionDigits!;
      const amount = count / 10 ** places;
      const style = moneyStyle(language, currency);
      for (const text of [format.format(amount), formatAmount(String(amount), style, places)])
        expect(outcome(parseNumber(text, 'number', style)), text).toBe(amount);
    }),
    { seed: 16, numRuns: 2000 },
  );
});

test('a decimal keeps every digit', () => {
  const digits = '123456789'.repeat(50);
  const style = moneyStyle('de', 'EUR');
  const shown = formatAmount(`${digits}.10`, style, 2);
  expect(parseNumber(shown, 'decimal', style)).toEqual({ value: `${digits}.10` });
});

test.for([
  ['1,000', 'en', [1000]],
  ['1,000, 2,000;3', 'en', [1000, 2000, 3]],
  ['1,2,3,', 'en', [1, 2, 3]],
  ['80,443,8080', 'en', [80, 443, 8080]],
  ['1.5,2.5', 'en', [1.5, 2.5]],
  ['１、２', 'ja', [1, 2]],
  ['1\t2\r\n3', 'en', [1, 2, 3]],
  ['100,200', 'en', ['ambiguous_list']],
  ['1,000,2,000', 'en', ['ambiguous_list']],
  ['80 443', 'en', ['ambiguous_list']],
  ['80 443 8080', 'fr', ['ambiguous_list']],
  ['1 000 2 000', 'en', ['ambiguous_list']],
  ['1,2,3', 'de', ['ambiguous_list']],
  ['1 2 30', 'en', [1, 2, 30]],
  ['1,5 -2,5', 'fr', [1.5, -2.5]],
  ['- 5', 'en', [-5]],
  ['0.123 45', 'en', ['ambiguous_list']],
  ['5 apples', 'en', ['not_a_number']],
  ['12 000', 'en', [12000]],
  ['1 500', 'fr', [1500]],
  ['1,5; 1.000, 2', 'de', [1.5, 1000, 2]],
])('the list %j in %s gives %j', ([text, language, expected]) => {
  const style = numberNotation(language);
  expect(splitNumbers(text, style).map((one) => outcome(parseListed(one, 'number', style)))).toEqual(
    expected,
  );
});

test.for([
  ['1.005', 2, '1.01'],
  ['-1.005', 2, '-1.01'],
  ['-0.004', 2, '0.00'],
  ['9.995', 2, '10.00'],
  ['2.5', 0, '3'],
  ['7', 2, '7.00'],
  ['12345678901234567890.125', 2, '12345678901234567890.13'],
])('%s to %d places is %s', ([plain, places, expected]) => {
  expect(roundPlaces(plain, places)).toBe(expected);
});
