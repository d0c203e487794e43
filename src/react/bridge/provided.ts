import type { UseFormReturn } from 'react-hook-form';
import { warnOnce } from '../../util/development.js';

/**
 * The form as the app gets it: a front that leaves the form itself as it is, and notes each name that is registered.
 * react-hook-form has no public way to ask, and a widget that holds a name has to render again when its row moves.
 */
export function provide(rhf: UseFormReturn, names: Set<string>): UseFormReturn {
  const register: UseFormReturn['register'] = (name, options) => {
    names.add(name);
    return rhf.register(name, options);
  };
  const control = Object.create(rhf.control, { register: { value: register } }) as UseFormReturn['control'];
  return {
    ...rhf,
    register,
    control,
    resetField(name, options) {
      if (process.env.NODE_ENV !== 'production' && options?.keepError) {
        warnOnce(
          'an error goes once it no longer holds, whatever "keepError" says. Use setError() to keep one.',
        );
      }
      rhf.resetField(name, options);
    },
    get watch() {
      return rhf.watch;
    },
    get formState() {
      return rhf.formState;
    },
  };
}
