import { render, screen } from '@testing-library/react';
import { AutoForm, AutoFormProvider, AutoFormSubmit } from 'formwright';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const silenceReact = () => vi.spyOn(console, 'error').mockImplementation(() => {});

test.for([
  [undefined, /it is undefined\. Check its import/],
  [z.string, /it is a function\. Call it/],
  [{ a: z.string() }, /Wrap it in z\.object\(\)/],
  [{ type: 'object' }, /fromJSONSchema/],
  ['user', /it is a string/],
])('a `schema` that is none says what was passed and what to do (%#)', ([schema, message]) => {
  silenceReact();
  expect(() => render(<AutoForm schema={schema as never} />)).toThrow(message as RegExp);
});

test('a widget that throws is contained to its field, and its value stays', async () => {
  silenceReact();
  const onError = vi.fn();
  const Broken = () => {
    throw new Error('broken');
  };
  const form = showForm(z.object({ a: z.string(), b: z.string() }), {
    defaultValues: { a: 'kept' },
    fieldConfig: { a: { component: Broken } },
    onError,
  });
  expect(screen.getByRole('alert')).toHaveTextContent('Its value is kept');
  await form.fill('B', 'x');
  expect(await form.submit()).toEqual({ a: 'kept', b: 'x' });
  expect(onError.mock.lastCall![0].message).toBe('broken');
});

describe('metadata', () => {
  test('is text, and reaches the control through any wrapper', () => {
    const a = z.string().meta({
      title: '<b>Name</b>',
      description: '<img src=x>',
      examples: ['Ada'],
      form: { inputType: 'textarea' },
    });
    const form = showForm(z.object({ a: a.optional() }));
    const control = screen.getByRole('textbox', { name: '<b>Name</b>', description: '<img src=x>' });
    expect([control.tagName, control.getAttribute('placeholder')]).toEqual(['TEXTAREA', 'Ada']);
    expect(form.container.querySelector('b, img')).toBeNull();
  });

  test('outranks the provider, and gives way to `fieldConfig`', () => {
    const labelled = z.string().meta({ title: 'Schema' });
    const fromProvider = { label: 'Provider' };
    render(
      <AutoFormProvider
        describeAs="label"
        fieldConfig={{ a: fromProvider, b: fromProvider, c: fromProvider }}
      >
        <AutoForm
          schema={z.object({ a: z.string(), b: labelled, c: labelled, d: z.string().describe('Described') })}
          fieldConfig={{ c: { label: 'Config' } }}
          idPrefix="mine"
        >
          <AutoFormSubmit>Save</AutoFormSubmit>
        </AutoForm>
      </AutoFormProvider>,
    );
    for (const name of ['Provider', 'Schema', 'Config', 'Described'])
      expect(screen.getByRole('textbox', { name }).id).toMatch(/^mine-/);
    expect(screen.getAllByRole('button').map((button) => button.textContent)).toEqual(['Save']);
  });

  test('a required mark is no part of the name, and known keys get autocomplete hints', () => {
    showForm(z.object({ firstName: z.string(), nickname: z.string().optional() }));
    expect(screen.getByRole('textbox', { name: 'First name' })).toBeRequired();
    expect(screen.getByLabelText('First name')).toHaveAttribute('autocomplete', 'given-name');
    expect(screen.getByLabelText('Nickname')).not.toBeRequired();
  });
});
