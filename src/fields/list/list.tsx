'use client';
import { useCallback, useEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { chunked } from '../../layout/chunks.js';
import { useCommit, useHydrated } from '../../store/hooks.js';
import { features } from '../../util/features.js';
import { midSentence } from '../../util/humanize.js';
import { itemNameOf, say } from '../../validation/labels.js';
import type { Field } from '../../values/field.js';
import { nameOf } from '../../values/names.js';
import { isShown } from '../../values/presence.js';
import { intentProps } from '../../widgets/intent.js';
import { useView } from '../../widgets/view.js';
import { isReadOnly, uiFor } from '../frame.js';
import { groupFrameOf } from '../group.js';
import { act, afterRender, limitsOf } from './actions.js';
import type { RichRows } from './rich.js';
import { CardRow, rowPropsOf } from './row.js';
import type { ListState } from './row.js';

let LoadedRows: typeof RichRows | undefined;

/** Loads what shows rows as more than plain cards. The server, and the page until it arrives, show cards. */
function useRichRows({ config }: Field, report: (error: unknown) => void): typeof RichRows | undefined {
  'use no memo';
  const { display = 'cards', draggable, searchable, pageSize } = config;
  const wanted = useHydrated() && !!(display !== 'cards' || draggable || searchable || pageSize);
  const [, setArrived] = useState(false);
  const Rows = wanted ? LoadedRows : undefined;
  useEffect(() => {
    if (!wanted || Rows) return;
    import('./rich.js').then((loaded) => setArrived(!!(LoadedRows = loaded.RichRows)), report);
  }, [wanted, Rows, report]);
  return Rows;
}

const pageSizeOf = ({ config: { pageSize = 0 } }: Field): number =>
  pageSize >= 1 ? Math.floor(pageSize) : Infinity;

/* oxlint-disable react/preserve-manual-memoization, react/static-components -- Fields live outside React, and `Rows` is loaded once. */
/** An array, a set, a record or a map. */
export function ListField({ field }: { field: Field }): ReactNode {
  'use no memo';
  const view = useView();
  const { config } = field;
  const { messages } = view.locale;
  const id = view.store.page.idOf(field);
  const ui = uiFor(field, view);
  const frame = groupFrameOf(field, view, ui);
  const { canGrow, canShrink } = limitsOf(field);
  const [itemName, readOnly, { disabled }] = [itemNameOf(field, view), isReadOnly(field, view), frame];
  const [doomed, confirm] = useState<Field>();
  const Rows = useRichRows(field, view.store.report);
  field.tabular = Rows && config.display === 'table';

  useCommit(() => {
    afterRender.get(field)?.();
    afterRender.delete(field);
  });
  const list = useMemo(
    (): ListState => ({ itemName, config, canGrow, canShrink, disabled, readOnly, confirm }),
    [itemName, config, canGrow, canShrink, disabled, readOnly],
  );
  const renderRow = useCallback((row: Field) => <CardRow key={row.id} {...rowPropsOf(row, list)} />, [list]);

  const actions = !readOnly && config.actions?.add !== false && (
    <ui.Button
      id={`${id}-add`}
      type="button"
      variant="secondary"
      disabled={disabled || !canGrow}
      {...intentProps(view, () => ['add', nameOf(field)])}
      onClick={() => act('add', field, undefined, view)}
    >
      {say(view, config.addLabel, 'button', field) ?? messages.add(midSentence(itemName, view.locale.code))}
    </ui.Button>
  );
  // Without JavaScript there would be no way to the other pages.
  const pageSize = view.posts ? Infinity : pageSizeOf(field);
  return (
    <ui.List {...frame} actions={actions}>
      {Rows ? (
        <Rows {...{ field, list, ui, pageSize }} />
      ) : (
        chunked(field.children.filter(isShown).slice(0, pageSize), renderRow)
      )}
      {doomed?.attached && features.parts!.confirmation(doomed, view, ui, () => confirm(undefined))}
    </ui.List>
  );
}
