'use client';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import type { ResolverResult, UseFormReturn } from 'react-hook-form';
import type { FormStore } from '../store/form-store.js';
import { useCommit } from '../store/hooks.js';
import { Mirror } from '../store/mirror.js';
import { findErrors } from '../store/validating.js';

/** Gives a store a react-hook-form instance that mirrors it. */
export function useMirror(store: FormStore): UseFormReturn {
  'use no memo';
  const [{ mirror, settings }] = useState(() => {
    const made = new Mirror(store);
    const resolver = () => ({ values: {}, errors: made.errorsOf(findErrors(store)) }) as ResolverResult;
    return { mirror: made, settings: { resolver, defaultValues: made.start() } };
  });
  const rhf = useForm(settings);
  (store.mirror = mirror).attach(rhf);
  useCommit(() => {
    const stopListening = mirror.listen();
    if (store.mounted) mirror.catchUp();
    return stopListening;
  }, [store, mirror]);
  return rhf;
}
