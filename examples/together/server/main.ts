import { randomUUID } from 'node:crypto';
import { parseArgs } from 'node:util';
import { Redis as Relay } from '@hocuspocus/extension-redis';
import { Server } from '@hocuspocus/server';
import type { Extension } from '@hocuspocus/server';
import { getRequestListener } from '@hono/node-server';
import { Redis } from 'ioredis';
import { apiFor, MAX_PAYLOAD } from './api.ts';
import { load, save, setting } from './store.ts';
import { bearerOf, tokenFor } from './tokens.ts';

const { port } = parseArgs({ options: { port: { type: 'string', default: '5174' } } }).values;
const { REDIS_URL } = process.env;

const storage: Extension = {
  // Ahead of Redis's lock, which skips a store while another server is at one that may lack these edits.
  priority: 2000,
  onLoadDocument: ({ documentName }) => load(documentName),
  onStoreDocument: ({ documentName, document }) => save(documentName, document),
  // Hocuspocus leaves relayed edits for their own server to store, but that one may have stopped.
  beforeUnloadDocument: ({ documentName, document }) => save(documentName, document),
};

const server = new Server({
  address: '127.0.0.1',
  port: Number(port),
  quiet: true,
  websocketOptions: { maxPayload: MAX_PAYLOAD },
  extensions: REDIS_URL ? [storage, new Relay({ createClient: () => new Redis(REDIS_URL) })] : [storage],

  async onAuthenticate({ token, documentName, connectionConfig }) {
    const user = await bearerOf(token);
    if (user?.record !== documentName) throw new Error('This token does not open this record.');
    connectionConfig.readOnly = user.access !== 'edit';
  },

  async onRequest({ request, response }) {
    await answer(request, response);
    // This is how a hook tells Hocuspocus that the request has had its answer.
    return Promise.reject();
  },
});
const answer = getRequestListener(apiFor(server.hocuspocus).fetch);

// A new database gets a new record, so that what browsers have kept of the old one never merges into it.
const record = await setting('record', randomUUID());
await server.listen();

for (const [name, access] of [
  ['Ada', 'edit'],
  ['Grace', 'edit'],
  ['Guest', 'view'],
] as const) {
  console.log(`${name} (${access}): ${server.httpURL}/#${await tokenFor({ name, record, access })}`);
}
