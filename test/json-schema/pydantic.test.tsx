import { screen } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import { showForm } from '../support/form.js';

const model = (title) => ({ title, type: 'object', properties: { host: { type: 'string' } } });

test('a class name does not label a field', () => {
  showForm(
    fromJSONSchema({
      $defs: {
        LogLevel: { enum: ['debug', 'info'], title: 'LogLevel', type: 'string' },
        SMTPConfig: model('SMTPConfig'),
        Proxy: model('Web proxy'),
      },
      properties: {
        log_level: { $ref: '#/$defs/LogLevel', default: 'info' },
        mail: { anyOf: [{ $ref: '#/$defs/SMTPConfig' }, { type: 'null' }], default: null },
        proxy: { $ref: '#/$defs/Proxy' },
        account: { title: 'GitHub', type: 'string' },
      },
    }),
  );
  expect(screen.getByRole('combobox', { name: 'Log level' })).toBeVisible();
  expect(screen.getByRole('group', { name: 'Mail' })).toBeVisible();
  expect(screen.getByRole('group', { name: 'Web proxy' })).toBeVisible();
  expect(screen.getByRole('textbox', { name: 'GitHub' })).toBeVisible();
});

test('a Decimal is one box with `inputType: "text"`, and keeps its digits', async () => {
  const price = {
    anyOf: [{ type: 'number' }, { type: 'string', pattern: '^\\d*\\.?\\d*$' }],
    title: 'Price',
  };
  const form = showForm(fromJSONSchema({ properties: { price }, required: ['price'] }), {
    defaultValues: { price: '9.90' },
    fieldConfig: { price: { inputType: 'text' } },
  });
  expect(screen.queryByRole('combobox')).toBeNull();
  await form.fill('Price', '12.50');
  expect(await form.submit()).toStrictEqual({ price: '12.50' });
});
