import { render, screen } from '@testing-library/react';
import { AutoDisplay } from 'formwright';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const button = (name) => screen.queryByRole('button', { name });

describe('progress', () => {
  const schema = z.object({
    name: z.string(),
    email: z.email().optional(),
    terms: z.literal(true),
    address: z.object({ street: z.string(), flat: z.string().optional() }).optional(),
    tags: z.array(z.object({ text: z.string().optional() })),
  });
  function showCounted(props) {
    const onProgress = vi.fn();
    return { ...showForm(schema, { ...props, onProgress }), count: () => onProgress.mock.lastCall![1] };
  }

  test('an optional field counts once it is filled in and valid, and a required one can be left out', async () => {
    const { fill, count } = showCounted({
      fieldConfig: { email: { progress: true }, terms: { progress: false } },
    });
    expect(count()).toEqual({ done: 0, total: 2 });
    await fill('Email', 'a@');
    expect(count()).toEqual({ done: 0, total: 2 });
    await fill('Email', 'a@example.com');
    expect(count()).toEqual({ done: 1, total: 2 });
  });

  test('a group passes it on, even while blank, and a list counts as one', async () => {
    const { fill, press, count } = showCounted({
      rootConfig: { progress: false },
      fieldConfig: { address: { progress: true }, tags: { progress: true } },
    });
    expect(count()).toEqual({ done: 0, total: 3 });
    await fill('Flat', '2');
    await press('Add tag');
    expect(count()).toEqual({ done: 2, total: 3 });
  });
});

describe('resettable', () => {
  const schema = z.object({
    name: z.string(),
    build: z.object({ jobs: z.int(), cache: z.int(), disk: z.int() }),
  });
  const baseValues = { name: 'Base', build: { jobs: 1, cache: 1, disk: 1 } };
  const defaultValues = { name: 'Mine', build: { jobs: 2, cache: 2, disk: 2 } };

  test('a tab is marked while closed, and its reset reaches only what it shows and the user may edit', async () => {
    const tabs = [
      { title: 'General', fields: ['name', ['build', 'cache']] },
      { title: 'Builds', resettable: true, fields: ['build'] },
    ];
    const fieldConfig = { build: { fields: { disk: { readOnly: true } } } };
    const { user, press, submit } = showForm(schema, {
      baseValues,
      defaultValues,
      fieldConfig,
      layout: [{ tabs }],
    });
    const tab = screen.getByRole('tab', { name: 'Builds' });
    expect(tab).toHaveAccessibleDescription('Overridden');
    await user.click(tab);
    await press('Reset builds');
    expect(button('Reset builds')).toBeNull();
    expect(await submit()).toEqual({ name: 'Mine', build: { jobs: 1, cache: 2, disk: 2 } });
  });

  test.for([
    { fieldConfig: { build: { resettable: true } } },
    { layout: ['name', { group: 'Build', resettable: true, fields: ['build'] }] },
  ])('a group follows edits, and one undo takes its reset back: %j', async (props) => {
    const { fill, press, user, submit } = showForm(schema, { baseValues, ...props });
    expect(screen.getByText('Inherited')).toBeVisible();
    await fill('Jobs', '5');
    await fill('Disk', '6');
    expect(screen.getByText('Overridden')).toBeVisible();
    await press('Reset build');
    expect(await submit()).toEqual(baseValues);
    await user.keyboard('{Control>}z{/Control}');
    expect(await submit()).toEqual({ name: 'Base', build: { jobs: 5, cache: 1, disk: 6 } });
  });

  test('without a base there is no mark', () => {
    showForm(schema, { defaultValues, fieldConfig: { build: { resettable: true } } });
    expect(screen.queryByText(/Inherited|Overridden/)).toBeNull();
  });
});

describe('hideBlanks', () => {
  const schema = z.object({
    name: z.string(),
    age: z.int().optional(),
    member: z.boolean(),
    extras: z.object({ note: z.string().optional() }),
  });

  test('a review drops blanks and their headings, keeps 0 and No, and shows a blank that has an error', async () => {
    const steps = [
      { title: 'You', fields: ['*'] },
      { title: 'Check', review: true, hideBlanks: true },
    ];
    const { submitInvalid } = showForm(schema, {
      defaultValues: { age: 0 },
      layout: [{ steps }],
      step: 'Check',
    });
    const terms = () => screen.getAllByRole('term').map((term) => term.textContent);
    expect(terms()).toEqual(['Age', 'Member']);
    expect(screen.queryByText('Extras')).toBeNull();
    await submitInvalid();
    expect(terms()).toEqual(['Name', 'Age', 'Member']);
  });

  test('so does a display', () => {
    render(<AutoDisplay schema={schema} value={{ name: 'Kim' }} hideBlanks />);
    expect(screen.getByText('Kim')).toBeVisible();
    expect(screen.queryByText('Not provided')).toBeNull();
  });
});
