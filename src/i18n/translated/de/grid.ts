import type { GridMessages } from '../../parts/grid.js';
import { cells, plural, rows } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: 'Navigieren Sie mit den Pfeiltasten. Tippen Sie oder drücken Sie F2, um eine Zelle zu bearbeiten.',
  newRow: 'Neue Zeile',
  typeToAdd: 'Hier tippen oder einfügen, um Zeilen hinzuzufügen',
  noRows: 'Keine Zeilen',
  noMatches: 'Keine Zeile passt zum Filter',
  filter: (label) => `${label} filtern`,
  nextError: 'Nächster Fehler',
  noErrors: 'Es gibt keine Fehler.',
  sortedUp: (column) => `Aufsteigend nach ${column} sortiert.`,
  sortedDown: (column) => `Absteigend nach ${column} sortiert.`,
  unsorted: 'Die Zeilen stehen in ihrer ursprünglichen Reihenfolge.',

  selectRow: (name) => `${name} auswählen`,
  selectAll: 'Alle Zeilen auswählen',
  rowCount: rows,
  selected: (count) => `${rows(count)} ausgewählt`,
  removeRows: (count) => `${rows(count)} entfernen`,
  confirmRemoveRows: (count) => `${rows(count)} entfernen?`,
  duplicateRows: (count) => `${rows(count)} duplizieren`,
  duplicated: (count) => `${rows(count)} dupliziert.`,
  setColumn: 'Spalte ausfüllen',
  setColumnIn: (count) => `Eine Spalte in ${rows(count)} ausfüllen`,
  column: 'Spalte',
  apply: 'Übernehmen',

  copied: (count) => `${cells(count)} kopiert.`,
  pasted: (count) => `${cells(count)} eingefügt.`,
  cleared: (count) => `${cells(count)} geleert.`,
  filled: (count) => `${cells(count)} ausgefüllt.`,
  rowsAdded: (count) => `${rows(count)} hinzugefügt.`,
  headingsLeftOut: 'Die Überschriften wurden ausgelassen.',
  shortYears: (first, last) => `Zweistellige Jahre wurden als ${first} bis ${last} gelesen.`,
  lostDigits: (column, text) =>
    `Bei ${text} in ${column} fehlen möglicherweise Ziffern. Formatieren Sie die Spalte in Ihrer Tabellenkalkulation so, dass alle zu sehen sind.`,
  dayCount: (column, text) =>
    `${text} in ${column} ist möglicherweise ein als Zahl angezeigtes Datum. Formatieren Sie die Spalte in Ihrer Tabellenkalkulation als Datum.`,
  otherNotation: (column, text, other) =>
    `Prüfen Sie ${column}: ${text} wurde möglicherweise falsch gelesen, da ${other} anders geschrieben ist, als dieses Formular erwartet.`,
  skipped: (count, columns) => {
    const counted = plural(count, {
      one: '# nicht bearbeitbare Zelle',
      other: '# nicht bearbeitbare Zellen',
    });
    return `${counted} übersprungen: ${columns}.`;
  },
  skippedReadOnly: (count, columns) => {
    const counted = plural(count, { one: '# schreibgeschützte Zelle', other: '# schreibgeschützte Zellen' });
    return `${counted} übersprungen: ${columns}.`;
  },
  secretsLeftOut: (columns) => `Als vertraulich ausgelassen: ${columns}.`,
  rowsPastMaximum: (count, max) => {
    const counted = plural(count, { one: '# Zeile wurde', other: '# Zeilen wurden' });
    return `${counted} nicht eingefügt, da das Maximum bei ${rows(max)} liegt.`;
  },
  rowsPastEnd: (count) => {
    const counted = plural(count, { one: '# Zeile wurde', other: '# Zeilen wurden' });
    return `${counted} nicht eingefügt, da sich keine Zeilen hinzufügen lassen.`;
  },
  columnsPastEnd: (count) => {
    const counted = plural(count, {
      one: '# Spalte hatte keinen Platz und wurde',
      other: '# Spalten hatten keinen Platz und wurden',
    });
    return `${counted} nicht eingefügt.`;
  },
  pasteTooLarge: (max) => `Es wurde nichts eingefügt. Fügen Sie höchstens ${cells(max)} auf einmal ein.`,
  readOnly: (column) => `${column} ist schreibgeschützt.`,
  pasting: (count) => `${plural(count, { one: '# Zeile wird', other: '# Zeilen werden' })} eingefügt…`,
  working: (count) => `${plural(count, { one: '# Zeile wird', other: '# Zeilen werden' })} verarbeitet…`,
};
