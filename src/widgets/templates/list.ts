import type { CSSProperties, ReactNode } from 'react';
import type { RootProps } from './index.js';

/** A row that shows one line until it is opened. */
export interface SummaryRowProps {
  rootProps: RootProps;
  /** For the button that opens the row. Put `title`, `summary` and `errors` inside it. */
  toggleProps: {
    id: string;
    type: 'button';
    onClick: () => void;
    'aria-expanded'?: boolean;
    'aria-haspopup'?: 'dialog';
  };
  title: string;
  summary: ReactNode;
  /** Says how many errors the row holds, if it holds any. */
  errors: string | undefined;
  actions: ReactNode;
  /** The fields, while the row is open in place. */
  children: ReactNode;
}

interface TableCell {
  key: string;
  content: ReactNode;
  /** Its column's width and alignment, ready to spread on the cell. */
  cellProps?: { className?: string; style?: CSSProperties };
}

export interface TableProps {
  /** The table's accessible name. */
  label: string;
  /** One heading for each cell of a row: its title, its `cells`, and then its actions if it has any. */
  headings: readonly TableCell[];
  /** A last row, if any column has a total. It has a cell under each heading, and the first is its header. */
  totals?: readonly TableCell[];
  /** A `TableRow` for each row. */
  children: ReactNode;
}

export interface TableRowProps {
  rootProps: RootProps;
  /** The row's header cell. */
  title: ReactNode;
  cells: readonly (TableCell & { span?: number })[];
  /** The last cell, which is left out if this is `false`. */
  actions: ReactNode;
}

/** A modal dialog, mounted only while it is open. It takes focus, and gives it back when it goes. */
export interface DialogProps {
  /** Give the title the id `${id}-title`. */
  id: string;
  role: 'dialog' | 'alertdialog';
  title: string;
  /** Call it on Escape. */
  onClose: () => void;
  actions: ReactNode;
  children?: ReactNode;
}
