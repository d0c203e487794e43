import { composeStories } from '@storybook/react-vite';
import { render, screen, waitFor } from '@testing-library/react';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import * as choices from '../../stories/widgets-choices.stories.js';
import * as files from '../../stories/widgets-files.stories.js';
import * as numbers from '../../stories/widgets-numbers.stories.js';
import * as text from '../../stories/widgets-text.stories.js';
import { expectNoAxeViolations } from '../setup/axe.js';
import { loaded, postedAs } from './support.js';

const stories = Object.assign(
  {},
  ...[choices, files, numbers, text].map((file) => composeStories(file as any)),
);
const focused = () => document.activeElement as HTMLInputElement;

/** Opens a story and tabs into it. Gives a function that tabs on to Submit and presses it. */
async function enter(name) {
  const [Story, onSubmit] = [stories[name], vi.fn()];
  render(
    <>
      <button>Before</button>
      <Story onSubmit={onSubmit} />
    </>,
  );
  await loaded();
  screen.getByText('Before').focus();
  await userEvent.tab();
  return async () => {
    await expectNoAxeViolations();
    for (let stops = 0; stops < 8 && focused().type !== 'submit'; stops++) await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
    return onSubmit.mock.lastCall![0];
  };
}

test.each([
  ['Text', 'Hi', { headline: 'Hi' }],
  ['Password', 'abcdefgh{Tab}{Enter}', { password: 'abcdefgh' }],
  ['Textarea', 'a{Enter}b', { summary: 'a\nb' }],
  [
    'Contact',
    'a@b.co{Tab}https://b.co{Tab}+12025550123',
    { email: 'a@b.co', website: 'https://b.co', phone: '+12025550123' },
  ],
  ['Tags', 'zod{Enter}{Tab}{Enter}', { keywords: ['forms', 'zod'] }],
  ['Color', '{Tab}{Tab}{ArrowRight}', { brandColour: '#1a7441' }],
  ['Json', '[[1]', { payload: [1] }],
  ['Code', '{Control>}a{/Control}{{"a":1}', { settings: { a: 1 } }],
  ['PlainNumber', '1.5', { weight: 1.5 }],
  ['Currency', '2,000.1', { price: 2000.1 }],
  ['Range', '{ArrowRight}', { volume: 5 }],
  ['Rating', '{ArrowRight}', { rating: 4 }],
  ['Rating', '{Tab}{Enter}', {}],
  [
    'DateAndTime',
    '03012026{Tab}{Tab}0930A{Tab}{Tab}030120261000A',
    { day: '2026-03-01', time: '09:30', startsAt: '2026-03-01T09:00:00Z' },
  ],
  ['DateRange', '03012026{Tab}{Tab}03092026', { stay: { checkIn: '2026-03-01', checkOut: '2026-03-09' } }],
  ['Duration', '2{Tab}5', { cookingTime: 'PT2H5M' }],
  ['CheckboxAndSwitch', ' {Tab} ', { newsletter: true, darkMode: true }],
  ['CheckboxGroup', '{Tab} ', { toppings: new Set(['olives']) }],
  ['Radio', '{ArrowUp}', { delivery: 'post' }],
  ['ToggleGroup', '{ArrowRight}{Tab} {Tab}{Tab} ', { billing: 'yearly', days: ['Mon', 'Wed'] }],
  ['Select', 'u', { priority: 'urgent' }],
  [
    'MultiSelect',
    '{ArrowDown}{Enter}{ArrowDown}{Enter}{ArrowDown}{Enter}{ArrowDown}',
    { languages: ['Dutch', 'French'] },
  ],
  ['Combobox', 'zur{ArrowDown}{Enter}x{Escape}', { airport: 'ZRH' }],
  ['Combobox', 'tokyo', { airport: 'HND' }],
  ['Creatable', 'bug{Enter}Mine{Enter}no{Escape}', { labels: ['Bug', 'Mine'] }],
  ['DependentOptions', 'g{Tab}bo', { country: 'Germany', city: 'Bonn' }],
  ['Defined', '3', { seats: 3 }],
])('%s by keyboard: %s', async (name, keys, expected) => {
  const submit = await enter(name);
  await userEvent.keyboard(keys);
  expect(await submit()).toEqual(expected);
});

