// Messages that quote the text which they are about.
import { isClockTime } from '../i18n/dates.js';
import { placeOfError } from '../i18n/json-syntax.js';
import { flawIn, repeatedKeyIn, withPlainSpaces } from '../i18n/json-text.js';
import { withFallbacks } from '../i18n/messages.js';
import type { Messages } from '../i18n/messages.js';
import { numberNotation } from '../i18n/notation.js';
import { alternativesOf } from '../i18n/numbers.js';
import type { Field } from '../model/field.js';
import { numberStyleOf } from '../model/number-text.js';
import { isSensitive } from '../model/sensitive.js';
import { needsConfirming } from '../model/text.js';

const QUOTING = [
  'ambiguous_number',
  'ambiguous_list',
  'inexact_json_number',
  'json_character',
  'repeated_json_key',
];

function ambiguityOf(field: Field, text: string): string[] {
  const alternatives = alternativesOf(text, numberStyleOf(field));
  if (alternatives.length > 1) return alternatives;
  // The text was typed in another language, or into one part of a duration.
  const { decimal } = numberNotation(field.model.options.language);
  return [text.replace(/[.,]/, ''), text.replace(/[.,]/, decimal)];
}

/** Words what is wrong with a field's text, if the code is about that. */
export function textMessage(field: Field, code: string, given: Messages): string | undefined {
  const messages = withFallbacks(given);
  const text = field.text ?? (typeof field.value === 'string' ? field.value : '');
  if (QUOTING.includes(code) && isSensitive(field)) return messages.invalidFormat;
  switch (code) {
    case 'ambiguous_number': {
      const [whole = '', fraction = ''] = ambiguityOf(field, text);
      return messages.ambiguousNumber(whole, fraction);
    }
    case 'ambiguous_list':
      return messages.ambiguousList(text);
    case 'invalid_value':
      if (field.fault !== code || isSensitive(field)) return undefined;
      return field.node.kind === 'boolean' ? messages.notYesOrNo(text) : messages.notAnOption(text);
    case 'wrong_currency':
      return messages.wrongCurrency(field.config.currency ?? '');
    case 'too_many_digits':
      return messages.tooManyDigits;
    case 'unmatched_text':
      return messages.unmatchedText;
    case 'invalid_duration':
      return messages.invalidDuration;
    case 'invalid_color':
      return messages.invalidColor('#2f55d4');
    case 'short_year':
      return messages.shortYear;
    case 'invalid_json':
      if (field.fault !== code || !text.trim().includes('\n')) return undefined;
      return messages.onLine(placeOfError(withPlainSpaces(text)).line, messages.invalidJson);
    case 'inexact_json_number':
    case 'json_character': {
      const flaw = flawIn(text);
      const word = code === 'json_character' ? messages.jsonCharacter : messages.inexactJsonNumber;
      return flaw ? word(flaw.token, flaw.line) : messages.invalidJson;
    }
    case 'repeated_json_key': {
      const flaw = field.fault === code && repeatedKeyIn(text);
      return flaw ? messages.repeatedJsonKey(flaw.token, flaw.line) : messages.invalidJson;
    }
    case 'invalid_format':
    case 'invalid_type':
      if (!needsConfirming(field)) return undefined;
      return isClockTime(field.value) ? messages.missingZone : messages.otherTimeFormat;
  }
  return undefined;
}
