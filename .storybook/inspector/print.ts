const WIDTH = 56;
/** A form of any size costs the panel no more than this many values. */
const MOST_VALUES = 500;
const LONGEST_TEXT = 2000;

/** A value as JavaScript source, which unlike JSON tells a date from a string and `undefined` from nothing. */
export function print(whole: unknown): string {
  let left = MOST_VALUES;

  function list<T>(
    open: string,
    items: Iterable<T>,
    close: string,
    indent: string,
    each: (item: T) => string,
  ) {
    const parts: string[] = [];
    for (const item of items) {
      parts.push(left > 0 ? each(item) : '/* and more */');
      if (left-- <= 0) break;
    }
    const gap = open === '{' && parts.length ? ' ' : '';
    const line = open + gap + parts.join(', ') + gap + close;
    if (line.length + indent.length <= WIDTH && !line.includes('\n')) return line;
    return `${open}\n${parts.map((part) => `${indent}  ${part},\n`).join('')}${indent}${close}`;
  }

  function show(value: unknown, indent: string, parents: unknown[]): string {
    if (typeof value === 'string')
      return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return '() => {}';
    if (typeof value !== 'object' || !value) return String(value);
    if (parents.includes(value)) return '/* circular */';
    if (value instanceof Date) return `new Date(${JSON.stringify(value.toJSON() ?? 'invalid')})`;
    if (value instanceof File) return `new File([/* ${value.size} bytes */], ${JSON.stringify(value.name)})`;
    if (value instanceof URL) return `new URL(${JSON.stringify(value.href)})`;

    const inner = (item: unknown) => show(item, `${indent}  `, [...parents, value]);
    if (Array.isArray(value)) return list('[', value, ']', indent, inner);
    if (value instanceof Set) return list('new Set([', value, '])', indent, inner);
    if (value instanceof Map) return list('new Map([', value, '])', indent, inner);
    return list('{', Object.entries(value), '}', indent, ([key, item]) => {
      return `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}: ${inner(item)}`;
    });
  }

  return show(whole, '', []);
}
