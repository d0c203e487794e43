// JSON Forms has no submit of its own: this hands over the data that it last reported as valid.
import { JsonForms } from '@jsonforms/react';
import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers';
import { useRef } from 'react';

// It validates by JSON Schema alone, before any submit, and its vanilla renderers have no unions.
export const notApplicable = ['refined', 'invalid', 'nested'];

export function Form({ workload: { jsonSchema, defaultValues }, values, onChange, onSubmit }) {
  const latest = useRef();
  function change(state) {
    latest.current = state;
    onChange?.(state.data);
  }
  function submit(event) {
    event.preventDefault();
    if (latest.current.errors.length === 0) onSubmit(latest.current.data);
  }
  return (
    <form noValidate onSubmit={submit}>
      <JsonForms
        schema={jsonSchema}
        data={values ?? defaultValues}
        renderers={vanillaRenderers}
        cells={vanillaCells}
        onChange={change}
      />
      <button>Submit</button>
    </form>
  );
}
