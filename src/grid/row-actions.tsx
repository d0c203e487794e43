'use client';
import { useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import type { ListRow, UiComponents, WidgetProps } from '../index.js';
import { SetColumn } from './set-column.js';
import { blankRows, isLocked, rowsIn } from './sheet.js';
import type { Sheet } from './sheet.js';
import type { Checked } from './use-checked.js';

type Icon = NonNullable<ComponentProps<UiComponents['Button']>['icon']>;

interface Props {
  props: WidgetProps;
  sheet: Sheet;
  checked: Checked;
  /** The view is sorted or filtered, so "above" and "below" would not mean what they show. */
  isArranged: boolean;
}

/** The Add button, and what can be done with the ticked rows, or else with those that the selection is in. */
export function RowActions({ props, sheet, checked, isArranged }: Props): ReactNode {
  const { list, rows, columns, cursor, form, ui, messages, words, status, room, limits } = sheet;
  const { config, node, inputProps } = props;
  const [question, setQuestion] = useState<'remove' | 'setColumn'>();
  if (inputProps.readOnly) return null;

  const targets = checked.rows.length ? checked.rows : rowsIn(sheet, cursor.range);
  const [first] = targets;
  const count = targets.length;
  const only = count === 1 ? first : undefined;
  const { add = true, insert = add, duplicate = add, remove = true, move = true } = config.actions ?? {};
  const goTo = ({ id, index }: ListRow, column = cursor.active.column, quietly = false) =>
    cursor.go({ id, row: index, column }, { quietly });

  const addAt = (index?: number) => {
    const [row] = list.splice({ insert: blankRows(1), index });
    const firstOpen = columns.findIndex((column) => !isLocked(list.read(column)));
    goTo(row!, Math.max(firstOpen, 0));
    status.say(messages.added(row!.label));
  };
  const duplicateAll = () =>
    status.run(count * columns.length, words.working(count), () => {
      const last = targets.reduce((most, { index }) => Math.max(most, index), 0);
      const [copy] = list.splice({ insert: targets, index: last + 1 });
      checked.clear();
      goTo(copy!);
      status.say(words.duplicated(count));
    });
  const removeAll = () => {
    const gone = new Set(targets);
    const place = rows.indexOf(first!);
    const next = rows.slice(place).find((row) => !gone.has(row)) ?? rows[place - 1];
    list.splice({ remove: targets });
    checked.clear();
    status.say('');
    cursor.go({ id: next?.id, row: next ? place : 0, column: cursor.active.column });
  };
  const moveBy = (row: ListRow, step: number) => {
    const { label } = row;
    const index = row.index + step;
    form.moveRow(row.getPath(), index);
    // A button that has become disabled cannot keep focus.
    goTo(row, undefined, index > 0 && index < rows.length - 1);
    status.say(messages.moved(label, index + 1, rows.length));
  };

  const button = (icon: Icon, label: string, possible: boolean, act: () => void) => (
    <ui.Button
      type="button"
      variant="quiet"
      icon={icon}
      aria-label={label}
      disabled={!possible}
      onClick={act}
    />
  );
  const setsColumn = count > 1 || checked.rows.length > 0;
  const staysLongEnough = list.rows.length - count >= limits.min || !!node.optional;
  const askToRemove = () => (only ? list.remove(only) : setQuestion('remove'));
  const answer = (text: string, variant: 'primary' | 'secondary', act?: () => void) => (
    <ui.Button
      type="button"
      variant={variant}
      onClick={() => {
        setQuestion(undefined);
        act?.();
      }}
    >
      {text}
    </ui.Button>
  );
  return (
    <div className="fw-grid-bar">
      {add && (
        <ui.Button type="button" variant="secondary" disabled={!room} onClick={() => addAt()}>
          {list.addLabel}
        </ui.Button>
      )}
      {first && (setsColumn || move || insert || duplicate || remove) && (
        <div role="group" className="fw-grid-tools" aria-label={messages.rowActions}>
          <span className="fw-grid-count">
            {only && !checked.rows.length ? only.label : words.selected(count)}
          </span>
          {setsColumn && (
            <ui.Button
              type="button"
              variant="secondary"
              disabled={sheet.locked}
              onClick={() => setQuestion('setColumn')}
            >
              {words.setColumn}
            </ui.Button>
          )}
          {only &&
            move &&
            button('moveUp', messages.moveUp(only.label), only.canMoveUp && !isArranged, () =>
              moveBy(only, -1),
            )}
          {only &&
            move &&
            button('moveDown', messages.moveDown(only.label), only.canMoveDown && !isArranged, () =>
              moveBy(only, 1),
            )}
          {only &&
            insert &&
            button('insert', messages.insert(only.label), only.canInsert && !isArranged, () =>
              addAt(only.index),
            )}
          {duplicate &&
            button(
              'duplicate',
              only ? messages.duplicateRow(only.label) : words.duplicateRows(count),
              first.canDuplicate && list.rows.length + count <= limits.max,
              duplicateAll,
            )}
          {remove &&
            button(
              'remove',
              only ? messages.remove(only.label) : words.removeRows(count),
              first.canRemove && staysLongEnough,
              config.confirmRemove ? askToRemove : removeAll,
            )}
        </div>
      )}
      {first && question === 'setColumn' && (
        <SetColumn
          id={`${inputProps.id}-set`}
          sheet={sheet}
          rows={targets}
          onClose={() => setQuestion(undefined)}
        />
      )}
      {first && question === 'remove' && (
        <ui.Dialog
          id={`${inputProps.id}-confirm`}
          role="alertdialog"
          title={words.confirmRemoveRows(count)}
          onClose={() => setQuestion(undefined)}
          actions={
            <>
              {answer(messages.keepRow, 'secondary')}
              {answer(messages.removeConfirmed, 'primary', removeAll)}
            </>
          }
        />
      )}
    </div>
  );
}
