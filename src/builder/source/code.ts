import { isDate, isObject } from '../../util/objects.js';

/** Items between brackets: on one line if they fit, and otherwise on a line each. */
interface Bracketed {
  open: string;
  items: Code[];
  close: string;
}

/** A schema that others may refer to. Whether it gets a name is decided once all its uses are known. */
export interface Slot {
  code: Code;
  /** What the JSON Schema calls it, if a `$ref` leads to it. */
  title?: string;
}

/** Source text that has not been laid out yet. The pieces of an array follow each other. */
export type Code = string | Code[] | Bracketed | Slot;

const WIDTH = 100;
const INDENT = '  ';

export const isSlot = (code: Code): code is Slot => isObject(code) && 'code' in code;

export function piecesOf(code: Exclude<Code, Slot>): Code[] {
  if (typeof code === 'string') return [];
  return Array.isArray(code) ? code : code.items;
}

// Controls, line separators, and the marks that make an editor show code in another order than it runs.
const UNSEEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu;

/** A string literal on one line, whatever the text holds. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (token) => ({ '\\"': '"', "'": "\\'" })[token] ?? token)
    .replace(UNSEEN, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}

export function regExp(pattern: string): string {
  const isPlain = /^[ -~]+$/.test(pattern);
  return isPlain ? String(new RegExp(pattern, 'u')) : `new RegExp(${quote(pattern)}, 'u')`;
}

function keyOf(name: string): string {
  // Unless it is computed, this key would set the object's prototype.
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

export const list = (items: Code[]): Code => ({ open: '[', items, close: ']' });

export const record = (entries: readonly (readonly [string, Code])[]): Code => ({
  open: '{',
  items: entries.map(([name, code]) => [`${keyOf(name)}: `, code]),
  close: '}',
});

const isBracketed = (code: Code): code is Bracketed => isObject(code) && 'items' in code;

export function call(name: string, ...given: (Code | undefined)[]): Code {
  const items = given.filter((item) => item !== undefined);
  if (
    items.every(
      (item, index) => typeof item === 'string' || (index === items.length - 1 && isBracketed(item)),
    )
  ) {
    return [name, '(', items.map((item, index) => (index ? [', ', item] : item)), ')'];
  }
  return [name, { open: '(', items, close: ')' }];
}

/** A value as a literal. */
export function data(value: unknown): Code {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return list(value.map(data));
  if (isDate(value)) return `new Date(${+value})`;
  if (isObject(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return record(entries.map(([name, item]) => [name, data(item)]));
  }
  return typeof value === 'number' || typeof value === 'boolean' || value === null
    ? String(value)
    : 'undefined';
}

/** Lays code out in lines. `resolve` gives what stands for a slot: its name, or its own code. */
export function print(whole: Code, resolve: (slot: Slot) => Code): string {
  /** The code on one line, unless that needs more than `room`. */
  const flat = (code: Code, room: number): string | undefined => {
    if (typeof code === 'string') return code.length <= room ? code : undefined;
    if (isSlot(code)) return flat(resolve(code), room);
    const brackets = Array.isArray(code) ? undefined : code;
    const padding = brackets?.open === '{' && brackets.items.length ? ' ' : '';
    let text = (brackets?.open ?? '') + padding;
    for (const [index, piece] of piecesOf(code).entries()) {
      if (brackets && index) text += ', ';
      const next = flat(piece, room - text.length);
      if (next === undefined) return undefined;
      text += next;
    }
    return text + padding + (brackets?.close ?? '');
  };

  const lines: string[] = [];
  let line = '';
  const startLine = (depth: number) => {
    lines.push(line);
    line = INDENT.repeat(depth);
  };
  const write = (code: Code, depth: number): void => {
    if (isSlot(code)) return write(resolve(code), depth);
    const text = typeof code === 'string' ? code : flat(code, WIDTH - line.length);
    if (text !== undefined) {
      line += text;
    } else if (isBracketed(code)) {
      line += code.open;
      for (const item of code.items) {
        startLine(depth + 1);
        write(item, depth + 1);
        line += ',';
      }
      if (code.items.length) startLine(depth);
      line += code.close;
    } else {
      for (const piece of piecesOf(code)) write(piece, depth);
    }
  };
  write(whole, 0);
  return [...lines, line].join('\n');
}
