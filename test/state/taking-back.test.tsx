import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const file = new File(['x'], 'a.pdf');
const words = z.array(z.string());
const removals = [
  ['a row', words, {}, ['a', 'b'], /^Remove .* 1$/],
  ['a tag', words, { inputType: 'tags' }, ['a', 'b'], 'Remove a'],
  ['a choice', z.array(z.enum(['A', 'B'])), { inputType: 'multiSelect' }, ['A', 'B'], 'Remove A'],
  ['a file', z.file().optional(), {}, file, 'Remove a.pdf'],
  ['a group', z.object({ city: z.string() }).optional(), { toggle: true }, { city: 'Oslo' }, 'Remove thing'],
];
const ways = {
  'its button': (form) => form.press('Undo removal'),
  'Ctrl+Z': (form) => form.user.keyboard('{Control>}z{/Control}'),
  'Ctrl+Z on a Russian keyboard': () =>
    fireEvent.keyDown(document.activeElement, { key: 'я', code: 'KeyZ', ctrlKey: true }),
};

for (const [way, undo] of Object.entries(ways)) {
  test.each(removals)(
    `the removal of %s is taken back by ${way}`,
    async (_, thing, config, value, button) => {
      const form = showForm(z.object({ thing }), {
        defaultValues: { thing: value },
        fieldConfig: { thing: config },
      });
      await form.user.click(await screen.findByRole('button', { name: button }));
      await screen.findByRole('button', { name: 'Undo removal' });
      await expect.poll(() => document.activeElement).not.toBe(document.body);
      await undo(form);
      expect(screen.queryByRole('button', { name: 'Undo removal' })).toBeNull();
      expect(await form.submit()).toEqual({ thing: value });
    },
  );
}

test('the offer goes with the next edit, so that it never undoes something else', async () => {
  const form = showForm(z.object({ note: z.string(), words }), { defaultValues: { words: ['a'] } });
  await form.press(/^Remove/);
  await form.fill('Note', 'x');
  expect(screen.queryByRole('button', { name: 'Undo removal' })).toBeNull();
});

const size = z.enum(['S', 'M']);
const union = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a') }),
  z.object({ kind: z.literal('b') }),
]);

test.each([
  ['a select in an optional group', z.object({ size }).optional()],
  ['a select with a default there', z.object({ size: size.default('S') }).optional()],
  ['a select deeper in it', z.object({ inner: z.object({ size }) }).optional()],
  ['a union in it', z.object({ union }).optional()],
  ['an optional union', union.optional()],
])('%s can be made blank again', async (_, thing) => {
  const form = showForm(z.object({ thing }));
  const select = screen.getByRole('combobox');
  await form.user.selectOptions(select, [...select.options].at(-1));
  expect((await form.submit()).thing).toBeDefined();
  await form.user.selectOptions(select, '');
  expect(await form.submit()).toEqual({});
});

test.each([
  [
    'radios in an optional group',
    z.object({ size }).optional(),
    { fields: { size: { inputType: 'radio' } } },
    'radio',
  ],
  ["an optional union's radios", union.optional(), { inputType: 'radio' }, 'radio'],
  ['an optional slider', z.number().min(0).max(5).optional(), { inputType: 'range' }, 'slider'],
])('%s can be cleared', async (_, thing, config, role) => {
  const form = showForm(z.object({ thing }), { fieldConfig: { thing: config } });
  await form.user.click((await screen.findAllByRole(role))[0]);
  expect((await form.submit()).thing).toBeDefined();
  await form.press('Clear');
  expect(await form.submit()).toEqual({});
});
