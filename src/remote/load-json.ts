import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { inexactNumbersIn } from '../i18n/json-text.js';
import { english, withFallbacks } from '../i18n/messages.js';
import type { Messages } from '../i18n/messages.js';
import { isObject } from '../util/objects.js';

/** A failure whose cause can be put in the user's language. */
export class LoadError extends Error {
  constructor(
    readonly wording: (messages: Messages) => string,
    more: { cause?: unknown; status?: number } = {},
  ) {
    super(wording(english.messages));
    Object.assign(this, more);
  }
}

/** `rounded` collects the numbers that the result does not hold exactly. */
export function parseJson(given: string, rounded: string[]): unknown {
  // This also trims a byte-order mark.
  const text = given.trim();
  if (!text) throw new LoadError((messages) => messages.emptyAnswer);
  if (text.startsWith('<')) throw new LoadError((messages) => messages.htmlAnswer);
  for (const number of inexactNumbersIn(text)) rounded.push(number);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new LoadError((messages) => messages.brokenAnswer((cause as Error).message), { cause });
  }
}

/** Windows tools save UTF-16, which `Response.text()` would garble. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new LoadError((messages) => messages.brokenAnswer((cause as Error).message), { cause });
  }
}

export function unreachable(cause: unknown): never {
  throw new LoadError((messages) => messages.unreachable, { cause });
}

export async function readJson(response: Response, rounded: string[]): Promise<unknown> {
  const { ok, status } = response;
  if (!ok) throw new LoadError((messages) => messages.httpStatus(status), { status });
  return parseJson(decode(new Uint8Array(await response.arrayBuffer().catch(unreachable))), rounded);
}

/** A rounded id would be sent back as another record's. In a schema, as the limit of a 64-bit integer, it does no harm. */
export function refuseRounded(values: unknown, rounded: readonly string[]): void {
  const texts = new Map<unknown, string>(rounded.map((text) => [Number(text), text]));
  const due = new Set(texts.size ? [values] : []);
  for (const value of due) {
    const text = texts.get(value);
    if (text) throw new LoadError((messages) => withFallbacks(messages).inexactAnswer(text));
    if (isObject(value)) for (const item of Object.values(value)) due.add(item);
  }
}
