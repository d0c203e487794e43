// The hand-written form's `useForm` and resolver, with every field drawn by <SchemaFields>.
import { zodResolver } from '@hookform/resolvers/zod';
import { SchemaFields } from 'formwright';
import 'formwright/styles.css';
import { FormProvider, useForm } from 'react-hook-form';

export const addButton = /^add/i;
export const removeButton = /^remove/i;
export const notApplicable = ['controlled'];

export function Form({ workload: { schema, defaultValues }, onSubmit }) {
  const form = useForm({ defaultValues, resolver: zodResolver(schema), mode: 'onChange' });
  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={form.handleSubmit(onSubmit)}>
        <SchemaFields schema={schema} />
        <button>Submit</button>
      </form>
    </FormProvider>
  );
}
