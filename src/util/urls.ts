/** Not through `URL.canParse`: Safari 16 lacks it, and once Node 20 has optimised it, it refuses `café.fr`. */
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
