'use client';
import { useCallback, useMemo } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { isShown } from '../../../model/presence.js';
import { midSentence } from '../../../util/humanize.js';
import type { UiComponents } from '../../../widgets/templates/index.js';
import { useView } from '../../../widgets/view.js';
import type { View } from '../../../widgets/view.js';
import { labelOf, say } from '../../../words/labels.js';
import { chunked } from '../../layout/chunks.js';
import { DragHandle } from './drag.js';
import { CardRow, rowPropsOf } from './row.js';
import type { ListState } from './row.js';
import { SummaryRow } from './summary.js';
import { RowTable } from './table.js';
import { useFocusTakeover } from './takeover.js';
import { searchOptionsOf } from './text.js';
import { useRowErrors, useWindow } from './window.js';

interface Props {
  field: Field;
  list: ListState;
  ui: UiComponents;
  pageSize: number;
}

const keepFromSubmitting = (event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault();

/** Without JavaScript a summary could not be opened. */
export const showsCardsInstead = ({ config: { display } }: Field, { posts }: View): boolean =>
  posts && (display === 'summary' || display === 'dialog');

/** A list's rows with a search, pages or drag handles, or as a table or summaries. */
export function RichRows({ field, list: plain, ui, pageSize }: Props): ReactNode {
  const view = useView();
  const { page: dom } = view;
  const { messages } = view.locale;
  const display = showsCardsInstead(field, view) ? 'cards' : field.config.display;
  const draggable = field.config.draggable && !view.posts;
  const searchable = field.config.searchable && !view.posts;
  const { rows, matched, query, search, page, pages, first, turnTo, open, setOpen } = useWindow(
    field,
    view,
    pageSize,
  );
  const errors = useRowErrors(field, view);
  const id = dom.idOf(field);
  // Summaries replace a server's cards, in which the user may already be typing.
  useFocusTakeover(view, () => dom.byId(id));

  const total = field.children.filter(isShown).length;
  const narrowed = matched.length < total;
  const list = useMemo(
    () => ({ ...plain, narrowed, Handle: draggable ? DragHandle : undefined }),
    [plain, narrowed, draggable],
  );
  const renderCard = useCallback((row: Field) => <CardRow key={row.id} {...rowPropsOf(row, list)} />, [list]);
  const renderSummary = (row: Field) => (
    <SummaryRow
      key={row.id}
      {...rowPropsOf(row, list)}
      open={open.includes(row)}
      setOpen={setOpen}
      errors={errors.get(row)?.length ?? 0}
    />
  );

  const shown = new Set(errors.size ? rows : []);
  const elsewhere = [...errors].flatMap(([row, hosts]) => (shown.has(row) ? [] : hosts));
  // A button that turned the last page keeps the focus, so it is not disabled outright.
  const turner = (text: string, to: number) => {
    const possible = to >= 0 && to < pages;
    return (
      <ui.Button
        type="button"
        variant="secondary"
        aria-disabled={!possible || undefined}
        onClick={() => possible && turnTo(to)}
      >
        {text}
      </ui.Button>
    );
  };
  const { placeholder } = searchOptionsOf(field);
  const searchLabel = messages.searchRows(midSentence(labelOf(field, view), view.locale.code));

  return (
    <>
      {searchable && (total > 0 || query) && (
        <div className="fw-row-search">
          <ui.Input
            id={`${id}-search`}
            type="search"
            aria-label={searchLabel}
            placeholder={say(view, placeholder, 'placeholder', field) ?? searchLabel}
            autoComplete="off"
            value={query}
            onChange={({ target }) => search(target.value)}
            onKeyDown={keepFromSubmitting}
          />
          <div aria-live="polite">
            {query.trim() && <ui.Help kind="help">{messages.rowsFound(matched.length, total)}</ui.Help>}
          </div>
        </div>
      )}
      {display === 'table' ? (
        <RowTable {...{ field, rows, list, ui }} matched={query.trim() ? matched : undefined} />
      ) : (
        chunked(rows, display === 'summary' || display === 'dialog' ? renderSummary : renderCard)
      )}
      {(pages > 1 || elsewhere.length > 0) && (
        <div className="fw-buttons fw-pager">
          {pages > 1 && (
            <>
              {turner(messages.previousRows, page - 1)}
              {turner(messages.nextRows, page + 1)}
              <div aria-live="polite">
                <ui.Help kind="help">
                  {messages.rowsShown(first + 1, first + rows.length, matched.length)}
                </ui.Help>
              </div>
            </>
          )}
          {elsewhere[0] && (
            <ui.Button type="button" variant="quiet" onClick={() => dom.focus(elsewhere[0]!)}>
              {messages.errorsElsewhere(elsewhere.length)}
            </ui.Button>
          )}
        </div>
      )}
    </>
  );
}
