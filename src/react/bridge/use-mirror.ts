'use client';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import type { ResolverResult, UseFormReturn } from 'react-hook-form';
import type { FormStore } from '../../engine/engine.js';
import { findErrors } from '../../engine/validating.js';
import { useCommit } from '../../widgets/hooks.js';
import { Mirror } from './mirror.js';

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
