import { render, screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { BeforePublishing } from '../../src/builder/publishing/before-publishing.js';
import { checkAnswers } from '../../src/builder/publishing/check-answers.js';

const text = { type: 'string' };
const group = (properties, more = {}) => ({ type: 'object', properties, ...more });
const list = (items, more = {}) => ({ type: 'array', items, ...more });
const form = (properties, more = {}, config = {}) => ({ schema: group(properties, more), ...config });
const options = (labels) => ({
  type: 'string',
  oneOf: Object.entries(labels).map(([value, title]) => ({ const: value, title })),
});

async function changes(previous, next, answers, more?) {
  const report = await checkAnswers(previous, next, answers, more);
  return report.changes.map(({ count, message }) => `${count} ${message}`);
}

describe('checking stored answers', () => {
  it('finds nothing in new wording, a looser limit or a new optional question', async () => {
    const previous = form({ name: { ...text, maxLength: 5 } });
    const next = form({ name: { ...text, title: 'Full name', maxLength: 9 }, city: text });
    expect(await checkAnswers(previous, next, [{ name: 'Ada' }, {}])).toEqual({
      changes: [],
      affected: 0,
      unfitBefore: 0,
      total: 2,
    });
  });

  it('counts the answers that lack a newly required question', async () => {
    const next = form({ name: text, agreed: { type: 'boolean' } }, { required: ['name', 'agreed'] });
    expect(await changes(form({ name: text }), next, [{ name: 'Ada' }, {}, { name: 'Bo' }])).toEqual([
      '3 “Agreed” is now required, and was not answered.',
      '1 “Name” is now required, and was not answered.',
    ]);
  });

  it.each([{}, { additionalProperties: false }, { additionalProperties: true }])(
    'names a removed question once, with %j',
    async (more) => {
      const previous = form({ name: text, home: group({ city: text }), count: { type: 'number' } }, more);
      const answers = [{ home: { city: 'Oslo' }, count: 0 }, { name: 'Ada' }];
      const found = await changes(previous, form({ name: text }, more), answers);
      expect(found).toEqual([
        '1 “Home” was removed, so what was answered would no longer show.',
        '1 “Count” was removed, so what was answered would no longer show.',
      ]);
    },
  );

  it('does not count a removed question that was left blank', async () => {
    const previous = form({ name: text, home: group({ city: text }), tags: list(text) });
    expect(await changes(previous, form({ name: text }), [{ home: { city: '' }, tags: [] }])).toEqual([]);
  });

  it('tells a renamed or moved question from a removed and a new one', async () => {
    const name = { ...text, title: 'Your name' };
    const previous = form({ name, city: text }, { required: ['name'] });
    const next = form({ fullName: name, home: group({ city: text }) }, { required: ['fullName'] });
    expect(await changes(previous, next, [{ name: 'Ada', city: 'Oslo' }])).toEqual([
      '1 “Your name” is now stored as “fullName”, so what was answered would no longer show.',
      '1 “City” is now stored as “home.city”, so what was answered would no longer show.',
    ]);
  });

  it('names each removed option by its old label, in single and multiple choices', async () => {
    const all = options({ s: 'Small', m: 'Medium', l: 'Large' });
    const few = options({ s: 'Small', xl: 'Huge' });
    const formWith = (size) => form({ size, sizes: list(size, { uniqueItems: true }) });
    const answers = [{ size: 'm' }, { size: 'm', sizes: ['s', 'l'] }, { size: 's' }];
    expect(await changes(formWith(all), formWith(few), answers)).toEqual([
      '2 “Size” no longer offers “Medium”.',
      '1 “Sizes” no longer offers “Large”.',
    ]);
  });

  it('gives one line for free text that became a choice', async () => {
    const answers = [{ size: 'big' }, { size: 'tiny' }, { size: 's' }];
    expect(await changes(form({ size: text }), form({ size: { enum: ['s', 'm'] } }), answers)).toEqual([
      '2 “Size” has no option for what was answered.',
    ]);
  });

  it('finds a removed branch of an either/or section', async () => {
    const way = (tag, more) => group({ by: { const: tag }, ...more }, { required: ['by'], title: tag });
    const ways = [way('card', { number: text }), way('cash', {}), way('cheque', { bank: text })];
    const answers = [{ pay: { by: 'cheque', bank: 'B' } }, { pay: { by: 'cash' } }];
    const next = form({ pay: { oneOf: ways.slice(0, 2) } });
    expect(await changes(form({ pay: { oneOf: ways } }), next, answers)).toEqual([
      '1 “Pay” no longer offers “cheque”.',
    ]);
  });

  it('counts an answer once, however many of its rows break a tighter limit', async () => {
    const guests = (maximum, more?) =>
      form({ guests: list(group({ age: { type: 'number', maximum } }), more) });
    const answers = [{ guests: [{ age: 70 }, { age: 80 }] }, { guests: [{ age: 90 }] }, { guests: [] }];
    expect(await changes(guests(120), guests(65, { maxItems: 1 }), answers)).toEqual([
      expect.stringMatching(/^2 “Guests, Age” has a tighter limit: “.*65.*”\.$/),
      expect.stringMatching(/^1 “Guests” has a tighter limit: “.*1 item”\.$/),
    ]);
  });

  it('finds questions that were removed from rows or became required there', async () => {
    const previous = form({ guests: list(group({ name: text, diet: text })) });
    const next = form({ guests: list(group({ name: text }, { required: ['name'] })) });
    expect(await changes(previous, next, [{ guests: [{ name: 'Bo' }, { diet: 'Vegan' }] }])).toEqual([
      '1 “Guests, Diet” was removed, so what was answered would no longer show.',
      '1 “Guests, Name” is now required, and was not answered.',
    ]);
  });

  it.each([
    [text, { type: 'number' }, '12'],
    [{ type: 'number' }, text, 12],
    [text, list(text), 'a'],
    [text, group({ first: text }), 'a'],
    [group({ first: text }), text, { first: 'a' }],
    [text, { type: 'boolean' }, 'yes'],
  ])('finds a change from %j to %j', async (from, to, value) => {
    expect(await changes(form({ it: from }), form({ it: to }), [{ it: value }, {}])).toEqual([
      '1 “It” now takes another kind of answer.',
    ]);
  });

  it('does not blame a change for what did not fit before', async () => {
    const previous = form({ age: { type: 'number', maximum: 120 }, name: text }, { required: ['name'] });
    const next = form({ age: { type: 'number', maximum: 65 }, name: text }, { required: ['name'] });
    const answers = [{ name: 'A', age: 200 }, { name: 'B', age: 'x' }, { age: 70 }, { gone: 1 }, 7, null];
    const report = await checkAnswers(previous, next, answers);
    expect(report).toMatchObject({ changes: [{ kind: 'limit', count: 1 }], affected: 1, unfitBefore: 6 });
  });

  it('follows logic in the schema and in the config', async () => {
    const questions = { pet: { type: 'boolean' }, petName: text, note: text };
    const logic = {
      if: group({ pet: { const: true } }, { required: ['pet'] }),
      then: { required: ['petName'] },
    };
    const next = form(questions, logic, {
      fieldConfig: { note: { when: { field: 'pet', is: true } } },
      rootConfig: { rules: [{ when: { field: 'petName', is: 'Rex' }, error: 'No dogs' }] },
    });
    const answers = [{ pet: true }, { pet: false, note: 'Hi' }, { pet: true, petName: 'Rex', note: 'Hi' }];
    expect(await changes(form(questions), next, answers)).toEqual([
      '1 “Pet name” is now required, and was not answered.',
      '1 “Note” is now hidden for some who answered it.',
      '1 The form has a new rule: “No dogs”.',
    ]);
  });

  it('runs none of the app’s checks', async () => {
    const isTaken = vi.fn(() => 'Taken');
    const next = form({ name: text }, {}, { fieldConfig: { name: { rules: [{ call: 'isTaken' }] } } });
    expect(await changes(form({ name: text }), next, [{ name: 'A' }], { functions: { isTaken } })).toEqual(
      [],
    );
    expect(isTaken).not.toHaveBeenCalled();
  });

  it('minds awkward keys, and a locked schema', async () => {
    const keys = ['__proto__', 'a.b', '0', 'constructor'];
    const previous = form(Object.fromEntries(keys.map((key) => [key, text])));
    const answer = Object.fromEntries(keys.map((key) => [key, 'x']));
    const report = await checkAnswers(previous, form({ other: text }), [answer, {}]);
    expect(report.changes.map((change) => [change.keys, change.count])).toEqual(
      Object.keys(answer).map((key) => [[key], 1]),
    );

    const schema = z.object({ name: z.string().optional() });
    expect(await changes({ schema }, { schema, fieldConfig: { name: { required: true } } }, [{}])).toEqual([
      '1 “Name” is now required, and was not answered.',
    ]);
  });
});

describe('the panel', () => {
  const previous = form({ name: { ...text, title: '<b>Name</b>' } });
  const answers = [{ name: 'Ada' }, {}, { name: 5 }];

  it('lists the changes, and follows the definition', async () => {
    const { rerender } = render(<BeforePublishing previous={previous} next={form({})} answers={answers} />);
    await screen.findByText('These changes affect 2 of 3 answers.');
    expect(screen.getByRole('listitem')).toHaveTextContent(/^“<b>Name<\/b>” was removed.* 2 answers$/);
    expect(screen.getByText(/^1 answer had problems before/)).toBeVisible();

    rerender(<BeforePublishing previous={previous} next={previous} answers={answers} />);
    await screen.findByText(/^These changes affect no stored answer/);
    expect(screen.queryByRole('list')).toBeNull();
  });

  it('names the cause when a definition is broken', async () => {
    render(<BeforePublishing previous={previous} next={form({ a: { $ref: '#/no' } })} answers={answers} />);
    expect(await screen.findByText(/could not be checked.*#\/properties\/a/)).toBeVisible();
  });
});
