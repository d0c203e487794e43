import { ar } from 'formwright/locales/ar';
import { de } from 'formwright/locales/de';
import english, { en } from 'formwright/locales/en';
import { es } from 'formwright/locales/es';
import { fr } from 'formwright/locales/fr';
import { ja } from 'formwright/locales/ja';
import { pt } from 'formwright/locales/pt';
import { zh } from 'formwright/locales/zh';
import { describe, expect, test } from 'vitest';
import { builderMessages } from '../../src/i18n/parts/builder';
import { collaborationMessages } from '../../src/i18n/parts/collaboration';
import { csvMessages } from '../../src/i18n/parts/csv';
import { gridMessages } from '../../src/i18n/parts/grid';
import { publishingMessages } from '../../src/i18n/parts/publishing';

const PARTS = {
  builder: builderMessages,
  collaboration: collaborationMessages,
  csv: csvMessages,
  grid: gridMessages,
  publishing: publishingMessages,
};

const limit = (measure, count, inclusive = true) => ({ measure, count, text: `${count}`, inclusive });
const limits = ['text', 'items', 'number', 'date', 'file'].flatMap((measure) => [
  [limit(measure, 41)],
  [limit(measure, 41, false)],
]);
const CALLS = {
  exactly: limits,
  tooSmall: limits,
  tooBig: limits,
  counter: ['words', 'characters'].flatMap((unit) => [
    [41, 52, unit],
    [41, undefined, unit],
  ]),
  dropFiles: [[true], [false]],
};

/** Every text in a table. Figures stand in for names too, so that each can be looked for. */
const textsOf = (messages): [string, string][] =>
  Object.entries<any>(messages).flatMap(([key, message]): [string, string][] => {
    if (typeof message === 'string') return [[key, message]];
    if (typeof message === 'object')
      return textsOf(message).map(([inner, text]) => [`${key}.${inner}`, text]);
    return (CALLS[key] ?? [[41, 52, 63, 74].map(String)]).map((args) => [key, message(...args)]);
  });
const figuresIn = (text) => text.match(/\b(41|52|63|74)\b/g)?.toSorted();

const SAMPLE_PATTERN = '^[0-9]{5}$';
const PUNCTUATION = ['labelled', 'comma', 'row'];
const SAME_AS_ENGLISH = {
  de: [...PUNCTUATION, 'kinds.string'],
  fr: ['comma', 'row', 'rowActions', 'type', 'kinds.date'],
  es: [...PUNCTUATION, 'no'],
  pt: [...PUNCTUATION, 'item'],
  ja: ['row'],
  zh: ['row'],
  ar: ['labelled', 'row'],
};

const SAME_IN_BUILDER = {
  de: [
    'json',
    'shelfText',
    'shelfLayout',
    'kindCode',
    'kindVariant',
    'numberedOption',
    'text',
    'typeText',
    'inputName',
  ],
  fr: [
    'json',
    'canvas',
    'kindDate',
    'kindImage',
    'kindCode',
    'kindGroup',
    'numberedOption',
    'pageQuestion',
    'pageMessages',
    'description',
    'options',
    'conditions',
    'condition',
    'testQuestion',
  ],
  es: ['json', 'no'],
  pt: ['json', 'shelfLayout'],
  ja: ['json'],
  zh: ['json'],
  ar: ['json'],
};

describe.each([de, fr, es, pt, ja, zh, ar])('$code', (locale) => {
  const source = textsOf({ ...en.messages, ...PARTS });
  const texts = textsOf(locale.messages);

  test('is exported by name and by default', async () => {
    const exported = await import(`../../src/locales/${locale.code}.ts`);
    expect({ ...exported }).toEqual({ [locale.code]: locale, default: locale });
    expect(locale.dir).toBe(locale === ar ? 'rtl' : undefined);
  });

  test('has every message, with all that is put into it', () => {
    const outline = (all) => all.map(([key, text]) => `${key} ${figuresIn(text)}`).toSorted();
    expect(outline(texts)).toEqual(outline(source));
    const isBroken = (text) => !text || /undefined|NaN|#|[{}]/.test(text.replace(SAMPLE_PATTERN, ''));
    expect(texts.filter(([, text]) => isBroken(text))).toEqual([]);
  });

  test('leaves nothing in English', () => {
    const same = texts.filter(([key, text]) => source.some((pair) => pair[0] === key && pair[1] === text));
    const listed: string[] = [
      ...SAME_AS_ENGLISH[locale.code],
      ...SAME_IN_BUILDER[locale.code].map((key) => `builder.${key}`),
    ];
    expect(same.map(([key]) => key).toSorted()).toEqual(listed.toSorted());
  });

  test('gives each kind of question in the builder its own name', () => {
    const names = texts.filter(([key]) => key.startsWith('builder.kind')).map(([, text]) => text);
    expect(names).toEqual([...new Set(names)]);
  });

  test('tells a limit that may be reached from one that may not', () => {
    const { tooSmall, tooBig } = locale.messages;
    for (const measure of ['number', 'date']) {
      const worded = [tooSmall, tooBig].flatMap((word) => [
        word(limit(measure, 5)),
        word(limit(measure, 5, false)),
      ]);
      expect(new Set(worded).size).toBe(4);
    }
  });
});

test('English is exported by name and by default', () => {
  expect(english).toBe(en);
  expect(en.messages.submit).toBe('Submit');
});

test.each([
  [en, ['0 words', '1 word', '2 words']],
  [de, ['0 Wörter', '1 Wort', '2 Wörter']],
  [fr, ['0 mot', '1 mot', '2 mots']],
  [es, ['0 palabras', '1 palabra', '2 palabras']],
  [pt, ['0 palavras', '1 palavra', '2 palavras']],
  [ja, ['0語', '1語', '2語']],
  [zh, ['0 个词', '1 个词', '2 个词']],
])('plurals in $code', ({ messages }, expected) => {
  expect([0, 1, 2].map((count) => messages.counter(count, undefined, 'words'))).toEqual(expected);
});

test('Arabic has six forms', () => {
  expect([0, 1, 2, 3, 11, 100, 103].map(ar.messages.errorCount)).toEqual([
    'لا أخطاء',
    'خطأ واحد',
    'خطآن',
    '3 أخطاء',
    '11 خطأً',
    '100 خطأ',
    '103 أخطاء',
  ]);
});

test.each([
  [de, ['1 Zeile', '12.345 Zeilen']],
  [fr, ['1 ligne', '12\u202f345 lignes']],
  [es, ['1 fila', '12.345 filas']],
  [pt, ['1 linha', '12.345 linhas']],
  [ja, ['1行', '12,345行']],
  [zh, ['1 行', '12,345 行']],
  [ar, ['صف واحد', '12,345 صفًا']],
])('rows are counted as $code writes numbers', ({ messages }, expected) => {
  expect([1, 12_345].map(messages.grid.rowCount)).toEqual(expected);
});

test('the English locale leaves each entry point to bring its own text', () => {
  expect(Object.keys(PARTS).filter((part) => part in en.messages)).toEqual([]);
});

test('a counted noun takes the case that its sentence needs', () => {
  expect(ar.messages.errorsElsewhere(2)).toBe('عرض خطأين في صفوف أخرى');
  expect(ar.messages.tooSmall(limit('text', 2))).toBe('أدخل ما لا يقل عن حرفين');
  expect(ar.messages.grid.rowCount(2)).toBe('صفان');
  expect(ar.messages.grid.removeRows(2)).toBe('إزالة صفين');
  expect(de.messages.counter(3, 10, 'words')).toBe('3 von 10 Wörtern');
});
