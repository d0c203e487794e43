// The on-demand project runs these with only the features that the form has asked for.
import { act, render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { Suspense } from 'react';
import { createPortal } from 'react-dom';
import { useWatch } from 'react-hook-form';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const schema = z.object({ name: z.string(), size: z.enum(['small']).optional() });
const Greeting = () => <p>Hello, {useWatch({ name: 'name' })}</p>;
const greeting = <Greeting />;
const never = new Promise(() => {});
const Waiting = () => {
  throw never;
};

test.each([
  ['a child inside plain HTML', { children: <div>{greeting}</div> }],
  ['a portal', { children: createPortal(greeting, document.body) }],
  [
    'a fallback',
    {
      children: (
        <Suspense fallback={greeting}>
          <Waiting />
        </Suspense>
      ),
    },
  ],
  ['help', { fieldConfig: { name: { help: greeting } } }],
  ['help from a function', { fieldConfig: { name: { help: () => greeting } } }],
  ['a layout’s content', { layout: [{ group: 'You', fields: ['*', { content: greeting }] }] }],
  ['a matcher', { matchers: [{ match: ({ kind }) => kind === 'string', config: { suffix: greeting } }] }],
  [
    'an option’s content',
    { fieldConfig: { size: { inputType: 'radio', options: [{ value: 'small', content: greeting }] } } },
  ],
])('react-hook-form reaches a component in %s', (_, props) => {
  showForm(schema, { defaultValues: { name: 'Ada', size: 'small' }, ...props });
  expect(screen.getByText('Hello, Ada')).toBeInTheDocument();
});

test('a component that fills a gap among the children leaves the others alone', async () => {
  const children = (saved) => (
    <>
      <input aria-label="Own" />
      {saved && greeting}
    </>
  );
  const form = showForm(schema, { children: children(false) });
  await form.fill('Own', 'kept');
  form.update({ children: children(true) });
  expect(screen.getByLabelText('Own')).toHaveValue('kept');
  expect(screen.getByLabelText('Own')).toHaveFocus();
});

test.each(['Submit', 'Outside'])('a first component that comes late leaves focus on %s', async (name) => {
  const page = (help) => (
    <>
      <button>Outside</button>
      <AutoForm schema={schema} fieldConfig={{ name: { autoFocus: true, help } }} />
    </>
  );
  const { rerender } = render(page(undefined));
  act(() => screen.getByRole('button', { name }).focus());
  await act(async () => rerender(page(greeting)));
  expect(screen.getByText('Hello,')).toBeInTheDocument();
  expect(screen.getByRole('button', { name })).toHaveFocus();
});
