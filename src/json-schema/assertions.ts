import { isDate, isFile, isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { isListed } from './equality.js';
import type { Rule } from './types.js';

export const hasKey = (value: Dictionary, key: string): boolean => readKey(value, key) !== undefined;

/** A key that holds `undefined` is absent, as it is in JSON. */
export const keysOf = (value: Dictionary): string[] =>
  Object.keys(value).filter((key) => value[key] !== undefined);

export function hasType(value: unknown, type: string): boolean {
  switch (type) {
    case 'null':
      return value === null;
    case 'integer':
      return Number.isInteger(value);
    case 'array':
      return Array.isArray(value);
    case 'object':
      return isKeyed(value);
    case 'Date':
      return isDate(value);
    default:
      return typeof value === type;
  }
}

function isMultiple(value: number, divisor: number): boolean {
  if (value % divisor === 0) return true;
  if (Number.isInteger(divisor)) return false;
  // Decimal fractions are inexact in binary: 0.3 / 0.1 falls just short of 3.
  const quotient = value / divisor;
  return Math.abs(quotient - Math.round(quotient)) <= 4 * Number.EPSILON * Math.abs(quotient);
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

const hasMediaType = ({ type }: File, accepted: string) =>
  accepted.endsWith('/*') ? type.startsWith(accepted.slice(0, -1)) : type === accepted;

/** The keywords that a value fails, of those that hold no rule and are about the value as a whole. */
export function failedKeywords(rule: Rule, value: unknown): (keyof Rule)[] {
  const failed: (keyof Rule)[] = [];
  const checkSize = (size: number, of: 'Length' | 'Items' | 'Properties') => {
    if (size < (rule[`min${of}`] ?? 0)) failed.push(`min${of}`);
    if (size > (rule[`max${of}`] ?? Infinity)) failed.push(`max${of}`);
  };

  if (rule.file && isFile(value)) {
    checkSize(value.size, 'Length');
    if (rule.file.length && !rule.file.some((type) => hasMediaType(value, type))) failed.push('file');
    return failed;
  }
  if (rule.type && !rule.type.some((type) => hasType(value, type))) failed.push('type');
  if (rule.enum && !isListed(rule.enum, value)) failed.push('enum');

  if (typeof value === 'string') {
    if (rule.minLength || rule.maxLength !== undefined) checkSize(countCodePoints(value), 'Length');
    const failsFormat = rule.format && !rule.format.test(value);
    // A format's message says what to enter. A pattern's adds nothing to it, unless the schema words it.
    const addsNothing = failsFormat && !rule.notes?.source?.errorMessage;
    if (rule.pattern && !addsNothing && !rule.pattern.test(value)) failed.push('pattern');
    if (failsFormat) failed.push('format');
  } else if (typeof value === 'number') {
    if (value < (rule.minimum ?? -Infinity)) failed.push('minimum');
    if (value > (rule.maximum ?? Infinity)) failed.push('maximum');
    if (value <= (rule.exclusiveMinimum ?? -Infinity)) failed.push('exclusiveMinimum');
    if (value >= (rule.exclusiveMaximum ?? Infinity)) failed.push('exclusiveMaximum');
    if (rule.multipleOf && !isMultiple(value, rule.multipleOf)) failed.push('multipleOf');
  } else if (Array.isArray(value)) {
    if (rule.minItems || rule.maxItems !== undefined) checkSize(value.length, 'Items');
  } else if ((rule.minProperties || rule.maxProperties !== undefined) && isKeyed(value)) {
    checkSize(keysOf(value).length, 'Properties');
  }
  return failed;
}
