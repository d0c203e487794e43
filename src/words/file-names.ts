import { readKey } from '../util/objects.js';

/** A file's own name, or the one in a data URL, an address or an upload's result. */
export function fileNameOf(value: unknown): string | undefined {
  const name = readKey(value, 'name') ?? readKey(value, 'filename') ?? readKey(value, 'url') ?? value;
  if (typeof name !== 'string' && typeof name !== 'number') return undefined;
  const text = `${name}`;
  if (name !== value && name !== readKey(value, 'url')) return text;
  const part = (text.startsWith('data:') ? /^[^,]*;name=([^;,]+)/ : /([^/?#]+)\/?([?#].*)?$/).exec(text)?.[1];
  try {
    return part && decodeURIComponent(part);
  } catch {
    return part;
  }
}
