// Stands in for the `form` component that shadcn/ui adds to an app, with its names and its use of react-hook-form.
import { cloneElement, createContext, useContext, useId } from 'react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Controller, useFormContext, useFormState } from 'react-hook-form';
import type { ControllerProps } from 'react-hook-form';
import { Label } from './shadcn-components.js';

const NameContext = createContext('');
const IdContext = createContext('');

function useFormField() {
  const name = useContext(NameContext);
  const { error } = useFormContext().getFieldState(name, useFormState({ name }));
  return { id: useContext(IdContext), error };
}

export const FormField = (props: ControllerProps) => (
  <NameContext.Provider value={props.name}>
    <Controller {...props} />
  </NameContext.Provider>
);

export const FormItem = ({ children }: { children: ReactNode }) => (
  <IdContext.Provider value={useId()}>
    <div className="grid gap-2">{children}</div>
  </IdContext.Provider>
);

export const FormLabel = ({ children }: { children: ReactNode }) => (
  <Label htmlFor={useFormField().id}>{children}</Label>
);

export function FormControl({ children }: { children: ReactElement<ComponentProps<'input'>> }) {
  const { id, error } = useFormField();
  return cloneElement(children, {
    id,
    'aria-invalid': !!error,
    'aria-describedby': error && `${id}-message`,
  });
}

export function FormMessage() {
  const { id, error } = useFormField();
  if (!error) return null;
  return (
    <p id={`${id}-message`} className="text-sm text-destructive">
      {error.message}
    </p>
  );
}
