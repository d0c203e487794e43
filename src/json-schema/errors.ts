/** An error in the schema itself. `pointer` says where. */
export function schemaError(pointer: string, problem: string): Error {
  return Object.assign(new Error(`Formwright: the JSON Schema at ${pointer} ${problem}.`), { pointer });
}

export const pointerTo = (parent: string, key: string | number): string =>
  `${parent}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;

export const unescapeKey = (part: string): string => part.replaceAll('~1', '/').replaceAll('~0', '~');

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
