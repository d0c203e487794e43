import { isCall } from '../../config/calls.js';
import { CALL, holds, valueNamed } from '../../config/conditions.js';
import type { Config, Option } from '../../config/types.js';
import { configError, verifyOptions } from '../../config/verify.js';
import type { OptionList, OptionsAnswer, OptionsQuery } from '../../config/widget-options.js';
import { isContainer, isList } from '../../schema/nodes.js';
import { deepEqual, isObject, readKey } from '../../util/objects.js';
import { chosenIn, keyOf, ownOptionsOf, toOptions } from '../choices.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import { pathOf } from '../paths.js';
import { isAlive } from '../presence.js';
import { isEditedWhole } from '../text.js';
import { touch, writable } from '../writing.js';
import { functionFor } from './calls.js';
import { restsOnChange } from './changes.js';
import { dependenciesOf } from './dependencies.js';
import type { Reader } from './dependencies.js';

const DEBOUNCE_MS = 250;

/** The choices that were obsolete in the field that each was copied from. */
const inherited = new WeakMap<Field, Map<unknown, Option>>();

/** What a reader saw of a field. The members that it looked at are noted on their own. */
const stateOf = (field: Field) => [
  field.active,
  isContainer(field.node) ? isAlive(field) && field.children : inputOf(field),
];

/** Options that depend on other fields, the context or a search, and the state of the request for them. */
export class Offer implements Reader {
  reads = new Map<Field, boolean>();
  options: readonly Option[] = [];
  state: 'loading' | 'failed' | 'ready' | undefined;
  search = '';
  /** The source reads the search text, and so does the filtering. */
  searches = false;
  next: OptionsQuery['cursor'];
  /** Called once, when the options that are being fetched have come. */
  onAnswer?: () => void;
  /** Every option that there has been, so that a choice keeps its label. */
  readonly known: Map<unknown, Option>;
  /** The options that have been enabled at some time. One that never was may stand for a fixed choice. */
  private choosable: Set<unknown>;
  /** What has been on offer since the values that it depends on last changed. Unset until the first answer. */
  private current?: Set<unknown>;
  private seen = new Map<Field, unknown>();
  private seenContext = new Map<string, unknown>();
  /** The values that the source got as `selected`. Unset if it never read them. */
  private askedAbout?: Set<unknown>;
  private config?: Config;
  private async = false;
  private request?: AbortController;

  constructor(private field: Field) {
    this.known = new Map(inherited.get(field));
    this.choosable = new Set(this.known.keys());
  }

  onStale(): void {
    this.field.model.follow(this.field);
  }

  /** Asks again if anything that the source read has changed. */
  update(): void {
    const { field, seen, seenContext } = this;
    const { options } = field.model;
    const changed = [...this.reads.keys()].filter((read) => !deepEqual(seen.get(read), stateOf(read)));
    const contextChanged = [...seenContext].some(
      ([key, value]) => typeof value !== 'function' && !deepEqual(value, options.context?.[key]),
    );
    // A function written inline is new at every render, which is no reason to fetch again.
    const replaced = this.config !== field.layers.merged && (!this.async || this.sourceChanged());
    this.config = field.layers.merged;
    if (changed.length || contextChanged) {
      dependenciesOf(field.model).release(this);
      seen.clear();
      seenContext.clear();
      this.options = [];
      this.current = undefined;
      this.search = '';
    } else if (!replaced && this.state && !this.lacksLabel) return;
    this.load(
      undefined,
      changed.some(({ text }) => text !== undefined),
    );
  }

  find(search: string): void {
    if (search === this.search) return;
    this.search = search;
    if (this.searches) this.load(undefined, true);
  }

  /** Fetches the next page, or tries again what failed. */
  resume(): void {
    if (this.state !== 'loading') this.load(this.next);
  }

  /** Drops a request that nobody waits for any longer. The next `update` makes it again. */
  cancel(): void {
    this.request?.abort();
    if (this.state === 'loading') this.state = undefined;
  }

