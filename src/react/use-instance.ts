'use client';
import { useEffect, useId, useState } from 'react';
import { useForm } from 'react-hook-form';
import type { Page } from '../dom/page.js';
import type { Engine } from '../engine/engine.js';
import type { Options } from '../engine/options.js';
import { useCommit, useHydrated } from '../widgets/hooks.js';
import { OwnForm } from './bridge/own-form.js';
import { Instance } from './instance.js';
import type { Bridge } from './instance.js';

/** Makes a form once. Whoever calls this also calls `useLifeOf`, after tying the form to react-hook-form. */
export function useNewInstance<B extends Bridge>(
  options: Options,
  connect: (engine: Engine, page: Page) => B,
): Instance<B> {
  'use no memo';
  const prefix = useId();
  const hydrated = useHydrated();
  const [instance] = useState(() => new Instance(options, prefix, hydrated, connect));
  instance.ownOptions = options;
  return instance;
}

/** Starts a form once it is on the page, and keeps it up to date with its options. */
export function useLifeOf(instance: Instance): void {
  'use no memo';
  const { engine, bridge } = instance;
  const { spy } = instance.ownOptions;
  const hydrated = useHydrated();
  const { control } = bridge.link.rhf;
  useCommit(() => bridge.link.listen(), [bridge, control]);
  // Older versions of react-hook-form tell of new defaults only by a render, which reading `submitCount` asks for.
  // Until `useForm`'s own effect has run after a reset, they give the defaults for the values.
  const { formState } = bridge.link.rhf;
  const isOld = !('resetDefaultValues' in bridge.link.rhf);
  if (isOld) void formState.submitCount;
  const followDefaults = isOld && bridge.link.followerOf(formState.defaultValues);
  useEffect(() => {
    if (followDefaults) queueMicrotask(followDefaults);
  }, [followDefaults]);
  useCommit(() => {
    const unmount = engine.mount();
    bridge.catchUp();
    return unmount;
  }, [engine, bridge]);
  useCommit(() => spy?.(engine), [engine, spy]);
  useCommit(() => {
    instance.update(hydrated);
    engine.progress.update();
  });
}

/** A form with a react-hook-form instance of its own. */
export function useInstance(options: Options): Instance {
  'use no memo';
  const instance = useNewInstance(options, (engine, page) => new OwnForm(engine, page));
  instance.bridge.attach(useForm(instance.bridge.settings));
  useLifeOf(instance);
  return instance;
}
