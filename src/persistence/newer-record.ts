import { isKeyed } from '../util/objects.js';
import type { Failure, Job, Target } from './saving.js';

/** A record as the server holds it, with its `ETag`. */
export interface Stored {
  record: unknown;
  tag: string | undefined;
}

/** A message or an envelope must never be taken for the record, whose fields it would blank. */
function isRecordLike(answer: unknown, known: unknown): boolean {
  if (Array.isArray(known)) return Array.isArray(answer);
  if (!isKeyed(answer)) return false;
  const keys = isKeyed(known) ? Object.keys(known) : [];
  return !keys.length || keys.filter((key) => Object.hasOwn(answer, key)).length > keys.length / 2;
}

/** The record that a 409 or 412 was refused for: from that answer, or else from the URL. It may reject. */
export async function newerRecord(
  target: Target,
  job: Job,
  { outdated }: Failure,
  request: { sequence: number; signal: AbortSignal },
): Promise<Stored | undefined> {
  if (!outdated) return undefined;
  const { answer, status, tag } = outdated;
  const needsTag = job.version.tag !== undefined;
  const isWhole = isKeyed(job.stored) && Object.keys(job.stored).length > 0;
  if (isWhole && isRecordLike(answer, job.stored) && (tag || !needsTag)) return { record: answer, tag };
  // Without a version, a 409 is more likely a name that is taken.
  if (target.save || (status === 409 && !needsTag)) return undefined;

  const { sequence, signal } = request;
  const headers = new Headers(await target.headers?.({ sequence }));
  headers.delete('if-match');
  if (!headers.has('accept')) headers.set('accept', 'application/json');
  const { url, credentials } = target;
  const response = await fetch(url, { headers, credentials, signal, cache: 'no-store' });
  if (response.status >= 500) throw new Error(`Formwright: reading ${url} got status ${response.status}.`);
  const record: unknown = await response.json().catch(() => undefined);
  if (!response.ok || !isRecordLike(record, job.stored)) return undefined;
  return { record, tag: response.headers.get('etag') ?? undefined };
}
