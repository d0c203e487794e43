import { idOf } from '../model/matching.js';
import { isKeyed, isObject, readKey, typeTag } from '../util/objects.js';

const SIGN_IN_PATH = /\/((log|sign)[-_]?[io]n|sso|authorize|sessions?\/new|openid-connect)(\.\w+)?(\/|;|$)/i;

/** Whether an address is where servers send someone whose session has run out. */
export const isSignInPage = (url: string): boolean =>
  SIGN_IN_PATH.test(url.replace(/^\w+:\/\/[^/]*|[?#].*/g, ''));

/** What a reply says. It may be the record, so a key that the input has too says nothing. */
export const saidIn = (reply: unknown, input: unknown, key: string): unknown =>
  readKey(input, key) === undefined ? readKey(reply, key) : undefined;

/** Whether a reply fails by a flag or an `error`, as those of clients that never throw do. */
export function tellsOfFailure(reply: unknown, input: unknown): boolean {
  const said = (key: string) => saidIn(reply, input, key);
  if (reply instanceof Error || said('success') === false) return true;
  if (said('success') === true || readKey(reply, 'data') != null) return false;
  const error = said('error');
  // A record may have columns of these names.
  const keys = isKeyed(input) ? Object.keys(input).filter((key) => key !== 'message') : [];
  const isRecord = idOf(reply) != null || keys.some((key) => readKey(reply, key) !== undefined);
  return isObject(error) || (!isRecord && (!!error || said('ok') === false));
}

/** Gives nothing unless what a handler or an action returned says that it failed. It throws for a failed request. */
export function refusalIn(reply: unknown, input: unknown): { errors: unknown } | undefined {
  if (!isObject(reply)) return undefined;
  if (typeTag(reply) === 'Response') {
    // `fetch` throws for neither.
    const { status, redirected, url } = reply as unknown as Response;
    if (status >= 400) throw new Error(`Formwright: a submit got status ${status}.`, { cause: reply });
    // A sign-up or a new password leads there when it has succeeded.
    const setsPassword = isKeyed(input) && Object.keys(input).some((key) => /password/i.test(key));
    if (redirected && isSignInPage(url) && !setsPassword)
      throw new Error(`Formwright: a submit was redirected to the sign-in page ${url}.`, { cause: reply });
    return undefined;
  }
  if ('errors' in reply) return { errors: reply.errors };
  if (!tellsOfFailure(reply, input)) return undefined;
  if (reply instanceof Error) return { errors: reply };
  return { errors: saidIn(reply, input, 'error') ?? saidIn(reply, input, 'message') };
}
