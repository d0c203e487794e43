import type { CsvMessages } from '../../parts/csv.js';
import { figure, rows } from './wording.js';

export const csv: Partial<CsvMessages> = {
  importCsv: 'CSVをインポート',
  exportCsv: 'CSVをエクスポート',
  file: 'CSVファイル',
  reading: (name) => `${name}を読み込み中…`,
  tooLarge: (megabytes) =>
    `ファイルが${figure(megabytes)} MBを超えています。分割してインポートしてください。`,
  tooManyRows: (count) => `ファイルが${rows(count)}を超えています。分割してインポートしてください。`,
  tooManyColumns: (count) => `ファイルが${figure(count)}列を超えています。不要な列を削除してください。`,
  workbook:
    'これはブック形式のファイルです。表計算ソフトでシートをCSVとして保存し、そのファイルをインポートしてください。',
  notText:
    'CSVではないか、文字コードが不明です。表計算ソフトでシートを「CSV UTF-8」として保存し、そのファイルをインポートしてください。',
  noRows: 'このファイルにはインポートできる行がありません。',
  openQuote: (row) =>
    `${row}行目に閉じられていない引用符があります。修正して、もう一度インポートしてください。`,
  readFailed: 'ファイルを読み込めませんでした。接続を確認して、もう一度お試しください。',

  title: (name) => `${name}をインポート`,
  headings: '見出し',
  headingsIn: (row, text) => `${row}行目：${text}`,
  noHeadings: '見出しなし',
  fileColumn: 'ファイルの列',
  targetColumn: 'インポート先',
  unnamed: (position) => `${position}列目`,
  skipColumn: 'インポートしない',
  locked: (labels) => `次の列は編集できないため、インポートされません：${labels}`,
  skipped: (count) => `一部の行では使えない列があるため、${figure(count)}件の値は除外されます。`,
  leaveOutTotal: (row) => `合計と思われる${row}行目を除外する`,
  whichPartIsYear: (text) => `${text}のどの部分が年ですか？`,
  firstPart: '最初',
  lastPart: '最後',
  whichOrder: (text) => `${text}では、日と月のどちらが先ですか？`,
  dayFirst: '日が先',
  monthFirst: '月が先',
  whichCentury: (text) => `${text}の年はどの範囲ですか？`,
  years: (first, last) => `${first}～${last}年`,
  whichDecimal: (text) => `${text}のような数値では、どちらが小数点ですか？`,
  decimalPoint: 'ピリオド（例：1,234.50）',
  decimalComma: 'カンマ（例：1.234,50）',
  matchFirst: 'インポートする列を1つ以上選んでください。',
  answerFirst: '続けるには、上の質問に回答してください。',
  checking: (done, count) => `${rows(count)}中${figure(done)}行目を確認中…`,
  noErrors: (count) => `${rows(count)}、エラーはありません。`,
  errors: (errors, count) =>
    `${rows(count)}、エラー${figure(errors)}件。このままインポートして、後で修正できます。`,
  laterChecks: '一部のチェックはインポート後に行われます。',
  errorIn: (row, message) => `${row}行目、${message}`,
  moreErrors: (count) => `ほか${figure(count)}件`,
  extraCells: (row) => `${row}行目のセルが見出しより多くなっています。値がずれていないか確認してください。`,
  overMaximum: (maximum, count, row) =>
    `リストの上限は${rows(maximum)}です。ファイルの${row}行目以降の${rows(count)}は除外されます。`,
  cancel: 'キャンセル',
  confirm: (count) => `${rows(count)}をインポート`,
  importing: 'インポート中…',
  imported: (count) => `${rows(count)}をインポートしました。`,
  exported: (count) => `${rows(count)}をエクスポートしました。`,
  leftOut: (labels) => `次の列は除外されます：${labels}`,
};
