import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Widgets/Numbers and dates', args: { onSubmit: fn() } } satisfies Meta;

const plainNumberSchema = z.object({ weight: z.number().positive() });

export const PlainNumber: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={plainNumberSchema} fieldConfig={{ weight: { suffix: 'kg' } }} onSubmit={onSubmit} />
  ),
};

const currencySchema = z.object({ price: z.number().min(0) });

export const Currency: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={currencySchema}
      defaultValues={{ price: 1249.5 }}
      fieldConfig={{ price: { inputType: 'currency', currency: 'EUR' } }}
      onSubmit={onSubmit}
    />
  ),
};

const rangeSchema = z.object({ volume: z.int().min(0).max(10) });

export const Range: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={rangeSchema}
      defaultValues={{ volume: 4 }}
      fieldConfig={{ volume: { inputType: 'range' } }}
      onSubmit={onSubmit}
    />
  ),
};

const ratingSchema = z.object({ rating: z.int().min(1).max(5).optional() });

export const Rating: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={ratingSchema}
      defaultValues={{ rating: 3 }}
      fieldConfig={{ rating: { inputType: 'rating' } }}
      onSubmit={onSubmit}
    />
  ),
};

const dateAndTimeSchema = z.object({ day: z.iso.date(), time: z.iso.time(), startsAt: z.iso.datetime() });

export const DateAndTime: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={dateAndTimeSchema} timeZone="Europe/Paris" onSubmit={onSubmit} />
  ),
};

const dateRangeSchema = z.object({ stay: z.object({ checkIn: z.iso.date(), checkOut: z.iso.date() }) });

export const DateRange: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={dateRangeSchema}
      fieldConfig={{ stay: { inputType: 'dateRange' } }}
      onSubmit={onSubmit}
    />
  ),
};

const durationSchema = z.object({ cookingTime: z.iso.duration() });

export const Duration: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={durationSchema}
      defaultValues={{ cookingTime: 'PT1H30M' }}
      fieldConfig={{ cookingTime: { inputType: 'duration', units: ['hours', 'minutes'] } }}
      onSubmit={onSubmit}
    />
  ),
};
