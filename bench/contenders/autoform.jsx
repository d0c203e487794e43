import { AutoForm } from '@autoform/react';
import { ZodProvider } from '@autoform/zod';
import { useMemo } from 'react';

// @autoform/react 4 validates on submit only: its keystroke figures include no validation.
export const liveValidation = false;
// It has no unions and no `onChange`.
export const notApplicable = ['nested', 'controlled'];

const input =
  (type) =>
  ({ id, inputProps: { key, error, required, ...props } }) => <input id={id} type={type} {...props} />;

const formComponents = {
  string: input('text'),
  number: input('number'),
  boolean: input('checkbox'),
  select: ({ id, field, inputProps: { key, error, required, ...props } }) => (
    <select id={id} {...props}>
      {field.options.map(([value, label]) => (
        <option key={value} value={label}>
          {label}
        </option>
      ))}
    </select>
  ),
};

const uiComponents = {
  Form: ({ children, ...props }) => (
    <form noValidate {...props}>
      <div>{children}</div>
    </form>
  ),
  FieldWrapper: ({ id, label, error, children }) => (
    <div>
      <label htmlFor={id}>{label}</label>
      {children}
      {error && <p>{error}</p>}
    </div>
  ),
  ErrorMessage: ({ error }) => <p>{error}</p>,
  SubmitButton: ({ children }) => <button>{children}</button>,
  ObjectWrapper: ({ children }) => children,
  ArrayWrapper: ({ children, onAddItem }) => (
    <div>
      {children}
      <button type="button" onClick={onAddItem}>
        Add
      </button>
    </div>
  ),
  ArrayElementWrapper: ({ children, onRemove }) => (
    <fieldset>
      {children}
      <button type="button" onClick={onRemove}>
        Remove
      </button>
    </fieldset>
  ),
};

export function Form({ workload: { schema, defaultValues }, onSubmit }) {
  const provider = useMemo(() => new ZodProvider(schema), [schema]);
  return (
    <AutoForm
      schema={provider}
      defaultValues={defaultValues}
      onSubmit={onSubmit}
      uiComponents={uiComponents}
      formComponents={formComponents}
      withSubmit
    />
  );
}
