import { screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const block = z.discriminatedUnion('type', [
  z.object({ type: z.literal('heading'), text: z.string() }),
  z.object({ type: z.literal('divider') }),
  z.object({ type: z.literal('video'), seconds: z.int().default(5) }),
]);
const page = z.object({ pro: z.boolean(), blocks: z.array(block).max(2) });
const adders = () => screen.getAllByRole('button', { name: /^Add/ });

test('each variant has an Add button, up to the list’s limit', async () => {
  const { press, submit } = showForm(page, { fieldConfig: { blocks: { addByVariant: true } } });
  await press('Add video');
  await press('Add divider');
  for (const button of adders()) expect(button).toBeDisabled();
  expect((await submit()).blocks).toEqual([{ type: 'video', seconds: 5 }, { type: 'divider' }]);
});

test('typing goes into a new block, and focus to its type only if it has no fields', async () => {
  const { user, press, submit } = showForm(page, { fieldConfig: { blocks: { addByVariant: true } } });
  await press('Add heading');
  await user.keyboard('Very well');
  await press('Add divider');
  expect(screen.getAllByRole('combobox', { name: 'Type' })[1]).toHaveFocus();
  expect((await submit()).blocks).toEqual([{ type: 'heading', text: 'Very well' }, { type: 'divider' }]);
});

test('the buttons follow the variants’ labels and conditions, and an addition is one undo step', async () => {
  const variants = {
    heading: { label: 'Title' },
    divider: { disabled: true },
    video: { when: { field: 'pro' } },
  };
  const { user, press, submit } = showForm(page, {
    fieldConfig: { blocks: { addByVariant: true, item: { variants } } },
  });
  expect(adders().map((button) => button.textContent)).toEqual(['Add title', 'Add divider']);
  expect(adders()[1]).toBeDisabled();
  await user.click(screen.getByLabelText('Pro'));
  await press('Add video');
  await user.keyboard('{Control>}z{/Control}');
  expect(await submit()).toEqual({ pro: true, blocks: [] });
});

test('without JavaScript the server adds the variant', async () => {
  const holder = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => holder.remove());
  const serve = (result?) => {
    holder.innerHTML = renderToString(
      <AutoForm schema={page} action="/" result={result} fieldConfig={{ blocks: { addByVariant: true } }} />,
    );
  };
  serve();
  const { name, value } = screen.getByRole<HTMLButtonElement>('button', { name: 'Add video' });
  const post = new FormData(holder.querySelector('form')!);
  post.append(name, value);
  serve(await parseSubmission(page, post));
  expect(screen.getByLabelText('Seconds')).toHaveValue('5');
});

test('a search takes a placeholder, and may read only some keys', async () => {
  const people = [
    { name: 'Ann', note: 'Knows Bo' },
    { name: 'Bo', note: 'New' },
  ];
  const { fill } = showForm(z.object({ people: z.array(z.object({ name: z.string(), note: z.string() })) }), {
    defaultValues: { people },
    fieldConfig: { people: { searchable: { placeholder: 'Find by name', keys: ['name'] } } },
  });
  await fill(screen.getByPlaceholderText('Find by name'), 'bo');
  expect(screen.getByLabelText('Name')).toHaveValue('Bo');
});
