import type { CsvMessages } from '../../parts/csv.js';
import { figure, plural, rows } from './wording.js';

export const csv: Partial<CsvMessages> = {
  importCsv: 'Importar CSV',
  exportCsv: 'Exportar CSV',
  file: 'Arquivo CSV',
  reading: (name) => `Lendo ${name}…`,
  tooLarge: (megabytes) => `Este arquivo tem mais de ${figure(megabytes)} MB. Divida-o e importe cada parte.`,
  tooManyRows: (count) => `Este arquivo tem mais de ${rows(count)}. Divida-o e importe cada parte.`,
  tooManyColumns: (count) =>
    `Este arquivo tem mais de ${figure(count)} colunas. Remova as que não forem necessárias.`,
  workbook:
    'Isto é uma pasta de trabalho. No editor de planilhas, salve a planilha como CSV e importe esse arquivo.',
  notText:
    'Este arquivo não é CSV ou tem uma codificação desconhecida. No editor de planilhas, salve a planilha como “CSV UTF-8” e importe esse arquivo.',
  noRows: 'Este arquivo não tem linhas para importar.',
  openQuote: (row) => `A linha ${row} tem aspas que não foram fechadas. Corrija-a e importe novamente.`,
  readFailed: 'Não foi possível ler o arquivo. Verifique sua conexão e tente novamente.',

  title: (name) => `Importar ${name}`,
  headings: 'Cabeçalhos',
  headingsIn: (row, text) => `Linha ${row}: ${text}`,
  noHeadings: 'O arquivo não tem',
  fileColumn: 'No arquivo',
  targetColumn: 'Importar como',
  unnamed: (position) => `Coluna ${position}`,
  skipColumn: 'Não importar',
  locked: (labels) => `Estas colunas não podem ser editadas e não são importadas: ${labels}`,
  skipped: (count) => {
    const counted = plural(count, { one: '# valor fica', other: '# valores ficam' });
    return `${counted} de fora porque algumas linhas não aceitam todas as colunas.`;
  },
  leaveOutTotal: (row) => `Ignorar a linha ${row}, que parece ser um total`,
  whichPartIsYear: (text) => `Qual parte de ${text} é o ano?`,
  firstPart: 'A primeira',
  lastPart: 'A última',
  whichOrder: (text) => `O que vem primeiro em ${text}, o dia ou o mês?`,
  dayFirst: 'Primeiro o dia',
  monthFirst: 'Primeiro o mês',
  whichCentury: (text) => `De que século é o ano em ${text}?`,
  years: (first, last) => `De ${first} a ${last}`,
  whichDecimal: (text) => `Qual é o separador decimal em um número como ${text}?`,
  decimalPoint: 'O ponto, como em 1,234.50',
  decimalComma: 'A vírgula, como em 1.234,50',
  matchFirst: 'Escolha pelo menos uma coluna para importar.',
  answerFirst: 'Responda às perguntas acima para continuar.',
  checking: (done, count) => `Verificando a linha ${figure(done)} de ${figure(count)}…`,
  noErrors: (count) => `${rows(count)}, sem erros.`,
  errors: (errors, count) => {
    const counted = plural(errors, { one: '# erro', other: '# erros' });
    return `${rows(count)}, com ${counted}. Você pode importar agora e corrigir depois.`;
  },
  laterChecks: 'Algumas verificações só são feitas após a importação.',
  errorIn: (row, message) => `Linha ${row}, ${message}`,
  moreErrors: (count) => `E mais ${figure(count)}`,
  extraCells: (row) =>
    `A linha ${row} tem mais células do que cabeçalhos. Verifique se os valores estão nas colunas certas.`,
  overMaximum: (maximum, count, row) => {
    const counted = plural(count, { one: '# linha do arquivo fica', other: '# linhas do arquivo ficam' });
    return `A lista aceita no máximo ${rows(maximum)}. ${counted} de fora, a partir da linha ${row}.`;
  },
  cancel: 'Cancelar',
  confirm: (count) => `Importar ${rows(count)}`,
  importing: 'Importando…',
  imported: (count) => plural(count, { one: '# linha importada.', other: '# linhas importadas.' }),
  exported: (count) => plural(count, { one: '# linha exportada.', other: '# linhas exportadas.' }),
  leftOut: (labels) => `Estas colunas ficam de fora: ${labels}`,
};
