import { pluralsIn } from '../../plural.js';

export const figure = (count: number): string => count.toLocaleString('es');
export const plural = /* @__PURE__ */ pluralsIn('es', figure);

export const rows = (count: number): string => plural(count, { one: '# fila', other: '# filas' });
export const cells = (count: number): string => plural(count, { one: '# celda', other: '# celdas' });
export const answers = (count: number): string =>
  plural(count, { one: '# respuesta', other: '# respuestas' });
