'use client';
import type { ReactNode } from 'react';
import { isolate } from '../../words/isolate.js';
import type { OwnWidgetProps } from '../view.js';
import type { Upload } from './use-uploads.js';

interface Props extends OwnWidgetProps {
  uploads: readonly Upload[];
  /** Makes a button's handler, which also moves focus off it. */
  press: (action: () => void) => () => void;
}

/** The files that are on their way, have failed or were refused. */
export function TransferList({ ui, view, messages, inputProps, uploads, press }: Props): ReactNode {
  return uploads.map(({ id, file, state, progress, error, retry, cancel }) => {
    const running = state === 'running';
    return (
      <ui.FileItem
        key={id}
        name={isolate(file.name, view)}
        failed={!running}
        detail={error}
        progressProps={running ? { 'aria-label': messages.uploading(file.name), value: progress } : undefined}
        actions={
          <>
            {state === 'failed' && (
              <ui.Button
                type="button"
                variant="quiet"
                aria-label={messages.retryUpload(file.name)}
                disabled={inputProps.disabled || inputProps.readOnly}
                onClick={press(retry)}
              >
                {messages.retryShort}
              </ui.Button>
            )}
            <ui.Button
              type="button"
              variant="quiet"
              icon="remove"
              aria-label={(running ? messages.cancelUpload : messages.remove)(file.name)}
              onClick={press(cancel)}
            />
          </>
        }
      />
    );
  });
}
