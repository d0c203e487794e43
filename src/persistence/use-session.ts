'use client';
import { useReducer, useState } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../model/field.js';
import type { Instance } from '../react/instance.js';
import { useCommit, useHydrated } from '../widgets/hooks.js';
import type { Session } from './session.js';

interface Plan<S, Options> {
  /** The address or name that the work belongs to. Another calls for another session, and none for none. */
  scope: string | undefined;
  options: Options;
  create(latest: () => Options): S;
  place: 'above' | 'below';
  note: ((session: S) => ReactNode) | false;
}

class Host<S extends Session<unknown>, Options> {
  session?: S;
  /** The component has read the session's state, and so has to follow it. */
  private isRead = false;
  private madeFor?: [root: Field, scope: string | undefined];

  constructor(public plan: Plan<S, Options>) {}

  noteRead(): void {
    this.isRead = true;
  }

  /** Keeps a session running for whichever record the form shows. Returns what stops that. */
  follow({ engine: form, notes }: Instance, render: () => void): () => void {
    let stops: (() => unknown)[] = [];
    let following = true;
    const stop = () => stops.splice(0).forEach((one) => one());
    const isCurrent = () => this.madeFor?.[0] === form.model.root && this.madeFor[1] === this.plan.scope;
    const isDue = () => following && form.options.schema && !(stops.length && isCurrent());
    const show = (note: ReactNode) => {
      notes[this.plan.place] = note;
      form.notify();
    };
    const begin = () => {
      if (!isDue()) return;
      stop();
      const { scope, note } = this.plan;
      if (!isCurrent()) {
        if (this.madeFor?.[0] === form.model.root) this.session!.withdraw();
        this.session = this.plan.create(() => this.plan.options);
      }
      this.madeFor = [form.model.root, scope];
      const session = this.session!;
      const tell = () => this.isRead && render();
      stops = [session.subscribe(tell), () => show(undefined)];
      stops.unshift(session.start());
      show(note && note(session));
      tell();
    };
    // The form tells its subscribers of a new record before it has finished loading it.
    const unsubscribe = form.subscribe(() => isDue() && queueMicrotask(begin));
    if (form.mounted) begin();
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
  instance: Instance,
  plan: Plan<S, Options>,
): Record<'read' | 'peek', () => S | undefined> {
  'use no memo';
  const [host] = useState(() => new Host(plan));
  const [, render] = useReducer((count: number) => count + 1, 0);
  // A session stops before the form takes the props that come with another scope, and the next starts after that.
  const [settledScope, settleScope] = useState(plan.scope);
  useCommit(() => settleScope(plan.scope), [plan.scope]);
  const runs = useHydrated() && plan.scope !== undefined && plan.scope === settledScope;
  useCommit(() => void Object.assign(host, { plan }));
  useCommit(
    () => (runs ? host.follow(instance, render) : undefined),
    [host, instance, runs, plan.scope, !plan.note],
  );
  const peek = () => (runs ? host.session : undefined);
  const read = () => {
    host.noteRead();
    return peek();
  };
  return { peek, read };
}
