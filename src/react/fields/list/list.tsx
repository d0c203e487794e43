'use client';
import { useCallback } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { nameOf } from '../../../model/names.js';
import { isShown } from '../../../model/presence.js';
import { intentProps } from '../../../widgets/intent.js';
import { useView } from '../../../widgets/view.js';
import { addLabelOf } from '../../../words/labels.js';
import { chunked } from '../../layout/chunks.js';
import { tables, uiFor } from '../frame.js';
import { groupFrameOf } from '../group.js';
import { identityOf } from '../members.js';
import { useList } from './parts.js';
import { RichRows, showsCardsInstead } from './rich.js';
import { CardRow, rowPropsOf } from './row.js';
import { variantButtons } from './variant-buttons.js';

const isRich = ({ config: { display = 'cards', draggable, searchable, pageSize } }: Field): boolean =>
  display !== 'cards' || !!(draggable || searchable || pageSize);

const pageSizeOf = ({ config: { pageSize = 0 } }: Field): number =>
  pageSize >= 1 ? Math.floor(pageSize) : Infinity;

/** An array, a set, a record or a map. */
export function ListField({ field }: { field: Field }): ReactNode {
  'use no memo';
  const view = useView();
  const { config } = field;
  const id = view.page.idOf(field);
  const ui = uiFor(field, view);
  const frame = groupFrameOf(field, view, ui);
  const { list, parts, dialog } = useList(field, view);
  const { readOnly } = list;
  if (config.display === 'table') tables.add(field);
  else tables.delete(field);
  const renderRow = useCallback((row: Field) => <CardRow key={row.id} {...rowPropsOf(row, list)} />, [list]);

  const actions =
    !readOnly &&
    config.actions?.add !== false &&
    (variantButtons(field, view, ui, parts.canAdd) ?? (
      <ui.Button
        id={`${id}-add`}
        type="button"
        variant={view.sparse ? 'quiet' : 'secondary'}
        disabled={!parts.canAdd}
        {...intentProps(view, () => ['add', nameOf(field)])}
        onClick={() => parts.add()}
      >
        {addLabelOf(field, view)}
      </ui.Button>
    ));
  // Without JavaScript there would be no way to the other pages.
  const pageSize = view.posts ? Infinity : pageSizeOf(field);
  return (
    <>
      <ui.List {...frame} {...identityOf(field, view)} {...parts} actions={actions}>
        {isRich(field) ? (
          <RichRows key={`${showsCardsInstead(field, view)}`} {...{ field, list, ui, pageSize }} />
        ) : (
          chunked(field.children.filter(isShown), renderRow)
        )}
      </ui.List>
      {dialog}
    </>
  );
}
