import { isObject, readKey, typeTag } from '../util/objects.js';

/** Gives nothing unless what a handler or an action returned says that it failed. It throws for a failed request. */
export function refusalIn(reply: unknown, input: unknown): { errors: unknown } | undefined {
  if (!isObject(reply)) return undefined;
  // `fetch` does not throw for an error's status.
  if (typeTag(reply) === 'Response' && (reply.status as number) >= 400)
    throw new Error(`Formwright: a submit got status ${reply.status as number}.`, { cause: reply });
  if ('errors' in reply) return { errors: reply.errors };
  // The reply may be the record, so a key that the input has too says nothing.
  const said = (key: string) => (readKey(input, key) === undefined ? reply[key] : undefined);
  // Many database and API clients never throw, and give `{ data, error }`.
  const hasFailed = said('success') === false || (isObject(said('error')) && reply.data == null);
  return hasFailed ? { errors: said('error') ?? said('message') } : undefined;
}
