import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { parseSubmission } from 'formwright/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showOwnedForm } from '../support/handle.js';
import { show } from './one-field.js';
import { loaded, postedAs } from './support.js';

const sizes = z.enum(['S', 'M', 'L']);

const STORED: [string, z.ZodType, unknown, string[], object?][] = [
  ['currency', z.number(), 1234.567, ['1,234.567'], { currency: 'USD' }],
  ['rating', z.number(), 3.5, ['3.5']],
  ['range', z.number(), 250, ['250']],
  ['toggleGroup', z.set(sizes), new Set(['L', 'S']), ['S', 'L']],
  ['multiSelect', z.array(z.string()), ['gone', 'a'], ['gone', 'a'], { options: ['a', 'b'] }],
  ['combobox', z.int(), 9, ['9'], { options: [1, 2] }],
  ['tags', z.array(z.string()), ['a,b', ' c', ' c'], ['a,b', ' c', ' c']],
  ['color', z.string(), 'rebeccapurple', ['rebeccapurple'], { palette: ['#fff'] }],
  ['duration', z.number(), 5430.5, ['5430.5']],
  ['duration', z.iso.duration(), 'P1Y2M', ['P1Y2M']],
  ['duration', z.string(), 'a while', ['a while']],
  ['code', z.string(), 'a < b', ['a < b']],
  ['code', z.array(z.int()), [1], ['[\n  1\n]']],
  ['file', z.string(), 'data:text/plain;base64,QQ==', ['data:text/plain;base64,QQ==']],
  ['image', z.array(z.string()), ['key-1'], ['key-1']],
  ['avatar', z.string(), 'key-1', ['key-1']],
];

describe.each(STORED)('%s holding %#', (inputType, type, value, posted, config = {}) => {
  test('keeps and posts it', async () => {
    const form = await show(type, { inputType, ...config }, value);
    expect(postedAs('it')).toEqual(posted);
    expect(await form.value()).toEqual(value);
    const { formData } = form.onSubmit.mock.lastCall![1];
    expect(await parseSubmission(z.object({ it: type }), formData)).toEqual({
      success: true,
      data: { it: value },
    });
  });

  test.each(['disabled', 'readOnly'])('cannot be changed while %s', async (state) => {
    const form = await show(type, { inputType, ...config, [state]: true }, value);
    for (const control of form.container.querySelectorAll(
      '.fw-field :is(input:not([type=hidden]), button)',
    )) {
      if (state === 'disabled') expect(control).toBeDisabled();
      await form.user.click(control);
      await form.user.keyboard('{Backspace}1{ArrowDown}');
      expect(screen.queryByRole('option')).toBeNull();
    }
    expect(await form.value()).toEqual(value);
  });
});

test('currency tidies the amount only once the user has left', async () => {
  const form = await show(z.number(), { inputType: 'currency', currency: 'EUR' });
  expect(screen.getByText('€')).toBeInTheDocument();
  await form.fill('It', '€1200.5');
  expect(screen.getByLabelText('It')).toHaveValue('€1200.5');
  expect(await form.value()).toBe(1200.5);
  expect(screen.getByLabelText('It')).toHaveValue('1,200.50');
});

test('a rating has as many stars as its schema allows, and can be cleared', async () => {
  const form = await show(z.int().min(1).max(7).optional(), { inputType: 'rating' });
  expect(screen.getAllByRole('radio')).toHaveLength(7);
  await form.user.click(screen.getByRole('radio', { name: '6 stars' }));
  expect(await form.value()).toBe(6);
  await form.press('Clear');
  expect(await form.value()).toBeUndefined();
});

test('tags take Enter, commas, pasted lines and the text left in the box', async () => {
  const form = await show(z.set(z.string()), { inputType: 'tags' });
  await form.user.type(screen.getByLabelText('It'), 'a{Enter}b,a,c,{Backspace}');
  await form.user.paste('d\ne');
  await form.press('Remove d');
  await form.user.keyboard('f');
  expect(form.onSubmit).not.toHaveBeenCalled();
  expect(await form.value()).toEqual(new Set(['a', 'b', 'e', 'f']));
});

