import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, useAutoForm } from 'formwright';
import { useEffect, useState } from 'react';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Recipes', args: { onSubmit: fn() } } satisfies Meta;

const filters = z.object({
  search: z.string().optional(),
  kinds: z.array(z.enum(['chair', 'lamp', 'table'])),
  maxPrice: z.number().min(0).optional(),
  inStock: z.boolean(),
});

type Filters = z.infer<typeof filters>;

/** Anyone can edit an address, so a parameter that makes no sense is passed over. */
function readAddress(): Filters {
  const query = new URLSearchParams(location.search);
  const { kinds, maxPrice } = filters.shape;
  return {
    search: query.get('search') || undefined,
    kinds: kinds.element.options.filter((kind) => query.getAll('kinds').includes(kind)),
    maxPrice: maxPrice.safeParse(Number(query.get('maxPrice') || NaN)).data,
    inStock: query.get('inStock') === 'true',
  };
}

/** Leaves the page's other parameters alone, and blanks out. */
function writeAddress(chosen: Filters): void {
  const url = new URL(location.href);
  for (const key of filters.keyof().options) {
    url.searchParams.delete(key);
    for (const value of [chosen[key]].flat())
      if (value !== undefined && value !== false) url.searchParams.append(key, String(value));
  }
  if (url.href !== location.href) history.pushState(null, '', url);
}

function FilterForm({ onApply }: { onApply: (chosen: Filters) => void }) {
  const [first] = useState(readAddress);
  const form = useAutoForm({
    schema: filters,
    defaultValues: first,
    rootConfig: { submitLabel: 'Apply' },
    onSubmit(chosen) {
      writeAddress(chosen);
      onApply(chosen);
    },
  });

  useEffect(() => {
    const followHistory = () => {
      form.reset(readAddress());
      onApply(readAddress());
    };
    addEventListener('popstate', followHistory);
    return () => removeEventListener('popstate', followHistory);
  }, [form, onApply]);

  return <AutoForm form={form} />;
}

export const FiltersInTheAddress: Story = { render: ({ onSubmit }) => <FilterForm onApply={onSubmit} /> };
