import RjsfForm from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { crossFieldIssues } from '../refinements.mjs';

const uiSchema = { 'ui:globalOptions': { orderable: false } };

function customValidate(values, errors) {
  for (const { path, message } of crossFieldIssues(values))
    path.reduce((node, key) => node[key], errors).addError(message);
  return errors;
}

export function Form({ workload: { variant, jsonSchema, defaultValues }, values, onChange, onSubmit }) {
  const data = values
    ? { formData: values, onChange: ({ formData }) => onChange(formData) }
    : { initialFormData: defaultValues };
  return (
    <RjsfForm
      schema={jsonSchema}
      uiSchema={uiSchema}
      {...data}
      validator={validator}
      customValidate={variant === 'refined' ? customValidate : undefined}
      liveValidate="onChange"
      showErrorList={false}
      noHtml5Validate
      onSubmit={({ formData }) => onSubmit(formData)}
    />
  );
}
