import type { ListNode } from '../schema/nodes.js';
import { focusWithin } from '../store/page.js';
import { rowNameOf } from '../validation/labels.js';
import { duplicateRow, insertRow, moveRow, removeRow } from '../values/edits.js';
import type { Field } from '../values/field.js';
import { canVanish } from '../values/presence.js';
import type { ButtonIcon } from '../widgets/templates.js';
import type { View } from '../widgets/view.js';

export type ListAction = ButtonIcon | 'add';

/** What each list has to do once it has rendered an action's result. */
export const afterRender = new WeakMap<Field, () => void>();

export function limitsOf(list: Field): { canGrow: boolean; canShrink: boolean } {
  const { min = 0, max = Infinity } = list.node as ListNode;
  const { length } = list.children;
  // An optional list has to pass below its minimum to become blank again.
  return { canGrow: length < max, canShrink: length > min || canVanish(list) };
}

export function moveRowTo(row: Field, index: number, view: View): void {
  const { store, locale } = view;
  const name = rowNameOf(row, view);
  store.change(() => moveRow(row, index));
  store.page.announce?.(locale.messages.moved(name, index + 1, row.parent!.children.length));
}

/** Carries out a button's action, says so, and moves focus to where the user would go on. */
export function act(action: ListAction, list: Field, row: Field | undefined, view: View): void {
  const { store } = view;
  const { page } = store;
  const { messages } = view.locale;
  const rowElement = (of: Field | undefined) => of && page.byId(`${page.idOf(of)}-row`);
  let target: () => HTMLElement | undefined;

  if (action === 'remove') {
    const { index } = row!;
    page.announce?.(messages.removed(rowNameOf(row!, view)));
    store.change(() => removeRow(row!));
    target = () =>
      rowElement(list.children[index] ?? list.children.at(-1)) ?? page.byId(`${page.idOf(list)}-add`);
  } else if (action === 'moveUp' || action === 'moveDown') {
    moveRowTo(row!, row!.index + (action === 'moveUp' ? -1 : 1), view);
    target = () => {
      const element = rowElement(row);
      const buttons = [
        ...(element?.querySelectorAll<HTMLButtonElement>('[data-action^=move]:not(:disabled)') ?? []),
      ];
      const own = buttons.filter((button) => button.closest('[id$="-row"]') === element);
      return own.find((button) => button.dataset.action === action) ?? own[0] ?? element;
    };
  } else {
    const added = store.change(() =>
      action === 'duplicate' ? duplicateRow(row!) : insertRow(list, row?.index),
    );
    page.announce?.(messages.added(rowNameOf(added, view)));
    target = () => rowElement(added);
  }
  afterRender.set(list, () => {
    const element = target() ?? page.byId(page.idOf(list));
    if (element) focusWithin(element);
  });
}
