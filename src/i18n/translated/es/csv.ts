import type { CsvMessages } from '../../parts/csv.js';
import { figure, plural, rows } from './wording.js';

export const csv: Partial<CsvMessages> = {
  importCsv: 'Importar CSV',
  exportCsv: 'Exportar CSV',
  file: 'Archivo CSV',
  reading: (name) => `Leyendo ${name}…`,
  tooLarge: (megabytes) => `Este archivo supera los ${figure(megabytes)} MB. Divídalo e importe cada parte.`,
  tooManyRows: (count) => `Este archivo tiene más de ${rows(count)}. Divídalo e importe cada parte.`,
  tooManyColumns: (count) =>
    `Este archivo tiene más de ${figure(count)} columnas. Elimine las que no necesite.`,
  workbook: 'Esto es un libro de hojas de cálculo. Guarde la hoja como CSV e importe ese archivo.',
  notText:
    'Este archivo no es CSV o su codificación es desconocida. Guarde la hoja de cálculo como «CSV UTF-8» e importe ese archivo.',
  noRows: 'Este archivo no tiene filas que importar.',
  openQuote: (row) => `La fila ${row} tiene unas comillas sin cerrar. Corríjala y vuelva a importar.`,
  readFailed: 'No se ha podido leer el archivo. Compruebe su conexión e inténtelo de nuevo.',

  title: (name) => `Importar ${name}`,
  headings: 'Encabezados',
  headingsIn: (row, text) => `Fila ${row}: ${text}`,
  noHeadings: 'El archivo no tiene',
  fileColumn: 'En el archivo',
  targetColumn: 'Importar como',
  unnamed: (position) => `Columna ${position}`,
  skipColumn: 'No importar',
  locked: (labels) => `Estas columnas no se pueden editar y no se importan: ${labels}`,
  skipped: (count) => {
    const counted = plural(count, { one: 'Se omite # valor', other: 'Se omiten # valores' });
    return `${counted} porque algunas filas no admiten todas las columnas.`;
  },
  leaveOutTotal: (row) => `Omitir la fila ${row}, que parece un total`,
  whichPartIsYear: (text) => `¿Qué parte de ${text} es el año?`,
  firstPart: 'La primera',
  lastPart: 'La última',
  whichOrder: (text) => `¿Qué va primero en ${text}, el día o el mes?`,
  dayFirst: 'Primero el día',
  monthFirst: 'Primero el mes',
  whichCentury: (text) => `¿De qué siglo es el año de ${text}?`,
  years: (first, last) => `De ${first} a ${last}`,
  whichDecimal: (text) => `¿Cuál es el separador decimal en un número como ${text}?`,
  decimalPoint: 'El punto, como en 1,234.50',
  decimalComma: 'La coma, como en 1.234,50',
  matchFirst: 'Elija al menos una columna para importar.',
  answerFirst: 'Responda a las preguntas anteriores para continuar.',
  checking: (done, count) => `Comprobando la fila ${figure(done)} de ${figure(count)}…`,
  noErrors: (count) => `${rows(count)}, sin errores.`,
  errors: (errors, count) => {
    const counted = plural(errors, { one: '# error', other: '# errores' });
    return `${rows(count)}, con ${counted}. Puede importar ahora y corregir después.`;
  },
  laterChecks: 'Algunas comprobaciones solo se hacen después de importar.',
  errorIn: (row, message) => `Fila ${row}, ${message}`,
  moreErrors: (count) => `Y ${figure(count)} más`,
  extraCells: (row) =>
    `La fila ${row} tiene más celdas que encabezados. Compruebe que sus valores están en las columnas correctas.`,
  overMaximum: (maximum, count, row) => {
    const counted = plural(count, { one: 'Se omite # fila', other: 'Se omiten # filas' });
    return `La lista admite como máximo ${rows(maximum)}. ${counted} del archivo, a partir de la fila ${row}.`;
  },
  cancel: 'Cancelar',
  confirm: (count) => `Importar ${rows(count)}`,
  importing: 'Importando…',
  imported: (count) => plural(count, { one: 'Se ha importado # fila.', other: 'Se han importado # filas.' }),
  exported: (count) => plural(count, { one: 'Se ha exportado # fila.', other: 'Se han exportado # filas.' }),
  leftOut: (labels) => `Se omiten estas columnas: ${labels}`,
};
