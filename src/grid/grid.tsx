'use client';
import { useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { DefaultWidget } from '../index.js';
import type { WidgetProps } from '../index.js';
import { SheetView } from './sheet-view.js';

const subscribeToNothing = () => () => {};

/** Stored data of the wrong type has no rows to show. */
function holdsOtherValue({ node, value }: WidgetProps): boolean {
  if (value == null) return false;
  return typeof value !== 'object' || (node.kind === 'array' && !Array.isArray(value));
}

/**
 * Edits a list as a spreadsheet does, with a column for each field of its rows.
 *
 * @example
 * <AutoForm schema={invoice} fieldConfig={{ lines: { component: Grid } }} />
 */
// oxlint-disable-next-line typescript/no-explicit-any -- It fits a list of anything.
export function Grid(props: WidgetProps<any>): ReactNode {
  const hydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  // Without JavaScript the built-in list is the one that posts.
  return hydrated && !holdsOtherValue(props) ? <SheetView {...props} /> : <DefaultWidget {...props} />;
}

Grid.frame = 'group' as const;
Grid.laysOutRows = true;
