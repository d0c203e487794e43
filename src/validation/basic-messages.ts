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

/** The English text that a form may show without any feature. */
export const basicMessages = {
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
};
