import { act, render, screen, waitFor, within } from '@testing-library/react';
import { AutoForm, AutoFormSubmit, useAutoForm } from 'formwright';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { instanceOf } from '../../src/react/instance.js';
import { showForm, summary } from '../support/form.js';

const schema = z.object({
  name: z.string(),
  employed: z.boolean(),
  employer: z.string().min(3).optional(),
  email: z.email(),
});
const layout = [
  {
    steps: [
      { id: 'you', title: 'You', fields: ['name', 'employed'] },
      { id: 'work', title: 'Work', fields: ['employer'], when: { field: 'employed', is: true } },
      { id: 'contact', title: 'Contact', fields: ['email'] },
    ],
  },
] as const;
const heading = (name) => screen.findByRole('heading', { name });
const button = (name) => screen.queryByRole('button', { name });

test('Next checks only its own step, and Submit shows on the last', async () => {
  const form = showForm(schema, { layout });
  expect(screen.queryByLabelText('Email')).toBeNull();
  expect([button('Submit'), button('Back')]).toEqual([null, null]);
  await form.press('Next');
  await waitFor(() => expect(summary()).toEqual(['Name: This field is required']));

  await form.fill('Name', 'Ada');
  await form.user.keyboard('{Enter}');
  expect(await heading('Contact')).toHaveFocus();
  expect(await heading('Contact')).toHaveAccessibleDescription('Step 2 of 2');
  expect(screen.getByLabelText('Email')).not.toHaveAttribute('aria-invalid');
  expect([summary(), button('Next')]).toEqual([[], null]);
  expect(form.onSubmit).not.toHaveBeenCalled();

  await form.fill('Email', 'ada@example.com');
  await form.press('Back');
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  await form.press('Next');
  await heading('Contact');
  expect(await form.submit()).toEqual({ name: 'Ada', employed: false, email: 'ada@example.com' });
});

test('a skipped step is neither checked nor submitted, and returns with its values', async () => {
  const defaultValues = { name: 'Ada', employed: true, employer: 'x', email: 'ada@example.com' };
  const form = showForm(schema, { layout, defaultValues });
  expect(screen.getByText('Step 1 of 3')).toBeVisible();
  await form.user.click(screen.getByLabelText('Employed'));
  await form.press('Next');
  await heading('Contact');
  expect(await form.submit()).toEqual({ name: 'Ada', employed: false, email: 'ada@example.com' });

  await form.press('You');
  await form.user.click(screen.getByLabelText('Employed'));
  await form.press('Next');
  expect(await screen.findByLabelText('Employer')).toHaveValue('x');
});

test('a step whose fields are all hidden is passed over', () => {
  const steps = ['name', 'employer', 'email'].map((key) => ({ title: key, fields: [key] }));
  showForm(schema, { layout: [{ steps }], fieldConfig: { employer: { when: { field: 'employed' } } } });
  expect(screen.getByText('Step 1 of 2')).toBeVisible();
});

test('a field that no step names is on the last step that shows', async () => {
  const [you, work] = layout[0].steps;
  const form = showForm(schema, { layout: [{ steps: [you, work] }], defaultValues: { name: 'Ada' } });
  await form.fill('Email', 'ada@example.com');
  await form.user.click(screen.getByLabelText('Employed'));
  expect(screen.queryByLabelText('Email')).toBeNull();
  await form.press('Next');
  await heading('Work');
  expect(screen.getByLabelText('Email')).toHaveValue('ada@example.com');
});

test('a check across the fields of one step holds Next, though later steps are blank', async () => {
  const signUp = z
    .object({ pin: z.string(), again: z.string(), age: z.number() })
    .refine(({ pin, again }) => pin === again, { path: ['again'], error: 'Differs' });
  const steps = [
    { title: 'One', fields: ['pin', 'again'] },
    { title: 'Two', fields: ['age'] },
  ];
  const form = showForm(signUp, { layout: [{ steps }], defaultValues: { pin: '1', again: '2' } });
  await form.press('Next');
  await waitFor(() => expect(summary()).toEqual(['Again: Differs']));
});

test('Next waits for a slow check, and two presses move one step', async () => {
  let answer;
  const slow = z.object({ a: z.string().refine(async () => new Promise((done) => (answer = done))) });
  const steps = ['One', 'Two', 'Three'].map((title, at) => ({ title, fields: at ? [] : ['a'] }));
  const form = showForm(slow, { layout: [{ steps }], defaultValues: { a: 'x' } });
  await form.press('Next');
  await form.press('Next');
  await heading('One');
  await act(async () => answer(true));
  await heading('Two');
});

test("a server's error is counted on its step, and its link leads there", async () => {
  const form = showForm(schema, {
    layout,
    defaultValues: { name: 'Ada', email: 'ada@example.com' },
    onSubmit: () => ({ errors: { name: 'Taken' } }),
  });
  await form.press('Next');
  await heading('Contact');
  await form.submit();
  const link = await screen.findByRole('link', { name: 'Name: Taken' });
  expect(button('You 1 error')).toBeVisible();
  await form.user.click(link);
  await waitFor(() => expect(screen.getByLabelText('Name')).toHaveFocus());
});

