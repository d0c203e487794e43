import type { Messages } from '../i18n/messages.js';
import { toJson } from '../model/json.js';
import { isFile, isObject, MAX_DEPTH } from '../util/objects.js';
import { failureInAnswer } from './save-answer.js';
import type { Failure, Job, SaveDetails, ToEndpoint } from './saving.js';

// Browsers refuse a keepalive request that takes those under way past 64 KiB in all.
const KEEPALIVE_BYTES = 60_000;
let bytesKeptAlive = 0;

function holdsFile(value: unknown, depth = 0): boolean {
  if (isFile(value)) return true;
  if (!isObject(value) || depth > MAX_DEPTH) return false;
  const items: unknown[] = value instanceof Set || value instanceof Map ? [...value] : Object.values(value);
  return items.some((item) => holdsFile(item, depth + 1));
}

/** Sends a job to an endpoint. Resolves to nothing if it was stored. */
export async function request(
  target: ToEndpoint,
  job: Job,
  { sequence, signal }: SaveDetails,
): Promise<Failure | undefined> {
  const { url, method = 'PUT', send = method === 'PATCH' ? 'changed' : 'input', credentials } = target;
  if (holdsFile(job[send])) {
    const remedy = 'Give its field an "upload" function, or use "save" in place of "url"';
    return { error: new TypeError(`Formwright: autosave cannot send a file as JSON. ${remedy}.`) };
  }
  const body = JSON.stringify(toJson(job[send]) ?? (send === 'overrides' ? {} : null));
  const headers = new Headers(target.headers && (await target.headers({ sequence })));
  if (!headers.has('content-type')) headers.set('content-type', target.contentType ?? 'application/json');
  const { version } = job;
  if (version.tag !== undefined) headers.set('if-match', version.tag);

  const { size } = new Blob([body]);
  const keepalive = bytesKeptAlive + size < KEEPALIVE_BYTES;
  if (keepalive) bytesKeptAlive += size;
  try {
    const response = await fetch(url, { method, headers, body, credentials, keepalive, signal });
    const failure = await failureInAnswer(response, job, { url, method });
    if (!failure && version.tag !== undefined) version.tag = response.headers.get('etag') ?? version.tag;
    return failure;
  } catch (error) {
    return { error, passing: true, describe: (messages: Messages) => messages.unreachable };
  } finally {
    if (keepalive) bytesKeptAlive -= size;
  }
}
