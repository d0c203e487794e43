import type { GridMessages } from '../../parts/grid.js';
import { cells, plural, rows } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: 'Use as teclas de seta para navegar. Digite ou pressione F2 para editar uma célula.',
  newRow: 'Nova linha',
  typeToAdd: 'Digite ou cole aqui para adicionar linhas',
  noRows: 'Nenhuma linha',
  noMatches: 'Nenhuma linha corresponde ao filtro',
  filter: (label) => `Filtrar “${label}”`,
  nextError: 'Próximo erro',
  noErrors: 'Não há erros.',
  sortedUp: (column) => `Ordem crescente por “${column}”.`,
  sortedDown: (column) => `Ordem decrescente por “${column}”.`,
  unsorted: 'As linhas estão na ordem original.',

  selectRow: (name) => `Selecionar “${name}”`,
  selectAll: 'Selecionar todas as linhas',
  rowCount: rows,
  selected: (count) => plural(count, { one: '# linha selecionada', other: '# linhas selecionadas' }),
  removeRows: (count) => `Remover ${rows(count)}`,
  confirmRemoveRows: (count) => `Remover ${rows(count)}?`,
  duplicateRows: (count) => `Duplicar ${rows(count)}`,
  duplicated: (count) => plural(count, { one: '# linha duplicada.', other: '# linhas duplicadas.' }),
  setColumn: 'Preencher coluna',
  setColumnIn: (count) => `Preencher uma coluna em ${rows(count)}`,
  column: 'Coluna',
  apply: 'Aplicar',

  copied: (count) => plural(count, { one: '# célula copiada.', other: '# células copiadas.' }),
  pasted: (count) => plural(count, { one: '# célula colada.', other: '# células coladas.' }),
  cleared: (count) => plural(count, { one: '# célula limpa.', other: '# células limpas.' }),
  filled: (count) => plural(count, { one: '# célula preenchida.', other: '# células preenchidas.' }),
  rowsAdded: (count) => plural(count, { one: '# linha adicionada.', other: '# linhas adicionadas.' }),
  headingsLeftOut: 'Os cabeçalhos foram ignorados.',
  shortYears: (first, last) => `Os anos de dois dígitos foram lidos como de ${first} a ${last}.`,
  lostDigits: (column, text) =>
    `${column} contém ${text}, que pode ter perdido dígitos. Na planilha, formate essa coluna para mostrar todos eles.`,
  dayCount: (column, text) =>
    `${column} contém ${text}, que pode ser uma data exibida como número. Na planilha, formate essa coluna como data.`,
  otherNotation: (column, text, other) =>
    `Verifique ${column}: ${text} pode ter sido lido errado, pois ${other} não está escrito como este formulário espera.`,
  skipped: (count, columns) => {
    const counted = plural(count, {
      one: '# célula não editável ignorada',
      other: '# células não editáveis ignoradas',
    });
    return `${counted}: ${columns}.`;
  },
  skippedReadOnly: (count, columns) => {
    const counted = plural(count, {
      one: '# célula somente leitura ignorada',
      other: '# células somente leitura ignoradas',
    });
    return `${counted}: ${columns}.`;
  },
  secretsLeftOut: (columns) => `Dados confidenciais omitidos: ${columns}.`,
  rowsPastMaximum: (count, max) => {
    const counted = plural(count, { one: '# linha não foi colada', other: '# linhas não foram coladas' });
    return `${counted} porque o máximo é de ${rows(max)}.`;
  },
  rowsPastEnd: (count) => {
    const counted = plural(count, { one: '# linha não foi colada', other: '# linhas não foram coladas' });
    return `${counted} porque não é possível adicionar linhas.`;
  },
  columnsPastEnd: (count) =>
    plural(count, {
      one: '# coluna não coube e não foi colada.',
      other: '# colunas não couberam e não foram coladas.',
    }),
  pasteTooLarge: (max) => `Nada foi colado. Cole no máximo ${cells(max)} por vez.`,
  readOnly: (column) => `“${column}” é somente leitura.`,
  pasting: (count) => `Colando ${rows(count)}…`,
  working: (count) => `Processando ${rows(count)}…`,
};
