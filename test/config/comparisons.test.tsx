import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form';

const schema = z.object({ a: z.number().optional(), b: z.number().optional(), note: z.string().optional() });

test.each([
  [{ min: 0 }, { a: 0 }, true],
  [{ min: 0 }, { a: -1 }, false],
  [{ max: 3 }, {}, false],
  [{ min: 1, max: 3 }, { a: 4 }, false],
  [{ compare: '<', to: 'b' }, { a: 9, b: 10 }, true],
  [{ compare: '>', to: ['b'] }, { a: 10, b: 10 }, false],
  [{ compare: '=', to: 'b' }, { a: 0, b: 0 }, true],
  [{ compare: '=', to: 'b' }, {}, false],
  [{ compare: '!=', to: 'b' }, { a: 1, b: 2 }, true],
  [{ compare: '!=', to: 'b' }, { a: 1 }, false],
])('the condition %j for %j', (comparison, defaultValues, shows) => {
  showForm(schema, { defaultValues, fieldConfig: { note: { when: { field: 'a', ...comparison } } } });
  expect(!!screen.queryByLabelText('Note')).toBe(shows);
});

test.each([
  ['2030-10-27T02:30:00+02:00', '<', '2030-10-27T02:10:00+01:00'],
  ['2030-01-01T10:00:00Z', '<', '2030-01-01T10:00:00.5Z'],
  ['2030-01-01T10:00:00Z', '=', '2030-01-01T11:00:00+01:00'],
  ['09:00:00Z', '>', '10:00:00+02:00'],
])('times compare as instants: %s %s %s', (a, compare, b) => {
  const times = z.object({ a: z.string(), b: z.string(), note: z.string() });
  const note = { when: { field: 'a', compare, to: 'b' } };
  showForm(times, { defaultValues: { a, b }, fieldConfig: { note } });
  expect(screen.getByLabelText(/^Note/)).toBeInTheDocument();
});

test.each([
  [{ min: 5 }, 10n, undefined, true],
  [{ is: 10 }, 10n, undefined, true],
  [{ in: [9] }, 10n, undefined, false],
  [{ max: 9.5 }, '9.50', undefined, true],
  [{ min: 0 }, '', undefined, false],
  [{ compare: '<', to: 'b' }, '9.00', '10.00', true],
  [{ compare: '>', to: 'b' }, '-1', '-2', true],
  [{ compare: '=', to: 'b' }, '007', '7', false],
])('bigints and decimal text count as numbers: %j', (comparison, a, b, shows) => {
  const amount = typeof a === 'bigint' ? z.bigint() : z.string();
  const amounts = z.object({ a: amount, b: amount, note: z.string().optional() });
  const note = { when: { field: 'a', ...comparison } };
  showForm(amounts, { defaultValues: { a, b }, fieldConfig: { note } });
  expect(!!screen.queryByLabelText(/^Note/)).toBe(shows);
});

test('an "in" that is no list is reported with its remedy', () => {
  const onError = vi.fn();
  showForm(schema, { onError, fieldConfig: { note: { when: { field: 'a', in: 1 } } } });
  expect(onError.mock.lastCall![0].message).toContain('"in" takes a list');
});
