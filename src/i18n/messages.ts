import { memoize } from '../util/objects.js';
import type { BuilderMessages } from './parts/builder.js';
import type { CollaborationMessages } from './parts/collaboration.js';
import type { CsvMessages } from './parts/csv.js';
import type { GridMessages } from './parts/grid.js';
import type { PublishingMessages } from './parts/publishing.js';

/** What a limit applies to. */
export type Measure = 'text' | 'items' | 'number' | 'date' | 'file';

/** A limit. `text` is the number, date or file size, already formatted for the locale. */
export interface Limit {
  measure: Measure;
  count: number;
  text: string;
  inclusive: boolean;
}

const counted = ({ measure, count, text }: Limit) =>
  `${text} ${measure === 'text' ? 'character' : 'item'}${count === 1 ? '' : 's'}`;

const messages = {
  required: 'This field is required',
  tickRequired: 'Ticking this box is required',
  invalid: 'This value is not valid',
  wrongType: 'The stored value has the wrong type. Enter it again',
  notANumber: 'Enter a number',
  notAnInteger: 'Enter a whole number',
  inexactNumber: 'This number is too large to store exactly',
  invalidDate: 'Enter a real date',
  invalidTime: 'Enter a real time',
  incompleteDate: 'Fill in every part of the date or time',
  skippedTime: 'The clocks skip this time. Enter an earlier or later one',
  invalidJson: 'Enter valid JSON',
  invalidFormat: 'Enter this in the required format',
  invalidEmail: 'Enter an email address, like name@example.com',
  invalidUrl: 'Enter a web address, like https://example.com',
  invalidPhone: 'Enter a phone number with its country code, like +12025550123',
  invalidChoice: 'Choose one of the options',
  invalidFileType: 'Choose a file of an accepted type',
  ambiguous: 'This fits more than one option. Make it fit just one',
  duplicate: 'This is already in the list',
  checkFailed: 'This could not be checked. Try again',
  submitFailed: 'The form could not be submitted. Try again',
  lowercase: 'Use lower-case letters only',
  uppercase: 'Use capital letters only',
  invalidNamed: (format: string) => `Enter a valid ${format}`,
  startsWith: (text: string) => `Start with “${text}”`,
  endsWith: (text: string) => `End with “${text}”`,
  includes: (text: string) => `Include “${text}”`,
  multipleOf: (step: string) => `Enter a multiple of ${step}`,
  oneRequired: (labels: string) => `Fill in one of these: ${labels}`,
  unknownKeys: (keys: string) => `These stored values are not allowed: ${keys}`,
  exactly: (limit: Limit) =>
    limit.measure === 'file'
      ? `Choose a file of exactly ${limit.text}`
      : `${limit.measure === 'text' ? 'Enter' : 'Include'} exactly ${counted(limit)}`,
  tooSmall: (limit: Limit) =>
    ({
      text: `Enter at least ${counted(limit)}`,
      items: `Include at least ${counted(limit)}`,
      number: limit.inclusive ? `Enter ${limit.text} or more` : `Enter more than ${limit.text}`,
      date: `Enter a date ${limit.inclusive ? 'on or ' : ''}after ${limit.text}`,
      file: `Choose a file of at least ${limit.text}`,
    })[limit.measure],
  tooBig: (limit: Limit) =>
    ({
      text: `Enter at most ${counted(limit)}`,
      items: `Include at most ${counted(limit)}`,
      number: limit.inclusive ? `Enter ${limit.text} or less` : `Enter less than ${limit.text}`,
      date: `Enter a date ${limit.inclusive ? 'on or ' : ''}before ${limit.text}`,
      file: `Choose a file of at most ${limit.text}`,
    })[limit.measure],
  labelled: (label: string, message: string) => `${label}: ${message}`,
  comma: ', ',

  submit: 'Submit',
  summary: 'There is a problem',
  checking: 'Checking…',
  choose: 'Choose…',
  empty: '(empty)',
  yes: 'Yes',
  no: 'No',
  showPassword: 'Show',
  hidePassword: 'Hide',
  dropKeys: 'Remove these values',
  kept: (path: string) => `This cannot be edited here. The value at “${path}” is kept as it is.`,
  deprecated: 'This field is being phased out.',
  zone: (zone: string) => `Time in ${zone}`,

  retryAction: 'Try again',

  item: 'Item',
  entry: 'Entry',
  key: 'Key',
  value: 'Value',
  row: (name: string, position: number) => `${name} ${position}`,
  add: (name: string) => `Add ${name}`,
  remove: (name: string) => `Remove ${name}`,
  insert: (name: string) => `Insert above ${name}`,
  duplicateRow: (name: string) => `Duplicate ${name}`,
  moveUp: (name: string) => `Move ${name} up`,
  moveDown: (name: string) => `Move ${name} down`,
  added: (name: string) => `${name} added`,
  removed: (name: string) => `${name} removed`,
  moved: (name: string, position: number, count: number) =>
    `${name} moved to position ${position} of ${count}`,

  loadingForm: 'Loading the form…',
  loadFailed: 'The form could not be loaded.',

  tooMuch: 'This is more than the server accepts',
  unreadable: 'The server could not read what was sent',
  applyChoice: (label: string) => `Apply ${label}`,
  enterAgain: 'Passwords and files are not kept between steps. Give these again.',
  clear: 'Clear',
  widgetFailed: 'This field could not be shown. Its value is kept.',
  counter: (count: number, max: number | undefined, unit: 'characters' | 'words') =>
    `${count}${max === undefined ? '' : ` of ${max}`} ${(max ?? count) === 1 ? unit.slice(0, -1) : unit}`,
  loadingOptions: 'Loading…',
  noOptions: 'No options to choose from',
  optionsFailed: 'The options could not be loaded.',
  moreOptions: 'Show more',
  createOption: (text: string) => `Add “${text}”`,
  obsoleteChoice: (labels: string) => `No longer available: ${labels}. Choose again`,
  stars: (count: number) => `${count} star${count === 1 ? '' : 's'}`,
  pickColor: 'Pick a colour',
  palette: 'Palette',
  rangeStart: 'Start',
  rangeEnd: 'End',
  negativeAmount: 'Enter 0 or more',
  reversedRange: 'Enter an end that is not before the start',
  dropFiles: (many: boolean): string =>
    many ? 'Choose files or drop them here' : 'Choose a file or drop it here',
  upTo: (size: string) => `Up to ${size}`,
  uploading: (name: string) => `Uploading ${name}`,
  uploadRunning: 'Uploading…',
  uploadFailed: 'The upload failed',
  uploadUnfinished: 'A file was not uploaded. Try again or remove it',
  cancelUpload: (name: string) => `Cancel ${name}`,
  retryUpload: (name: string) => `Retry ${name}`,
  retryShort: 'Retry',
  dragRow: (name: string) => `Move ${name}: drag, or press the arrow keys`,
  confirmRemove: (name: string) => `Remove ${name}?`,
  removeConfirmed: 'Remove',
  keepRow: 'Cancel',
  closeRow: 'Done',
  rowActions: 'Actions',
  rowErrors: (count: number) => `${count} ${count === 1 ? 'error' : 'errors'}`,
  errorsElsewhere: (count: number) => `Show ${count} ${count === 1 ? 'error' : 'errors'} in other rows`,
  searchRows: (label: string) => `Search ${label}`,
  rowsFound: (found: number, count: number) => `${found} of ${count} found`,
  rowsShown: (first: number, last: number, count: number) => `${first}–${last} of ${count}`,
  previousRows: 'Previous page',
  nextRows: 'Next page',
  next: 'Next',
  back: 'Back',
  steps: 'Progress',
  stepOf: (position: number, count: number) => `Step ${position} of ${count}`,
  errorCount: (count: number) => `${count} ${count === 1 ? 'error' : 'errors'}`,
  change: 'Change',
  changeAnswer: (label: string) => `Change ${label}`,
  notAnswered: 'Not provided',
  overridden: 'Overridden',
  overrides: (value: string) => `Overrides “${value}”`,
  resetToBase: 'Reset',
  resetField: (label: string) => `Reset ${label}`,
  draftRestored: (time: string) => `Your draft from ${time} has been restored.`,
  draftMisfits: 'The form has changed, and these answers no longer fit:',
  draftWithheld: 'Passwords and files are not kept in a draft. Give these again.',
  draftUnreadable: 'Your saved draft could not be read.',
  draftConflict: 'Another draft of this form was saved elsewhere. Your changes here are not being kept.',
  draftTooNew: 'A newer version of this page saved a draft. Your changes here are not being kept.',
  draftFailed: 'Your draft could not be saved. Keep this page open until you have finished.',
  discardDraft: 'Discard draft',
  useOtherDraft: 'Use the other draft',
  keepOwnDraft: 'Keep this one',
  dismiss: 'Dismiss',
  saving: 'Saving…',
  saved: 'Saved',
  saveRetrying: 'Not saved yet. Trying again…',
  saveFailed: 'Your changes were not saved.',
  saveInvalid: 'Not saved, as the form has errors.',
  showErrors: 'Show errors',
  unreachable: 'The server could not be reached.',
  httpStatus: (status: number) => `The server answered with status ${status}.`,
  emptyAnswer: 'The answer is empty.',
  htmlAnswer: 'The answer is a web page, not JSON.',
  brokenAnswer: (detail: string) => `The answer is not valid JSON: ${detail}`,
  noSchema: 'The answer holds no schema.',

  type: 'Type',
  typeOf: (label: string) => `${label} type`,
  listOf: (name: string) => `List of ${name}`,
  kinds: {
    string: 'Text',
    email: 'Email',
    url: 'Web address',
    time: 'Time',
    datetime: 'Date and time',
    number: 'Number',
    integer: 'Whole number',
    boolean: 'Yes or no',
    date: 'Date',
    choice: 'Choice',
    file: 'File',
    list: 'List',
    group: 'Group',
    record: 'Named values',
    other: 'Other',
  },
};

