import { screen, within } from '@testing-library/react';
import { z } from 'zod';

export const CITIES = { fr: ['Paris', 'Lyon'], de: ['Berlin', 'Bonn'] };
export const country = z.enum(['fr', 'de']);
export const schema = z.object({ country, city: z.string(), note: z.string().optional() });
export const withCity = (city, more = {}) => ({ fieldConfig: { city }, ...more });
export const stored = { defaultValues: { country: 'fr', city: 'Paris' } };
export const offered = () =>
  within(screen.getByLabelText('City'))
    .getAllByRole('option')
    .map((option) => option.textContent);

export const SOURCES = {
  function: { options: ({ parent }) => CITIES[parent.country] },
  async: { options: async ({ values }) => CITIES[values.country] },
  JSON: { options: { field: 'country', cases: CITIES } },
  conditional: {
    options: CITIES.fr,
    conditional: [{ when: { field: 'country', is: 'de' }, options: CITIES.de }],
  },
};
