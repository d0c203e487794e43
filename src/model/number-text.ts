import { isPlainDecimal, padPlaces, plainOf, roundPlaces, withoutNoise } from '../i18n/decimals.js';
import { moneyNotation, numberNotation } from '../i18n/notation.js';
import { parseListed } from '../i18n/number-lists.js';
import { parseNumber, translateNumber } from '../i18n/numbers.js';
import type { NumberStyle, Parsed } from '../i18n/numbers.js';
import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import type { Field } from './field.js';

const takesText = (node: FieldNode): boolean =>
  node.kind === 'union' ? node.variants.some(takesText) : node.kind === 'string';

/** Whether the field is typed as a number and stored as plain decimal text. */
export const isDecimalText = ({ node, config }: Field): boolean =>
  config.inputType === 'decimal' && takesText(node);

/** How numbers are written in the field's box. For a list, that is the box in which its items are typed. */
export function numberStyleOf(
  { node, config, model }: Field,
  language = model.options.language,
): NumberStyle {
  const { inputType, currency, prefix, suffix } = config;
  const isMoney = inputType === 'currency' || (inputType === 'decimal' && !!currency);
  const notation = isMoney ? moneyNotation(language, currency) : numberNotation(language);
  const item = isList(node) ? node.item() : node;
  const isInteger = item.kind === 'bigint' || (item.kind === 'number' && !!item.integer);
  return {
    ...notation,
    whole: isInteger || notation.money?.places === 0,
    affixes: [prefix, suffix].filter((affix) => typeof affix === 'string'),
  };
}

/** A value as the plain decimal text that the field shows, or nothing if it is no number. */
export function shownDecimalOf(field: Field, value: unknown): string | undefined {
  const { compute, follow, round } = field.config;
  if (typeof value === 'string' && !isDecimalText(field)) return undefined;
  const isDerived = compute ?? (field.editedAt ? undefined : follow);
  const plain = plainOf(isDerived && typeof value === 'number' ? withoutNoise(value) : value);
  return plain && isDerived && round ? padPlaces(plain, round) : plain;
}

/** With a currency, the text has at least that currency's decimal places, as the box shows it. */
export function parseDecimal(field: Field, text: string): Parsed {
  const style = numberStyleOf(field);
  const parsed = parseNumber(text, 'decimal', style);
  return parsed.fault ? parsed : { value: padPlaces(parsed.value as string, style.money?.places ?? 0) };
}

const NUMBER_FAULTS = [
  'not_a_number',
  'not_an_integer',
  'inexact_number',
  'too_many_digits',
  'wrong_currency',
];

/** What a box keeps when the language changes: only text that stands for no value, with its marks meaning the same. */
export function textAfterSwitch(field: Field, oldLanguage = 'en'): string | undefined {
  const { text, fault, config, model } = field;
  if (!fault) return undefined;
  const isSameLanguage = oldLanguage === (model.options.language ?? 'en');
  if (!text || config.parse || isSameLanguage || !NUMBER_FAULTS.includes(fault)) return text;
  return translateNumber(text, numberStyleOf(field, oldLanguage), numberStyleOf(field));
}

/** Why a tag that was typed into a list of numbers is still text. A coercion must not guess at it. */
export function tagFaultOf({ value, node, parent }: Field): string | undefined {
  if (typeof value !== 'string' || (node.kind !== 'number' && node.kind !== 'bigint')) return undefined;
  if (parent?.config.inputType !== 'tags' || !parent.editedWithin) return undefined;
  return parseListed(value, node.kind, numberStyleOf(parent)).fault;
}

/** What `compute` or `follow` gave, rounded as config says, and as text if the field stores decimals so. */
export function derivedNumber(field: Field, result: unknown, round: number | undefined): unknown {
  const asText = isDecimalText(field);
  const isNumber = typeof result === 'number' || (asText && isPlainDecimal(result));
  if (!isNumber || (round === undefined && !asText)) return result;
  const plain = plainOf(typeof result === 'number' ? withoutNoise(result) : result);
  if (!plain) return result;
  const rounded = round === undefined ? plain : roundPlaces(plain, round);
  return asText ? rounded : Number(rounded);
}
