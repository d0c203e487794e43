'use client';
import type { ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import type { UiComponents } from '../../../widgets/templates/index.js';
import type { View } from '../../../widgets/view.js';
import { rowNameOf, say } from '../../../words/labels.js';
import { act } from './actions.js';
import { ListDialog } from './dialog.js';

/** Asks whether to remove a row. */
export function confirmation(row: Field, view: View, ui: UiComponents, close: () => void): ReactNode {
  const list = row.parent!;
  const { confirmRemove } = list.config;
  const { messages } = view.locale;
  const answer = (text: string, variant: 'primary' | 'secondary', then?: () => void) => (
    <ui.Button
      type="button"
      variant={variant}
      onClick={() => {
        close();
        then?.();
      }}
    >
      {text}
    </ui.Button>
  );
  return (
    <ListDialog
      ui={ui}
      id={`${view.page.idOf(list)}-confirm`}
      role="alertdialog"
      title={
        typeof confirmRemove === 'string'
          ? say(view, confirmRemove, 'title', list)
          : messages.confirmRemove(rowNameOf(row, view))
      }
      onClose={close}
      actions={
        <>
          {answer(messages.keepRow, 'secondary')}
          {answer(messages.removeConfirmed, 'primary', () => act('remove', list, row, view))}
        </>
      }
    />
  );
}
