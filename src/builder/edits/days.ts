// A date's earliest and latest day. Config holds them for the control. JSON Schema has no keyword for them, so the
// schema gets a pattern, which every validator enforces.
import { isCall } from '../../config/calls.js';
import { isKeyed, readKey } from '../../util/objects.js';
import { asObject, asText, orNone, setOrPrune } from './json.js';
import { find } from './questions.js';
import type { Doc, Question } from './questions.js';
import { setKeyword, setOption } from './wording.js';

export interface Days {
  min?: string;
  max?: string;
}

function dayIn(value: unknown): string | undefined {
  const day = asText(value)?.match(/^\d{4}-\d\d-\d\d$/)?.[0];
  return day && !Number.isNaN(Date.parse(day)) ? day : undefined;
}

export function daysOf({ config }: Question): Days {
  const { min, max } = asObject(config.inputProps);
  return { min: dayIn(min), max: dayIn(max) };
}

/** Dates sort as text: one is past a limit if, at the first digit that differs, its digit is past the limit's. */
function startsPast(day: string, side: keyof Days): string[] {
  return day.split('').flatMap((digit, index) => {
    const [low, high] = side === 'min' ? [0, Number(digit) - 1] : [Number(digit) + 1, 9];
    return digit !== '-' && low <= high ? [`${day.slice(0, index)}[${low}-${high}]`] : [];
  });
}

function patternOf({ min, max }: Days): string | undefined {
  const refused = orNone([...(min ? startsPast(min, 'min') : []), ...(max ? startsPast(max, 'max') : [])]);
  return refused && `^(?!${refused.join('|')})`;
}

/** A pattern that was written by hand is not replaced, and nor are props that the app works out. */
export function takesDays(question: Question): boolean {
  const { format, pattern } = question.schema;
  const { inputProps = {} } = question.config;
  if (!isKeyed(inputProps) || isCall(inputProps)) return false;
  return format === 'date' && (pattern === undefined || pattern === patternOf(daysOf(question)));
}

/** `message` names the limits, and gives way to the author's own message for an answer that is not valid. */
export function setDays(question: Question, days: Days, message: string | undefined): Doc {
  const { trail, schemaAt, schema, config } = question;
  const before = daysOf(question);
  // A limit that is no plain day reads as none, and stays until one is set in its place.
  const changed = Object.entries(days).filter(([side, day]) => day !== readKey(before, side));
  const props = Object.entries({ ...asObject(config.inputProps), ...Object.fromEntries(changed) });
  const given = orNone(props.filter(([, value]) => value !== undefined));
  const withProps = setOption(question, 'inputProps', given && Object.fromEntries(given));
  const doc = setKeyword(find(withProps, trail)!, 'pattern', patternOf(days));
  if (typeof schema.errorMessage === 'string') return doc;
  const shown = readKey(schema.errorMessage, '_') === undefined ? message : undefined;
  return setOrPrune(doc, [...schemaAt!, 'errorMessage', 'pattern'], shown, schemaAt!.length);
}
