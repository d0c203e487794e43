import { render, screen } from '@testing-library/react';
import { AutoField, AutoForm, AutoFormProvider, AutoFormSubmit } from 'formwright';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const nested = (code) => z.object({ rows: z.array(z.object({ code })) });

describe('templates', () => {
  const marked = (mark) => ({
    Title: ({ as: Tag, htmlFor, children }) => (
      <Tag htmlFor={htmlFor}>
        {mark} {children}
      </Tag>
    ),
  });

  test("a field's outrank the form's, which outrank the app's", () => {
    const Help = ({ id, children }) => <p id={id}>App {children}</p>;
    const schema = z.object({
      a: z.string().describe('help'),
      b: z.string().meta({ form: { uiComponents: marked('Field') } }),
    });
    render(
      <AutoFormProvider uiComponents={{ ...marked('App'), Help }}>
        <AutoForm schema={schema} uiComponents={marked('Form')} />
      </AutoFormProvider>,
    );
    expect(screen.getByLabelText('Form A')).toHaveAccessibleDescription('App help');
    expect(screen.getByLabelText('Field B')).toBeVisible();
  });

  test.for(['Field', 'Object', 'List', 'Row'])('%s can be replaced', async (name) => {
    const Template = ({ rootProps, title, children, error, actions }) => (
      <fieldset {...rootProps} data-testid="own">
        {title}
        {children}
        {error}
        {actions}
      </fieldset>
    );
    const form = showForm(nested(z.string()), { uiComponents: { [name]: Template } });
    await form.press('Add row');
    await form.fill('Code', 'a');
    expect(screen.getAllByTestId('own').at(-1)).toContainElement(screen.getByLabelText('Code'));
    expect(await form.submit()).toEqual({ rows: [{ code: 'a' }] });
  });

  test('the error summary can be replaced, and still takes focus', async () => {
    const ErrorSummary = ({ rootProps, items }) => <div {...rootProps}>{items.length} to fix</div>;
    await showForm(z.object({ a: z.string() }), { uiComponents: { ErrorSummary } }).press('Submit');
    expect(await screen.findByText('1 to fix')).toHaveFocus();
  });

  test('the submit button can be replaced apart from the others', async () => {
    const SubmitButton = ({ variant: _variant, ...props }) => <button {...props} className="own" />;
    const form = showForm(nested(z.string()), { uiComponents: { SubmitButton } });
    expect([...form.container.querySelectorAll('.own')].map(({ textContent }) => textContent)).toEqual([
      'Submit',
    ]);
    expect(await form.submit()).toEqual({ rows: [] });
  });

  test("an object's template places its fields with AutoField, in each row", async () => {
    const Name = ({ rootProps }) => (
      <div {...rootProps}>
        <AutoField name="last" />
        <AutoField name="first" />
      </div>
    );
    const person = z
      .object({ first: z.string(), last: z.string() })
      .meta({ form: { uiComponents: { Object: Name } } });
    const form = showForm(z.array(person), {
      defaultValues: [
        { first: 'a', last: 'b' },
        { first: 'c', last: 'd' },
      ],
    });
    expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['b', 'a', 'd', 'c']);
    await form.fill(screen.getByDisplayValue('d'), 'e');
    expect((await form.submit())[1]).toEqual({ first: 'c', last: 'e' });
  });

  test("an object's template gets the buttons that add and remove it", async () => {
    const Size = ({ rootProps, title, actions }) => (
      <fieldset {...rootProps}>
        {title}
        <AutoField name="width" />
        {actions}
      </fieldset>
    );
    const form = showForm(z.object({ size: z.object({ width: z.int() }).optional() }), {
      fieldConfig: { size: { toggle: true, uiComponents: { Object: Size } } },
    });
    expect(screen.queryByLabelText('Width')).toBeNull();
    await form.press('Add size');
    await form.fill('Width', '3');
    expect(await form.submit()).toEqual({ size: { width: 3 } });
    await form.press('Remove size');
    expect(screen.queryByLabelText('Width')).toBeNull();
    expect(await form.submit()).toEqual({});
  });
});

describe('function children', () => {
  const schema = z.object({
    name: z.string(),
    place: z.object({ city: z.string() }),
    rows: z.array(z.string()),
    id: z.string(),
  });
  const children = ({ Field }) => (
    <>
      <Field name={['place', 'city']} />
      <Field name="name" />
      <Field name={['rows', 0]} />
      <AutoFormSubmit />
    </>
  );

  test('place fields by key or path, and those left out keep their values', async () => {
    const form = showForm(schema, { children, defaultValues: { id: '7', rows: ['r'] } });
    await form.fill('City', 'Faro');
    await form.fill('Name', 'Bo');
    await form.fill('Row 1', 's');
    expect(await form.submit()).toEqual({ name: 'Bo', place: { city: 'Faro' }, rows: ['s'], id: '7' });
  });

  test('the error of a field that is left out still shows', async () => {
    const form = showForm(schema, {
      children,
      showErrors: 'inline',
      defaultValues: { name: 'Bo', place: { city: 'Faro' } },
    });
    expect(await form.submitInvalid()).toEqual(['Id: This field is required']);
  });

  test('a field stays out of sight within a hidden object', async () => {
    const defaultValues = { id: '7', name: 'Bo', place: { city: 'Faro' }, rows: [] };
    const form = showForm(schema, { children, defaultValues, fieldConfig: { place: { hidden: true } } });
    expect(screen.queryByLabelText('City')).toBeNull();
    expect(await form.submit()).toEqual(defaultValues);
  });

  test('a wrong name is an error that lists the right ones', () => {
    const silence = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => showForm(schema, { children: ({ Field }) => <Field name="nmae" /> })).toThrow(
      /no field "nmae".*"name"/,
    );
    silence.mockRestore();
  });
});
