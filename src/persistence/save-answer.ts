import { isSignInPage, saidIn, tellsOfFailure } from '../engine/refusal.js';
import { errorsIn } from '../engine/results.js';
import { withFallbacks } from '../i18n/messages.js';
import type { Messages } from '../i18n/messages.js';
import { toJson } from '../model/json.js';
import { deepEqual, isKeyed, isObject, readKey } from '../util/objects.js';
import type { Failure, Job } from './saving.js';

/** After a 401, `headers` may have a fresh token to give. */
const PASSING_STATUSES = [401, 408, 425, 429];
const INVALID_INPUT_STATUSES = [400, 422];
const OUTDATED_STATUSES = [409, 412];

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether an answer is the record with the edits in it. */
function holdsEdits(answer: unknown, { changed }: Job): boolean {
  const edits = toJson(changed);
  if (!isKeyed(edits)) return deepEqual(answer, edits);
  return Object.entries(edits).every(([key, value]) => deepEqual(readKey(answer, key) ?? null, value));
}

/** The cause in the server's own words, if it gives any. */
function causeIn(answer: unknown): Failure['describe'] {
  const detail = ['detail', 'message', 'error', 'title']
    .map((key) => (isObject(answer) ? answer[key] : undefined))
    .find((text): text is string => typeof text === 'string' && !!text.trim());
  return detail === undefined ? undefined : () => detail;
}

function failureOfStatus({ status, headers }: Response, answer: unknown, subject: string): Failure {
  const error = Object.assign(new Error(`${subject} got status ${status}.`), { status });
  const describe = (messages: Messages) => messages.httpStatus(status);
  if (status >= 500 || PASSING_STATUSES.includes(status)) {
    const wait = headers.get('retry-after') ?? '';
    const retryAfterMs = +wait * 1000 || Date.parse(wait) - Date.now() || 0;
    return { error, describe, passing: true, retryAfterMs };
  }
  const errors = readKey(answer, 'errors') ?? (INVALID_INPUT_STATUSES.includes(status) ? answer : undefined);
  if (errors && status !== 412) return { error, errors };
  const failure = { error, describe: causeIn(answer) ?? describe };
  if (!OUTDATED_STATUSES.includes(status)) return failure;
  const isProblem = headers.get('content-type')?.includes('problem');
  const tag = headers.get('etag') ?? undefined;
  return { ...failure, outdated: { status, answer: isProblem ? undefined : answer, tag } };
}

/** Gives nothing if the server has said that it stored the job. The `method` of an app's own request is not known. */
export async function failureInAnswer(
  response: Response,
  job: Job,
  { url = response.url, method }: { url?: string; method?: string } = {},
): Promise<Failure | undefined> {
  const subject = url ? `Formwright: autosave to ${url}` : 'Formwright: autosave';
  // Reading the body also frees the request's share of the keepalive allowance.
  const text = await response.text().catch(() => '');
  const answer = parse(text);
  if (!response.ok) return failureOfStatus(response, answer, subject);

  // Express and PHP call any text HTML, so the type alone does not make a page.
  const isHtml = !!response.headers.get('content-type')?.includes('html');
  const isPage = isHtml ? /^\s*</.test(text) : /^\s*<(!doctype )?html/i.test(text);
  // A 301 or 302 turns a POST into a GET without its body, and fetch does not say which redirect it followed.
  const mayBeGet = response.status === 200 && (method ?? 'POST') === 'POST' && !holdsEdits(answer, job);
  if (response.redirected && (isPage || mayBeGet || isSignInPage(response.url))) {
    return {
      error: new Error(`${subject} was redirected to ${response.url}.`),
      describe: (messages) => withFallbacks(messages).saveRedirected,
    };
  }
  if (isPage) {
    return {
      error: new Error(`${subject} was answered with a web page.`),
      describe: (messages) => messages.htmlAnswer,
    };
  }
  const errors = errorsIn(saidIn(answer, job.input, 'errors'));
  if (errors || saidIn(answer, job.input, 'success') === false)
    return { error: new Error(`${subject} was refused.`), errors: errors ?? answer };
  if (!tellsOfFailure(answer, job.input)) return undefined;
  return {
    error: new Error(`${subject} was refused.`),
    describe: causeIn(answer) ?? causeIn(readKey(answer, 'error')),
  };
}

/** Gives nothing unless what `save` returned says that it failed. */
export function failureInReply(reply: unknown, job: Job): Failure | undefined {
  const success = saidIn(reply, job.input, 'success');
  if (!isObject(reply) || (success === true && !errorsIn(reply.errors))) return undefined;
  const refused = 'Formwright: "save" refused the input.';
  if ('errors' in reply) return { error: new Error(refused), errors: reply.errors };
  if (!tellsOfFailure(reply, job.input)) return undefined;
  const error = reply instanceof Error ? reply : saidIn(reply, job.input, 'error');
  return isObject(error)
    ? { error, describe: causeIn(error) }
    : { error: new Error(refused), describe: causeIn(reply) };
}
