import { render } from '@testing-library/react';
import { AutoForm, AutoFormProvider, useAutoForm } from 'formwright';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createWatcher } from '../../.storybook/inspector/watcher.js';

const schema = z.object({ name: z.string() });

test('the panel lists the forms that show, and no handle without one', () => {
  const watcher = createWatcher();
  function Forms() {
    useAutoForm({ schema });
    const form = useAutoForm({ schema, defaultValues: { name: 'Ada' } });
    return (
      <>
        <AutoForm form={form} />
        <AutoForm schema={schema} defaultValues={{ name: 'Bo' }}>
          {({ Field }) => <Field name="name" />}
        </AutoForm>
      </>
    );
  }
  render(
    <AutoFormProvider {...watcher.options}>
      <Forms />
    </AutoFormProvider>,
  );
  expect(new Set(watcher.read().map(({ input }) => input))).toEqual(
    new Set([{ name: 'Ada' }, { name: 'Bo' }]),
  );
});
