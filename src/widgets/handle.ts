import type { UseFormReturn } from 'react-hook-form';
import type { DeepPartial } from '../config/field-config.js';
import type { Path } from '../schema/checks.js';
import type { Schema } from '../schema/field-tree.js';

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
