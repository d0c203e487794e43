'use client';
import { useEffect, useId, useState } from 'react';
import type { ReactNode } from 'react';
import { csvMessages } from '../i18n/parts/csv.js';
import type { WidgetProps } from '../index.js';
import type { List } from './sheet.js';
import type { Status } from './use-status.js';

/** Writing more cells than this would hold the page up for seconds. */
const LONG_CELLS = 100_000;
/** They are few, since the form hands the whole list on after each. */
const BATCHES = 8;

/** A change to many rows. */
export interface Task {
  label: string;
  rows: number;
  columns: number;
  /** Changes the rows from `start` up to `end`. */
  write: (start: number, end: number) => void;
  finish: () => void;
}

interface Running {
  task: Task;
  done: number;
  joinEdits: () => boolean;
}

export interface Batches {
  /** Does a task as one undo step, and in batches if it is long. */
  run: (task: Task) => void;
  /** Shows how far a long task is. It is modal, so that nobody edits or submits half of the result. */
  dialog: ReactNode;
}

/** `onClose` has to place focus, since what had it before the dialog may be gone. */
export function useBatches(
  { form, ui, messages }: WidgetProps,
  list: List,
  status: Status,
  onClose: () => void,
): Batches {
  const id = useId();
  const [running, setRunning] = useState<Running>();

  useEffect(() => {
    if (!running) return undefined;
    const { task, done, joinEdits } = running;
    const timer = setTimeout(() => {
      if (done === task.rows) {
        setRunning(undefined);
        onClose();
        return task.finish();
      }
      const end = Math.min(done + Math.ceil(task.rows / BATCHES), task.rows);
      task.write(done, end);
      joinEdits();
      setRunning({ ...running, done: end });
    });
    return () => clearTimeout(timer);
  }, [running, onClose]);

  function run(task: Task): void {
    const cells = task.rows * task.columns;
    if (cells > LONG_CELLS) return setRunning({ task, done: 0, joinEdits: list.startUndoStep() });
    status.run(cells, task.label, () => {
      task.write(0, task.rows);
      task.finish();
    });
  }

  function cancel(): void {
    setRunning(undefined);
    if (running?.joinEdits()) form.undo();
    onClose();
  }

  const dialog = running && (
    <ui.Dialog
      id={id}
      role="dialog"
      title={running.task.label}
      onClose={cancel}
      actions={
        <ui.Button type="button" variant="secondary" onClick={cancel}>
          {messages.csv?.cancel ?? csvMessages.cancel}
        </ui.Button>
      }
    >
      <progress
        className="fw-grid-batches"
        aria-label={running.task.label}
        max={running.task.rows}
        value={running.done}
      />
    </ui.Dialog>
  );
  return { run, dialog };
}
