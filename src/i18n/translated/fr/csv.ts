import type { CsvMessages } from '../../parts/csv.js';
import { figure, plural, rows } from './wording.js';

export const csv: Partial<CsvMessages> = {
  importCsv: 'Importer un CSV',
  exportCsv: 'Exporter en CSV',
  file: 'Fichier CSV',
  reading: (name) => `Lecture de ${name}…`,
  tooLarge: (megabytes) =>
    `Ce fichier dépasse ${figure(megabytes)} Mo. Divisez-le et importez chaque partie.`,
  tooManyRows: (count) => `Ce fichier contient plus de ${rows(count)}. Divisez-le et importez chaque partie.`,
  tooManyColumns: (count) =>
    `Ce fichier contient plus de ${figure(count)} colonnes. Supprimez celles dont vous n’avez pas besoin.`,
  workbook:
    'Ce fichier est un classeur. Dans votre tableur, enregistrez la feuille au format CSV, puis importez ce fichier.',
  notText:
    'Ce fichier n’est pas un CSV, ou son encodage est inconnu. Dans votre tableur, enregistrez la feuille au format «\u00a0CSV UTF-8\u00a0», puis importez ce fichier.',
  noRows: 'Ce fichier ne contient aucune ligne à importer.',
  openQuote: (row) =>
    `La ligne ${row} contient un guillemet qui n’est jamais fermé. Corrigez-la et importez à nouveau.`,
  readFailed: 'Le fichier n’a pas pu être lu. Vérifiez votre connexion et réessayez.',

  title: (name) => `Importer ${name}`,
  headings: 'En-têtes',
  headingsIn: (row, text) => `Ligne ${row}\u00a0: ${text}`,
  noHeadings: 'Le fichier n’en a pas',
  fileColumn: 'Dans le fichier',
  targetColumn: 'Importer comme',
  unnamed: (position) => `Colonne ${position}`,
  skipColumn: 'Ne pas importer',
  locked: (labels) => `Ces colonnes ne sont pas modifiables et ne sont pas importées\u00a0: ${labels}`,
  skipped: (count) => {
    const counted = plural(count, { one: '# valeur est ignorée', other: '# valeurs sont ignorées' });
    return `${counted}, car certaines lignes n’acceptent pas toutes les colonnes.`;
  },
  leaveOutTotal: (row) => `Ignorer la ligne ${row}, qui ressemble à un total`,
  whichPartIsYear: (text) => `Dans ${text}, quelle partie est l’année\u00a0?`,
  firstPart: 'La première',
  lastPart: 'La dernière',
  whichOrder: (text) => `Dans ${text}, qu’est-ce qui vient en premier, le jour ou le mois\u00a0?`,
  dayFirst: 'Le jour d’abord',
  monthFirst: 'Le mois d’abord',
  whichCentury: (text) => `Dans ${text}, de quel siècle est l’année\u00a0?`,
  years: (first, last) => `De ${first} à ${last}`,
  whichDecimal: (text) => `Quel est le séparateur décimal dans un nombre comme ${text}\u00a0?`,
  decimalPoint: 'Le point, comme dans 1,234.50',
  decimalComma: 'La virgule, comme dans 1.234,50',
  matchFirst: 'Choisissez au moins une colonne à importer.',
  answerFirst: 'Répondez aux questions ci-dessus pour continuer.',
  checking: (done, count) => `Vérification de la ligne ${figure(done)} sur ${figure(count)}…`,
  noErrors: (count) => `${rows(count)}, sans erreur.`,
  errors: (errors, count) => {
    const counted = plural(errors, { one: '# erreur', other: '# erreurs' });
    return `${rows(count)}, avec ${counted}. Vous pouvez importer maintenant et corriger ensuite.`;
  },
  laterChecks: 'Certaines vérifications n’ont lieu qu’après l’importation.',
  errorIn: (row, message) => `Ligne ${row}, ${message}`,
  moreErrors: (count) => `Et ${plural(count, { one: '# autre', other: '# autres' })}`,
  extraCells: (row) =>
    `La ligne ${row} a plus de cellules qu’il n’y a d’en-têtes. Vérifiez que ses valeurs sont dans les bonnes colonnes.`,
  overMaximum: (maximum, count, row) => {
    const counted = plural(count, {
      one: '# ligne du fichier est ignorée',
      other: '# lignes du fichier sont ignorées',
    });
    return `La liste accepte au maximum ${rows(maximum)}. À partir de la ligne ${row}, ${counted}.`;
  },
  cancel: 'Annuler',
  confirm: (count) => `Importer ${rows(count)}`,
  importing: 'Importation…',
  imported: (count) => plural(count, { one: '# ligne importée.', other: '# lignes importées.' }),
  exported: (count) => plural(count, { one: '# ligne exportée.', other: '# lignes exportées.' }),
  leftOut: (labels) => `Ces colonnes sont omises\u00a0: ${labels}`,
};
