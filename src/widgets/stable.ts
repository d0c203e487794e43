import type { ComponentType, FunctionComponent } from 'react';
import { memoize } from '../util/objects.js';

interface Slot {
  source: string;
  latest: FunctionComponent;
  Wrapper: FunctionComponent;
}

const slotsOf = memoize((_owner: object) => new Map<string, Slot>());
const sourceOf = memoize((component: object) => Function.prototype.toString.call(component));

/**
 * A component written inline is a new function at every render, so React would remount it and drop the focus.
 * This gives one lasting component for as long as the same code sits in the same place.
 */
export function stabilize<C>(owner: object, name: string, component: C): C {
  const { prototype } = (component ?? {}) as { prototype?: { isReactComponent?: unknown } };
  if (typeof component !== 'function' || prototype?.isReactComponent) return component;
  const slots = slotsOf(owner);
  const source = sourceOf(component);
  const latest = component as FunctionComponent;
  // Bound functions all read the same, whatever their code.
  const isInline = !source.includes('[native code]');
  let slot = slots.get(name);
  if (slot?.source !== source || (!isInline && slot.latest !== latest)) {
    const created: Slot = { source, latest, Wrapper: (props) => created.latest(props) };
    slot = created;
    slots.set(name, slot);
  }
  slot.latest = latest;
  return Object.assign(slot.Wrapper, component) as C;
}

export function stabilizeAll<T extends object>(owner: object, table: T | undefined): T {
  const entries = Object.entries(table ?? {}).filter(([, component]) => component);
  return Object.fromEntries(
    entries.map(([name, component]) => [name, stabilize(owner, name, component as ComponentType)]),
  ) as T;
}