  /** Whether a value has gone from the options. One that was stored stays until the user changes what it rests on. */
  isObsolete(value: unknown): boolean {
    const { field } = this;
    const key = keyOf(value);
    if (this.current?.has(key) || !this.binds) return false;
    const stored = chosenIn(field.isDefault ? field.source : field.loaded, isList(field.node));
    const isStored = stored.some((one) => keyOf(one) === key) && !inherited.get(field)?.has(key);
    const wasOffered = this.known.has(key);
    if (!isStored && wasOffered) return true;
    // A value from elsewhere, such as another variant, may be on a page that has not been fetched.
    if (!isStored && (this.searches || this.next !== undefined)) return false;
    return restsOnChange(field, this.reads.keys(), wasOffered);
  }

  /** Keeps a choice that is obsolete here from passing for a stored value in a copy of the field. */
  passOn(copy: Field): void {
    const values = this.held.filter((value) => this.isObsolete(value));
    inherited.set(copy, new Map(values.map((value) => [keyOf(value), this.optionFor(value)])));
  }

  /** Has the choice judged again, and its error shown. */
  recheck(): void {
    const { field } = this;
    touch(field);
    if (this.obsolete.length) field.model.misfits.add(field);
  }

  /** Whether the options are all that the user may choose from, as opposed to suggestions or none at all. */
  get binds(): boolean {
    const { options, item, inputType, creatable = inputType === 'tags' } = this.field.config;
    return !creatable && !!(options ?? item?.options ?? this.options.length);
  }

  /** The choices that the field holds and may not keep. */
  get obsolete(): Option[] {
    // A server enforces the schema alone.
    if (!this.field.model.options.interactive || (!this.current && this.state !== 'failed')) return [];
    // Nobody can choose again in a field that is locked.
    if (this.field.closest(({ config }) => config.disabled || config.readOnly)) return [];
    return this.held.filter((value) => this.isObsolete(value)).map((value) => this.optionFor(value));
  }

  /** The field has got a value that the source could name, and has not been asked about. */
  private get lacksLabel(): boolean {
    const { askedAbout, known } = this;
    return !!askedAbout && this.held.map(keyOf).some((key) => !known.has(key) && !askedAbout.has(key));
  }

  private optionFor(value: unknown): Option {
    return this.known.get(keyOf(value)) ?? { value };
  }

  private get held(): unknown[] {
    return chosenIn(inputOf(this.field), isList(this.field.node)).filter((value) => value !== '');
  }

  private sourceChanged(): boolean {
    const identityOf = (config: Config | undefined) => {
      const source = config?.options ?? config?.item?.options;
      return isCall(source) ? source : String(source as never);
    };
    return !deepEqual(identityOf(this.config), identityOf(this.field.layers.merged));
  }

  private ask(
    cursor: OptionsQuery['cursor'],
    signal: AbortSignal,
  ): OptionsAnswer | PromiseLike<OptionsAnswer> {
    const { field, search } = this;
    const { merged } = field.layers;
    const scope = dependenciesOf(field.model).scope(field, this);
    scope.context = new Proxy(scope.context, {
      get: (context, key: string) => {
        this.seenContext.set(key, context[key]);
        return context[key];
      },
    });
    const source =
      merged.conditional?.findLast(({ when, options }) => options && holds(when, scope))?.options ??
      merged.options ??
      merged.item?.options ??
      ownOptionsOf(field.node);
    if (typeof source !== 'function' && !isCall(source)) {
      if (!Array.isArray(source) && !('cases' in source || 'options' in source))
        throw configError(
          [...pathOf(field), 'options'],
          'must be a list, { field, cases }, a function or a call',
        );
      if (!('cases' in source)) return source;
      const cases = [valueNamed(source.field, scope)].flatMap((key) => (key instanceof Set ? [...key] : key));
      const found = cases.flatMap((key) => (readKey(source.cases, String(key)) as OptionList) ?? []);
      return found.length ? found : source.otherwise;
    }
    if (!field.model.options.interactive) {
      // The server renders the loading state, and leaves the fetching to the browser.
      this.request!.abort();
      const code = isCall(source) ? functionFor(source, field.model.options.functions)! : source;
      if (code.constructor.name === 'AsyncFunction') return new Promise(() => {});
    }
    const query = Object.assign(scope, { search, cursor, signal, selected: this.held });
    const get = () => {
      this.searches = true;
      return search;
    };
    const getSelected = () => {
      this.askedAbout = new Set(this.held.map(keyOf));
      return this.held;
    };
    Object.defineProperties(query, { search: { get }, selected: { get: getSelected } });
    return isCall(source) ? (query[CALL]!(source) as OptionsAnswer) : source(query);
  }

