import { act, render } from '@testing-library/react';
import { useAutoForm, useAutoFormState } from 'formwright';
import { useAutosave, useDraft } from 'formwright/remote';
import { expect, vi } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  title: z.string(),
  body: z.string(),
  lines: z.array(z.object({ id: z.string().meta({ form: { hidden: true } }), text: z.string() })),
});
const RECORDS = [0, 1];
const STEPS = 40;

/** Each edit types a word of its own, which names its record. */
const wordsIn = (value): string[] => JSON.stringify(value ?? '').match(/r\dw\d+/g) ?? [];
const pass = (time) => act(() => vi.advanceTimersByTimeAsync(time));

function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Keeps records under versions, behind a network that delays, reorders, fails and loses. */
function serverFor(random, tally) {
  const lines = ['a', 'b'].map((id) => ({ id, text: id }));
  const records = RECORDS.map(() => ({ values: { title: 'Title', body: 'Body', lines }, tag: '"0"' }));
  const server = { records, faulty: true, closedPages: new Set(), fetch };
  const travel = () => new Promise((resolve) => setTimeout(resolve, random(server.faulty ? 2500 : 20)));
  let versions = 0;

  function answer(id, { method, headers, body }) {
    if (!method) return Response.json(records[id]!.values, { headers: { etag: records[id]!.tag } });
    if (headers.get('if-match') !== records[id]!.tag) {
      tally.outdated++;
      return new Response(null, { status: 412 });
    }
    records[id] = { values: JSON.parse(body), tag: `"${++versions}"` };
    return new Response(null, { status: 204, headers: { etag: records[id].tag } });
  }

  async function fetch(url, request) {
    const [, page, id] = url.split('/');
    const unlessClosed = () => server.closedPages.has(page) && new Promise(() => {});
    await unlessClosed();
    const fault = server.faulty ? ['failed', 'dropped', 'lost'][random(9)] : undefined;
    if (fault) tally[fault]++;
    await travel();
    if (fault === 'dropped') throw new TypeError('Failed to fetch');
    const response = fault === 'failed' ? new Response(null, { status: 503 }) : answer(id, request);
    await travel();
    await unlessClosed();
    if (fault === 'lost') throw new TypeError('Failed to fetch');
    return response;
  }
  return server;
}

let pages = 0;

function editorOf(server) {
  const drafts = new Map();
  const editor: any = { id: 0 };
  let page, view;

  function Page({ id, values, tag, name }) {
    const form = useAutoForm({ schema, recordKey: id, values, onError() {} });
    const conflicts = useAutoFormState((state) => state.conflicts, form);
    const isOpen = () => !server.closedPages.has(name);
    const storage = {
      getItem: (key) => drafts.get(key) ?? null,
      setItem: (key, text) => void (isOpen() && drafts.set(key, text)),
      removeItem: (key) => void (isOpen() && drafts.delete(key)),
    };
    useDraft(form, { name: 'note', storage });
    const { status } = useAutosave(form, { url: `/${name}/${id}`, ifMatch: tag });
    Object.assign(editor, { form, conflicts, status });
    return null;
  }
  const element = () => <Page id={editor.id} name={page} {...structuredClone(server.records[editor.id])} />;

  editor.open = (id) => {
    editor.id = id;
    view.rerender(element());
  };
  editor.close = () => {
    view?.unmount();
    server.closedPages.add(page);
  };
  editor.load = () => {
    editor.close();
    page = `page${pages++}`;
    view = render(element());
  };
  editor.load();
  return editor;
}

/** Lets two people edit at random, and then checks that nothing was lost but by a choice. Needs fake timers. */
export async function simulate(seed, tally) {
  const random = randomFrom(seed);
  const server = serverFor(random, tally);
  vi.stubGlobal('fetch', server.fetch);
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  const editors = [editorOf(server), editorOf(server)];
  const typed = new Set<string>();
  const givenUp = new Set<string>();
  const log: string[] = [];

  function newWord({ id }) {
    const word = `r${id}w${typed.size}`;
    typed.add(word);
    tally.edits++;
    return word;
  }
  function type(editor) {
    const values = editor.form.getValues();
    const rows = values.lines.map((_, index) => ['lines', index, 'text']);
    const path = [['title'], ['body'], ...rows][random(rows.length + 2)];
    const text = path.reduce((value, key) => value[key], values);
    editor.form.setText(path, `${text} ${newWord(editor)}`);
  }
  function addRow(editor) {
    const word = newWord(editor);
    editor.form.insertRow(['lines'], 0, { id: `row${typed.size}`, text: word });
  }
  function removeRow({ form, conflicts }) {
    const { lines } = form.getValues();
    if (lines.length < 2) return;
    const index = random(lines.length);
    // Their values in the row's conflicts are on screen, and go with it.
    const shown = conflicts.filter(({ path }) => path[1] === index).map(({ theirs }) => theirs);
    for (const word of wordsIn([lines[index], shown])) givenUp.add(word);
    form.removeRow(['lines', index]);
  }
  function settle({ conflicts: [conflict] }) {
    if (!conflict) return;
    const [kept, lost] = random(2) ? ['mine', 'theirs'] : ['theirs', 'mine'];
    for (const word of wordsIn(conflict[lost]))
      if (!wordsIn(conflict[kept]).includes(word)) givenUp.add(word);
    tally.conflicts++;
    conflict.settle(kept);
  }
  const refetch = (editor) => editor.open(editor.id);
  function switchRecord(editor) {
    tally.switches++;
    editor.open(1 - editor.id);
  }
  function reload(editor) {
    tally.reloads++;
    editor.load();
  }

  const edits = [type, type, type, type, addRow, removeRow, settle, settle];
  const actions = [...edits, refetch, switchRecord, reload];
  for (let step = 0; step < STEPS; step++) {
    const [who, action] = [random(2), actions[random(actions.length)]!];
    const editor = editors[who];
    if (edits.includes(action)) act(() => action(editor));
    else action(editor);
    await pass(random(1500));
    log.push(`${who} ${action.name} ${editor.status} ${JSON.stringify(editor.form.getValues())}`);
  }

  // Whatever is in a draft or on screen has to reach the server once the network is back.
  server.faulty = false;
  await pass(120_000);
  const story = `Seed ${seed}:\n${log.join('\n')}\n`;
  for (const editor of editors) {
    for (const id of [editor.id, 1 - editor.id]) {
      editor.open(id);
      await pass(5000);
      for (let round = 0; round < 20 && editor.conflicts.length; round++) {
        act(() => settle(editor));
        await pass(5000);
      }
      expect(editor.status, story).toMatch(/idle|saved/);
    }
    editor.close();
  }
  for (const id of RECORDS) {
    const { values } = server.records[id]!;
    const stored = wordsIn(values);
    const isOwn = (word) => word.startsWith(`r${id}`);
    const lost = [...typed].filter((word) => isOwn(word) && !givenUp.has(word) && !stored.includes(word));
    const strays = stored.filter((word, index) => !isOwn(word) || stored.indexOf(word) < index);
    expect({ lost, strays }, story).toEqual({ lost: [], strays: [] });
  }
  tally.runs++;
}
