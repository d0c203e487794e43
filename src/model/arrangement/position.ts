import type { Path } from '../../schema/checks.js';
import { isOneOf } from '../../util/objects.js';
import type { Field } from '../field.js';
import { locate, pathOf } from '../paths.js';
import { objectIn } from './places.js';
import type { Part } from './plan.js';

/**
 * Which steps, tabs and groups are open, as plain JSON. Each item holds an object's path, which entry of its layout
 * is meant, and the id of the open step or tab, or whether the group is open.
 */
export type SavedPosition = [path: Path, slot: string, open: string | boolean][];

const slotOf = ({ entry, id }: Part) => `${entry.steps ? 'steps' : entry.tabs ? 'tabs' : 'group'}:${id}`;

export const openingOf = (part: Part, open: string | boolean): SavedPosition[0] => [
  pathOf(part.site.holder),
  slotOf(part),
  open,
];

/** Where the user is in a form. It is kept by field, so that it follows a row that moves. */
export class Position {
  private open = new Map<Field, Map<string, string | boolean>>();

  get(part: Part): string | boolean | undefined {
    return this.open.get(part.site.holder)?.get(slotOf(part));
  }

  set(part: Part, value: string | boolean): void {
    this.put(part.site.holder, slotOf(part), value);
  }

  private put(holder: Field, slot: string, value: string | boolean): void {
    this.open.set(holder, (this.open.get(holder) ?? new Map<string, string | boolean>()).set(slot, value));
  }

  save(): SavedPosition {
    return [...this.open]
      .filter(([holder]) => holder.isInForm)
      .flatMap(([holder, slots]) => [...slots].map((slot): SavedPosition[0] => [pathOf(holder), ...slot]));
  }

  /** Takes what `save` gave, once the values are in place. Whatever does not fit is passed over. */
  restore(root: Field, saved: unknown): void {
    this.open.clear();
    for (const item of Array.isArray(saved) ? (saved as unknown[]) : []) {
      const [path, slot, value] = (Array.isArray(item) ? item : []) as SavedPosition[0];
      if (!Array.isArray(path) || typeof slot !== 'string' || !isOneOf(typeof value, ['string', 'boolean']))
        continue;
      const { field, rest } = locate(root, path);
      if (!rest.length) this.put(objectIn(field), slot, value);
    }
  }

  /** Goes back to each first step. Tabs and groups stay, as they are no part of the user's progress. */
  restartSteps(): void {
    for (const [holder, slots] of this.open) {
      if (!holder.isInForm) this.open.delete(holder);
      for (const slot of slots.keys()) if (slot.startsWith('steps:')) slots.delete(slot);
    }
  }
}
