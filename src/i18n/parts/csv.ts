const rows = (count: number) => `${count} ${count === 1 ? 'row' : 'rows'}`;

export const csvMessages = {
  importCsv: 'Import CSV',
  exportCsv: 'Export CSV',
  file: 'CSV file',
  reading: (name: string) => `Reading ${name}…`,
  tooLarge: (megabytes: number) =>
    `This file is larger than ${megabytes} MB. Split it, and import each part.`,
  tooManyRows: (count: number) => `This file has more than ${rows(count)}. Split it, and import each part.`,
  tooManyColumns: (count: number) =>
    `This file has more than ${count} columns. Remove those that you do not need.`,
  workbook: 'This is a workbook. In your spreadsheet, save the sheet as CSV, and import that file.',
  notText:
    'This file is not CSV, or its encoding is unknown. In your spreadsheet, save the sheet as “CSV UTF-8”, and import that file.',
  noRows: 'This file has no rows to import.',
  openQuote: (row: number) =>
    `Row ${row} has a quotation mark that is never closed. Mend it, and import again.`,
  readFailed: 'The file could not be read. Check your connection, and try again.',

  title: (name: string) => `Import ${name}`,
  headings: 'Headings',
  headingsIn: (row: number, text: string) => `Row ${row}: ${text}`,
  noHeadings: 'The file has none',
  fileColumn: 'In the file',
  targetColumn: 'Import as',
  unnamed: (position: number) => `Column ${position}`,
  skipColumn: 'Do not import',
  locked: (labels: string) => `These columns cannot be edited, and are not imported: ${labels}`,
  skipped: (count: number) =>
    `${count} ${count === 1 ? 'value is' : 'values are'} left out, as some rows do not take every column.`,
  leaveOutTotal: (row: number) => `Leave out row ${row}, which looks like a total`,
  whichPartIsYear: (text: string) => `Which part of ${text} is the year?`,
  firstPart: 'The first',
  lastPart: 'The last',
  whichOrder: (text: string) => `Which comes first in ${text}, the day or the month?`,
  dayFirst: 'Day first',
  monthFirst: 'Month first',
  whichCentury: (text: string) => `Which century is the year in ${text} in?`,
  years: (first: number, last: number) => `${first} to ${last}`,
  whichDecimal: (text: string) => `Which is the decimal mark in a number such as ${text}?`,
  decimalPoint: 'The point, as in 1,234.50',
  decimalComma: 'The comma, as in 1.234,50',
  matchFirst: 'Choose at least one column to import.',
  answerFirst: 'Answer the questions above to go on.',
  checking: (done: number, count: number) => `Checking row ${done} of ${count}…`,
  noErrors: (count: number) => `${rows(count)}, with no errors.`,
  errors: (errors: number, count: number) =>
    `${rows(count)}, with ${errors} ${errors === 1 ? 'error' : 'errors'}. You can import now and mend ${errors === 1 ? 'it' : 'them'} afterwards.`,
  laterChecks: 'Some checks run only after the import.',
  errorIn: (row: number, message: string) => `Row ${row}, ${message}`,
  moreErrors: (count: number) => `And ${count} more`,
  extraCells: (row: number) =>
    `Row ${row} has more cells than there are headings. Check that its values line up.`,
  overMaximum: (maximum: number, count: number, row: number) =>
    `The list takes at most ${rows(maximum)}. This leaves out ${rows(count)} of the file, from row ${row} on.`,
  cancel: 'Cancel',
  confirm: (count: number) => `Import ${rows(count)}`,
  importing: 'Importing…',
  imported: (count: number) => `${rows(count)} imported.`,
  exported: (count: number) => `${rows(count)} exported.`,
  leftOut: (labels: string) => `These columns are left out: ${labels}`,
};

export type CsvMessages = typeof csvMessages;
