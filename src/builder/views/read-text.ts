import { placeOfError } from '../../i18n/json-syntax.js';
import { flawIn, repeatedKeyIn, withPlainSpaces } from '../../i18n/json-text.js';
import { withFallbacks } from '../../i18n/messages.js';
import { isKeyed } from '../../util/objects.js';
import type { Builder } from '../context.js';
import { load, messageOf } from '../edits/check.js';
import type { Reading } from '../edits/check.js';
import type { Doc } from '../edits/questions.js';

const FLAWS = {
  inexact_json_number: 'inexactJsonNumber',
  json_character: 'jsonCharacter',
  repeated_json_key: 'repeatedJsonKey',
} as const;

/** Throws, in the user's language, for text that is no JSON object or that would lose something in being read. */
export function parseObject({ m, locale }: Builder, text: string): object {
  const plain = withPlainSpaces(text);
  let flaw = flawIn(plain);
  let value: unknown;
  try {
    value = JSON.parse(plain);
    flaw ??= repeatedKeyIn(plain);
  } catch (cause) {
    const { line, column } = placeOfError(plain);
    if (flaw?.line !== line) throw new Error(m.brokenJson(line, column), { cause });
  }
  if (flaw) throw new Error(withFallbacks(locale.messages)[FLAWS[flaw.code]](flaw.token, flaw.line));
  if (!isKeyed(value)) throw new Error(m.noDefinition);
  return value;
}

/** Why no form can be made from a document. */
export function problemWith(reading: Reading, doc: Doc): string | undefined {
  try {
    load(doc, reading);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
