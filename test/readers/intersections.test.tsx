import { screen } from '@testing-library/react';
import { parseSubmission } from 'formwright/server';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod/v3';
import { showForm } from '../support/form.js';

const range = (length) => Array.from({ length }, (_, index) => index);

describe.each([
  ['Zod 4', z4],
  ['Zod 3', z3],
])('an intersection of 40 unions in %s', (_, z) => {
  const all = (make) =>
    range(40)
      .map(make)
      .reduce((left, right) => left.and(right));
  const tagged = all((n) =>
    z.discriminatedUnion(`kind${n}`, [
      z.object({ [`kind${n}`]: z.literal('none') }),
      z.object({ [`kind${n}`]: z.literal('some'), [`count${n}`]: z.number().min(1) }),
    ]),
  );
  const none = Object.fromEntries(range(40).map((n) => [`kind${n}`, 'none']));

  test('shows the fields of each chosen variant, and sends those alone', async () => {
    const defaultValues = { order: { ...none, kind3: 'some', count3: 2 } };
    const form = showForm(z.object({ order: tagged.optional() }), { defaultValues });
    await form.user.selectOptions(screen.getByLabelText('Kind3'), 'None');
    await form.user.selectOptions(screen.getByLabelText('Kind39'), 'Some');
    await form.fill('Count39', '0');
    expect(await form.submitInvalid()).toEqual([expect.stringContaining('Count39: Enter 1 or more')]);
    await form.fill('Count39', '5');
    expect(await form.submit()).toStrictEqual({ order: { ...none, kind39: 'some', count39: 5 } });
  });

  test('is read from a post', async () => {
    const body = new URLSearchParams({ ...none, kind7: 'some', count7: '3' });
    expect((await parseSubmission(tagged, body)).data).toEqual({ ...none, kind7: 'some', count7: 3 });
  });

  test('without tags, offers the fields of every variant', async () => {
    const schema = all((n) =>
      z.union([z.object({ [`a${n}`]: z.string() }), z.object({ [`b${n}`]: z.number() })]),
    );
    const { a9: _a9, ...defaultValues } = Object.fromEntries(range(40).map((n) => [`a${n}`, 'x']));
    const form = showForm(schema, { defaultValues });
    expect(await form.submitInvalid()).not.toEqual([]);
    await form.fill('B9', '4');
    expect(await form.submit()).toStrictEqual({ ...defaultValues, b9: 4 });
  });

  test('of plain values, is edited as the first', async () => {
    const schema = z.object({ size: all(() => z.union([z.string(), z.number()])) });
    expect(await showForm(schema, { defaultValues: { size: 3 } }).submit()).toEqual({ size: 3 });
  });
});
