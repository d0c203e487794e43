import type { ComponentType, KeyboardEvent, ReactNode } from 'react';

export interface ColumnsProps {
  /** Side by side, each with `span` shares of the width. One whose field is hidden is empty, and takes no room. */
  columns: readonly { key: string; span: number; children: ReactNode }[];
}

/** How many fields show an error, as a number and in words. Absent if none do. */
export type ErrorCount = { count: number; text: string } | undefined;

/** A titled group of a layout. */
export interface SectionProps {
  title: string;
  description: ReactNode;
  /** Present if it can be collapsed. Spread it on a button that holds the title. */
  toggleProps?: { type: 'button' | 'submit'; 'aria-expanded': boolean; onClick: () => void };
  /** Given only while it is closed. */
  errors: ErrorCount;
  /** Nothing while it is closed. */
  children: ReactNode;
}

export interface TabItem {
  id: string;
  title: string;
  selected: boolean;
  errors: ErrorCount;
  /** For the tab's button. They include the arrow keys. */
  tabProps: {
    id: string;
    /** Without JavaScript it submits, with a name and a value. */
    type: 'button' | 'submit';
    role: 'tab';
    tabIndex: number;
    'aria-selected': boolean;
    'aria-controls': string | undefined;
    /** In a form that is edited together, the names of those who have the tab open. */
    'data-presence'?: string | undefined;
    onClick: () => void;
    onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  };
}

export interface TabBarProps {
  tabs: readonly TabItem[];
  onSelect: (id: string) => void;
}

/** A step, or a chapter of steps. */
export interface StepperItem {
  id: string;
  title: string;
  status: 'done' | 'current' | 'upcoming';
  errors: ErrorCount;
  /** Present if the user may go there. */
  onSelect?: () => void;
  /** The names of others who are on this step, in a form that is edited together. */
  presence?: string;
}

export interface StepperProps {
  /** The list's accessible name. */
  label: string;
  items: readonly StepperItem[];
  /** The current page, counted from one. A chapter or a repeated step has several. */
  position: number;
  count: number;
}

export interface StepHeadingProps {
  /** For the heading, which takes focus when the step changes. */
  headingProps: { id: string; tabIndex: -1; 'aria-describedby': string };
  title: string;
  /** "Step 2 of 5", and the chapter. Give its element the id in `aria-describedby`. */
  caption: string;
}

export interface Answer {
  key: string;
  label: ReactNode;
  value: ReactNode;
  /** Nothing was given, and `value` says so. */
  blank: boolean;
  /** The messages of its errors. */
  errors: readonly string[];
  /** The link that changes it. */
  action: ReactNode;
}

/** Answers that follow each other, in a review or a read-only display. */
export interface AnswersProps {
  answers: readonly Answer[];
}

export interface LayoutComponents {
  Columns: ComponentType<ColumnsProps>;
  Section: ComponentType<SectionProps>;
  TabBar: ComponentType<TabBarProps>;
  Stepper: ComponentType<StepperProps>;
  StepHeading: ComponentType<StepHeadingProps>;
  Answers: ComponentType<AnswersProps>;
}
