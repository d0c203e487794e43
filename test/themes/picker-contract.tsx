import { screen, waitFor, within } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import type { Setup } from '../../.storybook/themes/setups.js';
import { paste } from '../text/keyboard.js';
import { expectAccessible, finishAnimations, showThemed } from './support.js';

async function typeInto(label, keys) {
  screen
    .getAllByText<HTMLLabelElement>(label)
    .find((one) => one.control)!
    .control!.focus();
  await userEvent.keyboard(keys);
}

const openCalendar = () =>
  userEvent.click(screen.queryByRole('button', { name: /^Choose date/ }) ?? screen.getByLabelText('Day'));

const IN_CALENDAR = { selector: 'td *, [role=grid] *' };

const optionalDay = z.object({ day: z.iso.date().optional() });

/** What a kit's date and time pickers have to do. */
export function pickerContract(setupOf: () => Setup): void {
  test('a day is typed in the order of the form’s language', async () => {
    const { submit } = showThemed(setupOf(), { schema: z.object({ day: z.date() }), locale: de });
    await typeInto('Day', '03042027');
    expect(await submit()).toEqual({ day: new Date('2027-04-03T00:00Z') });
  });

  test('a time is in the form’s zone, and posts as the browser’s own control would', async () => {
    const schema = z.object({ start: z.iso.datetime({ precision: 0 }) });
    const { form, submit } = showThemed(setupOf(), { schema, timeZone: 'Asia/Tokyo' });
    await typeInto('Start', '031420270230AM');
    const data = { start: '2027-03-13T17:30:00Z' };
    expect(await submit()).toEqual(data);
    expect(new FormData(form).getAll('start')).toEqual(['2027-03-14T02:30']);
    expect(await parseSubmission(schema, new FormData(form))).toEqual({ success: true, data });
  });

  test('an untouched value keeps its seconds and its offset', async () => {
    const defaultValues = { start: '2027-03-04T09:30:15.250+05:30' };
    const schema = z.object({ start: z.iso.datetime({ offset: true }) });
    const { submit } = showThemed(setupOf(), { schema, defaultValues });
    await typeInto('Start', '{Tab}');
    expect(await submit()).toEqual(defaultValues);
  });

  test.for(['03', '02302027', '030427'])('%s stays in its box as an error, until a reset', async (keys) => {
    const { form, submit, submitInvalid } = showThemed(setupOf(), { schema: optionalDay });
    const shown = () => form.querySelector<HTMLInputElement>('input:not([type=hidden])')!.value;
    await typeInto('Day', keys);
    expect(await submitInvalid()).toHaveTextContent(/date|year/);
    expect(shown()).toContain(keys.slice(0, 2));
    form.reset();
    await waitFor(() => expect(shown()).toBe(''));
    expect(await submit()).toEqual({});
  });

  test('on a phone, the calendar for a date and time stays on the screen', async ({ onTestFinished }) => {
    onTestFinished(() => page.viewport(1024, 768));
    await page.viewport(360, 640);
    const { submit } = showThemed(setupOf(), {
      schema: z.object({ day: z.iso.datetime({ precision: 0 }) }),
      defaultValues: { day: '2027-03-04T09:30:00Z' },
      timeZone: 'UTC',
    });
    await openCalendar();
    const popup = await waitFor(() =>
      screen.getByText('17', IN_CALENDAR).closest('[role=dialog], .fw-calendar')!,
    );
    await waitFor(() => {
      finishAnimations();
      const { left, right } = popup.getBoundingClientRect();
      expect([left >= 0, right <= 360]).toEqual([true, true]);
    });
    await userEvent.click(screen.getByText('17', IN_CALENDAR));
    expect(await submit()).toEqual({ day: '2027-03-17T09:30:00Z' });
  });

  test('a half-erased date is an error, and no blank', async () => {
    const { submitInvalid } = showThemed(setupOf(), {
      schema: optionalDay,
      defaultValues: { day: '2027-03-04' },
    });
    await typeInto('Day', '{End}{Backspace}');
    expect(await submitInvalid()).toHaveTextContent(/real date/);
  });

  test('a date may be pasted in another spelling than the picker’s', async () => {
    const { submit } = showThemed(setupOf(), { schema: optionalDay, defaultValues: { day: '2026-03-02' } });
    await typeInto('Day', '{Home}');
    await paste('2027-01-05');
    expect(await submit()).toEqual({ day: '2027-01-05' });
  });

  test('an erased date is a blank', async () => {
    const { submit } = showThemed(setupOf(), { schema: optionalDay, defaultValues: { day: '2027-03-04' } });
    await typeInto('Day', '{Control>}a{/Control}{Delete}');
    expect(await submit()).toEqual({});
  });

  test('a day is picked from the calendar, within the schema’s limits', async () => {
    const schema = z.object({ day: z.date().max(new Date('2027-03-20')) });
    const { submit } = showThemed(setupOf(), { schema, defaultValues: { day: new Date('2027-03-04') } });
    await openCalendar();
    const calendar = within(
      await waitFor(() => screen.getByText('17').closest<HTMLElement>('table, [role=grid]')!),
    );
    expect(calendar.getByText('21').closest(':disabled, [class*=disabled]')).not.toBeNull();
    // Ant Design names its month and year buttons by other words than they show.
    await expectAccessible(setupOf(), ['.ant-picker-header-view']);
    await userEvent.click(calendar.getByText('20'));
    expect(await submit()).toEqual({ day: new Date('2027-03-20') });
  });
}
