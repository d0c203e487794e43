import type { ResolvedConfig } from '../config/types.js';
import { humanize } from '../util/humanize.js';
import { memoize, readKey } from '../util/objects.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';

// Each is a pattern for whole words of a key. A space may be missing, as in `apikey`.
const SECRET_WORDS = [
  '[a-z]*pass (word|wd|phrase|code)(?!less)[a-z]*',
  '[a-z]*(secret|token)( key)?',
  'pass|pwd|credential|pin( code| number)?|[th]?otp( code)?|mnemonic',
  '(api|private|access|signing|encryption|recovery) key',
  '(recovery|backup|security|verification|auth|access|mfa|2 fa|two factor|one time) code',
  '(seed|recovery) phrase|security answer',
  'credit card|(credit card|card|cc) (number|num|no)|cv[cv]',
  'ssn|social security( number)?',
];
const SECRET_KEY = new RegExp(`(\\b|\\d)(${SECRET_WORDS.join('|').replaceAll(' ', ' ?')})s?(\\b|\\d)`, 'i');
// As whole keys only, also in JSON text, since `cookieConsent` is no secret.
const SECRET_HEADER = /(^|")((proxy-)?authorization|(set-)?cookie)("|$)/i;
// Longer runs of letters are no key, and would take the pattern long to rule out.
const LONG_RUN = /[a-z]{65,}/gi;
const SECRET_AUTOFILL = /\b(current-password|new-password|one-time-code|cc-)/i;

export const looksSecret = (key: unknown): boolean =>
  typeof key === 'string' &&
  key !== '' &&
  (SECRET_HEADER.test(key) || SECRET_KEY.test(humanize(key).replace(LONG_RUN, ' ')));

/** Whether config has a field treated as a password, a card's detail or a code. */
export const marksSecret = ({ inputType, inputProps, autoComplete }: ResolvedConfig): boolean =>
  inputType === 'password' ||
  readKey(inputProps, 'type') === 'password' ||
  SECRET_AUTOFILL.test(`${(readKey(inputProps, 'autoComplete') as string | undefined) ?? autoComplete}`);

// The rows of a list share their nodes, so each column's key is looked at once.
const lastKeyOf = memoize((_node: object): { key?: unknown; isSecret: boolean } => ({ isSecret: false }));

function hasSecretKey({ node, role, partner, key }: Field): boolean {
  // A row that only stands in for a record's entry has its key, and no partner.
  if (role === 'row') return looksSecret(partner ? inputOf(partner) : key);
  const last = lastKeyOf(node);
  if (last.key !== key) Object.assign(last, { key, isSecret: looksSecret(key) });
  return last.isSecret;
}

/** Whether a value must never be echoed, logged or stored. The nearest field that has a say decides. */
export function isSensitive(field: Field): boolean {
  const { config, node, role, parent } = field;
  if (config.sensitive !== undefined) return config.sensitive;
  if (
    marksSecret(config) ||
    (node.kind === 'string' && node.format === 'credit_card') ||
    node.meta.writeOnly === true ||
    ((role === 'member' || !parent) && field.model.options.secrets?.has(`${field.key}`)) ||
    hasSecretKey(field)
  )
    return true;
  return !!parent && isSensitive(parent);
}
