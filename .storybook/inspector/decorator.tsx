import type { Decorator } from '@storybook/react-vite';
import { AutoFormProvider } from 'formwright';
import { useState } from 'react';
import type { ReactNode } from 'react';
import './page.css';
import { Panel, Readings, Source } from './panel.js';
import { createWatcher } from './watcher.js';

interface Props {
  source?: string;
  /** The form needs the whole width, and the panel goes below it. */
  wide?: boolean;
  children: ReactNode;
}

/** Puts the state of the forms inside it, and their source, beside them. */
export function Inspector({ source, wide, children }: Props): ReactNode {
  const [watcher] = useState(createWatcher);
  return (
    <div className="manual-split">
      <div style={wide ? { flexBasis: '100%' } : undefined}>
        <AutoFormProvider {...watcher.options}>{children}</AutoFormProvider>
      </div>
      <Panel>
        <Readings watcher={watcher} />
        {source && <Source text={source} />}
      </Panel>
    </div>
  );
}

/** A story that lays out its own page sets `parameters.inspector` to `false`. */
export const withInspector: Decorator = (Story, { id, parameters, viewMode }) => {
  // A guide has its own code, and its text should follow the example closely.
  const isInGuide = viewMode === 'docs';
  if (parameters.inspector === false || (isInGuide && parameters.wide)) return <Story />;
  return (
    <Inspector key={id} source={isInGuide ? undefined : parameters.source} wide={parameters.wide}>
      <Story />
    </Inspector>
  );
};
