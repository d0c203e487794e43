'use client';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { pathOf } from '../../../model/paths.js';
import { isShown, isToggled } from '../../../model/presence.js';
import { isEditedWhole } from '../../../model/text.js';
import type { Path } from '../../../schema/checks.js';
import { useCommit } from '../../../widgets/hooks.js';
import type { ListParts, ListRow, Member } from '../../../widgets/parts.js';
import type { View } from '../../../widgets/view.js';
import { itemNameOf, rowNameOf } from '../../../words/labels.js';
import { isDisabled, isReadOnly, uiFor } from '../frame.js';
import { FieldMember, membersOf } from '../members.js';
import { act, afterRender, limitsOf, moveRowTo, rowIdOf } from './actions.js';
import { confirmation } from './confirm.js';
import { allowedFor, isOneControl, press, rowPropsOf, rowTitleOf } from './row.js';
import type { ListState, RowAction } from './row.js';

/** It works nothing out until it is asked, since a list may have far more rows than it shows. */
export class Row implements ListRow {
  constructor(
    readonly field: Field,
    readonly index: number,
    private list: ListState,
    private view: View,
  ) {}

  get id(): string {
    return rowIdOf(this.field, this.view);
  }

  get label(): string {
    return rowNameOf(this.field, this.view, this.list.itemName);
  }

  get content(): ReactNode {
    const { field, view, list } = this;
    const { FieldView } = view;
    return (
      <>
        {field.partner && <FieldView field={field.partner} />}
        {isOneControl(field) && rowTitleOf(field, view, uiFor(field, view), 'span', list.itemName, true)}
        <FieldView field={field} />
      </>
    );
  }

  get members(): Member[] {
    const { field, view } = this;
    const isObject = field.node.kind === 'object' && !isEditedWhole(field) && !isToggled(field);
    const members = isObject ? membersOf(field, view) : [new FieldMember(field, view, 'value')];
    return field.partner ? [new FieldMember(field.partner, view, 'key'), ...members] : members;
  }

  get canInsert(): boolean {
    return this.allows('insert');
  }

  get canDuplicate(): boolean {
    return this.allows('duplicate');
  }

  get canMoveUp(): boolean {
    return this.allows('moveUp');
  }

  get canMoveDown(): boolean {
    return this.allows('moveDown');
  }

  get canRemove(): boolean {
    return this.allows('remove');
  }

  getPath(): Path {
    return pathOf(this.field, true);
  }

  allows(action: RowAction): boolean {
    return this.field.attached && !!allowedFor(rowPropsOf(this.field, this.list), this.view)[action];
  }
}

function partsOf(field: Field, shown: readonly Field[], list: ListState, view: View): ListParts {
  const canAdd = list.canGrow && !list.disabled && !list.readOnly && list.config.actions?.add !== false;
  const attempt = (action: RowAction, row: Row) => {
    if (row.allows(action)) press(action, row.field, list, view);
  };
  return {
    rows: shown.map((row, index) => new Row(row, index, list, view)),
    canAdd,
    add(before) {
      // As a click handler it gets an event.
      if (before instanceof Row) attempt('insert', before);
      else if (canAdd) act('add', field, undefined, view);
    },
    duplicate: (row) => attempt('duplicate', row as Row),
    remove: (row) => attempt('remove', row as Row),
    move(row, index) {
      const action = index < row.index ? 'moveUp' : 'moveDown';
      const target = shown[index];
      if (target && index !== row.index && (row as Row).allows(action))
        moveRowTo((row as Row).field, target.index, action, view);
    },
  };
}

/* oxlint-disable react/exhaustive-deps -- Fields live outside React. */
/** What every way of showing a list rests on: the built-in ones, a template, and a widget with `useRows`. */
export function useList(field: Field, view: View) {
  'use no memo';
  const { config, children } = field;
  const { visibility } = field.model;
  const { canGrow, canShrink } = limitsOf(field);
  const itemName = itemNameOf(field, view);
  const readOnly = isReadOnly(field, view);
  const disabled = isDisabled(field, view);
  const [doomed, confirm] = useState<Field>();
  view.names.noteRows(field);

  useCommit(() => {
    afterRender.get(field)?.();
    afterRender.delete(field);
  });
  const list = useMemo(
    (): ListState => ({ itemName, config, canGrow, canShrink, disabled, readOnly, confirm }),
    [itemName, config, canGrow, canShrink, disabled, readOnly],
  );
  const parts = useMemo(
    () => partsOf(field, children.filter(isShown), list, view),
    [field, children, visibility, list, view],
  );
  const dialog = doomed?.attached && confirmation(doomed, view, uiFor(field, view), () => confirm(undefined));
  return { list, parts, dialog };
}
