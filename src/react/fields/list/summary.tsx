'use client';
import { memo, useCallback } from 'react';
import type { KeyboardEvent } from 'react';
import { isComposing } from '../../../dom/keys.js';
import { dependenciesOf } from '../../../model/dynamic/dependencies.js';
import type { Field } from '../../../model/field.js';
import { isShown } from '../../../model/presence.js';
import { useCommit, useField } from '../../../widgets/hooks.js';
import { useView } from '../../../widgets/view.js';
import { rowNameOf } from '../../../words/labels.js';
import { UndoNotice } from '../../undo-notice.js';
import { contentOf } from '../frame.js';
import { rowIdOf } from './actions.js';
import { ListDialog } from './dialog.js';
import { isOneControl, rowActionsOf, rowTitleOf, rowUiFor } from './row.js';
import type { RowProps } from './row.js';
import { summaryOf } from './text.js';

interface Props extends RowProps {
  open: boolean;
  setOpen: (row: Field, open: boolean) => void;
  errors: number;
}

/** Renders again when anything inside the row changes. */
function useContents(row: Field): void {
  useField(row);
  useCommit(() => {
    const dependencies = dependenciesOf(row.model);
    const reader = { reads: new Map<Field, boolean>(), onStale: () => row.model.repaint(row) };
    for (const part of [row, row.partner]) if (part) dependencies.note(reader, part, true);
    return () => dependencies.release(reader);
  }, [row]);
}

/** A row as one line, which opens in place or in a dialog. */
export const SummaryRow = memo(function SummaryRow(props: Props) {
  const { row, list, open, setOpen, errors } = props;
  const view = useView();
  const { FieldView, page } = view;
  const id = page.idOf(row);
  const inDialog = list.config.display === 'dialog';
  useContents(row);
  useCommit(() => {
    if (!open || !inDialog) return undefined;
    // The dialog gives focus back to what opened it, which may be far from the row, or gone.
    return () =>
      queueMicrotask(() => row.attached && !page.byId(`${id}-dialog`) && page.byId(`${id}-toggle`)?.focus());
  }, [open, inDialog, page, id, row]);
  // A native dialog focuses the control that has this attribute, which React does not set.
  const markAutoFocus = useCallback(
    () =>
      row.walk((field) => {
        const element = field.config.autoFocus ? page.byId(page.idOf(field)) : undefined;
        (element?.querySelector('input') ?? element)?.setAttribute('autofocus', '');
      }),
    [page, row],
  );
  if (!isShown(row)) return null;

  const { messages } = view.locale;
  const ui = rowUiFor(row, view);
  const name = rowNameOf(row, view, list.itemName);
  const summary = contentOf(summaryOf(row, view), 'label', row, { ...view, translate: undefined });
  const badges = !open && view.company.current?.badgesAt(row);
  const close = () => {
    page.takeUnreportedInput();
    view.pendingText.emit();
    setOpen(row, false);
    // Once closed, the row must say what it lacks.
    if (!list.readOnly && !list.disabled && view.mode !== 'onSubmit')
      void view.feedback.validate(row.partner ? [row.partner, row] : [row]);
  };
  // Enter in a dialog means "done", and must not submit the form behind it.
  const closeOnEnter = (event: KeyboardEvent) => {
    const inBox = (event.target as Element).matches('input:not([type=file],[type=color])');
    if (event.key !== 'Enter' || !inBox || event.defaultPrevented || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    close();
  };
  const fields = open && (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- It only hears the keys of the controls in it.
    <div
      ref={inDialog ? markAutoFocus : undefined}
      className="fw-stack"
      role={inDialog ? 'presentation' : 'group'}
      aria-label={inDialog ? undefined : name}
      onKeyDown={inDialog ? closeOnEnter : undefined}
    >
      {row.partner && <FieldView field={row.partner} />}
      <div>
        {isOneControl(row) && rowTitleOf(row, view, ui, 'span', list.itemName, true)}
        <FieldView field={row} />
      </div>
    </div>
  );

  return (
    <ui.SummaryRow
      rootProps={{ id: rowIdOf(row, view) }}
      toggleProps={{
        id: `${id}-toggle`,
        type: 'button',
        onClick: open ? close : () => setOpen(row, true),
        ...(inDialog ? { 'aria-haspopup': 'dialog' } : { 'aria-expanded': open }),
      }}
      title={name}
      summary={
        badges ? (
          <>
            {summary} {badges}
          </>
        ) : (
          summary
        )
      }
      errors={errors ? messages.rowErrors(errors) : undefined}
      actions={rowActionsOf(props, view, ui)}
    >
      {fields && inDialog ? (
        <ListDialog
          ui={ui}
          id={`${id}-dialog`}
          role="dialog"
          title={name}
          onClose={close}
          actions={
            <ui.Button type="button" variant="primary" onClick={close}>
              {messages.closeRow}
            </ui.Button>
          }
        >
          {fields}
          <UndoNotice />
        </ListDialog>
      ) : (
        fields
      )}
    </ui.SummaryRow>
  );
});
