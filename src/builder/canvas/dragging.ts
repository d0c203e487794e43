'use client';
// The code for dragging loads later. All that it does can also be done by buttons and keys.
import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';
import { once } from '../../util/objects.js';
import { useCommit } from '../../widgets/hooks.js';
import { add, canAdd, moveItem } from '../actions.js';
import { useBuilder } from '../context.js';
import type { Kind } from '../edits/kinds.js';
import type { Doc } from '../edits/questions.js';
import { canMove } from '../edits/structure.js';
import type { Destination, Item } from '../edits/structure.js';
import type { Session } from '../session.js';
import type * as Pointer from './pointer.js';

export type Edge = 'before' | 'after';

export type Cargo = { session: Session } & ({ item: Item } | { kind: Kind });

export interface Target {
  takes: (cargo: Cargo) => boolean;
  drop: (cargo: Cargo, edge: Edge) => void;
}

const loadPointer = once(() => import('./pointer.js').catch(console.error));

function usePointer<E extends HTMLElement, T>(
  value: T,
  attach: (pointer: typeof Pointer, element: HTMLElement, get: () => T) => () => void,
): RefObject<E | null> {
  const ref = useRef<E>(null);
  const latest = useRef(value);
  useCommit(() => {
    latest.current = value;
  });
  useEffect(() => {
    let wanted = true;
    let stop: (() => void) | undefined;
    void loadPointer().then((pointer) => {
      if (pointer && wanted && ref.current) stop = attach(pointer, ref.current, () => latest.current);
    });
    return () => {
      wanted = false;
      stop?.();
    };
  }, [attach]);
  return ref;
}

const asDraggable = (pointer: typeof Pointer, element: HTMLElement, get: () => Cargo) =>
  pointer.makeDraggable(element, get);

const asTarget = (pointer: typeof Pointer, element: HTMLElement, get: () => Target) =>
  pointer.makeTarget(element, get);

export function useDraggable(what: { item: Item } | { kind: Kind }): RefObject<HTMLButtonElement | null> {
  const { session } = useBuilder();
  return usePointer<HTMLButtonElement, Cargo>({ session, ...what }, asDraggable);
}

export function useDropTarget(
  destinationOf: (doc: Doc, edge: Edge) => Destination | undefined,
): RefObject<HTMLDivElement | null> {
  const builder = useBuilder();
  const { session } = builder;
  const target: Target = {
    takes(cargo) {
      const { doc } = session.state;
      const to = destinationOf(doc, 'before');
      if (!to || cargo.session !== session) return false;
      return 'item' in cargo ? canMove(doc, cargo.item, to) : canAdd(doc, cargo.kind, to);
    },
    drop(cargo, edge) {
      const to = destinationOf(session.state.doc, edge)!;
      if ('item' in cargo) moveItem(builder, cargo.item, to);
      else add(builder, cargo.kind, to);
    },
  };
  return usePointer<HTMLDivElement, Target>(target, asTarget);
}
