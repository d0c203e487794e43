import { focusWithin } from '../../../dom/page.js';
import type { Field } from '../../../model/field.js';
import { canVanish, isInOptionalGroup, neighbourOf } from '../../../model/presence.js';
import { rowsOf } from '../../../model/rows.js';
import type { ListNode } from '../../../schema/nodes.js';
import type { ButtonIcon } from '../../../widgets/templates/index.js';
import type { View } from '../../../widgets/view.js';
import { rowNameOf } from '../../../words/labels.js';

export type ListAction = Exclude<ButtonIcon, 'drag'> | 'add';

/** What each list has to do once it has rendered an action's result. */
export const afterRender = new WeakMap<Field, () => void>();

/** How each list that hides some rows brings one into view, and opens it if asked. */
export const rowShowers = new WeakMap<Field, (row: Field, open?: boolean) => void>();

export const rowIdOf = (row: Field, { page }: View): string => `${page.idOf(row)}-row`;

export function limitsOf(list: Field): { canGrow: boolean; canShrink: boolean } {
  const { min = 0, max = Infinity } = list.node as ListNode;
  const { length } = rowsOf(list);
  // An optional list has to pass below its minimum to become blank again.
  return { canGrow: length < max, canShrink: length > min || canVanish(list) || isInOptionalGroup(list) };
}

function focusAfterRender(list: Field, { page }: View, target: () => HTMLElement | undefined): void {
  afterRender.set(list, () => {
    const element = target() ?? page.byId(page.idOf(list));
    if (element) focusWithin(element);
  });
}

/** What follows a row's picker of types, if it shows anything. Typing at the picker would change the type. */
function pastChosenType({ children: [variant] }: Field, { page }: View): HTMLElement | undefined {
  if (!variant) return undefined;
  const elementOf = (field: Field) => page.byId(page.idOf(field));
  const isEmpty = variant.node.kind === 'object' && !variant.children.some(elementOf);
  return isEmpty ? undefined : elementOf(variant);
}

/** Moves a row, says so, and keeps focus on the button that was used, or else on another that moves it. */
export function moveRowTo(row: Field, index: number, used: ButtonIcon, view: View): void {
  const { locale } = view;
  const list = row.parent!;
  const name = rowNameOf(row, view);
  view.edit((tx) => tx.moveRow(row, index));
  view.page.announce?.(locale.messages.moved(name, index + 1, list.children.length));
  rowShowers.get(list)?.(row);
  focusAfterRender(list, view, () =>
    [used, 'moveUp', 'moveDown', 'row']
      .map((part) => view.page.byId(`${view.page.idOf(row)}-${part}`))
      .find((element) => element && !element.matches(':disabled')),
  );
}

/** Carries out a button's action, says so, and moves focus to where the user would go on. */
export function act(
  action: ListAction,
  list: Field,
  row: Field | undefined,
  view: View,
  variant?: number,
): void {
  const { page } = view;
  const { messages } = view.locale;
  const partOf = (field: Field | undefined, part: string) =>
    field && page.byId(`${page.idOf(field)}-${part}`);

  if (action === 'remove') {
    const next = neighbourOf(row!, 1) ?? neighbourOf(row!, -1);
    view.remove(rowNameOf(row!, view), () => view.edit((tx) => tx.removeRow(row!)));
    focusAfterRender(list, view, () => partOf(next, 'row') ?? partOf(list, 'add'));
  } else if (action === 'moveUp' || action === 'moveDown') {
    moveRowTo(row!, neighbourOf(row!, action === 'moveUp' ? -1 : 1)!.index, action, view);
  } else {
    const added = view.edit((tx) => {
      const made = action === 'duplicate' ? tx.duplicateRow(row!) : tx.insertRow(list, row?.index);
      if (variant !== undefined) tx.chooseVariant(made, variant);
      return made;
    });
    page.announce?.(messages.added(rowNameOf(added, view)));
    rowShowers.get(list)?.(added, true);
    focusAfterRender(list, view, () => {
      let wanted: HTMLElement | undefined;
      added.walk((field) => {
        if (field.config.autoFocus) wanted ??= page.byId(page.idOf(field));
      });
      if (variant !== undefined) wanted ??= pastChosenType(added, view);
      return wanted ?? partOf(added, 'dialog') ?? partOf(added, 'row');
    });
  }
}
