import { readKey } from '../util/objects.js';
import { partsOf, rulesForKey } from './parts.js';
import type { Rule } from './types.js';

// `errorMessage` is TypeBox's and ajv-errors' keyword: one text, or one for each keyword.

const messagesOf = (rule: Rule) => rule.notes?.source?.errorMessage;

const firstText = (candidates: unknown[]) => candidates.find((text) => typeof text === 'string');

/** The schema's wording for a keyword, from the first of `rules` that has one. */
export function messageFor(rules: readonly Rule[], keyword: string): string | undefined {
  return firstText(
    rules
      .map(messagesOf)
      .flatMap((own) => [
        own,
        readKey(own, keyword),
        keyword === 'enum' && readKey(own, 'const'),
        readKey(own, '_'),
      ]),
  );
}

/** The schema's wording for a key that an object lacks. `rules` are the key's own. */
export function missingMessage(
  parts: readonly Rule[],
  key: string,
  rules = rulesForKey(parts, key),
): string | undefined {
  const ofObject = parts.map((part) => readKey(messagesOf(part), 'required'));
  const ofField = partsOf(rules).map(messagesOf);
  return firstText([...ofObject.map((byKey) => readKey(byKey, key)), ...ofField, ...ofObject]);
}
