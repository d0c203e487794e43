// JSON Pointers, as in `#/properties/a~1b`.

export const pointerTo = (parent: string, key: string | number): string =>
  `${parent}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;

export const unescapeKey = (part: string): string => part.replaceAll('~1', '/').replaceAll('~0', '~');

/** The keys that a pointer leads through. */
export const keysIn = (pointer: string): string[] => pointer.split('/').slice(1).map(unescapeKey);

/** Undoes the percent escapes of a pointer in an address. Text with a stray `%` stays as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
