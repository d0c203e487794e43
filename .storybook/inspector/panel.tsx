import { useState, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Code, CopyButton } from './code.js';
import styles from './panel.css?inline';
import { print } from './print.js';
import type { FormReading, Watcher } from './watcher.js';

export function Section(props: { title: string; action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="section" data-section={props.title}>
      <div className="heading">
        <strong>{props.title}</strong>
        {props.action}
      </div>
      {props.children}
    </div>
  );
}

function Reading({ input, issues, submitted, suffix }: FormReading & { suffix: string }): ReactNode {
  return (
    <>
      <Section title={`Value${suffix}`}>
        <Code value label="Live value" text={print(input)} />
      </Section>
      <Section title={`Errors${suffix}`}>
        {issues.length ? (
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, so the keyboard must reach it.
          <ul className="issues" tabIndex={0}>
            {issues.map(({ path, message, warning }, index) => (
              <li key={index} className={warning ? 'warning' : undefined}>
                <code>{path.map(String).join('.') || '(form)'}</code> {message}
              </li>
            ))}
          </ul>
        ) : (
          <p>None.</p>
        )}
      </Section>
      <Section title={`Submitted${suffix}`}>
        {submitted ? (
          <Code value label="Submitted output" text={print(submitted.data)} />
        ) : (
          <p>Submit the form to see what the schema returns.</p>
        )}
      </Section>
    </>
  );
}

/** The value, errors and output of each form that a watcher follows. */
export function Readings({ watcher }: { watcher: Watcher }): ReactNode {
  const readings = useSyncExternalStore(watcher.subscribe, watcher.read);
  return readings.map((reading, index) => (
    <Reading key={index} {...reading} suffix={readings.length > 1 ? `, form ${index + 1}` : ''} />
  ));
}

export function Source({ text }: { text: string }): ReactNode {
  return (
    <Section title="Source" action={<CopyButton text={text}>Copy</CopyButton>}>
      <Code label="Source code" text={text} />
    </Section>
  );
}

/** It draws in a shadow root, out of reach of a theme's stylesheet and of a story's own queries. */
export function Panel({ children }: { children: ReactNode }): ReactNode {
  const [root, setRoot] = useState<ShadowRoot>();
  const attach = (host: HTMLElement | null) => {
    if (host) setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  };
  return (
    <div ref={attach} className="manual-panel" dir="ltr" lang="en">
      {root &&
        createPortal(
          <div className="panel">
            <style>{styles}</style>
            {children}
          </div>,
          root,
        )}
    </div>
  );
}
