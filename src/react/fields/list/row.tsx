'use client';
import type { ComponentType, ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { nameOf } from '../../../model/names.js';
import { isShown, needsAnswer, neighbourOf } from '../../../model/presence.js';
import { isEditedWhole, plainKindsOf } from '../../../model/text.js';
import { isContainer } from '../../../schema/nodes.js';
import { fieldComponent } from '../../../widgets/field-component.js';
import { intentProps } from '../../../widgets/intent.js';
import type { ButtonIcon, UiComponents } from '../../../widgets/templates/index.js';
import { unfold } from '../../../widgets/unfold.js';
import type { View } from '../../../widgets/view.js';
import { rowNameOf, say } from '../../../words/labels.js';
import { sparseActionsOf } from '../../sparse/settings.js';
import { frameKindOf } from '../control.js';
import { uiFor } from '../frame.js';
import { act, rowIdOf } from './actions.js';

/** What all the rows of a list have in common. */
export interface ListState {
  itemName: string;
  /** The list's config, whose actions and labels the rows follow. */
  config: Field['config'];
  canGrow: boolean;
  canShrink: boolean;
  disabled: boolean;
  readOnly: boolean;
  /** Asks whether to remove a row. */
  confirm: (row: Field) => void;
  /** A search hides some rows, so a move could pass them unseen. */
  narrowed?: boolean;
  Handle?: ComponentType<HandleProps>;
}

export interface HandleProps {
  row: Field;
  name: string;
  ui: UiComponents;
  disabled: boolean;
}

export interface RowProps {
  row: Field;
  /** The row shows its position, so it renders again when that changes. Its fields do not. */
  index: number;
  first: boolean;
  last: boolean;
  list: ListState;
}

export const rowPropsOf = (row: Field, list: ListState): RowProps => ({
  row,
  index: row.index,
  first: !neighbourOf(row, -1),
  last: !neighbourOf(row, 1),
  list,
});

/** The list's templates, with those of its `item` laid over them. */
export const rowUiFor = (row: Field, view: View): UiComponents =>
  row.config.uiComponents ? uiFor(row, { ...view, ui: uiFor(row.parent!, view) }) : uiFor(row.parent!, view);

export type RowAction = Exclude<ButtonIcon, 'drag'>;

/** Whether each action is possible now. One that the list does not offer at all is `undefined`. */
export function allowedFor(
  { row, first, last, list }: RowProps,
  view: View,
): Partial<Record<RowAction, boolean>> {
  const { config, canGrow, canShrink, disabled, readOnly, narrowed } = list;
  const {
    add = true,
    insert = add,
    duplicate = add,
    remove = true,
    move = true,
  } = view.sparse && !view.posts ? sparseActionsOf(row, first && last, canShrink) : (config.actions ?? {});
  const state = (offered: boolean, possible: boolean) =>
    offered && !readOnly ? possible && !disabled : undefined;
  return {
    moveUp: state(move, !first && !narrowed),
    moveDown: state(move, !last && !narrowed),
    insert: state(insert, canGrow),
    duplicate: state(duplicate, canGrow),
    remove: state(remove, canShrink),
  };
}

/** Does what a row's button does. */
export function press(action: RowAction, row: Field, list: ListState, view: View): void {
  if (action === 'remove' && list.config.confirmRemove) list.confirm(row);
  else act(action, row.parent!, row, view);
}

export function rowActionsOf(props: RowProps, view: View, ui: UiComponents): ReactNode {
  const { row, index, list } = props;
  const { config, disabled, narrowed, Handle } = list;
  const { messages } = view.locale;
  const name = rowNameOf(row, view, list.itemName);
  const allowed = allowedFor(props, view);
  const hasArrows = !(view.sparse && Handle);
  const button = (icon: RowAction, label: string) =>
    allowed[icon] !== undefined &&
    unfold(
      <ui.Button
        // Focus returns to these two after a move.
        id={icon.startsWith('move') ? `${view.page.idOf(row)}-${icon}` : undefined}
        type="button"
        variant="quiet"
        icon={icon}
        aria-label={label}
        disabled={!allowed[icon]}
        {...intentProps(view, () => [icon, nameOf(row.parent!), index])}
        onClick={() => press(icon, row, list, view)}
      />,
    );
  const removeLabel = say(view, config.removeLabel, 'button', row.parent!);
  return (
    Object.values(allowed).some((state) => state !== undefined) && (
      <>
        {allowed.moveUp !== undefined && Handle && (
          <Handle {...{ row, name, ui }} disabled={disabled || !!narrowed} />
        )}
        {hasArrows && button('moveUp', messages.moveUp(name))}
        {hasArrows && button('moveDown', messages.moveDown(name))}
        {button('insert', messages.insert(name))}
        {button('duplicate', messages.duplicateRow(name))}
        {button('remove', removeLabel ? messages.labelled(removeLabel, name) : messages.remove(name))}
      </>
    )
  );
}

/** Whether the row is one control, which the row's name labels. */
export const isOneControl = (row: Field): boolean =>
  !row.partner && (!isContainer(row.node) || isEditedWhole(row));

/** The row's name: the label of its one control, or else `otherwise`. */
export function rowTitleOf(
  row: Field,
  view: View,
  ui: UiComponents,
  otherwise: 'legend' | 'span',
  itemName?: string,
  hidden = row.config.hideLabel,
): ReactNode {
  const id = view.page.idOf(row);
  const single = isOneControl(row);
  const as = !single ? otherwise : frameKindOf(row, view) === 'group' ? 'span' : 'label';
  return unfold(
    <ui.Title
      as={as}
      id={single ? `${id}-label` : undefined}
      htmlFor={as === 'label' ? id : undefined}
      className={row.config.classNames?.label}
      required={single && needsAnswer(row)}
      hidden={hidden}
    >
      {rowNameOf(row, view, itemName)}
    </ui.Title>,
  );
}

function kindOf(row: Field): 'control' | 'entry' | 'group' {
  if (isOneControl(row)) return 'control';
  return row.partner && (!isContainer(row.node) || plainKindsOf(row)) ? 'entry' : 'group';
}

export const CardRow = fieldComponent(
  ({ row }: RowProps) => row,
  (props, view) => {
    const { row } = props;
    if (!isShown(row)) return null;
    const { FieldView } = view;
    const ui = rowUiFor(row, view);
    return unfold(
      <ui.Row
        rootProps={{ id: rowIdOf(row, view) }}
        kind={kindOf(row)}
        title={rowTitleOf(row, view, ui, 'legend', props.list.itemName)}
        actions={rowActionsOf(props, view, ui)}
      >
        {row.partner && <FieldView field={row.partner} />}
        <FieldView field={row} />
      </ui.Row>,
    );
  },
);
