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