/** Text that a table written for the first release lacks. Read it through `withFallbacks`. */
const laterMessages = {
  undoRemoval: 'Undo removal',
  optionCount: (count: number) => `${count} ${count === 1 ? 'option' : 'options'}`,
  tooMany: (count: number, unit: 'characters' | 'words') =>
    `${count} ${unit === 'words' ? 'word' : 'character'}${count === 1 ? '' : 's'} too many`,
  addSetting: 'Add setting',
  addSettingTo: (name: string) => `Add setting to ${name}`,
  otherSetting: 'Another setting, by name',
  searchSettings: 'Search settings',
  typeForMore: 'Type to find the others',
  saveConflict: 'Not saved. Choose which version to keep.',
  showConflict: 'Show where',
  keepMine: 'Keep mine',
  useTheirs: 'Use theirs',
  theyChanged: (value: string) => `Someone else changed this to “${value}”.`,
  theyCleared: 'Someone else cleared this.',
  theyRemoved: 'Someone else removed this while you were editing it.',
  theyChangedRemoved: (value: string) => `Someone else changed an item that you removed: “${value}”.`,
  conflictsAt: (labels: string) => `Someone else changed what you are editing: ${labels}`,
  settleFirst: (labels: string) => `Choose which version to keep before saving: ${labels}`,
  showLess: 'Less',
  writeAs: (name: string) => `Write ${name} as`,
  ambiguousNumber: (whole: string, fraction: string) =>
    `This could mean ${whole} or ${fraction}. Enter the one that you mean`,
  ambiguousList: (text: string) =>
    `“${text}” could be one number or several. Write one without commas or spaces, or put “;” between several`,
  wrongCurrency: (currency: string) => `Enter an amount in ${currency}`,
  saveRedirected: 'The server redirected the request. You may need to sign in again.',
  draftMissing: 'These answers are not kept in a draft. Give them again:',
  draftDiscarded: 'Your draft has been discarded.',
  undoDiscard: 'Undo',
  tooManyDigits: 'This number has too many digits to store exactly',
  shortYear: 'Enter the year with four digits',
  inexactJsonNumber: (number: string, line: number) =>
    `Line ${line}: the number ${number} cannot be stored exactly. Shorten it, or put it in quotes`,
  repeatedJsonKey: (key: string, line: number) =>
    `Line ${line}: this object already has the key ${key}. Remove or rename one`,
  jsonCharacter: (character: string, line: number) =>
    `Line ${line}: JSON allows ${character} only between straight double quotes`,
  onLine: (line: number, message: string) => `Line ${line}: ${message}`,
  missingZone: 'The stored time has no time zone. Confirm it or change it',
  otherTimeFormat: 'The stored time is written in another format. Confirm it or change it',
  confirmTime: (zone: string) => `Confirm as time in ${zone}`,
  notAnOption: (text: string) => `“${text}” is not one of the options`,
  notYesOrNo: (text: string) => `“${text}” is neither yes nor no`,
  total: 'Total',
  unmatchedText: 'No option has this name. Choose one, or clear the text',
  invalidDuration: 'Enter a length of time with its units, like 1h 30m',
  invalidColor: (example: string) => `Enter a colour like ${example}`,
  inherited: 'Inherited',
  moreAbout: (label: string) => `More about ${label}`,
  inexactAnswer: (number: string) => `The answer holds the number ${number}, which cannot be kept exactly.`,
};

type FirstMessages = typeof messages;
type LaterMessages = typeof laterMessages;

/** The text of other entry points. Each brings its own English, so that a plain form does not load it. */
interface PartMessages {
  grid?: Partial<GridMessages>;
  csv?: Partial<CsvMessages>;
  collaboration?: Partial<CollaborationMessages>;
  builder?: Partial<BuilderMessages>;
  publishing?: Partial<PublishingMessages>;
}

/** Every piece of text that the library shows. What is optional falls back to English. */
export type Messages = FirstMessages & Partial<LaterMessages> & PartMessages;

export const withFallbacks = /* @__PURE__ */ memoize((given: Messages): FirstMessages & LaterMessages => ({
  ...laterMessages,
  ...given,
}));

/** A language's built-in text, and how it writes numbers and dates. */
export interface Locale {
  /** A BCP 47 tag. It decides how numbers are read and written. */
  code: string;
  dir?: 'ltr' | 'rtl';
  messages: Messages;
}

export const english: Locale = { code: 'en', messages: { ...messages, ...laterMessages } };
