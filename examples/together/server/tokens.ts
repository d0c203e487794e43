// A stand-in for an app's sign-in. Keep `bearerOf`, and let your own service issue the tokens.
import { randomBytes } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { claims } from '../src/schema.ts';
import type { Claims } from '../src/schema.ts';
import { setting } from './store.ts';

const secret = Buffer.from(
  process.env.TOKEN_SECRET ?? (await setting('secret', randomBytes(32).toString('hex'))),
);

export const tokenFor = (bearer: Claims) =>
  new SignJWT(bearer).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('7d').sign(secret);

/** Nothing for a token that is forged or has expired. */
export async function bearerOf(token: string): Promise<Claims | undefined> {
  const verified = await jwtVerify(token, secret, { algorithms: ['HS256'] }).catch(() => undefined);
  return claims.safeParse(verified?.payload).data;
}
