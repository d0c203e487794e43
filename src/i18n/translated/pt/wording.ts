import { pluralsIn } from '../../plural.js';

export const figure = (count: number): string => count.toLocaleString('pt');
// The rules for "pt" make 0 singular, but people write "0 linhas" in Brazil too.
export const plural = /* @__PURE__ */ pluralsIn('pt-PT', figure);

export const rows = (count: number): string => plural(count, { one: '# linha', other: '# linhas' });
export const cells = (count: number): string => plural(count, { one: '# célula', other: '# células' });
export const answers = (count: number): string => plural(count, { one: '# resposta', other: '# respostas' });
