'use client';
import { useId, useState } from 'react';
import { useCommit, useHydrated } from '../widgets/hooks.js';
import { useMirror } from './bridge/use-mirror.js';
import { Instance } from './instance.js';
import type { Props } from './props.js';

/** Makes a form, and keeps it up to date with the options. */
export function useInstance(options: Props): Instance {
  'use no memo';
  const prefix = useId();
  const hydrated = useHydrated();
  const [instance] = useState(() => new Instance(options, prefix, hydrated));
  const { engine, mirror } = instance;
  const { spy } = options;
  useMirror(mirror);
  instance.ownOptions = options;

  useCommit(() => {
    const unmount = engine.mount();
    mirror.catchUp();
    return unmount;
  }, [engine, mirror]);
  useCommit(() => spy?.(engine), [engine, spy]);
  useCommit(() => {
    instance.update(hydrated);
    engine.progress.update();
  });
  return instance;
}