test('a read-only form can be paged through, whatever it holds', async () => {
  const form = showForm(schema, { layout, readOnly: true });
  await form.press('Next');
  expect(await heading('Contact')).toHaveFocus();
});

test('a parent can own the step', async () => {
  const onStepChange = vi.fn();
  const form = showForm(schema, { layout, step: 'you', onStepChange, defaultValues: { name: 'Ada' } });
  await form.press('Next');
  await waitFor(() => expect(onStepChange.mock.calls).toEqual([['contact']]));
  await heading('You');
  form.update({ step: 'contact' });
  expect(await heading('Contact')).toHaveFocus();
  form.update({ step: 'nowhere' });
  expect(await heading('You')).toHaveFocus();
  form.update({ step: 'work' });
  await heading('Contact');
});

test('the position is JSON that another form can restore, and a reset starts over', async () => {
  let handle;
  function Page() {
    handle = useAutoForm({ schema, layout, defaultValues: { name: 'Ada' } });
    return <AutoForm form={handle} />;
  }
  const first = render(<Page />);
  await act(async () => handle.focus('email'));
  await heading('Contact');
  const saved = JSON.stringify(instanceOf(handle).engine.navigation.save());
  first.unmount();

  render(<Page />);
  act(() => instanceOf(handle).engine.navigation.restore([null, 7, ...JSON.parse(saved)]));
  expect(await heading('Contact')).not.toHaveFocus();
  await act(async () => handle.reset());
  await heading('You');
});

test('the server renders the asked step, and no other', () => {
  const html = renderToString(
    <AutoForm schema={schema} layout={layout} step="contact">
      <AutoFormSubmit>Send</AutoFormSubmit>
    </AutoForm>,
  );
  expect(html).toMatch(/name="email".*Send.*Back/);
  expect(html).not.toContain('name="name"');
});

test('chapters are the items of the progress list', async () => {
  const [you, , contact] = layout[0].steps;
  const steps = [
    { title: 'Basics', steps: [you, contact] },
    { title: 'Job', fields: ['employer'] },
  ];
  const form = showForm(schema, { layout: [{ steps }], defaultValues: { name: 'Ada' } });
  await form.press('Next');
  expect(await heading('Contact')).toHaveAccessibleDescription('Step 2 of 3: Basics');
  const items = within(screen.getByRole('list', { name: 'Progress' })).getAllByRole('listitem');
  expect(items.map((item) => [item.textContent, item.getAttribute('aria-current')])).toEqual([
    ['Basics', 'step'],
    ['Job', null],
  ]);
});

const family = z.object({
  children: z.array(z.object({ name: z.string(), pupil: z.boolean(), school: z.string().optional() })).min(1),
  note: z.string().optional(),
});

test('a step repeats for each row, after a page where rows are added', async () => {
  const steps = [
    { title: 'Child', each: 'children', fields: ['pupil'], rowTitle: ({ parent }) => `About ${parent.name}` },
    { title: 'School', each: 'children', fields: ['school'], whenRow: { field: 'pupil', is: true } },
    { title: 'End', fields: ['note'] },
  ];
  const form = showForm(family, { layout: [{ steps }] });
  await form.press('Next');
  await waitFor(() => expect(summary()).toEqual(['Children: Include at least 1 item']));
  for (const name of ['Al', 'Bo']) {
    await form.press(/^Add/);
    await form.user.keyboard(name);
  }
  expect(screen.queryByLabelText('Pupil')).toBeNull();
  await form.press('Next');
  await heading('About Al');
  await form.press('Next');
  await heading('About Bo');
  await form.user.click(screen.getByLabelText('Pupil'));
  await form.press('Next');
  await heading('School 2');
  await form.fill('School', 'Hill');
  await form.press('Next');
  await heading('End');
  expect((await form.submit()).children).toEqual([
    { name: 'Al', pupil: false },
    { name: 'Bo', pupil: true, school: 'Hill' },
  ]);
});

test("a row's own page is checked there, and not with the list", async () => {
  const steps = [
    { title: 'List', fields: ['children'] },
    { title: 'Child', each: 'children', fields: ['name'] },
    { title: 'End', fields: ['note'] },
  ];
  const form = showForm(family, { layout: [{ steps }], defaultValues: { children: [{}] } });
  await form.press('Next');
  await heading('Child 1');
  expect(screen.getByLabelText('Name')).not.toHaveAttribute('aria-invalid');
  await form.press('Next');
  await waitFor(() => expect(summary()).toEqual(['Child 1, Name: This field is required']));
});

test('steps inside an object have their own buttons, and Enter moves them on', async () => {
  const form = showForm(z.object({ person: schema }), { fieldConfig: { person: { layout } } });
  expect(button('Submit')).toBeVisible();
  await form.user.type(screen.getByLabelText('Name'), 'Ada{Enter}');
  await heading('Contact');
  expect(summary()).toEqual([]);
  await form.fill('Email', 'ada@example.com');
  expect((await form.submit()).person.name).toBe('Ada');
});
