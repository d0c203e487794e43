import { render } from '@testing-library/react';
import { AutoForm, DefaultWidget } from 'formwright';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { compose, devtools, paste } from './keyboard.js';

const field = () => page.getByLabelText('It', { exact: true });

function open(type, config = {}, it?) {
  const onSubmit = vi.fn();
  render(
    <AutoForm
      schema={z.object({ it: type })}
      fieldConfig={{ it: config }}
      defaultValues={{ it }}
      onSubmit={onSubmit}
    />,
  );
  (field().element() as HTMLElement).focus();
  return async () => {
    (field().element() as HTMLInputElement).form!.requestSubmit();
    await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
    return onSubmit.mock.lastCall![0].it;
  };
}

test('a comma that an IME is still composing ends no tag', async () => {
  const submit = open(z.array(z.string()), { inputType: 'tags' });
  await compose('ねこ,');
  await devtools('Input.insertText', { text: '猫,' });
  await expect.element(field()).toHaveValue('');
  expect(await submit()).toEqual(['猫']);
});

test('digits from an IME are added to a grouped amount', async () => {
  const submit = open(z.number(), { inputType: 'currency', currency: 'JPY' }, 15000);
  await userEvent.keyboard('{End}{ArrowLeft}');
  await compose('１');
  await compose('１２');
  await devtools('Input.insertText', { text: '１２' });
  expect(await submit()).toBe(1500120);
});

test('Ctrl+Z takes back the edit that ungrouped an amount', async () => {
  const submit = open(z.number(), { inputType: 'currency', currency: 'JPY' }, 15000);
  await userEvent.keyboard('{End}{Backspace}77{Control>}zz{/Control}');
  expect(await submit()).toBe(15000);
});

test('a year of two digits is refused', async () => {
  open(z.iso.date());
  await userEvent.keyboard('010226{Enter}');
  await expect.element(field()).toHaveAccessibleDescription('Enter the year with four digits');
});

test('a year ends after four digits, and the time follows', async () => {
  const submit = open(z.iso.datetime({ local: true }));
  await userEvent.keyboard('010220311030A');
  expect(await submit()).toBe('2031-01-02T10:30:00');
});

test('the caret stays in an email box that a widget lower-cases', async () => {
  const component = (props) => (
    <DefaultWidget {...props} onChange={(text) => props.onChange(text?.toLowerCase())} />
  );
  const submit = open(z.email(), { component }, 'ab@cd.com');
  await userEvent.keyboard('{Home}{ArrowRight}XY');
  await expect.element(field()).toHaveAttribute('type', 'email');
  expect(await submit()).toBe('axyb@cd.com');
});

const DOLLARS = { inputType: 'currency', currency: 'USD' };
const CARD = {
  parse: (text) => text.replace(/\D/g, ''),
  format: (digits) => digits.replace(/(.{4})(?=.)/g, '$1 '),
};
const UNDO = '{Control>}z{/Control}';
const ALL = '{Control>}a{/Control}';

test.for([
  ['keys', () => userEvent.keyboard(UNDO)],
  ['the browser’s menu', () => document.execCommand('undo')],
])('our groups change no edit after an undo by %s has brought them back', async ([, undo]) => {
  const submit = open(z.number(), DOLLARS, 1234.5);
  await userEvent.keyboard(`${ALL}{Backspace}`);
  await undo();
  await userEvent.keyboard('{End}{Backspace>4/}');
  expect(await submit()).toBe(123);
});

test.for([
  ['a mask', z.string(), CARD, '12345678', '{End}9'],
  ['an amount that was left', z.number(), DOLLARS, 12, `${ALL}5000{Tab}`],
  ['a duration that was left', z.number(), { inputType: 'durationText' }, 60, `${ALL}90m{Tab}`],
  ['a date', z.iso.date(), {}, '2026-10-20', '3'],
  ['a date that lost a part', z.iso.date(), {}, '2026-10-20', '{Backspace}'],
])('Ctrl+Z takes back typing in %s', async ([, type, config, loaded, keys]) => {
  const submit = open(type, config, loaded);
  await userEvent.keyboard(keys);
  field().element().focus();
  await userEvent.keyboard(UNDO);
  expect(await submit()).toBe(loaded);
});

test('an undone edit of an amount can be redone', async () => {
  const submit = open(z.number(), DOLLARS, 1234.5);
  await userEvent.keyboard(`{Home}9${UNDO}{Control>}y{/Control}`);
  expect(await submit()).toBe(91234.5);
});

test.for([
  [z.iso.date(), '2026-03-02', '2027-01-05\n', '2027-01-05'],
  [z.iso.date(), undefined, '5 Jan 2027', '2027-01-05'],
  [z.iso.time(), '09:00', '2:30 pm', '14:30'],
  [z.iso.datetime(), undefined, '2027-01-05T10:00:00+01:00', '2027-01-05T09:00:00Z'],
])('a date or time takes a paste: %#', async ([type, loaded, text, expected]) => {
  const submit = open(type, {}, loaded);
  await paste(text);
  expect(await submit()).toBe(expected);
});

test('a paste that is no date stays, with an error', async () => {
  open(z.iso.date(), {}, '2026-03-02');
  await paste('31 Feb 2027');
  await expect.element(field()).toHaveValue('31 Feb 2027');
  await userEvent.keyboard('{Enter}');
  await expect.element(field()).toHaveAccessibleDescription('Enter a real date');
});

test.for([
  ['02302027', undefined, 'Enter a real date'],
  ['02', '2026-03-30', 'Enter a real date'],
  ['{Backspace}', '2026-03-30', 'Fill in every part of the date or time'],
  ['0230', undefined, 'Fill in every part of the date or time'],
])('the keys %s on the date %s give “%s”', async ([keys, loaded, message]) => {
  open(z.iso.date().optional(), {}, loaded);
  await userEvent.keyboard(`${keys}{Enter}`);
  await expect.element(field()).toHaveAccessibleDescription(message);
});

test('a mask keeps the caret behind a digit of another script', async () => {
  const submit = open(z.string(), CARD, '1234');
  await userEvent.keyboard('{Home}{ArrowRight}');
  await devtools('Input.insertText', { text: '９' });
  await userEvent.keyboard('5');
  expect(await submit()).toBe('195234');
});

test('a pasted time of day shows, where a date may have one', async () => {
  open(z.date());
  await paste('2026-01-02 22:30');
  await expect.element(field()).toHaveValue('2026-01-02T22:30');
});
