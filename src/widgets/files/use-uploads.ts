'use client';
import { useEffect } from 'react';
import { chosenIn } from '../../model/choices.js';
import { originalFileOf } from '../../model/original-files.js';
import { isList } from '../../schema/nodes.js';
import { fileNameOf } from '../../words/file-names.js';
import { listFor } from '../choices.js';
import type { WidgetProps } from '../contract.js';
import { ownPropsOf } from '../view.js';
import { configuredLimits, holdsFiles, limitsOf } from './limits.js';
import { refusalOf, transfersOf } from './transfers.js';

/** A file on its way to becoming a value. */
export interface Upload {
  id: number;
  file: File;
  /** A `refused` file has the wrong type or size, and was never sent. */
  state: 'running' | 'failed' | 'refused';
  /** From 0 to 1, if `upload` reports it. */
  progress: number | undefined;
  /** Why it failed or was refused, in the form's language. */
  error: string | undefined;
  /** Sends a failed one again. */
  retry: () => void;
  /** Stops it, and takes it off the list. */
  cancel: () => void;
}

/** What `useUploads` gives. */
export interface UploadsState {
  /** What the field holds. */
  files: readonly { value: unknown; name: string; remove: () => void }[];
  uploads: readonly Upload[];
  /** Takes chosen or dropped files: checks them, and uploads or reads them where the field calls for that. */
  add: (files: Iterable<File> | null) => void;
  /** The types and extensions that the field takes. Empty for any. */
  accept: readonly string[];
  /** In bytes. */
  maxSize: number | undefined;
}

/** A field's files, and those on their way. A submit waits for them. Pass it the widget's props. */
export function useUploads<T, Options>(given: WidgetProps<T, Options>): UploadsState {
  'use no memo';
  const { field, view, node, value, onChange, inputProps, inputType, messages } = ownPropsOf(
    given,
    'useUploads',
  );
  const { page } = view;
  const transfers = transfersOf(field, view);
  useEffect(() => () => void setTimeout(() => page.forms.size || transfers.clear()), [page, transfers]);

  const many = isList(node);
  const locked = inputProps.readOnly || inputProps.disabled;
  const held = chosenIn(value, many).filter((one) => many || one !== '');
  const set = (next: unknown[]) => onChange(many ? listFor(node, next) : next[0]);
  const { accept, max } = limitsOf(field);

  const add: UploadsState['add'] = (chosen) => {
    const files = [...(chosen ?? [])].slice(0, many ? undefined : 1);
    // A dialog that is cancelled reports no files, and must not drop the ones that were chosen.
    if (locked || !files.length) return view.edit(() => field.model.repaint(field));
    if (
      holdsFiles(field) &&
      !Object.values(configuredLimits(field)).some(Boolean) &&
      (inputType === 'file' || files.every(({ type }) => type.startsWith('image/')))
    ) {
      set([...(many ? held : []), ...files]);
      // A file of the wrong type or size is refused at once, since a drop takes no focus to leave.
      return view.feedback.leave(field);
    }
    view.edit((tx) => transfers.add(tx, files));
  };
  return {
    add,
    accept,
    maxSize: max,
    files: held.map((one, index) => {
      const name = fileNameOf(originalFileOf(field, one) ?? one) || messages.kinds.file;
      const remove = () => {
        if (!locked) view.remove(name, () => set(held.toSpliced(index, 1)));
      };
      return { value: one, name, remove };
    }),
    uploads: transfers.list.map((transfer) => {
      const { id, file, state, progress } = transfer;
      const errors = {
        running: undefined,
        failed: messages.uploadFailed,
        refused: refusalOf(file, field, view.locale),
      };
      return {
        id,
        file,
        state,
        progress,
        error: errors[state],
        retry() {
          if (transfer.state === 'failed') transfers.start(transfer);
        },
        cancel: () => transfers.drop(transfer),
      };
    }),
  };
}
