// build.mjs resolves `formwright` to the packed library.
import { AutoForm } from 'formwright';
import 'formwright/styles.css';

export const addButton = /^add/i;
export const removeButton = /^remove/i;

export function Form({ workload: { schema, defaultValues }, values, onChange, onSubmit }) {
  const data = values ? { values, onChange } : { defaultValues };
  return <AutoForm schema={schema} {...data} onSubmit={onSubmit} mode="onChange" />;
}
