import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromClipboard, toClipboard } from '../../src/grid/text/clipboard.js';

test.each([
  [
    'a\tb\r\nc\td\r\n',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['1,5\n\n2,5\n', [['1,5'], [''], ['2,5']]],
  ['"two\r\nlines"\t"a ""b"""', [['two\nlines', 'a "b"']]],
  [
    '5" nail\t"Best" buy\n"open\t"Quoted"',
    [
      ['5" nail', '"Best" buy'],
      ['"open', '"Quoted"'],
    ],
  ],
  ["'=1+1\t'tis", [['=1+1', "'tis"]]],
  ['', [['']]],
])('%j is read as a spreadsheet meant it', (text, cells) => {
  expect(fromClipboard(text)).toEqual(cells);
});

test('copied text is never a formula, and a negative number stays a number', () => {
  expect(toClipboard([['=A1', ' @x', '+49 30', '-1+2', '-1,5']])).toBe("'=A1\t' @x\t'+49 30\t'-1+2\t-1,5");
});

test('any cells paste back as they were copied', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1"\'=- \t\n,'.split('')), maxLength: 5 });
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(rows, (cells) => void expect(fromClipboard(toClipboard(cells))).toEqual(cells)),
    { seed: 1, numRuns: 2000 },
  );
});
