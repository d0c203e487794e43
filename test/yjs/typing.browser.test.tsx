import { waitFor } from '@testing-library/react';
import { Grid } from 'formwright/grid';
import { beforeEach, expect, test } from 'vitest';
import { IndexeddbPersistence } from 'y-indexeddb';
import { z } from 'zod';
import { compose, devtools, press } from '../text/keyboard.js';
import { docWithId, networkOf } from './network.js';
import { showPeer, together } from './support.js';

const schema = z.object({ title: z.string(), seats: z.number().optional() });

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));

function typingIn(title, inputType = 'text') {
  const peers = together(schema, { title }, { props: { fieldConfig: { title: { inputType } } } });
  const box = peers.ada.box('Title');
  box.focus();
  return { ...peers, box, benWrites: (text) => peers.ben.form.setText('title', text) };
}

test.for(['text', 'textarea'])(
  'the caret and the selection in a %s outlast another’s edits',
  async (inputType) => {
    const { ben, box, benWrites } = typingIn('red fox', inputType);
    box.setSelectionRange(3, 3);
    benWrites('a red fox');
    await press('!');
    expect(ben.values().title).toBe('a red! fox');
    box.setSelectionRange(2, 5, 'backward');
    benWrites('a dark red! fox');
    benWrites('dark red! fox');
    benWrites('dark reddish! fox');
    await new Promise(requestAnimationFrame);
    expect([box.selectionStart, box.selectionEnd, box.selectionDirection]).toEqual([5, 8, 'backward']);
    await press('Backspace');
    expect(ben.values().title).toBe('dark dish! fox');
  },
);

async function codeEditorWith(title) {
  const peers = typingIn(title, 'code');
  await waitFor(() => expect(document.querySelectorAll('.cm-content')).toHaveLength(2));
  peers.ada.getByRole('textbox', { name: 'Title' }).focus();
  return peers;
}

test('the caret in the code editor outlasts edits on both sides of it', async () => {
  const { ada, ben, split, heal, benWrites } = await codeEditorWith('a = 1');
  await press('ArrowRight');
  split();
  benWrites('let a = 1');
  benWrites('let a = 1;');
  heal();
  await press('b');
  expect([ada.values().title, ben.values().title]).toEqual(['let ab = 1;', 'let ab = 1;']);
});

test('a composition in the code editor outlasts another’s edit', async () => {
  const { ada, ben, benWrites } = await codeEditorWith('ab');
  await press('ArrowRight');
  await compose('に');
  await waitFor(() => expect(ben.values().title).toBe('aにb'));
  benWrites('// aにb');
  await compose('にほ');
  await devtools('Input.insertText', { text: '日本' });
  await waitFor(() => expect(ada.values().title).toBe('// a日本b'));
  await press('x');
  expect(ben.values().title).toBe('// a日本xb');
});

test('the caret keeps its place in a text with Windows line breaks', async () => {
  const { ben, box, benWrites } = typingIn('a\r\nb\r\ncd', 'textarea');
  box.setSelectionRange(5, 5);
  benWrites('a\nb\ncd!');
  await press('x');
  expect(ben.values().title).toBe('a\nb\ncxd!');
});

test('a letter goes where the caret is, among equal ones', async () => {
  const { ada, ben, split, heal } = together(schema, { title: 'aa' });
  split();
  ben.form.setText('title', 'a-a');
  ada.box('Title').focus();
  ada.box('Title').setSelectionRange(0, 0);
  await press('a');
  heal();
  expect(ben.values().title).toBe('aa-a');
});

test('a composition outlasts another’s edit, and is undone without it', async () => {
  const { ada, ben, box, benWrites } = typingIn('to Osaka');
  box.setSelectionRange(3, 3);
  await compose('に');
  benWrites(`Trip ${ben.values().title}`);
  await compose('にほ');
  benWrites(`${ben.values().title}!`);
  await compose('にほん');
  await devtools('Input.insertText', { text: '日本' });
  await waitFor(() => expect(box).toHaveValue('Trip to 日本Osaka!'));
  await press(',');
  expect(ben.values().title).toBe('Trip to 日本,Osaka!');
  for (let step = 0; step < 5; step++) ada.form.undo();
  expect([ada.values().title, ben.values().title]).toEqual(['Trip to Osaka!', 'Trip to Osaka!']);
});

test('focus and the caret stay in a row that another moves', async () => {
  const { ada, ben } = together(z.object({ tags: z.array(z.string()) }), { tags: ['ab', 'c', 'd'] });
  ada.box('Tag 1').focus();
  ada.box('Tag 1').setSelectionRange(1, 1);
  ben.form.moveRow(['tags', 0], 2);
  await new Promise(requestAnimationFrame);
  await press('x');
  expect(ben.values()).toEqual({ tags: ['c', 'd', 'axb'] });
});

test('focus stays in the form when another removes its row', async () => {
  const { ada, ben } = together(z.object({ tags: z.array(z.string()) }), { tags: ['a', 'b'] });
  ada.box('Tag 1').focus();
  ben.form.removeRow(['tags', 0]);
  await waitFor(() => expect(ada.queryByLabelText('Tag 2')).toBeNull());
  await waitFor(() => expect(ada.container).toContainElement(document.activeElement as HTMLElement));
  await press('x');
  expect(ben.values()).toEqual({ tags: ['b'] });
});

test('keys meant for a grid’s row that another removes do not overwrite the next', async () => {
  const { ada, ben } = together(
    z.object({ lines: z.array(z.object({ name: z.string() })) }),
    { lines: [{ name: 'Cake' }, { name: 'Tea' }] },
    { props: { fieldConfig: { lines: { component: Grid } } } },
  );
  await ada.user.click(await ada.findByRole('gridcell', { name: 'Cake' }));
  await press('P');
  await waitFor(() => expect(ben.values().lines[0].name).toBe('P'));
  ben.form.removeRow(['lines', 0]);
  await press('i');
  await press('e');
  expect(ben.values()).toEqual({ lines: [{ name: 'Tea' }] });
  expect(ada.container).toContainElement(document.activeElement as HTMLElement);
});

test('offline edits outlast a reload, and merge on return', async () => {
  const name = `together-${crypto.randomUUID()}`;
  const { ada, ben, split } = together(schema, { title: 'Launch', seats: 10 });
  const before = await new IndexeddbPersistence(name, ada.doc).whenSynced;
  split();
  ada.form.setValue([], { title: 'Launch party', seats: 20 });
  ben.form.setValue([], { title: 'Big Launch', seats: 30 });
  ada.unmount();
  await before.destroy();

  const doc = docWithId(3);
  const after = new IndexeddbPersistence(name, doc);
  const reloaded = showPeer(schema, { doc });
  expect(reloaded.box('Title')).toBeDisabled();
  await waitFor(() => expect(reloaded.box('Title')).toHaveValue('Launch party'));
  networkOf([doc, ben.doc]);
  await reloaded.findByText(/Your version: 20/);
  await reloaded.press(/^Keep mine/);
  expect(await ben.submit()).toEqual({ title: 'Big Launch party', seats: 20 });
  await after.clearData();
});