describe.each([
  ['tags', z.array(z.string()), { inputType: 'tags' }, ['abc']],
  ['tags with options', z.array(z.string()), { inputType: 'tags', options: ['x'] }, ['abc']],
  ['a creatable combobox', z.string(), { inputType: 'combobox', creatable: true, options: ['x'] }, 'abc'],
  ['a combobox', z.string(), { inputType: 'combobox', options: [{ value: 'x', label: 'Abc' }] }, 'x'],
])('text pending in %s', (_, type, config, settled) => {
  const many = Array.isArray(settled);
  async function typeIn(options = {}, more = {}) {
    const onSubmit = vi.fn();
    const schema = z.object({ it: type.optional(), off: z.boolean().optional() });
    const { form } = showOwnedForm({
      schema,
      fieldConfig: { it: { ...config, ...more } },
      onSubmit,
      ...options,
    });
    await loaded();
    const box = screen.getByLabelText('It');
    await userEvent.type(box, 'abc');
    const submit = async () => {
      await act(() => form.submit());
      return onSubmit.mock.lastCall![0].it;
    };
    return { form, box, submit, onSubmit };
  }

  test('is part of a submit from code', async () => {
    expect(await (await typeIn()).submit()).toEqual(settled);
  });

  test('goes at a reset', async () => {
    const { form, box, submit } = await typeIn();
    act(() => form.reset());
    expect(box).toHaveValue('');
    expect(await submit()).toBeUndefined();
  });

  test('outlasts a validation', async () => {
    const { form, box } = await typeIn();
    await act(() => form.validate());
    expect(box).toHaveValue('abc');
    expect(form.getValues('it')).toBeUndefined();
  });

  test('is kept when its field is hidden', async () => {
    const { form, submit } = await typeIn({}, { hidden: { field: 'off' } });
    act(() => form.setValue('off', true));
    expect(await submit()).toEqual(settled);
  });

  test('is sent once by a form that submits each change', async () => {
    const { form, submit, onSubmit } = await typeIn({ onChange: () => void form.submit() });
    expect(await submit()).toEqual(settled);
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('follows a value that was set just before the submit', async () => {
    const { form, onSubmit } = await typeIn();
    await act(() => (form.setValue('it', many ? ['set'] : 'set'), form.submit()));
    expect(onSubmit.mock.lastCall![0].it).toEqual(many ? ['set', 'abc'] : settled);
  });

  test('counts when code moves to the next step', async () => {
    const steps = [
      { title: 'One', fields: ['it'] },
      { title: 'Two', fields: ['off'] },
    ];
    const { form, box } = await typeIn({ rootConfig: { layout: [{ steps }] } }, { required: true });
    fireEvent.submit(box.closest('form')!);
    await screen.findByRole('heading', { name: /Two/ });
    expect(form.getValues('it')).toEqual(settled);
  });
});

test('a form that submits each change gets the chosen option, not the text that found it', async () => {
  const onSubmit = vi.fn();
  const { form } = showOwnedForm({
    schema: z.object({ it: z.string() }),
    fieldConfig: { it: { inputType: 'combobox', creatable: true, options: ['Bern'] } },
    onChange: () => void form.submit(),
    onSubmit,
  });
  await loaded();
  await userEvent.type(screen.getByLabelText('It'), 'be{ArrowDown}{Enter}');
  await waitFor(() => expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ it: 'Bern' }]));
});

test('number tags are numbers, and other text is refused', async () => {
  const form = await show(z.array(z.int()), { inputType: 'tags' });
  await form.user.type(screen.getByLabelText('It'), '80,x,');
  expect((await form.submitInvalid()).join()).toMatch('Enter a number');
  await form.press('Remove x');
  expect(await form.value()).toEqual([80]);
});

test('a combobox filters without regard to accents, and Escape drops text that names no option', async () => {
  const form = await show(z.string().optional(), { inputType: 'combobox', options: ['Zürich', 'Bern'] });
  const box = screen.getByLabelText('It');
  await form.user.type(box, 'zur');
  expect(screen.getAllByRole('option')).toHaveLength(1);
  await form.user.keyboard('{Enter}xx{Escape}');
  expect(await form.value()).toBe('Zürich');
  expect(box).toHaveValue('Zürich');
  await form.user.clear(box);
  expect(await form.value()).toBeUndefined();
});