test('loaded options are searched and paged by keyboard', async () => {
  const submit = await enter('LoadedOptions');
  const option = (name) => screen.findByRole('option', { name });
  await userEvent.keyboard('4');
  await option('Invoice 44');
  await userEvent.keyboard('{ArrowUp}');
  if (!screen.queryByRole('option', { name: 'Invoice 114' })) await userEvent.keyboard('{Enter}');
  await option('Invoice 114');
  await expectNoAxeViolations();
  await userEvent.keyboard('{Enter}');
  expect(await submit()).toEqual({ invoice: 114 });
});

test.each([
  ['Files', 'receipts', [expect.any(File)]],
  ['Upload', 'report', 'uploads/dot.png'],
  ['Image', 'cover', expect.stringMatching(/^data:image\/png;base64,/)],
  ['Avatar', 'photo', expect.any(File)],
])('%s opens its dialog by keyboard', async (name, key, expected) => {
  const submit = await enter(name);
  const opened = vi.fn((event) => event.preventDefault());
  focused().addEventListener('click', opened);
  await userEvent.keyboard(' ');
  expect(opened).toHaveBeenCalledOnce();

  const canvas = document.createElement('canvas');
  const picture = await new Promise<any>((resolve) => canvas.toBlob(resolve));
  await userEvent.upload(focused(), new File([picture], 'dot.png', { type: 'image/png' }));
  await screen.findByText('dot.png');
  if (name === 'Image' || name === 'Avatar')
    await waitFor(() => expect(screen.getByAltText<HTMLImageElement>('dot.png').naturalWidth).toBe(300));
  expect(await submit()).toEqual({ [key]: expected });
});

test('a native post holds the dropped files that were not removed', async () => {
  await enter('Files');
  const dataTransfer = new DataTransfer();
  for (const name of ['a.pdf', 'b.pdf'])
    dataTransfer.items.add(new File(['A'], name, { type: 'application/pdf' }));
  focused().dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  await screen.findByText('a.pdf');
  await userEvent.keyboard('{Tab}{Enter}');
  expect(screen.getByLabelText('Receipts')).toHaveFocus();
  await waitFor(() => expect(postedAs('receipts').map((file: any) => file.name)).toEqual(['b.pdf']));
});

test('a mask keeps the caret, and never traps it at punctuation', async () => {
  await enter('Masks');
  await userEvent.keyboard('12345678{Home}{ArrowRight}{ArrowRight}00');
  expect([focused().value, focused().selectionStart]).toEqual(['1200 3456 78', 4]);
  await userEvent.keyboard('{Delete}{Delete}');
  expect(focused().value).toBe('1200 4567 8');
  await userEvent.keyboard('{Tab}202');
  expect(focused().value).toBe('(202) ');
  await userEvent.keyboard('{Backspace}{Backspace}{Backspace}');
  expect(focused().value).toBe('20');
});

test('the code editor is focused by its label, follows a reset, and heeds readOnly', async () => {
  const schema = z.object({ script: z.string() });
  const form = (readOnly) => (
    <AutoForm
      schema={schema}
      defaultValues={{ script: 'a' }}
      fieldConfig={{ script: { inputType: 'code', readOnly } }}
    >
      <button type="reset">Reset</button>
    </AutoForm>
  );
  const { rerender } = render(form(false));
  await loaded();
  await userEvent.click(screen.getByText('Script'));
  await userEvent.keyboard('{End}b');
  expect(postedAs('script')).toEqual(['ab']);
  await userEvent.keyboard('{Tab}{Enter}');
  rerender(form(true));
  await userEvent.click(screen.getByText('Script'));
  await userEvent.keyboard('c');
  expect(screen.getByRole('textbox', { name: 'Script' })).toHaveTextContent(/^a$/);
});
