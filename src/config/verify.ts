import type { Path } from '../schema/checks.js';
import { isObject, isPlainObject, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { isCall } from './calls.js';
import type { Functions } from './calls.js';
import { TEST_OPTIONS, WORDED_OPTIONS } from './dynamic.js';
import type { Call } from './types.js';

const NEEDS_CODE = new Set(['compute', 'follow', 'options', 'upload']);
const TAKES_CALL = new Set<string>([
  ...TEST_OPTIONS,
  ...WORDED_OPTIONS,
  ...NEEDS_CODE,
  'rules',
  'whenRow',
  'all',
  'any',
  'not',
]);
/** Keys that hold a config or a layout entry, or a list of them. */
const HOLDS_CONFIG = new Set(['item', 'key', 'conditional', 'layout', 'config', 'row', 'tabs', 'steps']);
/** Keys that hold configs by name. In a layout, `fields` is a list. */
const HOLDS_TABLE = new Set(['fields', 'items', 'variants', 'formOnly']);
const HOLDS_LIST = new Set(['rules', 'conditional']);

/** A path into the root's `fields` reads as it does in `fieldConfig`. */
export const configError = (path: Path, problem: string) =>
  new TypeError(
    `Formwright: the config at "${path.slice(path[0] === 'fields' ? 1 : 0).join('.')}" ${problem}.`,
  );

/** Throws for what is no list of options, such as a server's whole reply or its own records. */
export function verifyOptions(list: unknown, path: Path): void {
  if (!Array.isArray(list)) throw configError(path, 'gave no list. Give a list, or { options, next }');
  if (list.length && list.every((option) => isPlainObject(option) && !('value' in option)))
    throw configError(path, 'has options without a "value". Write each as { value, label }');
}

const CHOICE_WIDGETS = ['select', 'radio', 'toggleGroup', 'combobox', 'multiSelect', 'checkboxGroup', 'tags'];

/** An app's own widget may take options of any shape. */
const hasOwnWidget = ({ component, inputType = 'select' }: Dictionary): boolean =>
  !!component || !CHOICE_WIDGETS.includes(inputType as string);

/** Every call in a config, however deep. It throws for what could not be run at all. */
function* callsWithin(config: unknown, path: Path): Generator<[Call, Path]> {
  if (!isPlainObject(config) || config.$$typeof) return;
  for (const [key, held] of Object.entries(config)) {
    const at = [...path, key];
    if (held && HOLDS_LIST.has(key) && !Array.isArray(held))
      throw configError(at, 'must be a list. Put it in [ ]');
    const canRun = typeof held === 'function' || (key === 'options' ? isObject(held) : isCall(held));
    if (held && !canRun && NEEDS_CODE.has(key)) {
      const list = key === 'options' ? 'a list, ' : '';
      throw configError(
        at,
        `must be ${list}a function, or a call such as { "call": ${JSON.stringify(typeof held === 'string' ? held : 'name')} }`,
      );
    }
    // Beside `field`, `not` holds a value.
    const takesCall = TAKES_CALL.has(key) && !(key === 'not' && 'field' in config);
    if (!isObject(held) || !(takesCall || HOLDS_CONFIG.has(key) || HOLDS_TABLE.has(key))) continue;
    const isMany = Array.isArray(held) || HOLDS_TABLE.has(key);
    // A list of options is data.
    if (isMany && key === 'options') {
      if (!hasOwnWidget(config)) verifyOptions(held, at);
      continue;
    }
    for (const [name, inner] of isMany ? Object.entries(held) : [[undefined, held] as const]) {
      const where = name === undefined ? at : [...at, name];
      if (takesCall && isCall(inner)) yield [inner, where];
      else yield* callsWithin(inner, where);
    }
  }
}

/** For each config, the functions that it was last found right with. Every row of a list shares one. */
const verified = new WeakMap<object, Functions>();
const NO_FUNCTIONS: Functions = {};

/** Throws for a config that cannot be run, as one that calls an unknown function. `path` is where it stands. */
export function verifyConfig(config: object | undefined, path: () => Path, functions = NO_FUNCTIONS): void {
  if (!config || verified.get(config) === functions) return;
  for (const [{ call: name, with: _, ...others }, at] of callsWithin(config, path())) {
    const [stray] = Object.keys(others);
    if (stray) throw configError(at, `has "${stray}" beside "call". Put arguments in "with"`);
    const found = typeof name === 'string' && Object.hasOwn(functions, name) && functions[name];
    if (typeof found === 'function') continue;
    if (found) throw configError(at, `calls "${name}", which is no function. Correct it in "functions"`);
    const known = Object.keys(functions).join(', ') || 'none';
    throw configError(
      at,
      `calls the unknown function ${JSON.stringify(name)}. Add it to "functions", which has ${known}`,
    );
  }
  verified.set(config, functions);
}

const rightLayouts = new WeakSet<object>();

/** Throws for a layout, or a list inside one, that is no list. */
export function verifyLayout(entries: unknown, path: () => Path): void {
  if (entries == null || rightLayouts.has(entries)) return;
  if (!Array.isArray(entries))
    throw configError(
      path(),
      `is wrong: a layout must be a list, but it is ${JSON.stringify(entries)}. Put it in [ ]`,
    );
  for (const [index, entry] of entries.entries()) {
    for (const key of ['row', 'fields', 'tabs', 'steps'])
      verifyLayout(readKey(entry, key), () => [...path(), index, key]);
  }
  rightLayouts.add(entries);
}