  private load(cursor: OptionsQuery['cursor'], debounce?: boolean): void {
    const { field } = this;
    const { model } = field;
    this.request?.abort();
    this.request = new AbortController();
    const { signal } = this.request;
    let finish = () => {};
    const show = (state: Offer['state']) =>
      model.transact({ origin: 'derived' }, () => {
        this.state = state;
        for (const read of this.reads.keys()) if (!this.seen.has(read)) this.seen.set(read, stateOf(read));
        this.recheck();
        if (state === 'loading') return;
        // An answer that has come needs no aborting.
        this.request = undefined;
        finish();
      });
    const take = (answer: OptionsAnswer) => {
      const page = Array.isArray(answer) || !answer ? { options: answer ?? [] } : answer;
      const { options, next } = page as { options: OptionList; next?: string };
      verifyOptions(options, [...pathOf(field), 'options']);
      const all = [...(cursor === undefined ? [] : this.options), ...toOptions(options)];
      const byKey = new Map(all.map((option) => [keyOf(option.value), option]));
      const earlier = this.searches || next != null ? (this.current ?? []) : [];
      this.current = new Set([...earlier, ...byKey.keys()]);
      for (const [key, option] of byKey) {
        this.known.set(key, option);
        if (!option.disabled) this.choosable.add(key);
        else if (this.choosable.has(key)) this.current.delete(key);
      }
      this.options = [...byKey.values()];
      this.next = next ?? undefined;
      show('ready');
      const { onAnswer } = this;
      this.onAnswer = undefined;
      onAnswer?.();
    };
    const fail = (error: unknown) => {
      if (signal.aborted) return;
      if (cursor === undefined) this.options = [];
      model.options.report?.(error);
      show('failed');
    };
    const start = () => {
      try {
        const answer = this.ask(cursor, signal);
        this.async = isObject(answer) && 'then' in answer;
        if (!this.async) return take(answer as OptionsAnswer);
        Promise.resolve(answer)
          .then((result) => signal.aborted || take(result))
          .catch(fail);
        show('loading');
      } catch (error) {
        fail(error);
      }
    };

    if (this.askedAbout) this.askedAbout = new Set(this.held.map(keyOf));
    this.next = cursor;
    this.state = 'loading';
    const timer = debounce && this.async ? setTimeout(start, DEBOUNCE_MS) : undefined;
    if (timer) show('loading');
    else start();
    if (this.state !== 'loading' || signal.aborted) return;
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      finish();
    });
    // A submit has to know whether the choice still stands.
    if (this.current || !this.held.length || !(timer || this.held.some((value) => this.isObsolete(value))))
      return;
    finish = model.tasks.begin();
  }
}

/** Starts, updates or ends a field's offer, as its config calls for. */
export function followOptions(field: Field, active: boolean): void {
  const { options, item, conditional } = field.layers.merged;
  // A list that one widget edits asks once for all its rows.
  const source = options ?? (item?.options && isEditedWhole(field) ? item.options : undefined);
  const depends = (source && !Array.isArray(source)) || conditional?.some((one) => one.options);
  if (!depends || (field.role === 'row' && isEditedWhole(field.parent!))) {
    field.offer?.cancel();
    if (field.offer) writable(field).offer = undefined;
  } else if (active) {
    if (!field.offer) writable(field).offer = new Offer(field);
    field.offer!.update();
  }
}
