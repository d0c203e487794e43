import { act, screen } from '@testing-library/react';
import { parseSubmission } from 'formwright/server';
import { useController } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { openPage } from '../server/page.js';
import { showForm } from '../support/form.js';
import { pause, showOwnedForm } from '../support/handle.js';

const person = z.object({ name: z.string(), left: z.boolean().optional() });
const schemaWith = (list = z.array(person)) => z.object({ all: z.boolean(), people: list });
const schema = schemaWith();
const [ada, bo, cy] = [{ name: 'ada' }, { name: 'bo', left: true }, { name: 'cy' }];
const defaultValues = { all: false, people: [ada, bo, cy] };

function configWith(list = {}, name = {}) {
  const when = ({ values, index }) => values.all || !values.people[index].left;
  return {
    people: { itemName: 'person', ...list, item: { when, fields: { name, left: { hidden: true } } } },
  };
}
const fieldConfig = configWith();

const controls = () => screen.queryAllByLabelText<HTMLInputElement>('Name');
const names = () => controls().map(({ value }) => value);
const showAll = (form) => form.user.click(screen.getByLabelText('All'));

describe('the buttons of a list pass over a hidden row', () => {
  test('moving', async () => {
    const form = showForm(schema, { defaultValues, fieldConfig });
    await form.press('Move Person 1 down');
    expect((await form.submit()).people).toEqual([cy, ada]);
  });

  test('moving by the drag handle', async () => {
    const form = showForm(schema, { defaultValues, fieldConfig: configWith({ draggable: true }) });
    (await screen.findByRole('button', { name: /^Move Person 3: drag/ })).focus();
    await form.user.keyboard('{ArrowUp}');
    expect((await form.submit()).people).toEqual([cy, ada]);
  });

  test('the outermost rows that show cannot move outwards', async () => {
    const form = showForm(schema, { defaultValues: { all: false, people: [bo, ada, bo] }, fieldConfig });
    const canMove = () =>
      ['up', 'down'].map(
        (way) =>
          !screen
            .getByRole('button', { name: `Move Person 2 ${way}` })
            .matches('[aria-disabled=true], :disabled'),
      );
    expect(canMove()).toEqual([false, false]);
    await showAll(form);
    expect(canMove()).toEqual([true, true]);
  });

  test('a limit counts the rows that the schema gets', async () => {
    const form = showForm(schemaWith(z.array(person).length(3)), { defaultValues, fieldConfig });
    await form.press('Add person');
    await form.fill(controls()[2], 'di');
    expect((await form.submit()).people).toEqual([ada, cy, { name: 'di' }]);
  });

  test('a page is full', async () => {
    showForm(schema, { defaultValues, fieldConfig: configWith({ searchable: true, pageSize: 2 }) });
    await screen.findByRole('searchbox');
    expect(names()).toEqual(['ada', 'cy']);
  });
});

describe('names count the rows that show', () => {
  test('in a post, as rows come and go', async () => {
    const form = showForm(schema, { defaultValues, fieldConfig });
    const postedNames = () => controls().map(({ name }) => name);
    expect(postedNames()).toEqual(['people.0.name', 'people.1.name']);
    await showAll(form);
    expect(postedNames()).toEqual(['people.0.name', 'people.1.name', 'people.2.name']);
    await showAll(form);
    expect(postedNames()).toEqual(['people.0.name', 'people.1.name']);
    await form.fill(controls()[1], 'cyd');
    const data = await form.submit();
    expect(await parseSubmission(schema, form.onSubmit.mock.lastCall[1].formData)).toMatchObject({ data });
  });

  test('without JavaScript', async () => {
    const page = openPage(schema, { defaultValues, fieldConfig }, { fieldConfig });
    await page.fill(controls()[1], 'cyd');
    await page.press('Move Person 3 up');
    expect(names()).toEqual(['cyd', 'ada']);
    await page.user.click(screen.getByLabelText('All'));
    expect((await page.enter()).data.people).toEqual([{ name: 'cyd' }, ada, bo]);
  });

  test('in react-hook-form', async () => {
    function Controlled({ getPath, inputProps }) {
      const { field } = useController({ name: getPath().join('.') });
      return <input {...inputProps} value={field.value ?? ''} onChange={field.onChange} />;
    }
    const form = showForm(schema, { defaultValues, fieldConfig: configWith({}, { component: Controlled }) });
    await pause();
    await form.user.type(controls()[1], 'd');
    await showAll(form);
    expect(names()).toEqual(['ada', 'bo', 'cyd']);
    await form.user.type(controls()[1], 'b');
    expect((await form.submit()).people).toEqual([ada, { ...bo, name: 'bob' }, { name: 'cyd' }]);
  });

  test('in the handle', () => {
    const { form } = showOwnedForm({ schema, defaultValues, fieldConfig, onSubmit: vi.fn() });
    expect(form.getValues(['people', 1, 'name'])).toBe('cy');
    act(() => form.setValue(['people', 1, 'name'], 'cyd'));
    expect(names()).toEqual(['ada', 'cyd']);
  });
});

describe('a list that the app sets', () => {
  function namesAfter(change) {
    const { form } = showOwnedForm({ schema, defaultValues, fieldConfig, onSubmit: vi.fn() });
    act(() => form.setValue('people', change(form.getValues('people'))));
    act(() => form.setValue('all', true));
    return form.getValues('people').map(({ name }) => name);
  }

  test.for([
    ['an added item', (rows) => [...rows, { name: 'di' }], ['ada', 'bo', 'cy', 'di']],
    ['rewritten items', (rows) => rows.map(({ name }) => ({ name: `${name}!` })), ['ada!', 'bo', 'cy!']],
    ['the hidden item too', () => [ada, bo, cy], ['ada', 'bo', 'cy']],
  ] as const)('with %s keeps its hidden row, once', ([, change, expected]) => {
    expect(namesAfter(change)).toEqual(expected);
  });

  test('empty loses its hidden row too', () => {
    expect(namesAfter(() => [])).toEqual([]);
  });

  test('on every key, as a parent that rewrites does, keeps its hidden row', async () => {
    const lowered = (people) => people.map((one) => ({ ...one, name: one.name.toLowerCase() }));
    const form = showForm(schema, {
      fieldConfig,
      values: defaultValues,
      onChange: (next) =>
        queueMicrotask(() => form.update({ values: { ...next, people: lowered(next.people) } })),
    });
    await form.user.type(controls()[1], 'DE');
    await showAll(form);
    expect((await form.submit()).people).toEqual([ada, bo, { name: 'cyde' }]);
  });
});
