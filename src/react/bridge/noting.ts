import type { UseFormReturn } from 'react-hook-form';

/**
 * A front for a form that notes each name that is registered through it, and leaves the form itself as it is.
 * react-hook-form has no public way to ask, and a widget that holds a name has to render again when its row moves.
 */
export function notingNames(rhf: UseFormReturn, names: Set<string>): UseFormReturn {
  const register: UseFormReturn['register'] = (name, options) => {
    names.add(name);
    return rhf.register(name, options);
  };
  const control = Object.create(rhf.control, { register: { value: register } }) as UseFormReturn['control'];
  return {
    ...rhf,
    register,
    control,
    get watch() {
      return rhf.watch;
    },
    get formState() {
      return rhf.formState;
    },
  };
}
