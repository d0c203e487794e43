import type { DeepPartial, MergePatch } from '../config/field-config.js';
import type { Messages } from '../i18n/messages.js';
import { toJson } from '../model/json.js';
import { deepEqual, isKeyed, isObject, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { newerRecord } from './newer-record.js';
import type { Stored } from './newer-record.js';
import { failureInAnswer, failureInReply } from './save-answer.js';
import { request } from './save-request.js';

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
  /**
   * Throw to have it tried again. Return `{ errors }` to refuse the input, or a `Response` to have it judged.
   * `{ success: false }` is a failure too, and so are `{ ok: false }` and an `error` without `data`.
   */
  save: (input: DeepPartial<Input>, details: SaveDetails<Input>) => unknown;
  url?: undefined;
}

export interface ToEndpoint {
  /** Where the JSON is sent. Edits go only to the address at which they were made. */
  url: string;
  /** `PUT` by default. */
  method?: 'PUT' | 'PATCH' | 'POST';
  /** What the body holds. By default `changed` for `PATCH`, and otherwise `input`. */
  send?: 'input' | 'changed' | 'overrides';
  /** `application/json` by default. Some servers want `application/merge-patch+json` for a `PATCH`. */
  contentType?: string;
  /** Called before each request. */
  headers?: (request: { sequence: number }) => HeadersInit | Promise<HeadersInit>;
  /** As for `fetch`. */
  credentials?: RequestCredentials;
  /** The `ETag` that came with the form's values. It is sent as `If-Match`, and then that of each answer is. */
  ifMatch?: string | null | undefined;
  save?: undefined;
}

export type Target = ToCallback<unknown> | ToEndpoint;

/** One state of the form, ready to be sent. */
export interface Job extends Pick<SaveDetails, 'changed' | 'overrides' | 'recordKey'> {
  input: unknown;
  /** The record as last loaded or saved. */
  stored: unknown;
  /** The `ETag` that the edits were made over. A record's jobs share it, so that each follows on from the last. */
  version: { tag: string | undefined };
}

/** A save that did not succeed. */
export interface Failure {
  error: unknown;
  /** The cause, for the user. */
  describe?: (messages: Messages) => string;
  /** Sending the same again may help. */
  passing?: boolean;
  retryAfterMs?: number;
  /** Issues for the form to show. */
  errors?: unknown;
  /** A 409 or 412, and the record that the server holds, if that could be found. */
  outdated?: { status: number; answer: unknown; tag: string | undefined };
  newer?: Stored | undefined;
}

const TIMEOUT_MS = 30_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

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

// By its methods, since frameworks and test environments bring classes of their own.
const isResponse = (reply: unknown): reply is Response =>
  isObject(reply) && typeof reply.ok === 'boolean' && typeof reply.text === 'function';

let lastSequence = 0;

/** Makes one attempt. Resolves to nothing if it succeeded, and never rejects. */
export async function attempt(target: Target, job: Job): Promise<Failure | undefined> {
  const { input, changed, overrides, recordKey } = job;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), TIMEOUT_MS);
  // The time keeps it rising across reloads.
  lastSequence = Math.max(lastSequence + 1, Date.now());
  const details = {
    changed,
    overrides,
    recordKey,
    json: toJson(input),
    sequence: lastSequence,
    signal: controller.signal,
  };
  const withNewer = async (failure: Failure | undefined) =>
    failure && { ...failure, newer: await newerRecord(target, job, failure, details) };
  try {
    if (!target.save) return await withNewer(await request(target, job, details));
    const reply: unknown = await target.save(input, details);
    if (isResponse(reply)) return await withNewer(await failureInAnswer(reply, job));
    return failureInReply(reply, job);
  } catch (error) {
    return { error, passing: true };
  } finally {
    clearTimeout(timer);
  }
}
