// One form, built by hand on `useForm` and `zodResolver` or with Formwright, so that the two can be compared.
import { zodResolver } from '@hookform/resolvers/zod';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { AutoForm, SchemaFields } from 'formwright';
import {
  FormProvider,
  useController,
  useFieldArray,
  useForm,
  useFormContext,
  useFormState,
  useWatch,
} from 'react-hook-form';
import { z } from 'zod/v4';

const word = z.string().min(2, 'Too short');
const schema = z.object({
  a: word,
  b: word,
  group: z.object({ c: word }),
  held: word,
  rows: z.array(z.object({ t: z.string().max(3, 'Too long') })),
});
export const start = () => ({
  a: 'aa',
  b: 'bb',
  group: { c: 'cc' },
  held: 'hh',
  rows: [{ t: 'x' }, { t: 'y' }],
});

const STATE = [
  'isDirty',
  'dirtyFields',
  'touchedFields',
  'errors',
  'isValid',
  'isSubmitted',
  'isSubmitSuccessful',
  'isSubmitting',
  'isValidating',
  'validatingFields',
  'isLoading',
  'submitCount',
  'disabled',
  'defaultValues',
];

/** A tree's leaves by name. An error stands as its message, and what is empty or false is left out. */
function leavesOf(tree, name = '') {
  if (tree?.message !== undefined) return [`${name}: ${tree.message}`];
  if (typeof tree !== 'object' || !tree) return tree ? [`${name}: ${tree}`] : [];
  const inner = Object.entries(tree).flatMap(([key, item]) => leavesOf(item, name ? `${name}.${key}` : key));
  return inner.sort();
}

function partsFor(seen) {
  function Rows() {
    const { register } = useFormContext();
    seen.list = useFieldArray({ name: 'rows' });
    return seen.list.fields.map(({ id }, index) => (
      <input key={id} aria-label={`Row ${index}`} {...register(`rows.${index}.t`)} />
    ));
  }
  function Held() {
    const { field, fieldState } = useController({ name: 'held' });
    seen.held = [fieldState.isDirty, fieldState.isTouched, fieldState.error?.message];
    return <input aria-label="Held" {...field} value={field.value ?? ''} />;
  }
  function Probe() {
    seen.rhf = useFormContext();
    const state = useFormState();
    seen.state = Object.fromEntries(STATE.map((key) => [key, state[key]]));
    seen.watched = useWatch({ name: ['a', 'group.c'] });
    return <button type="submit">Send</button>;
  }
  return { Rows, Held, Probe };
}

function ByHand({ parts: { Rows, Held, Probe }, onSubmit, generated }) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: start() });
  return (
    <FormProvider {...form}>
      <form aria-busy={form.formState.isSubmitting} onSubmit={form.handleSubmit((data) => onSubmit(data))}>
        {generated ? (
          <SchemaFields schema={schema} pick={['a', 'b', 'group']} />
        ) : (
          <>
            <input aria-label="A" {...form.register('a')} />
            <input aria-label="B" {...form.register('b')} />
            <input aria-label="C" {...form.register('group.c')} />
          </>
        )}
        <Held />
        <Rows />
        <Probe />
      </form>
    </FormProvider>
  );
}

const forms = {
  plain: (props) => <ByHand {...props} />,
  SchemaFields: (props) => <ByHand {...props} generated />,
  AutoForm: ({ parts: { Rows, Held, Probe }, onSubmit }) => (
    <AutoForm
      schema={schema}
      defaultValues={start()}
      mode="onSubmit"
      fieldConfig={{ rows: { component: Rows }, held: { component: Held } }}
      onSubmit={(data) => onSubmit(data)}
    >
      <Probe />
    </AutoForm>
  ),
};

/** Runs steps on one kind of form, and gives all that could be seen after each. */
export async function trace(kind, steps) {
  const seen = {};
  const sent = [];
  const parts = partsFor(seen);
  await act(async () => render(forms[kind]({ parts, onSubmit: (data) => void sent.push(data) })));
  const box = (label) => screen.getByRole('textbox', { name: label });
  const user = {
    type: (label, value) => fireEvent.change(box(label), { target: { value } }),
    leave: (label) => fireEvent.blur(box(label)),
    submit: () => fireEvent.submit(screen.getByText('Send').closest('form')),
  };
  const views = [];
  for (const step of steps) {
    let result;
    await act(async () => {
      result = await step({ ...user, rhf: seen.rhf, list: seen.list });
    });
    const { dirtyFields, touchedFields, errors, validatingFields, defaultValues, ...flags } = seen.state;
    views.push({
      result: typeof result === 'object' ? leavesOf(result) : result,
      shown: screen.getAllByRole('textbox').map(({ value }) => value),
      values: leavesOf(seen.rhf.getValues()),
      watched: seen.watched.map((value) => value ?? ''),
      held: seen.held,
      sent: sent.splice(0),
      ...flags,
      dirty: leavesOf(dirtyFields),
      touched: leavesOf(touchedFields),
      errors: leavesOf(errors),
      validating: leavesOf(validatingFields),
      defaults: leavesOf(defaultValues),
    });
  }
  cleanup();
  return views;
}
