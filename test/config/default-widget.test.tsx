import { fireEvent, screen } from '@testing-library/react';
import { DefaultWidget } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const converting = (show, store) => (props) => (
  <DefaultWidget
    {...props}
    value={props.value && show(props.value)}
    onChange={(value) => props.onChange(value && store(value))}
  />
);
const Cents = converting(
  (cents) => cents / 100,
  (euros) => Math.round(euros * 100),
);
const showPrice = (config, props = {}) =>
  showForm(z.object({ price: z.int() }), { fieldConfig: { price: config }, ...props });
const price = () => screen.getByRole('textbox', { name: 'Price' });

describe('a wrapper that converts the value', () => {
  test.each([
    ['currency', '3.25', 325],
    ['number', '3.05', 305],
    ['number', '-0.50', -50],
  ])('leaves the text of a %s box as it is typed: %s', async (inputType, text, cents) => {
    const form = showPrice({ inputType, component: Cents }, { defaultValues: { price: 1200 } });
    expect(Number(price().value)).toBe(12);
    await form.fill('Price', text);
    expect(price()).toHaveValue(text);
    expect(await form.submit()).toEqual({ price: cents });
  });

  test('need not convert it back to the last digit', async () => {
    const component = converting(
      (share) => share * 100,
      (percent) => percent / 100,
    );
    const form = showForm(z.object({ price: z.number() }), { fieldConfig: { price: { component } } });
    await form.fill('Price', '7.5');
    expect(await form.submit()).toEqual({ price: 0.075 });
  });

  test('has an amount tidied on leaving, and shows a value from outside', async () => {
    const component = (props) => (
      <>
        <Cents {...props} />
        <button type="button" onClick={() => props.form.setValue('price', 999)}>
          Use list price
        </button>
      </>
    );
    const form = showPrice({ inputType: 'currency', component });
    await form.fill('Price', '3.5');
    await form.user.click(document.body);
    expect(price()).toHaveValue('3.50');
    await form.fill('Price', '4.');
    await form.press('Use list price');
    expect(price()).toHaveValue('9.99');
    expect(await form.submit()).toEqual({ price: 999 });
  });

  test('keeps text that is no number, even if it shows 0 for a blank', async () => {
    const component = (props) => <Cents {...props} value={props.value ?? 0} />;
    const form = showPrice({ component }, { defaultValues: { price: 100 } });
    await form.user.type(price(), 'x');
    expect(price()).toHaveValue('1x');
    expect(await form.submitInvalid()).toEqual([expect.stringMatching(/^Price: .*number/)]);
  });

  test('posts the stored value', async () => {
    const form = showPrice({ component: Cents });
    await form.fill('Price', '3.25');
    await form.submit();
    const { formData } = form.onSubmit.mock.lastCall!.at(-1);
    expect(await parseSubmission(z.object({ price: z.int() }), formData)).toMatchObject({
      data: { price: 325 },
    });
  });

  test('does not hand its text to a variant without the wrapper', async () => {
    const offer = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('sale'), price: z.int().meta({ form: { component: Cents } }) }),
      z.object({ kind: z.literal('swap'), price: z.int() }),
    ]);
    const form = showForm(offer);
    await form.fill('Price', '3.25');
    await form.choose('Kind', 'Swap');
    expect(price()).toHaveValue('325');
    expect(await form.submit()).toEqual({ kind: 'swap', price: 325 });
  });
});

test.each([
  ['limits', (props, value) => props.onChange(Math.min(value, 10)), 10],
  ['refuses', (props, value) => value <= 10 && props.onChange(value), 5],
])('a wrapper that %s a value has the stored one shown', async (_, take, stored) => {
  const component = (props) => <DefaultWidget {...props} onChange={(value) => take(props, value)} />;
  const form = showPrice({ component });
  await form.user.type(price(), '50');
  expect(price()).toHaveValue(String(stored));
  expect(await form.submit()).toEqual({ price: stored });
});

describe('around an object', () => {
  const schema = z.object({ place: z.object({ city: z.string() }) });

  test('a replaced onChange is warned of, as the fields do not call it', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onChange = vi.fn();
    const component = (props) => <DefaultWidget {...props} onChange={onChange} />;
    const form = showForm(schema, { fieldConfig: { place: { component } } });
    await form.fill('City', 'Faro');
    expect(await form.submit()).toEqual({ place: { city: 'Faro' } });
    expect(onChange).not.toHaveBeenCalled();
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/ignores .*"onChange" for "Place"/));
  });

  test('props that are passed on as they are give no warning', async () => {
    const warn = vi.spyOn(console, 'warn');
    const component = (props) => <DefaultWidget {...props} />;
    const form = showForm(schema, { fieldConfig: { place: { label: 'Home', component } } });
    await form.fill('City', 'Faro');
    expect(await form.submit()).toEqual({ place: { city: 'Faro' } });
    expect(warn).not.toHaveBeenCalled();
  });

  test('a JSON box calls a replaced onChange', async () => {
    const component = (props) => (
      <DefaultWidget {...props} onChange={(place) => props.onChange({ city: place?.city.toUpperCase() })} />
    );
    const form = showForm(schema, { fieldConfig: { place: { inputType: 'json', component } } });
    fireEvent.change(screen.getByRole('textbox', { name: 'Place' }), {
      target: { value: '{"city":"Faro"}' },
    });
    expect(await form.submit()).toEqual({ place: { city: 'FARO' } });
  });
});

test.each([
  [
    z.union([z.object({ city: z.string() }), z.object({ zip: z.int() })]),
    { city: 'Faro' },
    { city: 'Porto' },
  ],
  [z.union([z.string(), z.int()]), 'Faro', 'Porto'],
])("a union's JSON box reads its first edit as JSON (%#)", async (place, stored, edited) => {
  const component = (props) => <DefaultWidget {...props} />;
  const form = showForm(z.object({ place }), {
    fieldConfig: { place: { component } },
    defaultValues: { place: stored },
  });
  const box = screen.getByRole<HTMLTextAreaElement>('textbox', { name: 'Place' });
  expect(JSON.parse(box.value)).toEqual(stored);
  fireEvent.change(box, { target: { value: box.value.replace('Faro', 'Porto') } });
  expect(await form.submit()).toEqual({ place: edited });
});
