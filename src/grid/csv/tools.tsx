'use client';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { csvMessages } from '../../i18n/parts/csv.js';
import type { WidgetProps } from '../../index.js';
import type { Sheet } from '../sheet.js';
import { addRows, blankRowsOf, toCsv } from './lists.js';
import type { Plan } from './plan.js';
import { Preview } from './preview.js';
import { Refusal, textOfFile } from './read-file.js';
import { parseCsv } from './parse.js';
import type { Csv } from './parse.js';

interface Props {
  props: Pick<WidgetProps, 'label' | 'config' | 'inputProps'>;
  sheet: Sheet;
}

function download(text: string, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/csv;charset=utf-8' }));
  link.download = name;
  link.click();
  // Safari reads the file some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The Import CSV and Export CSV buttons, with the preview and what they have to say. */
export function CsvTools({ props, sheet }: Props): ReactNode {
  const { label, config, inputProps } = props;
  const { ui, messages, form, list, batches, limits } = sheet;
  const words = { ...csvMessages, ...messages.csv };
  const picker = useRef<HTMLInputElement>(null);
  const latest = useRef<File>(undefined);
  const [chosen, setChosen] = useState<{ name: string; csv: Csv }>();
  const [notice, setNotice] = useState<{ text: string; isError?: boolean }>();
  // A full list keeps the button, which has focus after the import that filled it.
  const canImport = !inputProps.readOnly && config.actions?.add !== false;

  async function open(file: File): Promise<void> {
    latest.current = file;
    setNotice({ text: words.reading(file.name) });
    try {
      const csv = parseCsv(await textOfFile(file, words), list.columns, words);
      if (latest.current !== file) return;
      setChosen({ name: file.name, csv });
      setNotice(undefined);
    } catch (error) {
      if (latest.current === file)
        setNotice({ text: error instanceof Refusal ? error.message : words.readFailed, isError: true });
    }
  }

  function importRows({ columns, texts }: Plan, note: string | undefined): void {
    setChosen(undefined);
    batches.run({
      label: words.importing,
      rows: texts.length,
      columns: columns.length,
      write: (start, end) =>
        addRows(form, list, columns, texts.slice(start, end), start ? [] : blankRowsOf(list)),
      finish: () => setNotice({ text: [words.imported(texts.length), note].filter(Boolean).join(' ') }),
    });
  }

  function exportRows(): void {
    const { text, leftOut } = toCsv(list);
    download(text, `${label}.csv`);
    const note = leftOut.length && words.leftOut(leftOut.map((column) => column.label).join(messages.comma));
    setNotice({ text: [words.exported(list.rows.length), note].filter(Boolean).join(' ') });
  }

  return (
    <>
      {canImport && (
        <>
          <ui.Button
            type="button"
            variant="secondary"
            disabled={inputProps.disabled}
            onClick={() => picker.current!.click()}
          >
            {words.importCsv}
          </ui.Button>
          <input
            ref={picker}
            hidden
            type="file"
            aria-label={words.file}
            disabled={inputProps.disabled}
            onChange={({ target }) => {
              const file = target.files?.[0];
              // The same file may be chosen again once it is mended.
              target.value = '';
              if (file) void open(file);
            }}
          />
        </>
      )}
      <ui.Button type="button" variant="secondary" onClick={exportRows}>
        {words.exportCsv}
      </ui.Button>
      <div className="fw-csv-notice" aria-live="polite" data-status={notice?.isError ? 'error' : undefined}>
        {notice?.text}
      </div>
      {chosen && (
        <Preview
          {...{ ui, messages, words, list, ...chosen }}
          maximum={limits.max}
          gridWords={sheet.words}
          onImport={importRows}
          onClose={() => setChosen(undefined)}
        />
      )}
    </>
  );
}
