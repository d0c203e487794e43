import { layoutOf } from '../model/arrangement/places.js';
import { findIn, planOf } from '../model/arrangement/plan.js';
import type { Part } from '../model/arrangement/plan.js';
import type { Field } from '../model/field.js';
import { isSensitive } from '../model/sensitive.js';
import { isList } from '../schema/nodes.js';
import type { Navigation } from './navigation.js';

/** Whether a page from the server comes back without the field's value. */
export const isForgotten = (field: Field): boolean =>
  (isList(field.node) ? field.node.item() : field.node).kind === 'file' ||
  (!field.children.length && field.node.kind !== 'array' && isSensitive(field));

/** Opens the step, tabs and groups that hide the first of some fields, before anything has rendered. */
export function openWayTo(fields: readonly Field[], navigation: Navigation): void {
  const field = fields.find((one) => one.parent);
  if (!field) return;
  const holds = (parts: readonly Part[]) => findIn(parts, navigation)(field);
  const open = (parts: readonly Part[]) => {
    for (const part of parts) {
      const { steps, tabs, group } = part.entry;
      if (steps) {
        const { pages, index } = navigation.stateOf(part);
        // The last step asks for these again.
        const stays = index === pages.length - 1 && navigation.isMain(part) && isForgotten(field);
        const page = !stays && [pages[index], ...pages].find((one) => one && holds(one.parts));
        if (!page) continue;
        navigation.position.set(part, page.id);
        open(page.parts);
      } else if (holds([part])) {
        const tab = tabs && part.parts.find((one) => holds([one]));
        if (tab || group !== undefined) navigation.position.set(part, tab ? tab.id : true);
        open(part.parts);
      }
    }
  };
  for (const owner of field.parent!.lineage) if (layoutOf(owner)) open(planOf(owner));
}
