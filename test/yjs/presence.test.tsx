import { act, within } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import { z } from 'zod';
import { docWithId } from './network.js';
import { together } from './support.js';

const schema = z.object({
  title: z.string(),
  city: z.string(),
  lines: z.array(z.object({ name: z.string() })),
});
const values = { title: 'Hi', city: 'Oslo', lines: [{ name: 'Tea' }, { name: 'Jam' }] };
const peopleFor = (peer) =>
  within(peer.getByRole('list', { name: 'Also here' }))
    .getAllByRole('listitem')
    .map(({ textContent }) => textContent);
const badgesAround = (element) => element.closest('.fw-field').querySelector('.fw-presence')?.textContent;

afterEach(() => void vi.useRealTimers());

test('a peer shows at their field, follows its row, and goes when they leave', async () => {
  const { ada, ben } = together(schema, values, { present: true });
  expect(peopleFor(ben)).toEqual(['Ada']);
  await ada.user.click(ada.box('Name'));
  expect(peopleFor(ben)).toEqual(['Ada Line 1, Name']);
  act(() => ben.form.moveRow(['lines', 0], 1));
  expect(peopleFor(ben)).toEqual(['Ada Line 2, Name']);
  expect([0, 1].map((at) => badgesAround(ben.box('Name', at)))).toEqual([undefined, 'Ada']);
  expect(ben.box('Name', 1)).toHaveAccessibleName('Name');
  expect(ben.together.peers).toEqual([{ id: 1, name: 'Ada', color: expect.stringMatching(/^#/) }]);
  ada.unmount();
  expect(ben.queryByText('Ada')).toBeNull();
});

test('peers who give no colour each get their own', () => {
  const { ben, awarenesses } = together(schema, values, { present: true });
  const docs = [8, 16, 24].map(docWithId);
  for (const awareness of docs.map((doc) => new Awareness(doc))) {
    awareness.setLocalStateField('user', { name: 'Guest' });
    const update = encodeAwarenessUpdate(awareness, [awareness.clientID]);
    act(() => applyAwarenessUpdate(awarenesses[1], update, 'network'));
    awareness.destroy();
  }
  expect(new Set(ben.together.peers.map(({ color }) => color)).size).toBe(4);
});

test('a closed row shows who is in it', async () => {
  const props = { fieldConfig: { lines: { display: 'summary' } } };
  const { ada, ben } = together(schema, values, { present: true, props });
  await ada.press(/^Line 2/);
  await ada.user.click(ada.box('Name'));
  const rowOf = (name) => ben.getByRole('button', { name }).parentElement;
  expect(rowOf(/^Line 2/)).toHaveTextContent('Ada');
  expect(rowOf(/^Line 1/)).not.toHaveTextContent('Ada');
});

test('each has their own step and tab, which the other sees', async () => {
  const tabs = [
    { title: 'Place', fields: ['city'] },
    { title: 'Order', fields: ['lines'] },
  ];
  const layout = [
    {
      steps: [
        { title: 'Start', fields: ['title'] },
        { title: 'Details', fields: [{ tabs }] },
      ],
    },
  ];
  const { ada, ben } = together(schema, values, { present: true, props: { layout } });
  await ada.press('Next');
  await ada.user.click(await ada.findByRole('tab', { name: 'Order' }));
  expect(ben.box('Title')).toBeVisible();
  expect([peopleFor(ben), peopleFor(ada)]).toEqual([['Ada Details, Order'], ['Ben Start']]);
  const steps = within(ben.getByRole('list', { name: 'Progress' }));
  expect(steps.getByText('Details')).toHaveAttribute('data-presence', 'Ada');
  expect(steps.getByText('Start')).not.toHaveAttribute('data-presence');
  await ben.press('Next');
  expect(await ben.findByRole('tab', { name: 'Order' })).toHaveAttribute('data-presence', 'Ada');
  expect(ben.getByRole('tab', { name: 'Place' })).not.toHaveAttribute('data-presence');
});

test('a peer’s state is not trusted', () => {
  const { ben, awarenesses } = together(schema, values, { present: true });
  const name = '<img src=x onerror=alert(1)>';
  const say = (state) => act(() => awarenesses[0].setLocalState(state));
  say({ user: { name, color: 'url(tracker.png)' }, formwright: { at: ['.title'], open: 5 } });
  expect(badgesAround(ben.box('Title'))).toBe(name);
  expect(ben.container.querySelector('img')).toBeNull();
  expect(ben.container.innerHTML).not.toContain('tracker');
  say({ user: { name: { toString: 1 } }, formwright: { at: ['.__proto__', '#', ''], open: [{}] } });
  expect(peopleFor(ben)).toEqual(['Guest']);
  say({ user: { name: `\u202e${'x'.repeat(9999)}` }, formwright: 'junk' });
  expect(peopleFor(ben)).toEqual(['x'.repeat(60)]);
});

test('a screen reader hears of an arrival once, and of no moves', () => {
  vi.useFakeTimers();
  const { ada, ben } = together(schema, values, { present: true });
  const region = ben.getByRole('status');
  act(() => void vi.advanceTimersByTime(3000));
  expect(region).toHaveTextContent('Now here: Ada');
  region.textContent = '';
  act(() => ada.box('City').focus());
  act(() => void vi.advanceTimersByTime(3000));
  expect(region).toBeEmptyDOMElement();
  expect(ben.getByRole('list', { name: 'Also here' }).closest('[aria-live],[role=status]')).toBeNull();
});
