import { isObject, isPromise, readKey } from '../util/objects.js';
import { decoderFor, paramsOf, refuseGarbled } from './charset.js';
import { parseJson } from './json.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';

export type Entry = [name: string, value: string | File];

export type Body = { entries: Entry[] } | { json: unknown };

// By their methods, since frameworks and test environments bring classes of their own.
const isRequest = (source: unknown): source is Request =>
  isObject(source) && typeof source.formData === 'function' && isObject(source.headers);

const hasEntries = (source: unknown): source is Iterable<Entry> =>
  isObject(source) && typeof source.getAll === 'function' && Symbol.iterator in source;

function entriesOf(source: Iterable<Entry>, limits: Limits): Body {
  const entries: Entry[] = [];
  let size = 0;
  for (const entry of source) {
    const [name, value] = entry;
    entries.push(entry);
    size += name.length + (typeof value === 'string' ? value.length : value.size);
    enforce(limits, 'fields', entries.length);
    enforce(limits, 'bodySize', size);
  }
  return { entries };
}

/** Counts how often a delimiter occurs in a stream, even across chunks. */
function counterOf(delimiter: string): (chunk: Uint8Array) => number {
  const bytes = new TextEncoder().encode(delimiter);
  let count = 0;
  /** How many of the delimiter's bytes the stream ends with so far. */
  let matched = 0;
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      if (!matched) at = chunk.indexOf(bytes[0]!, at);
      if (at < 0) break;
      if (chunk[at] === bytes[matched]) matched++;
      else matched = chunk[at] === bytes[0] ? 1 : 0;
      if (matched === bytes.length) {
        count++;
        matched = 0;
      }
    }
    return count;
  };
}

/** Reads a body, and stops at the first chunk that passes a limit. */
async function bytesOf(
  request: Request,
  limits: Limits,
  delimiter?: string,
): Promise<Uint8Array<ArrayBuffer>> {
  if (request.bodyUsed) throw new Refusal('malformed', 'the body has already been read');
  enforce(limits, 'bodySize', Number(request.headers.get('content-length')));
  const reader = request.body?.getReader();
  const count = delimiter && counterOf(delimiter);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let next = await reader?.read(); next && !next.done; next = await reader!.read()) {
      size += next.value.length;
      enforce(limits, 'bodySize', size);
      if (count) enforce(limits, 'fields', count(next.value));
      chunks.push(next.value);
    }
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw error instanceof Refusal ? error : new Refusal('malformed', 'the body ended early');
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

async function readRequest(request: Request, limits: Limits): Promise<Body> {
  if (request.method === 'GET')
    return entriesOf(paramsOf(new URL(request.url).search, decoderFor('')), limits);
  const header = request.headers.get('content-type') ?? '';
  const type = header.split(';')[0]!.trim().toLowerCase();
  const textOf = async (delimiter?: string) =>
    decoderFor(header)(await bytesOf(request, limits, delimiter)).replace(/^\ufeff/, '');

  if (/^application\/(.+\+)?json$/.test(type)) {
    const text = await textOf();
    return { json: parseJson(text, limits, 'the body') };
  }
  if (type === 'application/x-www-form-urlencoded') {
    return entriesOf(paramsOf(await textOf('&'), decoderFor(header)), limits);
  }
  if (type !== 'multipart/form-data') {
    const named = /^[\w.+-]{1,40}\/[\w.+-]{1,60}$/.test(type) ? `is ${type}` : 'is missing or not valid';
    throw new Refusal('unsupported_type', `the content type ${named}; send form data or JSON`);
  }
  const boundary = /;\s*boundary="?([^";]+)/i.exec(header)?.[1];
  if (!boundary) throw new Refusal('malformed', 'the multipart content type names no boundary');
  const bytes = await bytesOf(request, limits, `\n--${boundary.trim()}`);
  const data = await new Response(bytes, { headers: { 'content-type': header } }).formData().catch(() => {
    throw new Refusal('malformed', 'the body is not valid multipart data');
  });
  refuseGarbled(data, bytes);
  return entriesOf(data, limits);
}

/** A schema whose keys are all optional would take any of these for a valid body without keys. */
function refuseUnread(source: unknown): void {
  if (isPromise(source)) throw new TypeError('Formwright: parseSubmission() got a promise. Await it first.');
  const canBeRead = ['pipe', 'getReader', 'formData'].some(
    (method) => typeof readKey(source, method) === 'function',
  );
  if (canBeRead || ArrayBuffer.isView(source) || source instanceof ArrayBuffer) {
    throw new TypeError(
      'Formwright: parseSubmission() got a body that it cannot read. Pass a Request (in Hono, c.req.raw), a FormData, a URLSearchParams or parsed JSON.',
    );
  }
}

export async function readBody(source: unknown, limits: Limits): Promise<Body> {
  if (isRequest(source)) return readRequest(source, limits);
  if (hasEntries(source)) return entriesOf(source, limits);
  refuseUnread(source);
  return { json: source };
}
