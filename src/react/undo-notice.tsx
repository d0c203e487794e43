'use client';
import { useId } from 'react';
import type { ReactNode } from 'react';
import { withFallbacks } from '../i18n/messages.js';
import type { Field } from '../model/field.js';
import { useStore } from '../widgets/hooks.js';
import { useView } from '../widgets/view.js';

/** Offers to take back a removal, for as long as that is the last thing done. A phone has no Ctrl+Z. */
export function UndoNotice(): ReactNode {
  const view = useView();
  const { ui, history, page, model } = view;
  const messages = withFallbacks(view.locale.messages);
  const id = useId();
  const name = useStore(view, () => history.lastRemoval?.name);
  if (name === undefined || view.disabled || view.readOnly) return null;

  // Either button goes when it is pressed.
  const focus = (field: Field | undefined) => field && setTimeout(() => page.focus(field));
  const dismiss = () => {
    focus(history.lastRemoval?.from);
    history.dismissRemovals();
    model.refresh();
  };
  return (
    <div className="fw-undo">
      <span id={id}>{messages.removed(name)}</span>
      <ui.Button
        type="button"
        variant="secondary"
        aria-describedby={id}
        onClick={() => focus(history.undo())}
      >
        {messages.undoRemoval}
      </ui.Button>
      <ui.Button type="button" variant="quiet" onClick={dismiss}>
        {messages.dismiss}
      </ui.Button>
    </div>
  );
}
