import { render, screen, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { AutoForm, AutoFormSubmit } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod/v4';
import { sample } from '../support/arbitraries.js';
import { comparable } from './edits.js';
import { openPage } from './page.js';
import { checkBothSides } from './same-on-both-sides.js';

const overTheWire = (body) => new Request(location.href, { method: 'POST', body });

test('a post of real controls gives the same value and errors as the form', { timeout: 120_000 }, () =>
  checkBothSides(60, overTheWire),
);

test('an untouched page from the server posts what was loaded', { timeout: 120_000 }, async () => {
  const holds = async ({ schema, value }) => {
    const [whole, loaded] = [z.object({ field: schema }), { field: value }];
    const page = document.createElement('div');
    page.innerHTML = renderToString(<AutoForm schema={whole} defaultValues={loaded} action="/save" />);
    const data = new FormData(page.querySelector('form')!);
    const result = await parseSubmission(whole, overTheWire(data));
    expect(comparable(result), JSON.stringify([...data])).toEqual(
      comparable({ success: true, data: whole.parse(loaded) }),
    );
  };
  await fc.assert(fc.asyncProperty(sample, holds), { seed: 7, numRuns: 100 });
});

test('the form element gives all that the browser has, at any moment and without any config', async () => {
  const schema = z.object({
    phone: z.string(),
    at: z.date(),
    scans: z.array(z.file()),
    why: z.string().optional(),
    total: z.number(),
  });
  const { container } = render(
    <AutoForm
      schema={schema}
      timeZone="Asia/Tokyo"
      defaultValues={{ scans: [new File(['old'], 'old.txt')], why: 'hidden' }}
      fieldConfig={{
        phone: { format: (digits) => `(${digits})`, parse: (text) => text.replace(/\D/g, '') },
        at: { inputType: 'datetime' },
        why: { when: { field: 'phone', is: '0' } },
        total: { compute: () => 3 },
      }}
    />,
  );
  await userEvent.upload(screen.getByLabelText('Scans'), new File(['new'], 'new.txt'));
  await userEvent.fill(screen.getByLabelText('At'), '2024-01-02T09:00');
  await userEvent.fill(screen.getByLabelText('Phone'), '12');
  const form = container.querySelector('form')!;
  const { data }: any = await parseSubmission(schema, overTheWire(new FormData(form)));
  expect({ ...data, scans: await Promise.all(data.scans.map((scan) => scan.text())) }).toEqual({
    phone: '12',
    at: new Date('2024-01-02T00:00Z'),
    scans: ['old', 'new'],
    total: 3,
  });
  expect(form.querySelector<HTMLInputElement>('[name="~form"]')!.value).toBe('');
});

test('a URL as the action gets a native post, once the form is valid', async () => {
  const schema = z.object({ submit: z.string(), action: z.int() });
  const { container } = render(
    <>
      <iframe name="answer" title="Answer" />
      <AutoForm schema={schema} action="about:blank" defaultValues={{ action: 1 }}>
        <AutoFormSubmit name="then" value="close">
          Save
        </AutoFormSubmit>
      </AutoForm>
    </>,
  );
  const posts: FormData[] = [];
  container.querySelector('form')!.setAttribute('target', 'answer');
  container.addEventListener('formdata', (event) => posts.push((event as FormDataEvent).formData));
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));
  await screen.findByRole('group', { name: 'There is a problem' });
  expect(posts).toEqual([]);
  await userEvent.type(screen.getByLabelText('Submit'), 'x{Enter}');
  await waitFor(() => expect(posts).toHaveLength(1));
  expect(posts[0]!.get('then')).toBe('close');
  expect(await parseSubmission(schema, posts[0])).toEqual({
    success: true,
    data: { submit: 'x', action: 1 },
  });
});

test('before hydration, Enter submits and presses no row button', async () => {
  const page = openPage(z.object({ tags: z.array(z.string()) }), { defaultValues: { tags: ['a', 'b'] } });
  const posts: FormData[] = [];
  page.container.addEventListener('submit', (event) => {
    event.preventDefault();
    posts.push(new FormData(event.target as HTMLFormElement, event.submitter));
  });
  await userEvent.fill(screen.getByRole('textbox', { name: 'Tag 1' }), 'c');
  await userEvent.keyboard('{Enter}');
  expect(await parseSubmission(z.object({ tags: z.array(z.string()) }), posts[0])).toEqual({
    success: true,
    data: { tags: ['c', 'b'] },
  });
});
