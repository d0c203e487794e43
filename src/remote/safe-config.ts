import { isPlainAttribute } from '../config/attributes.js';
import { isCall } from '../config/calls.js';
import { isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';

/** Gives what may pass of a value, or nothing. `drop` hears of each part that may not. */
type Sieve = (value: unknown, path: string, drop: (path: string) => void) => unknown;

const only =
  (test: (value: unknown) => boolean): Sieve =>
  (value) =>
    test(value) ? value : undefined;

const either =
  (...sieves: Sieve[]): Sieve =>
  (value, path, drop) =>
    sieves.reduce<unknown>(
      (kept, sieve) => (kept === undefined ? sieve(value, path, drop) : kept),
      undefined,
    );

const sift = (sieve: Sieve | undefined, ...[value, path, drop]: Parameters<Sieve>) => {
  const kept = sieve?.(value, path, drop);
  // Servers often write `null` for what is not set.
  if (kept === undefined && value != null) drop(path);
  return kept;
};

const listOf =
  (item: Sieve): Sieve =>
  (value, path, drop) =>
    Array.isArray(value)
      ? value
          .map((one, index) => sift(item, one, `${path}/${index}`, drop))
          .filter((one) => one !== undefined)
      : undefined;

/** `Object.fromEntries` writes even `__proto__` as data. */
const keyed =
  (sieveFor: (key: string) => Sieve | undefined): Sieve =>
  (value, path, drop) =>
    isKeyed(value)
      ? Object.fromEntries(
          Object.entries(value)
            .map(([key, one]) => [key, sift(sieveFor(key), one, `${path}/${key}`, drop)] as const)
            .filter(([, one]) => one !== undefined),
        )
      : undefined;

/** An object with these keys. One entry may list several, with spaces between them. */
function shape(table: Record<string, Sieve>): Sieve {
  const byKey = Object.entries(table).flatMap(([keys, sieve]) =>
    keys.split(' ').map((key) => [key, sieve] as const),
  );
  const sieves = new Map(byKey);
  return keyed((key) => sieves.get(key));
}

const having =
  (keys: string, sieve: Sieve): Sieve =>
  (value, path, drop) => {
    const kept = sieve(value, path, drop);
    return keys.split(' ').some((key) => readKey(kept, key) !== undefined) ? kept : undefined;
  };

const matching = (pattern: RegExp) => only((value) => typeof value === 'string' && pattern.test(value));
const text = only((value) => typeof value === 'string');
const flag = only((value) => typeof value === 'boolean');
const number = only(Number.isFinite);
// Each of these sizes something that is drawn.
const count = only((value) => typeof value === 'number' && value >= 0 && value <= 1000);
const words = either(text, number);
const plain = either(words, flag);
/** A value that is compared or submitted, and never drawn as markup. */
const data: Sieve = (value) => value;
const classes = matching(/^[\w\s:/.%!@[\]-]*$/);
const widget = only((value) => typeof value === 'string' && !(value in Object.prototype));
const name = either(text, listOf(words));

// The form refuses a name that the app has not registered, and a stray key beside it.
const call = only(isCall);
const orCall = (sieve: Sieve) => either(call, sieve);

const test: Sieve = either(flag, (...given) => condition(...given));
const condition: Sieve = (value, path, drop) => {
  if (isCall(value)) return value;
  const tests = listOf(condition);
  const kept = isKeyed(value) && 'field' in value ? comparison : shape({ 'all any': tests, not: condition });
  return having('field all any not', kept)(value, path, drop);
};
const comparison = shape({
  'field to': name,
  compare: text,
  'is not contains': data,
  in: listOf(data),
  'min max': number,
});

const option = shape({ 'value payload': data, 'label description group content': text, disabled: flag });
const options = listOf(either(words, option));
const counter = either(flag, text, shape({ 'unit text': text, max: number }));

// Other `data-` attributes are left out, since page scripts such as htmx run what they hold.
const isSafeAttribute = (key: string) => isPlainAttribute(key) || key === 'data-testid';

/** Sieves for a field's config and for a layout. `extra` names options of the app's own widgets. */
function sievesFor(extra: readonly string[]): Record<'config' | 'configs' | 'layout', Sieve> {
  const config: Sieve = (...given) => configShape(...given);
  const layout: Sieve = listOf((...given) => entry(...given));
  const configs = keyed(() => config);
  const entryShape = shape({
    'field each': name,
    'formOnly id title group': text,
    'content description': words,
    'collapsible collapsed review hideBlanks resettable': flag,
    'when whenRow': test,
    'row fields tabs steps': layout,
    span: count,
    config,
  });
  const entry = either(name, having('field formOnly content title group row tabs steps', entryShape));
  const configShape = shape({
    ...Object.fromEntries(extra.map((key) => [key, data])),
    'label description help hint prefix suffix': orCall(words),
    'placeholder addLabel removeLabel': orCall(text),
    'compute follow upload': call,
    'markdown omitDefault total': flag,
    width: either(count, matching(/^\d+(\.\d+)?(px|r?em|ch|%)$/)),
    'progress resettable addByVariant searchDescriptions': flag,
    'autoComplete submitLabel itemName display currency unit language': text,
    'hideLabel autoFocus indent sensitive showSuccess draggable toggle hideSubmit creatable copy': flag,
    'rows columns initialRows pageSize max round checkDelay': count,
    'when required hidden disabled readOnly': test,
    inputType: widget,
    className: orCall(classes),
    classNames: shape({ 'label control description help error submit': classes }),
    inputProps: keyed((key) => (key === 'className' ? classes : isSafeAttribute(key) ? plain : undefined)),
    'emptyValue initialValue': data,
    review: only((value) => value === false),
    maxSize: number,
    confirmRemove: either(flag, text),
    accept: either(text, listOf(text)),
    'summary units': listOf(text),
    errorMessages: either(
      text,
      keyed(() => text),
    ),
    counter: either(counter, listOf(counter)),
    searchable: either(flag, shape({ placeholder: text, keys: listOf(text) })),
    presets: listOf(having('label', shape({ 'label unit': text, 'start end': words }))),
    actions: orCall(shape({ 'add insert duplicate remove move': flag })),
    options: either(
      call,
      options,
      having('field', shape({ field: name, cases: keyed(() => options), otherwise: options })),
    ),
    palette: options,
    rules: listOf(orCall(having('when', shape({ when: condition, 'error warning': text })))),
    conditional: listOf(having('when', config)),
    // These two describe a form-only input.
    type: matching(/^(boolean|string|number)$/),
    default: plain,
    'item key': config,
    'fields variants formOnly': configs,
    items: (value, path, drop) =>
      configs(Array.isArray(value) ? Object.fromEntries(value.entries()) : value, path, drop),
    layout,
  });
  return { config, configs, layout };
}

/** Lets through only the options that are known to be plain data, each with the type that it should have. */
export class ConfigSieve {
  /** Where something was left out. */
  readonly dropped = new Set<string>();
  private sieves;

  constructor(extra: readonly string[] = []) {
    this.sieves = sievesFor(extra);
  }

  pass(kind: 'config' | 'configs' | 'layout', value: unknown, path: string): Dictionary | undefined {
    return sift(this.sieves[kind], value, path, (where) => this.dropped.add(where)) as Dictionary | undefined;
  }
}
