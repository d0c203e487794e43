'use client';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { isolate } from '../../words/isolate.js';
import type { OwnWidgetProps } from '../view.js';
import { refusalOf, transfersOf } from './transfers.js';

/** The files that are on their way, have failed or were refused. */
export function TransferList({ ui, field, view, messages, inputProps }: OwnWidgetProps): ReactNode {
  'use no memo';
  const transfers = transfersOf(field, view);
  const { page } = view;
  useEffect(() => () => void setTimeout(() => page.forms.size || transfers.clear()), [page, transfers]);

  // Each of these buttons goes when it is pressed.
  const press = (action: () => void) => () => {
    view.page.byId(inputProps.id)?.focus();
    action();
  };
  return transfers.list.map((transfer) => {
    const { id, file, state, progress } = transfer;
    const running = state === 'running';
    return (
      <ui.FileItem
        key={id}
        name={isolate(file.name, view)}
        failed={!running}
        detail={
          running
            ? undefined
            : state === 'failed'
              ? messages.uploadFailed
              : refusalOf(file, field, view.locale)
        }
        progressProps={running ? { 'aria-label': messages.uploading(file.name), value: progress } : undefined}
        actions={
          <>
            {state === 'failed' && (
              <ui.Button
                type="button"
                variant="quiet"
                aria-label={messages.retryUpload(file.name)}
                disabled={inputProps.disabled || inputProps.readOnly}
                onClick={press(() => transfers.start(transfer))}
              >
                {messages.retryShort}
              </ui.Button>
            )}
            <ui.Button
              type="button"
              variant="quiet"
              icon="remove"
              aria-label={(running ? messages.cancelUpload : messages.remove)(file.name)}
              onClick={press(() => transfers.drop(transfer))}
            />
          </>
        }
      />
    );
  });
}
