import type { GridMessages } from '../../parts/grid.js';
import { cells, plural, rows } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: 'Use las teclas de flecha para moverse. Escriba o pulse F2 para editar una celda.',
  newRow: 'Nueva fila',
  typeToAdd: 'Escriba o pegue aquí para añadir filas',
  noRows: 'No hay filas',
  noMatches: 'Ninguna fila coincide con el filtro',
  filter: (label) => `Filtrar «${label}»`,
  nextError: 'Error siguiente',
  noErrors: 'No hay errores.',
  sortedUp: (column) => `Orden ascendente por «${column}».`,
  sortedDown: (column) => `Orden descendente por «${column}».`,
  unsorted: 'Las filas están en su orden original.',

  selectRow: (name) => `Seleccionar «${name}»`,
  selectAll: 'Seleccionar todas las filas',
  rowCount: rows,
  selected: (count) => plural(count, { one: '# fila seleccionada', other: '# filas seleccionadas' }),
  removeRows: (count) => `Eliminar ${rows(count)}`,
  confirmRemoveRows: (count) => `¿Eliminar ${rows(count)}?`,
  duplicateRows: (count) => `Duplicar ${rows(count)}`,
  duplicated: (count) =>
    plural(count, { one: 'Se ha duplicado # fila.', other: 'Se han duplicado # filas.' }),
  setColumn: 'Rellenar columna',
  setColumnIn: (count) => `Rellenar una columna en ${rows(count)}`,
  column: 'Columna',
  apply: 'Aplicar',

  copied: (count) => plural(count, { one: 'Se ha copiado # celda.', other: 'Se han copiado # celdas.' }),
  pasted: (count) => plural(count, { one: 'Se ha pegado # celda.', other: 'Se han pegado # celdas.' }),
  cleared: (count) => plural(count, { one: 'Se ha borrado # celda.', other: 'Se han borrado # celdas.' }),
  filled: (count) => plural(count, { one: 'Se ha rellenado # celda.', other: 'Se han rellenado # celdas.' }),
  rowsAdded: (count) => plural(count, { one: 'Se ha añadido # fila.', other: 'Se han añadido # filas.' }),
  headingsLeftOut: 'Se han omitido los encabezados.',
  shortYears: (first, last) => `Los años de dos cifras se han leído como de ${first} a ${last}.`,
  lostDigits: (column, text) =>
    `${column} contiene ${text}, que puede haber perdido cifras. En la hoja de cálculo, esa columna necesita un formato que las muestre todas.`,
  dayCount: (column, text) =>
    `${column} contiene ${text}, que puede ser una fecha mostrada como número. En la hoja de cálculo, esa columna necesita formato de fecha.`,
  otherNotation: (column, text, other) =>
    `Conviene revisar ${column}: ${text} puede haberse leído mal, ya que ${other} no está escrito como espera este formulario.`,
  skipped: (count, columns) => {
    const counted = plural(count, {
      one: 'Se ha omitido # celda no editable',
      other: 'Se han omitido # celdas no editables',
    });
    return `${counted}: ${columns}.`;
  },
  skippedReadOnly: (count, columns) => {
    const counted = plural(count, { one: 'Se ha omitido # celda', other: 'Se han omitido # celdas' });
    return `${counted} de solo lectura: ${columns}.`;
  },
  secretsLeftOut: (columns) => `Datos confidenciales omitidos: ${columns}.`,
  rowsPastMaximum: (count, max) => {
    const counted = plural(count, { one: 'No se ha pegado # fila', other: 'No se han pegado # filas' });
    return `${counted} porque el máximo es de ${rows(max)}.`;
  },
  rowsPastEnd: (count) => {
    const counted = plural(count, { one: 'No se ha pegado # fila', other: 'No se han pegado # filas' });
    return `${counted} porque no se pueden añadir filas.`;
  },
  columnsPastEnd: (count) => {
    const counted = plural(count, { one: 'No se ha pegado # columna', other: 'No se han pegado # columnas' });
    return `${counted} por falta de espacio.`;
  },
  pasteTooLarge: (max) => `No se ha pegado nada. Pegue como máximo ${cells(max)} a la vez.`,
  readOnly: (column) => `«${column}» es de solo lectura.`,
  pasting: (count) => `Pegando ${rows(count)}…`,
  working: (count) => `Procesando ${rows(count)}…`,
};
