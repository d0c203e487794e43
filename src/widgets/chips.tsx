'use client';
import type { ReactNode } from 'react';
import { chosenIn } from '../model/choices.js';
import { isolate } from '../words/isolate.js';
import { listFor } from './choices.js';
import type { OwnWidgetProps } from './view.js';

/** A list's values, each with a button that removes it. */
export function chipsOf(props: OwnWidgetProps, labels: readonly string[]): ReactNode {
  const { ui, inputProps, value, onChange, node, messages, view } = props;
  const { page } = view;
  const removeProps = (label: string, index: number) => ({
    'aria-label': messages.remove(label),
    onClick() {
      page.byId(inputProps.id)?.focus();
      view.remove(label, () => onChange(listFor(node, chosenIn(value, true).toSpliced(index, 1))));
    },
  });
  const locked = inputProps.disabled || inputProps.readOnly;
  return (
    labels.length > 0 && (
      <ui.Cluster kind="chips">
        {labels.map((label, index) => (
          <ui.Chip
            key={index}
            label={isolate(label, view)}
            removeProps={locked ? undefined : removeProps(label, index)}
          />
        ))}
      </ui.Cluster>
    )
  );
}
