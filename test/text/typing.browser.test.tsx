import { render } from '@testing-library/react';
import { AutoForm, DefaultWidget } from 'formwright';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { compose, devtools } from './keyboard.js';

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
