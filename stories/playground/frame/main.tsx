// What runs inside the sandboxed frame: it takes a project, shows its form, and answers with any problems.
import { AutoForm, AutoFormProvider } from 'formwright';
import type { AutoFormOptions } from 'formwright';
import { toFieldTree } from 'formwright/core';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Panel, Readings, Section } from '../../../.storybook/inspector/panel.js';
import { createWatcher } from '../../../.storybook/inspector/watcher.js';
import type { Setup } from '../../../.storybook/themes/setups.js';
import { Stage } from '../../../.storybook/themes/stage.js';
import { forgetWarnings } from '../../../src/util/development.js';
import type { Problem, Project, Run } from '../project.js';
import { build, locate } from './build.js';
import { problemOf } from './evaluate.js';
import './frame.css';
import { warningsFor } from './known-props.js';
import { Tree } from './tree.js';

const MOST_PROBLEMS = 5;

const watcher = createWatcher();
const root = createRoot(document.querySelector('main')!, { onUncaughtError: fail, onCaughtError: fail });
let current: Project | undefined;
/** The last project that gave a form. */
let shown: { project: Project; props: AutoFormOptions } | undefined;
let problems: Problem[] = [];
/** What the form on show was started from, and whether the user has typed into it. */
let form = { key: 0, values: '', edited: false };

function report(problem: Problem): void {
  if (!current || problems.length >= MOST_PROBLEMS) return;
  if (problems.some(({ message }) => message === problem.message)) return;
  problems.push(locate(problem, current, shown?.project));
  parent.postMessage(problems, '*');
}

function fail(error: unknown): void {
  report(problemOf(error));
}

function Result({ props }: { props: AutoFormOptions }): ReactNode {
  const onChange: AutoFormOptions['onChange'] = (input, details) => {
    form.edited = true;
    props.onChange?.(input, details);
  };
  return (
    <div className="manual-split">
      <AutoFormProvider {...watcher.options} onError={fail}>
        <AutoForm key={form.key} {...props} onChange={onChange} />
      </AutoFormProvider>
      <Panel>
        <Readings watcher={watcher} />
        <Section title="Field tree">
          <div className="code tree">
            <Tree node={toFieldTree(props.schema)} />
          </div>
        </Section>
      </Panel>
    </div>
  );
}

/** Throws what showing the form would. React would take the filled form off the page for that. */
function tryOut(props: AutoFormOptions): void {
  const errors: unknown[] = [];
  const trial = createRoot(document.createElement('div'), { onUncaughtError: (error) => errors.push(error) });
  flushSync(() => trial.render(<AutoForm {...props} onChange={undefined} onError={() => {}} />));
  trial.unmount();
  if (errors.length) throw errors[0];
}

function run({ project, dark, css }: Run, setup: Setup): void {
  current = project;
  problems = [];
  try {
    const props = build(project);
    tryOut(props);
    // What was typed outlives a change of schema or config. Otherwise the form starts afresh, with new defaults.
    const values = (project.values + (project.kind === 'sample' ? project.schema : '')).trim();
    const startsAfresh = !form.edited || (values && form.values !== values);
    form = startsAfresh ? { key: form.key + 1, values, edited: false } : { ...form, values };
    if (shown?.project.schema !== project.schema) watcher.forgetSubmitted();
    shown = { project, props };
    forgetWarnings();
    for (const warning of warningsFor(props)) report(warning);
  } catch (error) {
    // The last form that worked stays.
    fail(error);
  }
  flushSync(() =>
    root.render(
      <Stage setup={{ ...setup, css }} scheme={dark ? 'dark' : 'light'}>
        {shown && <Result props={shown.props} />}
      </Stage>,
    ),
  );
  parent.postMessage(problems, '*');
}

export function start(setupOf: (theme: string | undefined) => Promise<Setup>): void {
  addEventListener('message', ({ source, data }: MessageEvent<Run>) => {
    if (source === parent) void setupOf(data.theme).then((setup) => run(data, setup));
  });
  // A moment later, since `evaluate` claims its own errors.
  addEventListener('error', (event) =>
    queueMicrotask(() => !event.defaultPrevented && event.error && fail(event.error)),
  );
  addEventListener('unhandledrejection', ({ reason }) => fail(reason));
  console.warn = (message: unknown) => report({ ...problemOf(new Error(String(message))), warning: true });
}
