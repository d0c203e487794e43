'use client';
import type { UiComponents } from '../../widgets/templates/index.js';
import { errorSummaryOf, Field } from '../classed/fields.js';
import { chipOf, listboxOf, tabBarOf } from '../classed/widgets.js';
import { shellsOf } from '../shell.js';
import type { Look } from '../shell.js';
import { RING } from './native.js';

const look: Look = {
  '--fw-text': 'var(--foreground)',
  '--fw-muted': 'var(--muted-foreground)',
  '--fw-surface': 'var(--background)',
  // Muted text lacks contrast on the muted background itself.
  '--fw-tint': 'color-mix(in oklab, var(--muted) 40%, var(--background))',
  '--fw-border': 'var(--input)',
  '--fw-rule': 'var(--border)',
  '--fw-accent': 'var(--primary)',
  '--fw-on-accent': 'var(--primary-foreground)',
  '--fw-error': 'var(--destructive)',
  '--fw-radius': 'calc(var(--radius) * 0.8)',
  '--fw-gap': 'calc(var(--spacing, 0.25rem) * 5)',
  '--fw-control-height': 'calc(var(--spacing, 0.25rem) * 9)',
  '--fw-label-size': 'var(--text-sm, 0.875rem)',
  '--fw-medium-weight': '500',
  '--fw-bold-weight': '600',
};

/** What is drawn with the app's tokens, whichever components it has. */
export const templates: Partial<UiComponents> = {
  ...shellsOf(() => look),
  Field,
  ErrorSummary: errorSummaryOf({
    root: 'rounded-lg border border-destructive/50 bg-card px-4 py-3 text-sm text-destructive ring-destructive/25 focus-visible:outline-hidden focus-visible:ring-3',
    title: 'font-semibold',
    list: 'mt-1 list-disc space-y-1 ps-4',
    link: 'underline underline-offset-4',
  }),
  TabBar: tabBarOf({
    root: 'flex w-fit flex-wrap rounded-lg bg-muted p-0.75',
    tab: `${RING} flex min-h-7.5 items-center gap-1.5 rounded-md border border-transparent px-2.5 text-sm font-medium`,
    selected: 'bg-background text-foreground shadow-sm dark:border-input dark:bg-input/30',
    unselected: 'text-foreground/70 hover:text-foreground',
  }),
  Chip: chipOf({
    root: 'inline-flex min-h-6 items-center gap-1 rounded-md bg-secondary px-2 text-xs font-medium text-secondary-foreground',
    remove: `${RING} -me-2 shrink-0 rounded-md p-1 opacity-60 hover:opacity-100`,
  }),
  Listbox: listboxOf({
    root: 'relative',
    popup:
      'absolute inset-x-0 z-50 mt-1 rounded-md border border-border bg-popover p-1 text-popover-foreground shadow-md',
    heading: 'px-2 py-1.5 text-xs text-muted-foreground',
    option: 'flex cursor-default items-center gap-2 rounded-sm px-2 py-1.5 text-sm',
    active: 'bg-accent text-accent-foreground outline-hidden',
    disabled: 'opacity-50',
    description: 'text-xs opacity-70',
    check: 'ms-auto shrink-0',
    note: 'px-2 py-1.5',
  }),
};
