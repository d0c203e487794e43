import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Widgets/Numbers and dates', args: { onSubmit: fn() } } satisfies Meta;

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

const decimalSchema = z.object({
  balance: z.string().regex(/^-?\d+\.\d\d$/, 'Enter at most two decimal places'),
  exchangeRate: z.string(),
});

export const Decimal: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={decimalSchema}
      defaultValues={{ balance: '12345678901234567.80', exchangeRate: '1.084500' }}
      fieldConfig={{
        balance: { inputType: 'decimal', currency: 'USD' },
        exchangeRate: { inputType: 'decimal' },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const unclearSchema = z.object({
  visitors: z.int().min(0).describe('Try 25.000, which could be read in two ways.'),
  budget: z.number().describe('Paste $1,200.50, then €5.'),
  sizes: z.array(z.int()).describe('Try 1,000 and then 100,200.'),
});

export const UnclearNumbers: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={unclearSchema}
      fieldConfig={{ budget: { inputType: 'currency', currency: 'USD' }, sizes: { inputType: 'tags' } }}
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

const storedTimesSchema = z.object({
  opensAt: z.string().describe('Clock time from SQL. It is the same in every zone.'),
  publishedAt: z.iso.datetime().describe('An instant that was stored without its zone. Submit to be asked.'),
});

export const StoredTimes: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={storedTimesSchema}
      defaultValues={{ opensAt: '2026-03-02 09:00:00', publishedAt: '2026-03-01T10:00:00' }}
      fieldConfig={{ opensAt: { inputType: 'datetime' } }}
      timeZone="Europe/Berlin"
      onSubmit={onSubmit}
    />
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

const reportSchema = z.object({ period: z.object({ from: z.iso.date(), to: z.iso.date() }) });

export const DateRangePresets: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={reportSchema}
      fieldConfig={{
        period: {
          inputType: 'dateRange',
          presets: [
            { label: 'Last 7 days', start: -6, end: 0 },
            { label: 'Last month', unit: 'months', start: -1, end: -1 },
            { label: 'This year', unit: 'years', start: 0, end: 0 },
          ],
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const timesheetSchema = z.object({ timeSpent: z.int() });

export const DurationAsText: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={timesheetSchema}
      defaultValues={{ timeSpent: 90 }}
      fieldConfig={{
        timeSpent: { inputType: 'durationText', unit: 'minutes', help: 'Such as 45m or 2h 15m.' },
      }}
      onSubmit={onSubmit}
    />
  ),
};
