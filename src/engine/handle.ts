import type { UseFormReturn } from 'react-hook-form';
import type { DeepPartial } from '../config/field-config.js';
import { setValue } from '../model/edits.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { locate, toPath } from '../model/paths.js';
import type { FieldPath } from '../model/paths.js';
import type { Path } from '../schema/checks.js';
import type { Schema } from '../schema/field-tree.js';
import { isKeyed, memoize, readKey, writeKey } from '../util/objects.js';
import { errorsIn } from './engine.js';
import type { FormStore } from './engine.js';
import { validate } from './validating.js';

type KeyOf<Input> = unknown extends Input
  ? string
  : Input extends object
    ? Extract<keyof Input, string>
    : never;

type ValueAt<Input, Key> = unknown extends Input
  ? unknown
  : Input extends object
    ? Input[Key & keyof Input]
    : never;

/** Reads and drives a form from outside. Wherever a field is named, a string is one key and an array is a path. */
export interface AutoFormHandle<Input = unknown, S extends Schema = Schema> {
  /** The current input, valid or not. */
  getValues(): DeepPartial<Input>;
  getValues<Key extends KeyOf<Input>>(key: Key): DeepPartial<ValueAt<Input, Key>> | undefined;
  getValues(path: Path): unknown;
  setValue<Key extends KeyOf<Input>>(key: Key, value: DeepPartial<ValueAt<Input, Key>> | undefined): void;
  setValue(path: Path, value: unknown): void;
  /** Shows issues from outside, in any shape that the `errors` prop takes. Without any, it clears them. */
  setErrors(errors?: unknown): void;
  /** Checks one field, or the whole form, and shows the result. */
  validate(field?: KeyOf<Input> | Path): Promise<boolean>;
  /** Resolves to whether the input was valid and `onSubmit` took it. */
  submit(): Promise<boolean>;
  /** Goes back to the values last loaded or saved, or loads others. */
  reset(values?: DeepPartial<Input>): void;
  /** Opens whatever hides a field, and focuses it. */
  focus(field: KeyOf<Input> | Path): void;
  /** Takes back the last step: a run of typing, a choice or a list action. */
  undo(): void;
  redo(): void;
  /** The react-hook-form instance. */
  readonly rhf: UseFormReturn;
  /** Exists only as a type, so that `<AutoForm form>` needs no `schema`. */
  readonly '~schema'?: S;
}

const stores = new WeakMap<object, FormStore>();

export function storeOf(handle: object): FormStore {
  const store = stores.get(handle);
  if (!store) throw new TypeError('Formwright: "form" must be the result of useAutoForm().');
  return store;
}

/** A copy of a value with another at a path inside it. */
function withValueAt(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const isList = Array.isArray(whole) || (!isKeyed(whole) && typeof key === 'number');
  const copy = isList ? [...((whole ?? []) as [])] : { ...(isKeyed(whole) && whole) };
  writeKey(copy, key, withValueAt(readKey(whole, key), rest, value));
  return copy;
}

export const handleOf = memoize((store: FormStore): AutoFormHandle => {
  const find = (name: FieldPath): { field: Field; rest: Path } => {
    const found = locate(store.model.root, toPath(name), true);
    const { node, closed, rest } = found.field;
    if (
      found.rest.length &&
      node.kind === 'object' &&
      !closed &&
      !rest &&
      !node.loose &&
      !found.field.value
    ) {
      throw new Error(
        `Formwright: the form has no field ${JSON.stringify(name)}. A string is one key; write a path as an array.`,
      );
    }
    return found;
  };
  const handle = {
    getValues(name: FieldPath = []) {
      const { field, rest } = locate(store.model.root, toPath(name), true);
      return rest.reduce<unknown>(readKey, inputOf(field));
    },
    setValue(name: FieldPath, value: unknown) {
      const { field, rest } = find(name);
      store.change(() => setValue(field, withValueAt(inputOf(field), rest, value)));
    },
    setErrors(errors?: unknown) {
      store.checking.setErrors(errorsIn(errors));
      store.refresh();
    },
    validate: (name?: FieldPath) => validate(store, name === undefined ? name : [find(name).field]),
    submit: () => store.submission.submit(),
    reset: (values?: unknown) => store.reset(isKeyed(values) && 'nativeEvent' in values ? undefined : values),
    focus: (name: FieldPath) => store.page.focus(find(name).field),
    undo: () => void store.change(() => store.history!.travel(true)),
    redo: () => void store.change(() => store.history!.travel(false)),
    get rhf() {
      return store.mirror!.rhf!;
    },
  };
  stores.set(handle, store);
  return handle as AutoFormHandle;
});
