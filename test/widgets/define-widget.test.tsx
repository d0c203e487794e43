import { screen } from '@testing-library/react';
import { defineWidget } from 'formwright';
import type { FieldConfig, WidgetsOf } from 'formwright';
import { expect, test, vi } from 'vitest';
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
