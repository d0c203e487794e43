import { humanize } from '../util/humanize.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';

const SECRET_WORDS =
  /\b(pass ?(word|phrase|code)|pass(wd)?|pwd|secret|token|credential|pin|otp|cv[cv]\d?|ssn|(api|private|access) ?key|(card|cc) ?(number|no)|credit card|security code|social security)s?\b/i;

export const looksSecret = (key: unknown): boolean =>
  typeof key === 'string' && SECRET_WORDS.test(humanize(key));

/** Whether a value must never be echoed, logged or stored. The nearest field that has a say decides. */
export function isSensitive(field: Field): boolean {
  const { config, role, partner, parent } = field;
  if (config.sensitive !== undefined) return config.sensitive;
  if (
    config.inputType === 'password' ||
    field.node.meta.writeOnly === true ||
    ((role === 'member' || !parent) && field.model.options.secrets?.has(`${field.key}`)) ||
    looksSecret(role === 'row' && partner ? inputOf(partner) : field.key)
  )
    return true;
  return !!parent && isSensitive(parent);
}
