import { pluralsIn } from '../../plural.js';

export const figure = (count: number): string => count.toLocaleString('de');
export const plural = /* @__PURE__ */ pluralsIn('de', figure);

export const rows = (count: number): string => plural(count, { one: '# Zeile', other: '# Zeilen' });
export const cells = (count: number): string => plural(count, { one: '# Zelle', other: '# Zellen' });
export const answers = (count: number): string => plural(count, { one: '# Antwort', other: '# Antworten' });
