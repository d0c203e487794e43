// Two servers share one database and one Redis. People edit through both, and things break on the way.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { controlsOf, directoryOf, eventually, freePort, launch, scratch, start } from './harness.mjs';

const load = createRequire(join(directoryOf('together'), 'package.json'));
const Database = load('libsql');
const DATABASE = join(scratch, 'together.sqlite');
const OFFLINE = 'Offline. Your changes will be shared when you reconnect.';

async function startRedis() {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
  const redis = await launch('redis-server', args, { cwd: scratch });
  await eventually(() => assert.match(redis.output, /Ready to accept connections/));
  return `redis://127.0.0.1:${port}`;
}

async function startServer(env) {
  const server = await start('together', ['--import', 'tsx', 'server/main.ts'], {
    env: { DATABASE, ...env },
  });
  await eventually(() => assert.match(server.output, /^Guest .*\n/m));
  const tokenOf = (name) => new RegExp(`^${name} .*#(.+)$`, 'm').exec(server.output)[1];
  return Object.assign(server, { tokenOf, linkFor: (name) => `${server.url}#${tokenOf(name)}` });
}

/** A load balancer. While `isOffline` it serves only the page, as a service worker's cache would. */
async function startBalancer(target) {
  const balancer = { target, isOffline: false };
  const proxy = createServer((client) => {
    client.on('error', () => {});
    client.once('data', (head) => {
      if (balancer.isOffline && /upgrade: websocket/i.test(head)) return void client.destroy();
      const server = connect(balancer.target.port, '127.0.0.1');
      server.on('error', () => {}).on('close', () => client.destroy());
      server.write(head);
      client.pipe(server).pipe(client);
    });
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  return Object.assign(balancer, { url: `http://127.0.0.1:${proxy.address().port}/` });
}

function userAt(page) {
  const controls = controlsOf(page);
  return {
    ...controls,
    page,
    gets: (label, text) => eventually(() => controls.holds(label, text)),
    async type(label, key, text) {
      await controls.field(label).press(key);
      await page.keyboard.type(text, { delay: 20 });
    },
  };
}

async function submit(server, token, body = new Uint8Array([0, 0])) {
  const headers = { authorization: `Bearer ${token}`, connection: 'close' };
  const reply = await fetch(`${server.url}api/submissions`, { method: 'POST', headers, body });
  return { status: reply.status, ...(await reply.json()) };
}

/** A token that claims other things under the same signature. */
function altered(token, changes) {
  const [header, claims, signature] = token.split('.');
  const text = JSON.stringify({ ...JSON.parse(Buffer.from(claims, 'base64url').toString()), ...changes });
  return [header, Buffer.from(text).toString('base64url'), signature].join('.');
}

/** Sends an edit over the socket, past the form and its lock. Gives the access that the server granted. */
async function writeWithoutForm(server, token) {
  const { HocuspocusProvider } = load('@hocuspocus/provider');
  const { record } = JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());
  const url = server.url.replace('http', 'ws');
  const provider = new HocuspocusProvider({ url, name: record, token, WebSocketPolyfill: load('ws') });
  try {
    await eventually(() => assert(provider.synced));
    const answered = new Promise((resolve) => provider.on('message', resolve));
    provider.document.getMap('other').set('note', 'Written by a viewer');
    await answered;
    return provider.authorizedScope;
  } finally {
    provider.destroy();
  }
}

async function checkAccess(open, server) {
  const viewer = server.tokenOf('Guest');
  const guest = userAt(await open(server.linkFor('Guest')));
  await guest.see('You can view this record, but not edit it.');
  await guest.gets('Title', 'Spring fair');
  assert.equal(await guest.field('Title').isEditable(), false);
  assert.equal(await writeWithoutForm(server, viewer), 'readonly');
  assert.equal((await submit(server, viewer)).status, 403);
  await guest.page.close();

  const forged = altered(viewer, { access: 'edit' });
  const page = await open(`${server.url}#${forged}`);
  await page.getByText('You do not have access to this record.').waitFor();
  await controlsOf(page).holds('Title', '');
  assert.equal((await submit(server, forged)).status, 401);
  await page.close();
}

/** Someone else holds the database's lock. No edit follows its release, so only a retry can store this one. */
async function checkRetry(ada, server, database) {
  const stored = () => database.prepare('SELECT state FROM documents').get().state.toString();
  await eventually(() => database.exec('BEGIN IMMEDIATE'));
  const printed = server.output.length;
  await ada.press('Add task');
  await ada.field('Task name').fill('Book the hall');
  await eventually(() => assert.match(server.output.slice(printed), /database is locked/));
  database.exec('ROLLBACK');
  await eventually(() => assert.match(stored(), /Book the hall/));
  assert.doesNotMatch(stored(), /Written by a viewer/);
}

async function checkPayloadLimit(ada, grace, server) {
  const notes = await ada.field('Notes').inputValue();
  await ada.field('Notes').fill(notes + ' long'.repeat(60_000));
  await ada.page.getByRole('alert').getByText('too large to share').waitFor();
  await grace.holds('Notes', notes);
  await Promise.all([ada.page.waitForEvent('load'), ada.press('Discard my changes')]);
  await ada.see('Synced');
  await ada.gets('Notes', notes);
  assert.equal((await submit(server, server.tokenOf('Ada'), new Uint8Array(300_000))).status, 413);
}

async function checkSubmit(ada, grace, server, database) {
  const token = server.tokenOf('Ada');
  await grace.field('Seats').fill('0');
  await ada.gets('Seats', '0');
  const { status, errors } = await submit(server, token);
  assert.deepEqual([status, errors.map(({ path }) => path)], [400, [['seats']]]);
  assert.equal((await submit(server, token, 'no document')).status, 400);

  await ada.field('Seats').fill('55');
  await ada.press('Submit plan');
  await ada.see('Submitted “Spring fair 2031”. Seats: 55. Tasks: 1.');
  const rows = database.prepare('SELECT author, data FROM submissions').all();
  assert.deepEqual(
    rows.map(({ author, data }) => [author, JSON.parse(data).notes]),
    [['Ada', await grace.field('Notes').inputValue()]],
  );
}

export async function editTogether(open) {
  const env = { REDIS_URL: await startRedis() };
  const [first, second] = await Promise.all([startServer(env), startServer(env)]);
  const balancer = await startBalancer(first);
  const database = new Database(DATABASE);

  // Both servers are asked for the new record at once, and it is seeded once.
  const links = [`${balancer.url}#${first.tokenOf('Ada')}`, second.linkFor('Grace')];
  const [ada, grace] = await Promise.all(links.map(async (link) => userAt(await open(link))));
  await grace.page.getByRole('list', { name: 'Also here' }).getByText('Ada').waitFor();
  await Promise.all([ada.gets('Notes', 'Ideas:'), grace.gets('Notes', 'Ideas:')]);
  await checkAccess(open, second);
  await checkRetry(ada, first, database);
  await grace.gets('Task name', 'Book the hall');

  // Ada's server is killed while both are typing into one field.
  const [before, after] = [
    'Grace has these first thoughts. ',
    ' music, a raffle, cakes, face painting and a quiz',
  ];
  balancer.isOffline = true;
  const typing = Promise.all([
    ada.type('Notes', 'Control+End', after),
    grace.type('Notes', 'Control+Home', before),
  ]);
  await eventually(async () => assert.match(await grace.field('Notes').inputValue(), /music/));
  await first.stop();
  await typing;
  await ada.see(OFFLINE);

  // What she types offline outlasts a reload, and merges once she reaches the other server.
  await ada.type('Title', 'End', ' 2031');
  balancer.target = second;
  await ada.page.reload();
  await ada.see(OFFLINE);
  await ada.gets('Title', 'Spring fair 2031');
  await grace.holds('Title', 'Spring fair');
  balancer.isOffline = false;
  const notes = `${before}Ideas:${after}`;
  await Promise.all([
    ada.gets('Notes', notes),
    grace.gets('Notes', notes),
    grace.gets('Title', 'Spring fair 2031'),
  ]);

  await checkPayloadLimit(ada, grace, second);
  await checkSubmit(ada, grace, second, database);

  // With every page closed and every server stopped, a new server without Redis has it all from the database.
  await grace.gets('Seats', '55');
  await Promise.all([ada.page.close(), grace.page.close()]);
  await second.stop('SIGTERM');
  const third = await startServer();
  const newcomer = userAt(await open(third.linkFor('Grace')));
  await newcomer.gets('Notes', notes);
  await newcomer.holds('Title', 'Spring fair 2031');
  await newcomer.holds('Seats', '55');
  await newcomer.holds('Task name', 'Book the hall');
  database.close();
}
