import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { useDraft } from 'formwright/remote';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { openPage, post } from './page.js';

const url = (mark) => `data:text/plain;base64,SCAN${mark}`;
const schema = z.object({
  name: z.string(),
  one: z.string(),
  many: z.array(z.string()),
  rows: z.array(z.object({ scan: z.string() })),
});
const file = { inputType: 'file' } as const;
const fieldConfig = { one: file, many: file, rows: { item: { fields: { scan: file } } } };
const stored = { one: url(1), many: [url(2), '/a.pdf'], rows: [{ scan: url(3) }, { scan: url(4) }] };

test.each([stored, post({ one: url(1), many: url(2), 'rows.0.scan': url(3) })])(
  'a failure does not echo files that are data URLs',
  async (source) => {
    const failure = await parseSubmission(schema, source, { fieldConfig });
    expect(failure.success).toBe(false);
    expect(JSON.stringify(failure)).not.toContain('SCAN');
  },
);

test('loaded ones last through posts without JavaScript', async () => {
  const page = openPage(schema, { defaultValues: stored, fieldConfig }, { fieldConfig });
  expect(JSON.stringify(await page.press('Submit'))).not.toContain('SCAN');
  await page.press('Move Row 1 down');
  await page.fill('Name', 'Ada');
  expect((await page.enter()).data).toEqual({ ...stored, name: 'Ada', rows: stored.rows.toReversed() });
});

test('a draft holds none, and leaves the loaded ones in place', async () => {
  let form;
  function Page() {
    form = useAutoForm({ schema, fieldConfig, defaultValues: stored });
    useDraft(form, { name: 'scans', storage: 'session' });
    return <AutoForm form={form} />;
  }
  const { unmount } = render(<Page />);
  await userEvent.type(screen.getByLabelText('Name'), 'Ada');
  await userEvent.click(screen.getByRole('button', { name: 'Move Row 1 down' }));
  act(() => form.setValue('one', url(5)));
  act(() => form.setValue('many', [url(6)]));
  unmount();
  await waitFor(() => expect(sessionStorage.getItem('formwright:scans')).toContain('Ada'));
  expect(sessionStorage.getItem('formwright:scans')).not.toContain('SCAN');
  render(<Page />);
  await waitFor(() =>
    expect(form.getValues()).toEqual({ ...stored, name: 'Ada', rows: stored.rows.toReversed() }),
  );
});
