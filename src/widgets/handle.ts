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

/** Stands for what a path leads to where there is no such field. */
type Missing = { '~missing': true };

type Inside<T, Key> = unknown extends T
  ? unknown
  : T extends ReadonlyMap<unknown, infer Item>
    ? Item
    : T extends ReadonlySet<infer Item>
      ? Key extends number
        ? Item
        : never
      : T extends object
        ? Key extends keyof T
          ? T[Key]
          : string extends Key
            ? unknown
            : never
        : never;

/** The input at a key or a path. A path whose length is not known may lead to anything. */
type At<T, Name> = [T] extends [never]
  ? Missing
  : Name extends string
    ? At<T, [Name]>
    : Name extends readonly []
      ? T
      : Name extends readonly [infer Key, ...infer Rest]
        ? At<Inside<T, Key>, Rest>
        : unknown;

/** What a row of a list, a set, a map or a record holds. */
type ItemOf<List> = unknown extends List
  ? unknown
  : List extends ReadonlyMap<unknown, infer Item> | ReadonlySet<infer Item> | readonly (infer Item)[]
    ? Item
    : string extends keyof List
      ? List[string & keyof List]
      : never;

// Each of these adds nothing to a name that is right, and says what is wrong with any other.
type IsField<Input, Name> = 0 extends 1 & At<Input, Name>
  ? unknown
  : [At<Input, Name>] extends [Missing]
    ? { error: 'There is no such field' }
    : unknown;
type IsList<Input, Name> = [ItemOf<At<Input, Name>>] extends [never] ? { error: 'This is no list' } : unknown;
type IsRow<Input, Name> = IsField<Input, Name> &
  (Name extends readonly [...infer List, unknown] ? IsList<Input, List> : unknown);

/** Reads and drives a form from outside. Wherever a field is named, a string is one key and an array is a path. */
export interface AutoFormHandle<Input = unknown, S extends Schema = Schema> {
  /** The current input, valid or not. */
  getValues(): DeepPartial<Input>;
  getValues<Key extends KeyOf<Input>>(key: Key): DeepPartial<ValueAt<Input, Key>> | undefined;
  getValues(path: Path): unknown;
  /** Sets one field's input. */
  setValue<Key extends KeyOf<Input>>(key: Key, value: DeepPartial<ValueAt<Input, Key>> | undefined): void;
  setValue(path: Path, value: unknown): void;
  /**
   * Reads text in the form's locale: a number, a date, an option's label, yes or no, or a list of tags or options.
   * Text that is no value stays, with its error.
   */
  setText<const Name extends string | Path>(field: Name & IsField<Input, Name>, text: string): void;
  /** Adds a row at `index`, or else at the end. Without a value it starts as one from the Add button does. */
  insertRow<const Name extends string | Path>(
    list: Name & IsList<Input, Name>,
    index?: number,
    value?: NoInfer<DeepPartial<ItemOf<At<Input, Name>>>>,
  ): void;
  /** Removes the row at a path, such as `['lines', 2]`. */
  removeRow<const Name extends Path>(row: Name & IsRow<Input, Name>): void;
  /** Moves the row at a path, so that it ends up at `index`. */
  moveRow<const Name extends Path>(row: Name & IsRow<Input, Name>, index: number): void;
  /** Makes the edits in `work` one change and one undo step. If it throws, none of them is made. */
  transact<Result>(work: () => Result): Result;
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
  /** Makes the last step that was undone again. */
  redo(): void;
  /** The react-hook-form instance. */
  readonly rhf: UseFormReturn;
  /** Exists only as a type, so that `<AutoForm form>` needs no `schema`. */
  readonly '~schema'?: S;
}
