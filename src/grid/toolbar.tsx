'use client';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { WidgetProps } from '../index.js';
import { CsvTools } from './csv/tools.js';
import type { Sheet } from './sheet.js';
import type { Arrangement } from './use-arrangement.js';
import type { Status } from './use-status.js';

interface Props {
  props: WidgetProps;
  sheet: Sheet;
  arrangement: Arrangement;
  errorCount: number;
  onNextError: () => void;
}

function Filter({
  props: { label },
  sheet,
  arrangement,
}: Pick<Props, 'props' | 'sheet' | 'arrangement'>): ReactNode {
  const { list, columns, ui, words, status, cursor } = sheet;
  const [query, setQuery] = useState('');
  /** The rows have been read since the box took focus. */
  const goesOn = useRef(false);
  const filter = (text: string) => {
    setQuery(text);
    const cells = goesOn.current || !text ? 0 : list.rows.length * columns.length;
    status.run(cells, words.working(list.rows.length), () => {
      arrangement.filter(text, goesOn.current);
      goesOn.current = !!text;
      // The row that was active may be hidden now.
      cursor.go({ row: 0, column: cursor.active.column, id: undefined }, { quietly: true });
    });
  };
  return (
    <div className="fw-grid-filter">
      <ui.Input
        type="search"
        aria-label={words.filter(label)}
        placeholder={words.filter(label)}
        autoComplete="off"
        value={query}
        onChange={({ target }) => filter(target.value)}
        onBlur={() => void (goesOn.current = false)}
        // It would submit the form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    </div>
  );
}

/** What concerns the whole list. */
export function Toolbar({ props, sheet, arrangement, errorCount, onNextError }: Props): ReactNode {
  const { list, rows, ui, words, messages, locked } = sheet;
  return (
    <div className="fw-grid-bar">
      <Filter {...{ props, sheet, arrangement }} />
      <span className="fw-grid-count" aria-live={arrangement.isFiltered ? 'polite' : 'off'}>
        {arrangement.isFiltered
          ? messages.rowsFound(rows.length, list.rows.length)
          : words.rowCount(rows.length)}
        {errorCount > 0 && <span className="fw-grid-errors">{messages.errorCount(errorCount)}</span>}
      </span>
      <div className="fw-grid-tools">
        {(errorCount > 0 || (!locked && list.rows.length > 0)) && (
          <ui.Button type="button" variant="secondary" aria-keyshortcuts="F8" onClick={onNextError}>
            {words.nextError}
          </ui.Button>
        )}
        <CsvTools props={props} sheet={sheet} />
      </div>
    </div>
  );
}

/** Says what was last done, and what is under way. */
export function StatusLine({ status: { notice, progress } }: { status: Status }): ReactNode {
  return (
    <div
      role="status"
      className="fw-grid-status"
      data-warning={(!progress && notice?.isWarning) || undefined}
    >
      {progress && <span role="progressbar" className="fw-grid-progress" aria-label={progress} />}
      {progress ?? notice?.text}
    </div>
  );
}
