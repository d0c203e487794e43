import type { KeyboardEvent } from 'react';
import type { History } from '../model/history.js';
import type { View } from '../widgets/view.js';

const HAS_OWN_UNDO =
  'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=file],[type=color])';

/** Undoes or redoes by the usual keys. In a text box they stay the browser's, which undoes that box's typing. */
export function undoByKey(event: KeyboardEvent, { page, disabled, readOnly }: View, history: History): void {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
  const redoes = key === 'z' ? event.shiftKey : key === 'y' && event.ctrlKey;
  if (key !== 'z' && !redoes) return;
  if (disabled || readOnly || event.defaultPrevented || (event.target as Element).closest(HAS_OWN_UNDO))
    return;
  event.preventDefault();
  const field = redoes ? history.redo() : history.undo();
  if (field) setTimeout(() => page.focus(field));
}
