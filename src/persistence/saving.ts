import type { DeepPartial, MergePatch } from '../config/field-config.js';
import { toJson } from '../model/json.js';
import { deepEqual, isFile, isKeyed, isObject, MAX_DEPTH, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';

/** What `save` gets beside the input. */
export interface SaveDetails<Input = unknown> {
  /** The input as plain JSON data, for `parseSubmission`. It leaves files out. */
  json: unknown;
  /** A merge patch that brings the stored record up to date, even if a failed save did reach it. */
  changed: MergePatch<Input>;
  /** The part of the input that differs from `baseValues` and the schema's defaults. */
  overrides: DeepPartial<Input>;
  recordKey: string | number | undefined;
  /** Rises with each attempt, so that a server can ignore one that has been overtaken. */
  sequence: number;
  /** Aborts when the attempt has taken too long. */
  signal: AbortSignal;
}

export interface ToCallback<Input> {
  /** Throw to have it tried again. Return `{ errors }` to refuse the input. */
  save: (input: DeepPartial<Input>, details: SaveDetails<Input>) => unknown;
  url?: undefined;
}

export interface ToEndpoint {
  url: string;
  /** `PUT` by default. */
  method?: 'PUT' | 'PATCH' | 'POST';
  /** What the body holds. By default `changed` for `PATCH`, and otherwise `input`. */
  send?: 'input' | 'changed' | 'overrides';
  /** Called before each request. */
  headers?: (request: { sequence: number }) => HeadersInit | Promise<HeadersInit>;
  credentials?: RequestCredentials;
  save?: undefined;
}

export type Target = ToCallback<unknown> | ToEndpoint;

/** One state of the form, ready to be sent. */
export interface Job extends Pick<SaveDetails, 'changed' | 'overrides' | 'recordKey'> {
  input: unknown;
}

/** A save that did not succeed. */
export interface Failure {
  error: unknown;
  /** Sending the same again may help. */
  passing?: boolean;
  retryAfterMs?: number;
  /** Issues for the form to show. */
  errors?: unknown;
}

const TIMEOUT_MS = 30_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
// Browsers refuse to keep more than 64 KiB alive.
const KEEPALIVE_BYTES = 60_000;

/** Doubles with each failure. The random part keeps clients from returning all at once after an outage. */
export const backOff = (failures: number, { retryAfterMs = 0 }: Failure): number =>
  Math.max(
    Math.min(retryAfterMs, 10 * LONGEST_RETRY_MS),
    Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS) * (0.75 + Math.random() / 4),
  );

/** A merge patch that gives `after` whichever of `candidates` it is applied to. */
export function patchFrom(candidates: readonly unknown[], after: unknown): unknown {
  if (!isKeyed(after)) return after ?? null;
  const patch: Dictionary = {};
  const keys = [after, ...candidates].flatMap((one) => (isKeyed(one) ? Object.keys(one) : []));
  for (const key of new Set(keys)) {
    const [before, value] = [candidates.map((one) => readKey(one, key)), readKey(after, key)];
    if (before.some((one) => !deepEqual(one, value))) writeKey(patch, key, patchFrom(before, value));
  }
  return patch;
}

function holdsFile(value: unknown, depth = 0): boolean {
  if (isFile(value)) return true;
  if (!isObject(value) || depth > MAX_DEPTH) return false;
  const items: unknown[] = value instanceof Set || value instanceof Map ? [...value] : Object.values(value);
  return items.some((item) => holdsFile(item, depth + 1));
}

async function request(target: ToEndpoint, job: Job, details: SaveDetails): Promise<Failure | undefined> {
  const { url, method = 'PUT', send = method === 'PATCH' ? 'changed' : 'input', credentials } = target;
  if (holdsFile(job[send])) {
    const remedy = 'Give its field an "upload" function, or use "save" in place of "url"';
    return { error: new TypeError(`Formwright: autosave cannot send a file as JSON. ${remedy}.`) };
  }
  const { sequence, signal } = details;
  const body = JSON.stringify(toJson(job[send]) ?? (send === 'overrides' ? {} : null));
  const headers = new Headers(target.headers && (await target.headers({ sequence })));
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  const keepalive = new Blob([body]).size < KEEPALIVE_BYTES;
  const response = await fetch(url, { method, headers, body, credentials, keepalive, signal });
  const { ok, status, redirected } = response;
  const isPage = /html/.test(response.headers.get('content-type') ?? '');
  // Reading the body also frees the request's share of the keepalive allowance.
  const answer: unknown = await response.json().catch(() => undefined);
  if (ok && redirected && isPage)
    return { error: new Error(`Formwright: autosave to ${url} was redirected to ${response.url}.`) };
  if (ok) return undefined;

  const error = Object.assign(new Error(`Formwright: autosave to ${url} got status ${status}.`), { status });
  // After a 401, `headers` may have a fresh token to give.
  if (status >= 500 || [401, 408, 425, 429].includes(status)) {
    const wait = response.headers.get('retry-after') ?? '';
    return { error, passing: true, retryAfterMs: +wait * 1000 || Date.parse(wait) - Date.now() || 0 };
  }
  return {
    error,
    errors: readKey(answer, 'errors') ?? (status === 400 || status === 422 ? answer : undefined),
  };
}

let lastSequence = 0;

/** Makes one attempt. Resolves to nothing if it succeeded, and never rejects. */
export async function attempt(target: Target, job: Job): Promise<Failure | undefined> {
  const { input, ...rest } = job;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), TIMEOUT_MS);
  // The time keeps it rising across reloads.
  lastSequence = Math.max(lastSequence + 1, Date.now());
  const details = { ...rest, json: toJson(input), sequence: lastSequence, signal: controller.signal };
  try {
    if (!target.save) return await request(target, job, details);
    const reply: unknown = await target.save(input, details);
    if (!isObject(reply) || !('errors' in reply)) return undefined;
    return { error: new Error('Formwright: "save" refused the input.'), errors: reply.errors };
  } catch (error) {
    return { error, passing: true };
  } finally {
    clearTimeout(timer);
  }
}
