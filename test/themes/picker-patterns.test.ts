import { expect, test } from 'vitest';
import { fromNative, fromTyped, patternOf, toNative } from '../../src/themes/pickers/patterns.js';

test.for([
  ['en', 'date', '3/4/2027', '2027-03-04'],
  ['en-GB', 'date', ' 3-4-2027 ', '2027-04-03'],
  ['de', 'date', '3. 4. 2027', '2027-04-03'],
  ['ja', 'date', '２０２７/３/４', '2027-03-04'],
  ['ar', 'date', '03/04/2027', '2027-04-03'],
  ['en', 'time', '9:30pm', '21:30'],
  ['en', 'time', '12:05 am', '00:05'],
  ['de', 'datetime-local', '28.3.2027, 2:30', '2027-03-28T02:30'],
  ['en', 'date', '3/4/27', undefined],
  ['en', 'date', '13/4/2027', undefined],
  ['de', 'date', '2012-03-04', undefined],
  ['de', 'date', '30.2.2027', undefined],
  ['en', 'time', '9:30', undefined],
] as const)('in %s, the %s "%s" is %s', ([language, type, text, native]) => {
  const date = fromTyped(text, patternOf(type, language, false));
  expect(date ? toNative(date, type) : undefined).toBe(native);
});

test('a field’s text keeps its year, and a day that does not exist is none', () => {
  expect(fromNative('0027-03-04', 'date')!.year()).toBe(27);
  expect(fromNative('2027-02-30', 'date')).toBeNull();
});
