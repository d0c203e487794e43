import { pluralsIn } from '../i18n/plural.js';
import type { Locale, Messages } from '../i18n/messages.js';
import { builder } from '../i18n/translated/fr/builder.js';
import { collaboration } from '../i18n/translated/fr/collaboration.js';
import { csv } from '../i18n/translated/fr/csv.js';
import { grid } from '../i18n/translated/fr/grid.js';
import { publishing } from '../i18n/translated/fr/publishing.js';

const plural = /* @__PURE__ */ pluralsIn('fr');
const CHARACTERS = { one: '# caractère', other: '# caractères' };
const WORDS = { one: '# mot', other: '# mots' };
const ITEMS = { one: '# élément', other: '# éléments' };
const errors = (count: number) => plural(count, { one: '# erreur', other: '# erreurs' });

/** A name is quoted, so that no article or ending has to agree with it. */
const quoted = (text: string) => `«\u00a0${text}\u00a0»`;

const messages: Messages = {
  required: 'Ce champ est obligatoire',
  tickRequired: 'Vous devez cocher cette case',
  invalid: 'Cette valeur n’est pas valide',
  wrongType: 'La valeur enregistrée n’est pas du bon type. Saisissez-la à nouveau',
  notANumber: 'Saisissez un nombre',
  notAnInteger: 'Saisissez un nombre entier',
  inexactNumber: 'Ce nombre est trop grand pour être enregistré avec exactitude',
  undoRemoval: 'Annuler la suppression',
  optionCount: (count) => `${count} choix`,
  tooMany: (count, unit) =>
    `${count} ${unit === 'words' ? plural(count, { one: 'mot', other: 'mots' }) : plural(count, { one: 'caractère', other: 'caractères' })} de trop`,
  addSetting: 'Ajouter un paramètre',
  addSettingTo: (name) => `Ajouter un paramètre à ${quoted(name)}`,
  otherSetting: 'Autre paramètre, à nommer',
  searchSettings: 'Rechercher un paramètre',
  typeForMore: 'Saisissez du texte pour trouver les autres',
  saveConflict: 'Non enregistré. Choisissez la version à garder.',
  showConflict: 'Voir où',
  keepMine: 'Garder ma version',
  useTheirs: 'Utiliser l’autre version',
  theyChanged: (value) => `Quelqu’un d’autre a remplacé ceci par «\u00a0${value}\u00a0».`,
  theyCleared: 'Quelqu’un d’autre a effacé ceci.',
  theyRemoved: 'Quelqu’un d’autre a supprimé ceci pendant que vous le modifiiez.',
  theyChangedRemoved: (value) =>
    `Quelqu’un d’autre a modifié un élément que vous avez supprimé\u00a0: «\u00a0${value}\u00a0».`,
  conflictsAt: (labels) => `Quelqu’un d’autre a changé ce que vous modifiez\u00a0: ${labels}`,
  settleFirst: (labels) => `Choisissez la version à garder avant d’enregistrer\u00a0: ${labels}`,
  showLess: 'Moins',
  writeAs: (name) => `Indiquer ${quoted(name)} sous forme de`,
  ambiguousNumber: (whole, fraction) =>
    `Cela peut signifier ${whole} ou ${fraction}. Saisissez le nombre voulu`,
  ambiguousList: (text) =>
    `«\u00a0${text}\u00a0» peut être un nombre ou plusieurs. Retirez les virgules et les espaces, ou séparez les nombres par un point-virgule`,
  wrongCurrency: (currency) => `Saisissez un montant en ${currency}`,
  saveRedirected: 'Le serveur a redirigé la requête. Vous devez peut-être vous reconnecter.',
  draftMissing: 'Ces réponses ne sont pas conservées dans un brouillon. Indiquez-les à nouveau\u00a0:',
  draftDiscarded: 'Votre brouillon a été supprimé.',
  undoDiscard: 'Rétablir',
  tooManyDigits: 'Ce nombre a trop de chiffres pour être enregistré exactement',
  shortYear: 'Saisissez l’année sur quatre chiffres',
  inexactJsonNumber: (number, line) =>
    `Ligne ${line}\u00a0: le nombre ${number} ne peut pas être enregistré exactement. Raccourcissez-le ou mettez-le entre guillemets`,
  repeatedJsonKey: (key, line) =>
    `Ligne ${line}\u00a0: la clé ${key} figure déjà dans cet objet. Supprimez-en une ou renommez-la`,
  jsonCharacter: (character, line) =>
    `Ligne ${line}\u00a0: JSON n’admet ${character} qu’entre guillemets droits doubles`,
  onLine: (line, message) => `Ligne ${line}\u00a0: ${message}`,
  missingZone: 'L’heure enregistrée n’a pas de fuseau horaire. Confirmez-la ou modifiez-la',
  otherTimeFormat: 'L’heure enregistrée est dans un autre format. Confirmez-la ou modifiez-la',
  confirmTime: (zone) => `Confirmer dans le fuseau ${zone}`,
  notAnOption: (text) => `« ${text} » ne fait pas partie des options`,
  notYesOrNo: (text) => `« ${text} » n’est ni oui ni non`,
  total: 'Totaux',
  unmatchedText: 'Aucune option ne porte ce nom. Choisissez-en une ou effacez le texte',
  invalidDuration: 'Saisissez une durée avec ses unités, comme 1h 30min',
  invalidColor: (example) => `Saisissez une couleur comme ${example}`,
  inherited: 'Hérité',
  moreAbout: (label) => `En savoir plus sur ${label}`,
  inexactAnswer: (number) =>
    `La réponse contient le nombre ${number}, qui ne peut pas être conservé exactement.`,
  invalidDate: 'Saisissez une date valide',
  invalidTime: 'Saisissez une heure valide',
  incompleteDate: 'Saisissez la date ou l’heure en entier',
  skippedTime:
    'Cette heure n’existe pas en raison du changement d’heure. Saisissez une heure antérieure ou postérieure',
  invalidJson: 'Saisissez du JSON valide',
  invalidFormat: 'Respectez le format demandé',
  invalidEmail: 'Saisissez une adresse e-mail, par exemple nom@example.com',
  invalidUrl: 'Saisissez une adresse web, par exemple https://example.com',
  invalidPhone: 'Saisissez un numéro de téléphone avec l’indicatif du pays, par exemple +33199001234',
  invalidChoice: 'Choisissez l’une des options',
  invalidFileType: 'Choisissez un fichier d’un type accepté',
  ambiguous: 'La saisie correspond à plusieurs options. Elle ne doit correspondre qu’à une seule',
  duplicate: 'Cet élément figure déjà dans la liste',
  checkFailed: 'La vérification n’a pas pu être effectuée. Réessayez',
  submitFailed: 'Le formulaire n’a pas pu être envoyé. Réessayez',
  tooMuch: 'Cela dépasse ce que le serveur accepte',
  unreadable: 'Le serveur n’a pas pu lire les données envoyées',
  lowercase: 'Utilisez uniquement des minuscules',
  uppercase: 'Utilisez uniquement des majuscules',
  invalidNamed: (format) => `Saisissez une valeur valide au format ${format}`,
  startsWith: (text) => `Commencez par ${quoted(text)}`,
  endsWith: (text) => `Terminez par ${quoted(text)}`,
  includes: (text) => `La saisie doit contenir ${quoted(text)}`,
  multipleOf: (step) => `Saisissez un multiple de ${step}`,
  oneRequired: (labels) => `Remplissez l’un de ces champs\u00a0: ${labels}`,
  unknownKeys: (keys) => `Ces valeurs enregistrées ne sont pas autorisées\u00a0: ${keys}`,
  exactly: ({ measure, count, text }) => {
    if (measure === 'file') return `Choisissez un fichier d’exactement ${text}`;
    return measure === 'text'
      ? `Saisissez exactement ${plural(count, CHARACTERS)}`
      : `Indiquez exactement ${plural(count, ITEMS)}`;
  },
  tooSmall: ({ measure, count, text, inclusive }) =>
    ({
      text: `Saisissez au moins ${plural(count, CHARACTERS)}`,
      items: `Indiquez au moins ${plural(count, ITEMS)}`,
      number: `Saisissez un nombre supérieur ${inclusive ? 'ou égal ' : ''}à ${text}`,
      date: `Saisissez une date ${inclusive ? 'à partir du' : 'postérieure au'} ${text}`,
      file: `Choisissez un fichier d’au moins ${text}`,
    })[measure],
  tooBig: ({ measure, count, text, inclusive }) =>
    ({
      text: `Saisissez au maximum ${plural(count, CHARACTERS)}`,
      items: `Indiquez au maximum ${plural(count, ITEMS)}`,
      number: `Saisissez un nombre inférieur ${inclusive ? 'ou égal ' : ''}à ${text}`,
      date: `Saisissez une date antérieure ${inclusive ? 'ou égale ' : ''}au ${text}`,
      file: `Choisissez un fichier de ${text} au maximum`,
    })[measure],
  labelled: (label, message) => `${label}\u00a0: ${message}`,
  comma: ', ',

  submit: 'Envoyer',
  summary: 'Il y a un problème',
  checking: 'Vérification…',
  applyChoice: (label) => `Appliquer ${quoted(label)}`,
  enterAgain:
    'Les mots de passe et les fichiers ne sont pas conservés d’une étape à l’autre. Fournissez-les à nouveau.',
  choose: 'Choisir…',
  clear: 'Effacer',
  empty: '(vide)',
  yes: 'Oui',
  no: 'Non',
  showPassword: 'Afficher',
  hidePassword: 'Masquer',
  dropKeys: 'Supprimer ces valeurs',
  kept: (path) =>
    `Cet élément n’est pas modifiable ici. La valeur de ${quoted(path)} est conservée telle quelle.`,
  deprecated: 'Ce champ va être supprimé.',
  widgetFailed: 'Ce champ n’a pas pu être affiché. Sa valeur est conservée.',
  zone: (zone) => `Fuseau ${zone}`,

  counter: (count, max, unit) =>
    `${plural(count, unit === 'words' ? WORDS : CHARACTERS)}${max === undefined ? '' : ` sur ${max}`}`,
  loadingOptions: 'Chargement…',
  noOptions: 'Aucune option disponible',
  optionsFailed: 'Les options n’ont pas pu être chargées.',
  moreOptions: 'Afficher plus',
  retryAction: 'Réessayer',
  createOption: (text) => `Ajouter ${quoted(text)}`,
  obsoleteChoice: (labels) => `Ce choix n’est plus disponible\u00a0: ${labels}. Choisissez à nouveau`,
  stars: (count) => plural(count, { one: '# étoile', other: '# étoiles' }),
  pickColor: 'Choisir une couleur',
  palette: 'Palette de couleurs',
  rangeStart: 'Début',
  rangeEnd: 'Fin',
  negativeAmount: 'Saisissez 0 ou plus',
  reversedRange: 'La fin ne doit pas précéder le début',
  dropFiles: (many) =>
    many ? 'Choisissez des fichiers ou déposez-les ici' : 'Choisissez un fichier ou déposez-le ici',
  upTo: (size) => `Jusqu’à ${size}`,
  uploading: (name) => `Envoi de ${name}`,
  uploadRunning: 'Envoi en cours…',
  uploadFailed: 'L’envoi a échoué',
  uploadUnfinished: 'Un fichier n’a pas été envoyé. Réessayez ou supprimez-le',
  cancelUpload: (name) => `Annuler l’envoi de ${name}`,
  retryUpload: (name) => `Réessayer l’envoi de ${name}`,
  retryShort: 'Réessayer',

  item: 'Élément',
  entry: 'Entrée',
  key: 'Clé',
  value: 'Valeur',
  row: (name, position) => `${name} ${position}`,
  add: (name) => `Ajouter ${quoted(name)}`,
  remove: (name) => `Supprimer ${quoted(name)}`,
  insert: (name) => `Insérer au-dessus de ${quoted(name)}`,
  duplicateRow: (name) => `Dupliquer ${quoted(name)}`,
  moveUp: (name) => `Monter ${quoted(name)}`,
  moveDown: (name) => `Descendre ${quoted(name)}`,
  added: (name) => `Ajout de ${quoted(name)} effectué`,
  removed: (name) => `Suppression de ${quoted(name)} effectuée`,
  moved: (name, position, count) => `${quoted(name)} est maintenant en position ${position} sur ${count}`,
  dragRow: (name) => `Déplacer ${quoted(name)}\u00a0: faites glisser ou utilisez les touches fléchées`,
  confirmRemove: (name) => `Supprimer ${quoted(name)}\u00a0?`,
  removeConfirmed: 'Supprimer',
  keepRow: 'Annuler',
  closeRow: 'Terminé',
  rowActions: 'Actions',
  rowErrors: errors,
  errorsElsewhere: (count) => `Afficher ${errors(count)} dans d’autres lignes`,
  searchRows: (label) => `Rechercher dans ${quoted(label)}`,
  rowsFound: (found, count) => `${plural(found, { one: '# résultat', other: '# résultats' })} sur ${count}`,
  rowsShown: (first, last, count) => `${first}–${last} sur ${count}`,
  previousRows: 'Page précédente',
  nextRows: 'Page suivante',

  next: 'Suivant',
  back: 'Retour',
  steps: 'Progression',
  stepOf: (position, count) => `Étape ${position} sur ${count}`,
  errorCount: errors,
  change: 'Modifier',
  changeAnswer: (label) => `Modifier ${quoted(label)}`,
  notAnswered: 'Non renseigné',
  overridden: 'Valeur remplacée',
  overrides: (value) => `Remplace ${quoted(value)}`,
  resetToBase: 'Réinitialiser',
  resetField: (label) => `Réinitialiser ${quoted(label)}`,

  draftRestored: (time) => `Votre brouillon du ${time} a été restauré.`,
  draftMisfits: 'Le formulaire a changé et ces réponses ne conviennent plus\u00a0:',
  draftWithheld:
    'Les mots de passe et les fichiers ne sont pas conservés dans un brouillon. Fournissez-les à nouveau.',
  draftUnreadable: 'Votre brouillon n’a pas pu être lu.',
  draftConflict:
    'Un autre brouillon de ce formulaire a été enregistré ailleurs. Les modifications faites ici ne sont pas conservées.',
  draftTooNew:
    'Une version plus récente de cette page a enregistré un brouillon. Les modifications faites ici ne sont pas conservées.',
  draftFailed:
    'Votre brouillon n’a pas pu être enregistré. Gardez cette page ouverte jusqu’à ce que vous ayez terminé.',
  discardDraft: 'Supprimer le brouillon',
  useOtherDraft: 'Utiliser l’autre brouillon',
  keepOwnDraft: 'Garder celui-ci',
  dismiss: 'Fermer',
  saving: 'Enregistrement…',
  saved: 'Enregistré',
  saveRetrying: 'Pas encore enregistré. Nouvelle tentative…',
  saveFailed: 'Vos modifications n’ont pas été enregistrées.',
  saveInvalid: 'Non enregistré, car le formulaire contient des erreurs.',
  showErrors: 'Afficher les erreurs',
  loadingForm: 'Chargement du formulaire…',
  loadFailed: 'Le formulaire n’a pas pu être chargé.',
  unreachable: 'Le serveur est injoignable.',
  httpStatus: (status) => `Le serveur a répondu avec le code ${status}.`,
  emptyAnswer: 'La réponse est vide.',
  htmlAnswer: 'La réponse est une page web, et non du JSON.',
  brokenAnswer: (detail) => `La réponse n’est pas du JSON valide\u00a0: ${detail}`,
  noSchema: 'La réponse ne contient aucun schéma.',

  type: 'Type',
  typeOf: (label) => `Type de ${quoted(label)}`,
  listOf: (name) => `Liste (${name})`,
  kinds: {
    string: 'Texte',
    email: 'E-mail',
    url: 'Adresse web',
    time: 'Heure',
    datetime: 'Date et heure',
    number: 'Nombre',
    integer: 'Nombre entier',
    boolean: 'Oui ou non',
    date: 'Date',
    choice: 'Choix',
    file: 'Fichier',
    list: 'Liste',
    group: 'Groupe',
    record: 'Valeurs nommées',
    other: 'Autre',
  },

  grid,
  csv,
  collaboration,
  builder,
  publishing,
};

/** French. The translation is machine-made. */
export const fr: Locale = { code: 'fr', messages };

export default fr;
