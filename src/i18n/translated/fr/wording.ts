import { pluralsIn } from '../../plural.js';

export const figure = (count: number): string => count.toLocaleString('fr');
export const plural = /* @__PURE__ */ pluralsIn('fr', figure);

export const rows = (count: number): string => plural(count, { one: '# ligne', other: '# lignes' });
export const cells = (count: number): string => plural(count, { one: '# cellule', other: '# cellules' });
export const answers = (count: number): string => plural(count, { one: '# réponse', other: '# réponses' });
