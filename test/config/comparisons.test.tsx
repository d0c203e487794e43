import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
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
