import { screen } from '@testing-library/react';
import { DefaultWidget, defineWidget } from 'formwright';
import type { FieldConfig, WidgetsOf } from 'formwright';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const stepper = defineWidget({
  name: 'stepper',
  options: z.strictObject({ by: z.int().positive().default(2) }),
  validate: (value: number, { options }) => value % options.by !== 0 && `Go up in ${options.by}s`,
  component: ({ value = 0, onChange, config, inputProps }) => (
    <button type="button" id={inputProps.id} onClick={() => onChange(value + config.by)}>
      {value}
    </button>
  ),
});

declare module 'formwright' {
  interface WidgetRegistry extends WidgetsOf<typeof stepper> {}
}

type Config = FieldConfig<{ count: number; name: string }>;
export const configs: Config[] = [
  { count: { inputType: 'stepper', by: 5 } },
  // @ts-expect-error -- The option has the wrong type.
  { count: { inputType: 'stepper', by: '5' } },
  // @ts-expect-error -- It cannot edit text.
  { name: { inputType: 'stepper' } },
];

const show = (config, props = {}) =>
  showForm(z.object({ count: z.int() }), {
    formComponents: stepper,
    fieldConfig: { count: { inputType: 'stepper', ...config } },
    ...props,
  });

test('a defined widget gets its parsed options', async () => {
  const form = show({ label: 'Seats' });
  await form.press('Seats');
  expect(await form.submit()).toEqual({ count: 2 });
});

test.each([
  [{}, {}],
  [{ hidden: true }, {}],
  [{}, { formComponents: undefined, theme: { extends: { formComponents: stepper } } }],
  [{ inputType: undefined, component: stepper.stepper }, { formComponents: undefined }],
])('its validator blocks a submit (%#)', async (config, props) => {
  const form = show({ by: 5, ...config }, { defaultValues: { count: 7 }, ...props });
  expect((await form.submitInvalid()).join()).toMatch('Go up in 5s');
});

test('a validator that throws is reported, and the value is submitted', async () => {
  const onError = vi.fn();
  const broken = defineWidget({
    name: 'stepper',
    validate: (value: any) => value.x.y,
    component: () => null,
  });
  const form = show({}, { defaultValues: { count: 7 }, formComponents: broken, onError });
  expect(await form.submit()).toEqual({ count: 7 });
  expect(onError).toHaveBeenCalledWith(expect.any(TypeError));
});

test('invalid options are reported by name, and the value is kept', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const onError = vi.fn();
  const form = show({ by: -1 }, { defaultValues: { count: 7 }, onError });
  expect(screen.getByText(/could not be shown/)).toBeInTheDocument();
  expect(onError.mock.lastCall![0].message).toMatch(/"stepper" has invalid options: "by"/);
  expect(await form.submit()).toEqual({ count: 7 });
});

describe('in place of a built-in widget', () => {
  const formComponents = { number: stepper.stepper };
  const box = z.object({ count: z.int() });

  test('it checks a field whose schema implies that widget', async () => {
    const form = showForm(box, { formComponents, defaultValues: { count: 7 } });
    expect(await form.submitInvalid()).toEqual(['Count: Go up in 2s']);
    form.update({ formComponents: undefined });
    await form.fill('Count', '9');
    expect(await form.submit()).toEqual({ count: 9 });
  });

  test.each([
    ['a row on another page', z.array(box), { pageSize: 1 }, [{ count: 2 }, { count: 7 }]],
    ['a wrapped object', box, { component: (props) => <DefaultWidget {...props} /> }, { count: 7 }],
  ])('it checks a field in %s', async (_, order, config, stored) => {
    const form = showForm(z.object({ order }), {
      formComponents,
      fieldConfig: { order: config },
      defaultValues: { order: stored },
    });
    expect(await form.submitInvalid()).toEqual([expect.stringMatching(/Count: Go up in 2s$/)]);
  });

  test('it leaves alone the fields that do not get it', async () => {
    const schema = z.object({
      price: z.int(),
      sizes: z.array(z.int()),
      box,
      version: z.literal(3),
      pet: z.discriminatedUnion('legs', [z.object({ legs: z.literal(2) }), z.object({ legs: z.literal(4) })]),
    });
    const stored = { price: 7, sizes: [7], box: { count: 7 }, version: 3, pet: { legs: 4 } };
    const never = defineWidget({ name: 'select', validate: () => 'Never', component: () => null });
    const form = showForm(schema, {
      formComponents: { ...formComponents, ...never },
      fieldConfig: {
        price: { inputType: 'currency' },
        sizes: { inputType: 'tags' },
        box: { inputType: 'json' },
      },
      defaultValues: stored,
    });
    expect(await form.submit()).toEqual(stored);
  });
});
