import type { GridMessages } from '../../parts/grid.js';
import { cells, plural, rows } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: 'Déplacez-vous avec les touches fléchées. Saisissez du texte ou appuyez sur F2 pour modifier une cellule.',
  newRow: 'Nouvelle ligne',
  typeToAdd: 'Saisissez ou collez ici pour ajouter des lignes',
  noRows: 'Aucune ligne',
  noMatches: 'Aucune ligne ne correspond au filtre',
  filter: (label) => `Filtrer «\u00a0${label}\u00a0»`,
  nextError: 'Erreur suivante',
  noErrors: 'Il n’y a aucune erreur.',
  sortedUp: (column) => `Tri croissant par «\u00a0${column}\u00a0».`,
  sortedDown: (column) => `Tri décroissant par «\u00a0${column}\u00a0».`,
  unsorted: 'Les lignes sont dans leur ordre d’origine.',

  selectRow: (name) => `Sélectionner «\u00a0${name}\u00a0»`,
  selectAll: 'Sélectionner toutes les lignes',
  rowCount: rows,
  selected: (count) => plural(count, { one: '# ligne sélectionnée', other: '# lignes sélectionnées' }),
  removeRows: (count) => `Supprimer ${rows(count)}`,
  confirmRemoveRows: (count) => `Supprimer ${rows(count)}\u00a0?`,
  duplicateRows: (count) => `Dupliquer ${rows(count)}`,
  duplicated: (count) => plural(count, { one: '# ligne dupliquée.', other: '# lignes dupliquées.' }),
  setColumn: 'Remplir une colonne',
  setColumnIn: (count) => `Remplir une colonne dans ${rows(count)}`,
  column: 'Colonne',
  apply: 'Appliquer',

  copied: (count) => plural(count, { one: '# cellule copiée.', other: '# cellules copiées.' }),
  pasted: (count) => plural(count, { one: '# cellule collée.', other: '# cellules collées.' }),
  cleared: (count) => plural(count, { one: '# cellule effacée.', other: '# cellules effacées.' }),
  filled: (count) => plural(count, { one: '# cellule remplie.', other: '# cellules remplies.' }),
  rowsAdded: (count) => plural(count, { one: '# ligne ajoutée.', other: '# lignes ajoutées.' }),
  headingsLeftOut: 'Les en-têtes ont été ignorés.',
  shortYears: (first, last) => `Les années à deux chiffres ont été lues comme allant de ${first} à ${last}.`,
  lostDigits: (column, text) =>
    `${column} contient ${text}, qui a peut-être perdu des chiffres. Dans votre tableur, formatez cette colonne pour tous les afficher.`,
  dayCount: (column, text) =>
    `${column} contient ${text}, qui est peut-être une date affichée comme un nombre. Dans votre tableur, mettez cette colonne au format date.`,
  otherNotation: (column, text, other) =>
    `Vérifiez ${column}\u00a0: ${text} a peut-être été mal lu, car ${other} n’est pas écrit comme ce formulaire l’attend.`,
  skipped: (count, columns) => {
    const counted = plural(count, {
      one: '# cellule non modifiable ignorée',
      other: '# cellules non modifiables ignorées',
    });
    return `${counted}\u00a0: ${columns}.`;
  },
  skippedReadOnly: (count, columns) => {
    const counted = plural(count, {
      one: '# cellule en lecture seule ignorée',
      other: '# cellules en lecture seule ignorées',
    });
    return `${counted}\u00a0: ${columns}.`;
  },
  secretsLeftOut: (columns) => `Données sensibles omises\u00a0: ${columns}.`,
  rowsPastMaximum: (count, max) => {
    const counted = plural(count, {
      one: '# ligne n’a pas été collée',
      other: '# lignes n’ont pas été collées',
    });
    return `${counted}, car le maximum est de ${rows(max)}.`;
  },
  rowsPastEnd: (count) => {
    const counted = plural(count, {
      one: '# ligne n’a pas été collée',
      other: '# lignes n’ont pas été collées',
    });
    return `${counted}, car aucune ligne ne peut être ajoutée.`;
  },
  columnsPastEnd: (count) => {
    const counted = plural(count, {
      one: '# colonne n’a pas été collée',
      other: '# colonnes n’ont pas été collées',
    });
    return `${counted}, faute de place.`;
  },
  pasteTooLarge: (max) => `Rien n’a été collé. Collez au maximum ${cells(max)} à la fois.`,
  readOnly: (column) => `«\u00a0${column}\u00a0» est en lecture seule.`,
  pasting: (count) => `Collage de ${rows(count)}…`,
  working: (count) => `Traitement de ${rows(count)}…`,
};
