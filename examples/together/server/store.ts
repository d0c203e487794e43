// Everything that is kept, in one SQLite file that several servers may share.
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { seedDocument } from 'formwright/yjs/server';
import Database from 'libsql';
import pRetry from 'p-retry';
import * as Y from 'yjs';
import { plan } from '../src/schema.ts';

const FIRST_PLAN = { title: 'Spring fair', notes: 'Ideas:', day: '2031-04-12', seats: 40, tasks: [] };

/** The file may be locked or the disk full, and Hocuspocus never tries a failed store again. */
const retrying = <T>(work: () => T, retries = 6) =>
  pRetry(work, {
    retries,
    minTimeout: 100,
    maxTimeout: 5000,
    onFailedAttempt: ({ error }) => console.log(`The database failed: ${error.message}`),
  });

const file = process.env.DATABASE ?? 'data/together.sqlite';
mkdirSync(dirname(file), { recursive: true });
const database = new Database(file);
await retrying(() =>
  database.exec(`
    PRAGMA journal_mode = WAL;
    CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE IF NOT EXISTS documents (name TEXT PRIMARY KEY, state BLOB NOT NULL);
    CREATE TABLE IF NOT EXISTS submissions (record TEXT NOT NULL, author TEXT NOT NULL, data TEXT NOT NULL);
  `),
);

/** The value that the first server to ask has proposed. */
export const setting = (name: string, proposal: string) =>
  retrying(() => {
    database.prepare('INSERT OR IGNORE INTO settings VALUES (?, ?)').run(name, proposal);
    const row = database.prepare('SELECT value FROM settings WHERE name = ?').get(name);
    return (row as { value: string }).value;
  });

function stateOf(name: string) {
  const row = database.prepare('SELECT state FROM documents WHERE name = ?').get(name);
  return (row as { state: Buffer } | undefined)?.state;
}

/** A record's stored state. If two servers seed it at once, the first seed is kept, and both read that one. */
export const load = (name: string) =>
  retrying(() => {
    if (!stateOf(name)) {
      const seed = new Y.Doc();
      seedDocument(seed, plan, FIRST_PLAN);
      const state = Buffer.from(Y.encodeStateAsUpdate(seed));
      database.prepare('INSERT OR IGNORE INTO documents VALUES (?, ?)').run(name, state);
    }
    return stateOf(name)!;
  });

/** It merges with what is stored, so a server that lags behind overwrites nothing. It tries until it succeeds. */
export function save(name: string, doc: Y.Doc) {
  const merge = database.transaction(() => {
    const merged = new Y.Doc();
    Y.applyUpdate(merged, stateOf(name)!);
    Y.applyUpdate(merged, Y.encodeStateAsUpdate(doc));
    const state = Buffer.from(Y.encodeStateAsUpdate(merged));
    database.prepare('UPDATE documents SET state = ? WHERE name = ?').run(state, name);
  });
  return retrying(() => merge.immediate(), Infinity);
}

export const addSubmission = (record: string, author: string, data: unknown) =>
  retrying(() =>
    database.prepare('INSERT INTO submissions VALUES (?, ?, ?)').run(record, author, JSON.stringify(data)),
  );
