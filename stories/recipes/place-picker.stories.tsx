import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Recipes', args: { onSubmit: fn() } } satisfies Meta;

const PLACES = [
  { id: 'p1', name: 'Paris', region: 'France', latitude: 48.86, longitude: 2.35 },
  { id: 'p2', name: 'Paris', region: 'Texas, United States', latitude: 33.66, longitude: -95.56 },
  { id: 'p3', name: 'Porto', region: 'Portugal', latitude: 41.15, longitude: -8.61 },
  { id: 'p4', name: 'Oslo', region: 'Norway', latitude: 59.91, longitude: 10.75 },
];

/** A stand-in that knows four places. Put your geocoding service here, and pass `signal` to `fetch`. */
async function findPlaces(query: { text?: string; ids?: readonly unknown[]; signal?: AbortSignal }) {
  const text = query.text?.toLowerCase();
  return PLACES.filter(
    ({ id, name, region }) =>
      query.ids?.includes(id) || (text && `${name}, ${region}`.toLowerCase().includes(text)),
  );
}

// The form holds the place's id, and the schema turns that into the whole place.
const trip = z.object({
  destination: z
    .string()
    .transform(async (id) => (await findPlaces({ ids: [id] }))[0])
    .refine(Boolean, 'This place is no longer known. Search again'),
});

export const PlacePicker: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={trip}
      defaultValues={{ destination: 'p4' }}
      fieldConfig={{
        destination: {
          inputType: 'combobox',
          placeholder: 'Search for a place',
          help: 'This search is a stand-in. It knows only Oslo, Porto and two places called Paris.',
          // Asking for `selected` too gives a stored id its name.
          async options({ search, selected, signal }) {
            const places = await findPlaces({ text: search, ids: search ? [] : selected, signal });
            return places.map(({ id, name, region }) => ({ value: id, label: `${name}, ${region}` }));
          },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};
