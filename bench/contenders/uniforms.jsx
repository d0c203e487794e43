// The JSON Schema bridge, because the Zod bridge declares Zod 3 only.
import Ajv from 'ajv';
import { useMemo } from 'react';
import { JSONSchemaBridge } from 'uniforms-bridge-json-schema';
import { AutoForm } from 'uniforms-unstyled';
import { crossFieldIssues } from '../refinements.mjs';

export const addButton = /^\+$/;
export const removeButton = /^-$/;
// It has no unions.
export const notApplicable = ['nested'];

const asAjvError = ({ path, message }) => ({ instancePath: path.map((key) => `/${key}`).join(''), message });

function makeBridge(schema, refined) {
  const validate = new Ajv({ allErrors: true }).compile(schema);
  function validator(model) {
    if (!validate(model)) return { details: validate.errors };
    const issues = refined ? crossFieldIssues(model) : [];
    return issues.length > 0 ? { details: issues.map(asAjvError) } : null;
  }
  return new JSONSchemaBridge({ schema, validator });
}

export function Form({ workload: { variant, jsonSchema, defaultValues }, values, onChange, onSubmit }) {
  const bridge = useMemo(() => makeBridge(jsonSchema, variant === 'refined'), [jsonSchema, variant]);
  return (
    <AutoForm
      schema={bridge}
      model={values ?? defaultValues}
      onChangeModel={onChange}
      validate="onChange"
      onSubmit={onSubmit}
    />
  );
}
