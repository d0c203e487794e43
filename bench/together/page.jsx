import { AutoForm, useAutoForm } from 'formwright';
import { useCollaboration } from 'formwright/yjs';
import { readDocument, seedDocument } from 'formwright/yjs/server';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as Y from 'yjs';
import { z } from 'zod';
import { assert, root, setValue, settle } from '../dom.mjs';
import { timeOf } from '../growth/measure.mjs';

const KEYSTROKES = 200;
const EDITS_PER_PEER = 10;

function Plain({ schema, values }) {
  return <AutoForm form={useAutoForm({ schema, defaultValues: values })} />;
}

function Shared({ schema, doc, onForm }) {
  const form = useAutoForm({ schema });
  useCollaboration(form, { doc });
  onForm(form);
  return <AutoForm form={form} />;
}

function mount(element) {
  const box = root.appendChild(document.createElement('div'));
  flushSync(() => createRoot(box).render(element));
  return box;
}

/** A form on its own copy of a document. What it writes gathers in `sent`. */
function peerOn(seeded, schema) {
  const peer = { doc: new Y.Doc(), sent: [] };
  Y.applyUpdate(peer.doc, Y.encodeStateAsUpdate(seeded));
  peer.doc.on('update', (update, origin) => origin !== 'network' && peer.sent.push(update));
  peer.box = mount(<Shared schema={schema} doc={peer.doc} onForm={(form) => (peer.form = form)} />);
  return peer;
}

function seeded(schema, values) {
  const doc = new Y.Doc();
  seedDocument(doc, schema, values);
  return doc;
}

const KINDS = [
  [z.string(), 'text'],
  [z.string(), 'text'],
  [z.number(), 1],
  [z.enum(['a', 'b']), 'a'],
  [z.boolean(), true],
];

window.keystrokes = async (size, rounds) => {
  const column = (at) =>
    Object.fromEntries(Array.from({ length: size }, (_, index) => [`f${index}`, KINDS[index % 5][at]]));
  const [schema, values] = [z.object(column(0)), column(1)];
  const doc = seeded(schema, values);
  const [writer, reader] = [peerOn(doc, schema), peerOn(doc, schema)];
  const [plain, local, remote] = [mount(<Plain {...{ schema, values }} />), writer.box, reader.box].map(
    (box) => box.querySelector('input'),
  );
  const typeIn = (input) => async () => {
    for (let count = 0; count < KEYSTROKES; count++) {
      // A word grows, and is then deleted.
      setValue(input, count % 20 === 19 ? 'text!' : `${input.value}x`);
      await settle();
    }
  };
  const work = {
    plain: typeIn(plain),
    local: typeIn(local),
    async remote() {
      for (const update of writer.sent.splice(0)) {
        Y.applyUpdate(reader.doc, update, 'network');
        await settle();
      }
    },
  };
  const samples = { plain: [], local: [], remote: [] };
  // They take turns, after one round to warm up.
  for (let round = 0; round <= rounds; round++) {
    for (const kind in work) samples[kind].push((await timeOf(work[kind])) / KEYSTROKES);
    assert(remote.value === 'text!', 'what was typed did not reach the other form');
  }
  const median = (times) => times.slice(1).sort((a, b) => a - b)[rounds >> 1];
  return Object.fromEntries(Object.entries(samples).map(([kind, times]) => [kind, median(times)]));
};

window.crowd = async (count) => {
  const line = z.object({ name: z.string(), count: z.number() });
  const schema = z.object({ notes: z.string(), budget: z.number(), lines: z.array(line) });
  const lines = Array.from({ length: 10 }, (_, index) => ({ name: `Line ${index}`, count: index }));
  const doc = seeded(schema, { notes: '', budget: 0, lines });
  const peers = Array.from({ length: count }, () => Object.assign(peerOn(doc, schema), { inbox: [] }));
  let state = 1;
  const random = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  let typed = 0;

  function edit({ form }) {
    const { notes, lines: rows } = form.getValues();
    const row = ['lines', random(rows.length)];
    const edits = [
      () => form.setText('notes', `${notes}x`) ?? typed++,
      () => form.setValue('budget', random(1000)),
      () => form.setValue([...row, 'count'], random(1000)),
      () => form.moveRow(row, random(rows.length)),
      () => (rows.length > 10 ? form.removeRow(row) : form.insertRow('lines', 0, { name: 'New', count: 1 })),
    ];
    edits[random(edits.length)]();
  }

  function deliver({ inbox, doc: own }, left) {
    while (inbox.length > left) Y.applyUpdate(own, inbox.splice(random(inbox.length), 1)[0], 'network');
  }

  const time = await timeOf(async () => {
    for (let round = 0; round < EDITS_PER_PEER; round++) {
      for (const peer of peers) {
        edit(peer);
        const updates = peer.sent.splice(0);
        for (const other of peers) if (other !== peer) other.inbox.push(...updates);
        deliver(peer, random(10));
        await settle();
      }
    }
    for (const peer of peers) deliver(peer, 0);
    await settle();
  });
  const textOf = ({ notes, budget, lines: rows }) =>
    JSON.stringify([notes, budget, rows.map((row) => [row.name, row.count])]);
  const stored = readDocument(peers[0].doc, schema);
  assert(
    peers.every(({ form }) => textOf(form.getValues()) === textOf(stored)),
    'the forms differ',
  );
  assert((stored.notes ?? '').length === typed, 'typed letters were lost');
  return { edits: count * EDITS_PER_PEER, time, bytes: Y.encodeStateAsUpdate(peers[0].doc).length };
};
