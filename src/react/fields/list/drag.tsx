'use client';
import { useEffect } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { isShown } from '../../../model/presence.js';
import { useView } from '../../../widgets/view.js';
import { moveRowTo, rowIdOf } from './actions.js';
import type { HandleProps } from './row.js';

/** Moves its row by the keyboard at once, and by a pointer as soon as the code for that has loaded. */
export function DragHandle({ row, name, ui, disabled }: HandleProps): ReactNode {
  const view = useView();
  const id = `${view.page.idOf(row)}-drag`;

  useEffect(() => {
    if (disabled) return undefined;
    const { page, report } = view;
    let wanted = true;
    let stop: (() => void) | undefined;
    const move = (dragged: Field) => moveRowTo(dragged, row.index, 'drag', view);
    import('./pointer.js').then(({ makeDraggable }) => {
      const handle = page.byId(id);
      const element = page.byId(rowIdOf(row, view));
      if (wanted && handle && element) stop = makeDraggable(row, handle, element, move);
    }, report);
    return () => {
      wanted = false;
      stop?.();
    };
  }, [row, id, view, disabled]);

  const onKeyDown = (event: KeyboardEvent) => {
    const rows = row.parent!.children.filter(isShown);
    const own = rows.indexOf(row);
    const index = { ArrowUp: own - 1, ArrowDown: own + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (index === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (rows[index] && index !== own) moveRowTo(row, rows[index].index, 'drag', view);
  };
  return (
    <ui.Button
      {...{ id, disabled, onKeyDown }}
      type="button"
      variant="quiet"
      icon="drag"
      aria-label={view.locale.messages.dragRow(name)}
    />
  );
}
