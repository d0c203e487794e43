'use client';
import { Component, useContext, useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { focusWithin } from '../dom/page.js';
import { mergeOptions } from '../engine/options.js';
import type { Options } from '../engine/options.js';
import { english } from '../i18n/messages.js';
import { Notice } from '../persistence/notice.js';
import { AutoForm } from '../react/auto-form.js';
import { instanceOf } from '../react/instance.js';
import type { AutoFormProps, Props } from '../react/props.js';
import { ProviderContext } from '../react/provider.js';
import { uiOf } from '../react/use-view.js';
import type { FormSchema } from '../schema/field-tree.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import { useCommit } from '../widgets/hooks.js';
import { LoadError, parseJson, readJson, refuseRounded, unreachable } from './load-json.js';
import { readDefinition } from './read-definition.js';
import type { ReadingOptions } from './read-definition.js';

/** What a function in `src` gets. */
export interface LoadTools {
  /** Aborts once the form is no longer wanted. */
  signal: AbortSignal;
  /** Fetches JSON with the form's `headers` and `signal`. */
  fetchJson: (url: string) => Promise<unknown>;
}

interface Source extends ReadingOptions {
  /** A URL, or a function that gives a definition, its JSON text or a `Response`. */
  src: string | ((tools: LoadTools) => unknown);
  /** Called before each request. */
  headers?: (request: { url: string }) => HeadersInit | Promise<HeadersInit>;
  /** As for `fetch`. */
  credentials?: RequestCredentials;
}

/** The props of `<RemoteForm>`. */
export type RemoteFormProps<T = unknown> = Omit<AutoFormProps<FormSchema<T>>, 'schema' | 'form'> &
  Source & {
    /** A handle from `useAutoForm`. */
    form?: AutoFormHandle | AutoFormHandle<T>;
    /** Replaces the loading screen. */
    loading?: ReactNode;
    /** Replaces the error screen. */
    renderError?: (failure: { error: unknown; message: string; retry: () => void }) => ReactNode;
  };

async function load(
  { src, headers, credentials, ...reading }: Source & Pick<Options, 'functions'>,
  signal: AbortSignal,
): Promise<Options> {
  const rounded: string[] = [];
  const fetchJson = async (url: string) => {
    const init = { headers: await headers?.({ url }), credentials, signal };
    return readJson(await fetch(url, init).catch(unreachable), rounded);
  };
  const obtain = async () => {
    if (typeof src === 'string') return fetchJson(src);
    const given = await src({ signal, fetchJson });
    if (given instanceof Response) return readJson(given, rounded);
    return typeof given === 'string' ? parseJson(given, rounded) : given;
  };
  const loaded = await obtain();
  signal.throwIfAborted();
  const options = readDefinition(loaded, reading);
  refuseRounded([options.defaultValues, options.baseValues], rounded);
  return options;
}

/** A loaded form can be broken in ways that show only when it renders. That must not take the page down. */
class Guard extends Component<{ onError: (error: unknown) => void; children: ReactNode }> {
  override state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

/** "Try again" leaves the page when it is pressed. What comes of it takes focus, unless the user has moved on. */
function Refocus({ attempts, children }: { attempts: number; children: ReactNode }): ReactNode {
  const mark = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const shown = mark.current?.nextElementSibling;
    if (shown && document.activeElement === document.body) focusWithin(shown as HTMLElement);
  }, [attempts]);
  return (
    <>
      {attempts > 0 && <span hidden ref={mark} />}
      {children}
    </>
  );
}

type Outcome = { options: Options } | { error: unknown };

function Loader(given: RemoteFormProps): ReactNode {
  const { src, headers, credentials, schemaOptions, allow, loading, renderError, ...rest } = given;
  const own = rest as Props;
  const props = mergeOptions(
    useContext(ProviderContext),
    own.form && instanceOf(own.form).ownOptions,
    own,
  ) as Props;
  const [outcome, setOutcome] = useState<Outcome>();
  const [attempts, setAttempts] = useState(0);
  const [owner] = useState({});
  const fail = (error: unknown) => {
    (props.onError ?? console.error)(error);
    setOutcome({ error });
  };
  // Functions that are written inline are no reason to load again.
  const current = {
    source: { src, headers, credentials, schemaOptions, allow, functions: props.functions },
    fail,
  };
  const latest = useRef(current);
  useCommit(() => {
    latest.current = current;
  });
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(latest.current.source, signal).then(
      (options) => signal.aborted || setOutcome({ options }),
      (error) => signal.aborted || latest.current.fail(error),
    );
    return () => controller.abort();
  }, [attempts]);

  if (outcome && 'options' in outcome) {
    // A handle outlives this component, and must not carry edits from one address to the next.
    const recordKey = props.recordKey ?? (typeof src === 'string' ? src : undefined);
    const merged = mergeOptions<Props>(outcome.options, { recordKey }, own);
    return (
      <Guard onError={fail}>
        <Refocus attempts={attempts}>
          <AutoForm {...(merged as AutoFormProps)} />
        </Refocus>
      </Guard>
    );
  }

  const { locale = english, className } = props;
  const { messages } = locale;
  const ui = uiOf(props, owner);
  const screen = (content: ReactNode) => (
    <ui.Display rootProps={{ className, dir: locale.dir }}>{content}</ui.Display>
  );
  if (!outcome) {
    if (loading !== undefined) return loading;
    return screen(
      <ui.Help kind="description">
        <output>{messages.loadingForm}</output>
      </ui.Help>,
    );
  }

  const { error } = outcome;
  const text = error instanceof Error ? error.message : String(error);
  const message =
    error instanceof LoadError
      ? error.wording(messages)
      : text.replace(/^Formwright: (.)/, (_, first: string) => first.toUpperCase());
  const retry = () => {
    setOutcome(undefined);
    setAttempts(attempts + 1);
  };
  const notice = (
    <div role="alert">
      <Notice ui={ui} status="error" title={messages.loadFailed} actions={[[messages.retryAction, retry]]}>
        <p>{message}</p>
      </Notice>
    </div>
  );
  return (
    <Refocus attempts={attempts}>
      {renderError ? renderError({ error, message, retry }) : screen(notice)}
    </Refocus>
  );
}

/**
 * Loads a form's schema, config and values, and shows it. It loads again when the URL or `recordKey` changes.
 *
 * @example
 * <RemoteForm src="/api/forms/contact" onSubmit={send} />
 */
export function RemoteForm<T = unknown>(props: RemoteFormProps<T>): ReactNode {
  const { src, recordKey } = props;
  if (!src || (typeof src !== 'string' && typeof src !== 'function'))
    throw new TypeError('Formwright: <RemoteForm> needs "src", a URL or a function that loads the form.');
  const key = JSON.stringify([typeof src === 'string' && src, recordKey]);
  return <Loader key={key} {...(props as RemoteFormProps)} />;
}
