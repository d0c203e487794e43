import type { CsvMessages } from '../../parts/csv.js';
import { figure, plural, rows } from './wording.js';

export const csv: Partial<CsvMessages> = {
  importCsv: 'CSV importieren',
  exportCsv: 'CSV exportieren',
  file: 'CSV-Datei',
  reading: (name) => `${name} wird gelesen…`,
  tooLarge: (megabytes) =>
    `Diese Datei ist größer als ${figure(megabytes)} MB. Teilen Sie sie auf und importieren Sie jeden Teil.`,
  tooManyRows: (count) =>
    `Diese Datei hat mehr als ${rows(count)}. Teilen Sie sie auf und importieren Sie jeden Teil.`,
  tooManyColumns: (count) =>
    `Diese Datei hat mehr als ${figure(count)} Spalten. Entfernen Sie alle, die Sie nicht brauchen.`,
  workbook:
    'Das ist eine Arbeitsmappe. Speichern Sie das Blatt in Ihrer Tabellenkalkulation als CSV und importieren Sie diese Datei.',
  notText:
    'Diese Datei ist keine CSV-Datei, oder ihre Kodierung ist unbekannt. Speichern Sie das Blatt in Ihrer Tabellenkalkulation als „CSV UTF-8“ und importieren Sie diese Datei.',
  noRows: 'Diese Datei enthält keine Zeilen zum Importieren.',
  openQuote: (row) =>
    `In Zeile ${row} wird ein Anführungszeichen nicht geschlossen. Korrigieren Sie das und importieren Sie erneut.`,
  readFailed:
    'Die Datei konnte nicht gelesen werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',

  title: (name) => `${name} importieren`,
  headings: 'Überschriften',
  headingsIn: (row, text) => `Zeile ${row}: ${text}`,
  noHeadings: 'Die Datei hat keine',
  fileColumn: 'In der Datei',
  targetColumn: 'Importieren als',
  unnamed: (position) => `Spalte ${position}`,
  skipColumn: 'Nicht importieren',
  locked: (labels) => `Diese Spalten lassen sich nicht bearbeiten und werden nicht importiert: ${labels}`,
  skipped: (count) => {
    const counted = plural(count, { one: '# Wert wird', other: '# Werte werden' });
    return `${counted} ausgelassen, da manche Zeilen nicht jede Spalte annehmen.`;
  },
  leaveOutTotal: (row) => `Zeile ${row} auslassen, die wie eine Summe aussieht`,
  whichPartIsYear: (text) => `Welcher Teil von ${text} ist das Jahr?`,
  firstPart: 'Der erste',
  lastPart: 'Der letzte',
  whichOrder: (text) => `Was steht in ${text} zuerst, der Tag oder der Monat?`,
  dayFirst: 'Tag zuerst',
  monthFirst: 'Monat zuerst',
  whichCentury: (text) => `In welchem Jahrhundert liegt das Jahr in ${text}?`,
  years: (first, last) => `${first} bis ${last}`,
  whichDecimal: (text) => `Was ist in einer Zahl wie ${text} das Dezimalzeichen?`,
  decimalPoint: 'Der Punkt, wie in 1,234.50',
  decimalComma: 'Das Komma, wie in 1.234,50',
  matchFirst: 'Wählen Sie mindestens eine Spalte zum Importieren.',
  answerFirst: 'Beantworten Sie die Fragen oben, um fortzufahren.',
  checking: (done, count) => `Zeile ${figure(done)} von ${figure(count)} wird geprüft…`,
  noErrors: (count) => `${rows(count)}, ohne Fehler.`,
  errors: (errors, count) => {
    const counted = plural(errors, { one: '# Fehler', other: '# Fehlern' });
    return `${rows(count)}, mit ${counted}. Sie können jetzt importieren und danach korrigieren.`;
  },
  laterChecks: 'Einige Prüfungen laufen erst nach dem Import.',
  errorIn: (row, message) => `Zeile ${row}, ${message}`,
  moreErrors: (count) => `Und ${plural(count, { one: '# weiterer', other: '# weitere' })}`,
  extraCells: (row) =>
    `Zeile ${row} hat mehr Zellen, als es Überschriften gibt. Prüfen Sie, ob ihre Werte in den richtigen Spalten stehen.`,
  overMaximum: (maximum, count, row) => {
    const counted = plural(count, { one: 'wird # Zeile', other: 'werden # Zeilen' });
    return `Die Liste fasst höchstens ${rows(maximum)}. Ab Zeile ${row} ${counted} der Datei ausgelassen.`;
  },
  cancel: 'Abbrechen',
  confirm: (count) => `${rows(count)} importieren`,
  importing: 'Wird importiert…',
  imported: (count) => `${rows(count)} importiert.`,
  exported: (count) => `${rows(count)} exportiert.`,
  leftOut: (labels) => `Diese Spalten werden ausgelassen: ${labels}`,
};
