// Short type errors for the common mistakes in `fieldConfig`. A config's type cannot refuse a name that is merely
// unknown, since a condition may name a form-only input, and one config may serve several schemas. So these types
// look at the config as it was written, and object only to what cannot have been meant.
import type { ItemOf, Keyed, KeyOf, ValueAt } from './field-config.js';
import type { Config, Tested } from './types.js';

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** Whether two names differ by one letter, or by two that changed places. `line1` is no slip for `line2`. */
type IsSlip<A, B> = A extends B
  ? true
  : [A, B] extends [`${infer HeadA}${infer RestA}`, `${infer HeadB}${infer RestB}`]
    ? HeadA extends HeadB
      ? IsSlip<RestA, RestB>
      : HeadA extends Digit
        ? false
        : RestA extends RestB | B
          ? true
          : RestB extends A
            ? true
            : [RestA, RestB] extends [`${HeadB}${infer TailA}`, `${HeadA}${infer TailB}`]
              ? TailA extends TailB
                ? true
                : false
              : false
    : `${A & string}${B & string}` extends `${infer Last}${infer Beyond}`
      ? [Last, Beyond] extends [Exclude<Last, Digit>, '']
        ? true
        : false
      : false;

type Initial<Name extends string> = Lowercase<Name> extends `${infer Letter}${string}` ? Letter : never;

/** The keys for which an unknown name is a slip. With another initial it is another word, as `same` beside `name`. */
type Meant<Name extends string, Key extends string> = Key extends unknown
  ? [Initial<Name>, IsSlip<Lowercase<Name>, Lowercase<Key>>] extends [Initial<Key>, true]
    ? Key
    : never
  : never;

type AsPath<Name> = Name extends `${infer Key}.${infer Rest}`
  ? `'${Key}', ${AsPath<Rest>}`
  : `'${Name & string}'`;

type AsNested<Name, T> = Name extends `${infer Key}.${infer Rest}`
  ? [ItemOf<ValueAt<Keyed<T>, Key>>] extends [never]
    ? `${Key}: { fields: { ${AsNested<Rest, ValueAt<Keyed<T>, Key>>} } }`
    : `${Key}: { item: { fields: { … } } }`
  : `${Name & string}: …`;

type FormOnlyIn<C> = C extends { formOnly: infer Inputs } ? KeyOf<Inputs> : never;

/** The mistakes of several parts as one object. Without any it is `unknown`, which asks nothing of a config. */
type Gathered<Parts> = [MistakenKey<Parts>] extends [never] ? unknown : Pick<Parts, MistakenKey<Parts>>;

type MistakenKey<Parts> = { [Key in keyof Parts]-?: unknown extends Parts[Key] ? never : Key }[keyof Parts];

/** What `field` has to be instead. */
type NameMistake<Name, Sibling extends string> = [Name] extends [string]
  ? string extends Name | Sibling
    ? unknown
    : [Name] extends [Sibling]
      ? unknown
      : [Name] extends [`${string}.${string}`]
        ? `Write a path from the root: [${AsPath<Name>}]`
        : [Meant<Name, Sibling>] extends [never]
          ? unknown
          : Meant<Name, Sibling>
  : unknown;

type TestMistakes<C, Sibling extends string> = [C] extends [{ field: infer Name }]
  ? Gathered<{ field: NameMistake<Name, Sibling> }>
  : [C] extends [{ not: infer Inner }]
    ? Gathered<{ not: TestMistakes<Inner, Sibling> }>
    : [C] extends [{ all: readonly (infer Part)[] } | { any: readonly (infer Part)[] }]
      ? [MistakenTest<Part, Sibling>] extends [never]
        ? unknown
        : { [Key in keyof C]: readonly { field?: RightName<Part, Sibling> }[] }
      : unknown;

type MistakenTest<Part, Sibling extends string> = Part extends { field: infer Name extends string }
  ? unknown extends NameMistake<Name, Sibling>
    ? never
    : Name
  : never;

type RightName<Part, Sibling extends string> = Part extends { field: infer Name }
  ? unknown extends NameMistake<Name, Sibling>
    ? Name
    : NameMistake<Name, Sibling>
  : never;

type OptionMistakes<C, Key extends keyof C, T, Sibling extends string> = Key extends Tested
  ? TestMistakes<C[Key], Sibling>
  : Key extends 'item'
    ? FieldMistakes<C[Key], ItemOf<T>, string>
    : Key extends 'fields'
      ? [Keyed<T>, ItemOf<T>] extends [never, object]
        ? 'Put the fields of a row in item: { fields: … }'
        : MemberMistakes<C[Key], T, FormOnlyIn<C>>
      : Key extends keyof Config | 'component' | 'uiComponents'
        ? unknown
        : [Extract<keyof C, 'inputType' | 'component'>] extends [never]
          ? UnknownOption<Key & string, T>
          : unknown;

/** For a field that names no widget, which might have options of its own. */
type UnknownOption<Name extends string, T> =
  Name extends KeyOf<Keyed<T>>
    ? `Put it in fields: { ${Name}: … }`
    : [Meant<Name, keyof Config>] extends [never]
      ? unknown
      : { error: `No such option. Did you mean '${Meant<Name, keyof Config>}'?` };

type FieldMistakes<C, T, Sibling extends string> = unknown extends T
  ? unknown
  : Gathered<{ [Key in keyof C]: OptionMistakes<C, Key, NonNullable<T>, Sibling> }>;

type KeyMistake<Name, T, Unused extends string> = Name extends `${infer Key}.${string}`
  ? Key extends KeyOf<Keyed<T>>
    ? `Nest it: ${AsNested<Name, T>}`
    : unknown
  : [Meant<Name & string, Unused>] extends [never]
    ? unknown
    : `No such field. Did you mean '${Meant<Name & string, Unused>}'?`;

type MemberMistakes<C, T, FormOnly extends string> = string extends keyof C | KeyOf<Keyed<T>>
  ? unknown
  : Gathered<{
      [Key in keyof C]: Key extends KeyOf<Keyed<T>>
        ? FieldMistakes<C[Key], ValueAt<Keyed<T>, Key>, KeyOf<Keyed<T>> | FormOnly>
        : KeyMistake<Key, T, Exclude<KeyOf<Keyed<T>>, keyof C>>;
    }>;

/** `Then`, but `Written` is inferred from whatever is given for it. */
type Inferring<Written, Input, Then> = [Input] extends [never] ? Written | undefined : Then;

/** `Then`, unless `Input` is a type parameter, as in a generic wrapper. There, nothing would be assignable to it. */
type OnceKnown<Input, Then> = { [open: string]: unknown; known: Then }[[Input] extends [unknown]
  ? 'known'
  : string];

/** Joined to a form's props, it infers the config as it was written, and asks for each mistake's remedy in its place. */
export interface ConfigMistakes<Input, Fields, Root> {
  fieldConfig?: Inferring<
    Fields,
    Input,
    OnceKnown<Input, unknown extends Input ? unknown : MemberMistakes<Fields, Input, FormOnlyIn<Root>>>
  >;
  rootConfig?: Inferring<Root, Input, unknown>;
}
