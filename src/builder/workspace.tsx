'use client';
import { useId, useRef, useState } from 'react';
import type { FocusEvent, KeyboardEvent, ReactNode } from 'react';
import { shortcutOf } from '../dom/keys.js';
import { useCommit, useStore } from '../widgets/hooks.js';
import { useApp, useBuilder } from './context.js';
import { Icon, IconButton } from './icon.js';
import type { FocusPart } from './session.js';
import { useSingleClicks } from './single-clicks.js';
import { Build } from './views/build.js';
import { Describe } from './views/describe.js';
import type { Generate } from './views/describe.js';
import { JsonView } from './views/json-view.js';
import { Preview } from './views/preview.js';
import { Publishing } from './views/publishing.js';

type View = 'build' | 'preview' | 'json' | 'describe' | 'publishing';

const PANE_TARGETS: Partial<Record<FocusPart, string>> = {
  settings: '.fw-builder-settings',
  palette: '.fw-builder-search',
};

function focusPart(root: HTMLElement, part: FocusPart): void {
  const head = root.querySelector(
    '.fw-builder-card[aria-current] > .fw-builder-head, .fw-builder-top[data-current]',
  );
  const inHead = head?.querySelector(`[data-part="${part}"]`) ?? head?.querySelector('[data-part="label"]');
  const pane = PANE_TARGETS[part];
  const element = pane ? root.querySelector(pane) : inHead;
  if (!(element instanceof HTMLElement)) return;
  element.focus();
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) element.select();
}

interface TabsProps {
  id: string;
  views: View[];
  view: View;
  onSelect: (view: View) => void;
}

function Tabs({ id, views, view, onSelect }: TabsProps): ReactNode {
  const { m, locale } = useBuilder();
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const own = views.indexOf(view);
    const forward = locale.dir === 'rtl' ? -1 : 1;
    const index = { ArrowRight: own + forward, ArrowLeft: own - forward, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    const next = (index + views.length) % views.length;
    onSelect(views[next]!);
    (event.currentTarget.parentElement!.children[next] as HTMLElement).focus();
  };
  return (
    <div role="tablist" className="fw-tab-bar" aria-label={m.views}>
      {views.map((name) => (
        <button
          key={name}
          id={`${id}-${name}`}
          type="button"
          role="tab"
          className="fw-tab"
          aria-selected={name === view}
          aria-controls={id}
          tabIndex={name === view ? 0 : -1}
          onClick={() => onSelect(name)}
          onKeyDown={onKeyDown}
        >
          {m[name]}
        </button>
      ))}
    </div>
  );
}

interface WorkspaceProps {
  generate: Generate | undefined;
  answers: readonly unknown[] | undefined;
}

export function Workspace({ generate, answers }: WorkspaceProps): ReactNode {
  const { m, session } = useBuilder();
  const { previous } = useApp();
  const state = useStore(session, () => session.state);
  const { doc, past, future, notice, focus } = state;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [chosen, setView] = useState<View>('build');
  const [isLive, setLive] = useState(false);
  const singleClicks = useSingleClicks();
  const views: View[] = ['build', 'preview', 'json'];
  if (generate) views.push('describe');
  if (previous) views.push('publishing');
  const view = views.includes(chosen) ? chosen : 'build';

  const show = (next: View) => {
    setView(next);
    session.update({ notice: undefined });
  };

  useCommit(() => {
    if (focus) focusPart(root.current!, focus.part);
  }, [focus]);

  // An undo may take away what had focus, or select another card.
  const undoneFrom = useRef<Element>(undefined);
  useCommit(() => {
    const from = undoneFrom.current;
    const isLeftBehind = from?.closest('.fw-builder-card')?.matches(':not([aria-current])');
    if (from?.isConnected === false || isLeftBehind) focusPart(root.current!, 'label');
    undoneFrom.current = undefined;
  });

  const onKeyDown = (event: KeyboardEvent) => {
    const key = shortcutOf(event.nativeEvent);
    const target = event.target as Element;
    if ((key !== 'z' && key !== 'y') || target.closest('[data-own-undo]')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) session.redo();
    else session.undo();
    undoneFrom.current = target;
  };
  // Whoever leaves the builder may be about to save, and a saved key must stay.
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent) => {
    // When only the window loses focus, the active element stays.
    if (!currentTarget.contains(relatedTarget ?? document.activeElement)) session.unnamed.clear();
  };

  return (
    <div
      ref={root}
      className="fw-builder-frame"
      tabIndex={-1}
      onKeyDownCapture={onKeyDown}
      onBlur={onBlur}
      {...singleClicks}
    >
      <div className="fw-builder-bar">
        <Tabs id={id} views={views} view={view} onSelect={show} />
        {view === 'build' && (
          <button
            type="button"
            className="fw-builder-live"
            aria-pressed={isLive}
            onClick={() => setLive(!isLive)}
          >
            <Icon name="preview" />
            {m.livePreview}
          </button>
        )}
        <IconButton icon="undo" label={m.undo} aria-disabled={!past.length} onClick={() => session.undo()} />
        <IconButton
          icon="redo"
          label={m.redo}
          aria-disabled={!future.length}
          onClick={() => session.redo()}
        />
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${view}`} className="fw-builder-view">
        {view === 'build' && <Build state={state} />}
        {(view === 'preview' || (view === 'build' && isLive)) && <Preview doc={doc} />}
        {view === 'json' && <JsonView doc={doc} />}
        {generate && (
          // A request that is under way outlasts a look at another view.
          <div hidden={view !== 'describe'}>
            <Describe
              doc={doc}
              isShown={view === 'describe'}
              generate={generate}
              onAccept={() => setView('build')}
            />
          </div>
        )}
        {view === 'publishing' && <Publishing doc={doc} answers={answers} />}
      </div>
      <output className={notice?.shown ? 'fw-builder-notice' : 'fw-unseen'}>{notice?.text}</output>
    </div>
  );
}
