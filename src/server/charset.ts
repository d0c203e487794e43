import { Refusal } from './limits.js';

type Decode = (bytes: Uint8Array) => string;

const garbled = (charset: string) => new Refusal('malformed', `the text is not valid ${charset}; send UTF-8`);

/** Reads bytes by the charset that a content type declares, or else as UTF-8. It refuses what is not valid in it. */
export function decoderFor(contentType: string): Decode {
  const charset = /;\s*charset="?([\w.:-]{1,40})/i.exec(contentType)?.[1] ?? 'UTF-8';
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw new Refusal('unsupported_type', `the charset ${charset} is not known; send UTF-8`);
  }
  return (bytes) => {
    try {
      // Unless it streams, Node 20 reads the `€` of Windows-1252 as a control character.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      throw garbled(charset);
    }
  };
}

/** `URLSearchParams` alone takes every escape for UTF-8, and puts U+FFFD where it is not. */
export function paramsOf(query: string, decode: Decode): URLSearchParams {
  const bytesOf = (escapes: string) =>
    Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16));
  return new URLSearchParams(
    query.replace(/(?:%[\da-f]{2})+/gi, (escapes) => encodeURIComponent(decode(bytesOf(escapes)))),
  );
}

/** A multipart parser reads all text as UTF-8. A U+FFFD that the body does not spell out stands for other bytes. */
export function refuseGarbled(data: FormData, body: Uint8Array): void {
  const suspect = [...data.values()].find((value) => typeof value === 'string' && value.includes('\ufffd'));
  if (typeof suspect !== 'string') return;
  const byByte = new TextDecoder('latin1');
  if (!byByte.decode(body).includes(byByte.decode(new TextEncoder().encode(suspect)))) throw garbled('UTF-8');
}
