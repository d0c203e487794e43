'use client';
import { useReducer, useState } from 'react';
import type { ReactNode } from 'react';
import type { FormStore } from '../engine/engine.js';
import type { Field } from '../model/field.js';
import { useCommit, useHydrated } from '../widgets/hooks.js';

/** Work that follows one record of a form. */
export abstract class Session<State> {
  private listeners = new Set<() => void>();

  constructor(
    readonly store: FormStore,
    public state: State,
  ) {}

  /** Returns what stops it. React may start it again after that. */
  abstract start(): () => void;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  protected publish(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}

/** Adds listeners to the window, which also hears the document's events. Returns what removes them. */
export function listen(handlers: { [Name in string]: (event: Event) => unknown }): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener') => {
    for (const [name, handler] of Object.entries(handlers)) window[method](name, handler, true);
  };
  each('addEventListener');
  return () => each('removeEventListener');
}

export const isHidden = (): boolean => document.visibilityState === 'hidden';

interface Plan<S, Options> {
  /** Another scope calls for another session, and none for none. */
  scope: string | undefined;
  options: Options;
  create(latest: () => Options): S;
  place: 'above' | 'below';
  note: ((session: S) => ReactNode) | false;
}

class Host<S extends Session<unknown>, Options> {
  session?: S;
  /** The component has read the session's state, and so has to follow it. */
  isRead = false;
  private madeFor?: [root: Field, scope: string | undefined];

  constructor(public plan: Plan<S, Options>) {}

  /** Keeps a session running for whichever record the form shows. Returns what stops that. */
  follow(store: FormStore, render: () => void): () => void {
    let stops: (() => unknown)[] = [];
    let following = true;
    const stop = () => stops.splice(0).forEach((one) => one());
    const isCurrent = () => this.madeFor?.[0] === store.model.root && this.madeFor[1] === this.plan.scope;
    const isDue = () => following && store.options.schema && !(stops.length && isCurrent());
    const show = (note: ReactNode) => {
      store.page.notes[this.plan.place] = note;
      store.notify();
    };
    const begin = () => {
      if (!isDue()) return;
      stop();
      const { scope, note } = this.plan;
      if (!isCurrent()) this.session = this.plan.create(() => this.plan.options);
      this.madeFor = [store.model.root, scope];
      const session = this.session!;
      const tell = () => this.isRead && render();
      stops = [session.subscribe(tell), () => show(undefined)];
      stops.unshift(session.start());
      show(note && note(session));
      tell();
    };
    // The form tells its subscribers of a new record before it has finished loading it.
    const unsubscribe = store.subscribe(() => isDue() && queueMicrotask(begin));
    if (store.mounted) begin();
    else queueMicrotask(begin);
    return () => {
      following = false;
      unsubscribe();
      stop();
    };
  }
}

/**
 * Runs a session for each record that a form shows, in the browser only. `read` gives the current one, and has the
 * component render again when its state changes; `peek` does not.
 */
export function useSession<S extends Session<unknown>, Options>(
  store: FormStore,
  plan: Plan<S, Options>,
): Record<'read' | 'peek', () => S | undefined> {
  'use no memo';
  const [host] = useState(() => new Host(plan));
  const [, render] = useReducer((count: number) => count + 1, 0);
  const runs = useHydrated() && plan.scope !== undefined;
  useCommit(() => void Object.assign(host, { plan }));
  useCommit(
    () => (runs ? host.follow(store, render) : undefined),
    [host, store, runs, plan.scope, !plan.note],
  );
  const peek = () => (runs ? host.session : undefined);
  return { peek, read: () => Object.assign(host, { isRead: true }) && peek() };
}