test('a creatable combobox takes new values, and a long list comes in batches', async () => {
  const options = Array.from({ length: 150 }, (_, index) => `No. ${index}`);
  const form = await show(z.set(z.string()), { inputType: 'combobox', creatable: true, options });
  await form.user.click(screen.getByLabelText('It'));
  await form.user.click(screen.getByText('Show more'));
  for (const name of ['No. 149', 'No. 1', 'No. 1'])
    await form.user.click(screen.getByText(name, { selector: '[role=option]' }));
  await form.user.keyboard('mine{Enter}mine{Enter}left');
  expect(await form.value()).toEqual(new Set(['No. 149', 'mine', 'left']));
});

test('a palette sets the colour, and posts nothing of its own', async () => {
  const palette = [{ value: '#ff0000', label: 'Red' }];
  const form = await show(z.string(), { inputType: 'color', palette });
  await form.user.click(screen.getByRole('radio', { name: 'Red' }));
  expect(screen.getByLabelText('It')).toHaveValue('#ff0000');
  expect(await form.value()).toBe('#ff0000');
});

test.each([
  [z.int(), {}, { Hours: '1', Minutes: '90' }, 9000],
  [z.number(), { unit: 'minutes', units: ['days', 'hours'] }, { Hours: '1.5' }, 90],
  [z.iso.duration(), {}, { Hours: '1.5' }, 'PT1H30M'],
  [
    z.iso.duration(),
    { units: ['months', 'weeks', 'days'] },
    { Months: '1', Weeks: '2', Days: '1' },
    'P1M15D',
  ],
  [z.iso.duration(), {}, { Minutes: '0' }, 'PT0S'],
])('a duration adds up its units (%#)', async (type, config, typed, expected) => {
  const form = await show(type, { inputType: 'duration', ...config });
  for (const [label, text] of Object.entries(typed)) await form.fill(label, text);
  expect(await form.value()).toBe(expected);
  for (const [label, text] of Object.entries(typed)) expect(screen.getByLabelText(label)).toHaveValue(text);
});

test('a duration shows what its units cannot, and keeps text that is no number', async () => {
  const form = await show(z.int(), { inputType: 'duration' }, 3690);
  expect(screen.getByLabelText('Seconds')).toHaveValue('30');
  await form.fill('Hours', 'x');
  expect(await form.submitInvalid()).toEqual(['It: Enter a number']);
  await form.fill('Hours', '2');
  expect(await form.value()).toBe(7290);
});

test.each([
  [true, '7 of 5 characters'],
  ['words', '3 words'],
  [{ text: '{remaining} left' }, '2 characters too many'],
  [{ unit: 'words', max: 9, text: ({ count, max }) => `${count}/${max}` }, '3/9'],
])('a counter describes its control (%#)', async (counter, expected) => {
  const form = await show(z.string().max(5), { counter });
  await form.user.click(screen.getByLabelText('It'));
  await form.user.paste('ab  c 😀');
  expect(screen.getByLabelText('It')).toHaveAccessibleDescription(expected);
});

test('hidden inputs follow a row that moves', async () => {
  const config = { item: { fields: { tags: { inputType: 'tags' } } } };
  const form = await show(z.array(z.object({ tags: z.array(z.string()) })), config, [
    { tags: ['a'] },
    { tags: ['b'] },
  ]);
  await form.press(/^Move .* 2 up/);
  expect([postedAs('it.0.tags'), postedAs('it.1.tags')]).toEqual([['b'], ['a']]);
});

test('numbers that a space parts are never joined into one tag', async () => {
  const form = await show(z.array(z.int()), { inputType: 'tags' });
  await form.fill('It', '80 443');
  expect((await form.submitInvalid()).join()).toMatch('“80 443” could be one number or several');
  expect(screen.getByRole('button', { name: 'Remove 80 443' })).toBeVisible();
});
