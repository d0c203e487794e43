import type { ReactNode } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { BlurWatcher } from '../dom/blur-watcher.js';
import { ControlNames } from '../dom/control-names.js';
import { Page } from '../dom/page.js';
import { Poster } from '../dom/poster.js';
import { Engine } from '../engine/engine.js';
import type { Surface } from '../engine/engine.js';
import { mergeOptions } from '../engine/options.js';
import type { Options } from '../engine/options.js';
import { widgetChecksOf } from '../widgets/checks.js';
import { Painting } from '../widgets/painting.js';
import type { Services } from '../widgets/view.js';
import type { Link } from './bridge/link.js';
import { announceConflicts } from './fields/conflict.js';
import { createHandle } from './handle.js';
import { UndoKeys } from './undo-keys.js';
import { inspect } from './warnings/inspect.js';

/** What the model has to know of where its form is rendered. */
export function environmentOf(options: Options, hydrated: boolean): Options['environment'] {
  return {
    // The server cannot know the browser's zone.
    timeZone: hydrated ? undefined : 'UTC',
    interactive: typeof document !== 'undefined',
    widgetChecks: widgetChecksOf(options as object),
  };
}

/** A form's tie to react-hook-form: its own, or an app's that it is a part of. */
export interface Bridge extends Pick<Surface, 'submit'> {
  /** What hooks inside the form get. */
  readonly provided: UseFormReturn;
  isKnownToApp(name: string): boolean;
  readonly link: Link;
  /** The instance that the handle gives. */
  readonly rhf: UseFormReturn;
  /** Writes what has changed between the first render and the mount. */
  catchUp(): void;
}

const instances = new WeakMap<object, Instance>();

export function instanceOf(handle: object): Instance {
  const instance = instances.get(handle);
  if (!instance) throw new TypeError('Formwright: "form" must be the result of useAutoForm().');
  return instance;
}

/** One form in React: its engine, tied to a page and to react-hook-form. */
export class Instance<B extends Bridge = Bridge> {
  readonly engine: Engine;
  readonly page: Page;
  readonly poster: Poster;
  readonly blurs: BlurWatcher;
  readonly undoKeys: UndoKeys;
  readonly bridge: B;
  readonly services: Services;
  /** What hooks outside the core show above and below the fields. */
  readonly notes: { top?: ReactNode; above?: ReactNode; below?: ReactNode } = {};
  /** Such a hook may lock the form, whatever its props say. */
  lock?: 'disabled' | 'readOnly';
  /** The options of each `<AutoForm>` that shows the form. */
  private shown = new Map<string, Options>();
  /** What those that have gone brought. It stays in force until another brings its own. */
  private left: Options = {};

  constructor(
    /** The `useAutoForm` call's own options, which each `<AutoForm>` of the handle starts from. */
    public ownOptions: Options,
    private defaultPrefix: string,
    private hydrated: boolean,
    connect: (engine: Engine, page: Page) => B,
  ) {
    const engine = new Engine(this.options);
    const page = new Page(ownOptions.idPrefix ?? defaultPrefix);
    const names = new ControlNames(page);
    const { model, feedback, submission, overrides, navigation, subscribe, onReset, report, pendingText } =
      engine;
    this.engine = engine;
    this.page = page;
    this.poster = new Poster(engine, page);
    this.blurs = new BlurWatcher(feedback);
    this.undoKeys = new UndoKeys(model, engine.history);
    this.bridge = connect(engine, page);
    names.isKnownOutside = (name) => this.bridge.isKnownToApp(name);
    engine.surface = {
      collectInput: () => page.takeUnreportedInput(),
      post: () => this.poster.post(),
      submit: (stages) => this.bridge.submit(stages),
    };
    model.onCommit(({ changed }) => {
      if (!engine.mounted) return;
      page.clearHalfFilled();
      names.follow(changed);
    });
    announceConflicts(engine, page);
    this.services = {
      model,
      feedback,
      submission,
      overrides,
      conflicts: engine.conflicts,
      navigation,
      subscribe,
      onReset,
      report,
      pendingText,
      page,
      names,
      blurs: this.blurs,
      painting: new Painting(),
      handle: createHandle(engine, page, () => this.bridge.rhf),
      edit: (work) => model.transact({ origin: 'user' }, work),
      history: engine.history,
      remove(name, work) {
        engine.history.asRemoval(name, work);
        page.announce?.(engine.words.locale.messages.removed(name));
      },
      company: {},
      currentWords: () => engine.words,
    };
    instances.set(this.services.handle, this);
  }

  private get options(): Options {
    const options = mergeOptions(this.left, this.ownOptions, ...this.shown.values());
    const environment = environmentOf(options, this.hydrated);
    if (process.env.NODE_ENV !== 'production') environment!.inspect = inspect;
    return { ...options, ...(this.lock && { [this.lock]: true }), environment };
  }

  /** Applies `ownOptions`. */
  update(hydrated = this.hydrated): void {
    this.hydrated = hydrated;
    const { options, engine } = this;
    if (!engine.mounted) this.page.prefix = options.idPrefix ?? this.defaultPrefix;
    engine.setOptions(options);
  }

  /** Takes the options of one `<AutoForm>` that shows the form. */
  show(id: string, options: Options): void {
    this.shown.set(id, options);
    this.update();
  }

  hide(id: string): void {
    const { schema, defaultValues, values, baseValues, recordKey, fieldConfig } = this.shown.get(id) ?? {};
    this.shown.delete(id);
    this.left = mergeOptions(this.left, {
      schema,
      defaultValues,
      values,
      baseValues,
      recordKey,
      fieldConfig,
    });
  }
}
