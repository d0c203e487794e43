// Reads a definition as questions. Members are read on demand, so a recursive schema costs nothing until opened.
import type { Path } from '../../schema/checks.js';
import { humanize } from '../../util/humanize.js';
import { deepEqual, isKeyed, memoize, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { decode, unescapeKey } from '../../util/pointers.js';
import { isCopyOfComparisons } from './comparisons.js';
import { asList, asObject, asText, getIn } from './json.js';

/** Marks a document whose schema stands for a developer's, and is never written. */
export const LOCKED = Symbol('locked');

/** A definition while it is edited. */
export type Doc = Dictionary & { [LOCKED]?: boolean };

export type Step = string | { row: true } | { variant: string };

/** The way from the form to a question: keys, the rows of lists, and variants by their name in config. */
export type Trail = readonly Step[];

export const ROW: Step = { row: true };

/** The form itself, a member of an object, a list's row or a variant. */
export interface Question {
  doc: Doc;
  trail: Trail;
  parent: Question | undefined;
  /** Only a member has one. */
  key: string | undefined;
  /** Its own schema, followed by those that it takes keywords from. */
  parts: readonly Dictionary[];
  /** The keywords of all parts. */
  schema: Dictionary;
  /** Where its own schema can be written. There is no such place in a locked or shared schema. */
  schemaAt: Path | undefined;
  /** Its own schema says all about it, so limits and members can be edited. */
  open: boolean;
  configAt: Path;
  /** Its config, over that in its schema. */
  config: Dictionary;
}

export const idOf = (trail: Trail): string => JSON.stringify(trail);

export const isWithin = (trail: Trail, start: Trail): boolean =>
  start.every((step, index) => deepEqual(step, trail[index]));

/** A path from the root can name it, since no list or variant is on the way. */
export const isPath = (trail: Trail): trail is string[] => trail.every((step) => typeof step === 'string');

/** The name of the variant at which a trail ends, if it ends at one. */
export const variantNameOf = (trail: Trail): string | undefined => asText(readKey(trail.at(-1), 'variant'));

/** The config that a schema carries itself. */
export const configInSchema = (schema: Dictionary): unknown => schema.form ?? schema['x-form'];

/** Where in the schema a `$ref` leads, if it is a pointer. */
export function pathOfRef(ref: unknown): string[] | undefined {
  if (typeof ref !== 'string' || !/^#(\/|$)/.test(ref)) return undefined;
  return decode(ref).split('/').slice(1).map(unescapeKey);
}

/** The one branch beside `null`. */
function nullableBranch(schema: Dictionary): unknown {
  const branches = asList(schema.anyOf ?? schema.oneOf);
  const others = branches.filter((branch) => readKey(branch, 'type') !== 'null');
  return branches.length === 2 && others.length === 1 ? others[0] : undefined;
}

function partsOf(own: unknown, root: unknown): Dictionary[] {
  const parts = new Set([asObject(own)]);
  for (const part of parts) {
    const target = pathOfRef(part.$ref);
    for (const inner of [target && getIn(root, target), nullableBranch(part), ...asList(part.allOf)]) {
      if (isKeyed(inner) && !('if' in inner) && !isCopyOfComparisons(inner)) parts.add(inner);
    }
  }
  return [...parts];
}

const withoutNullable = (part: Dictionary) =>
  nullableBranch(part) ? { ...part, anyOf: undefined, oneOf: undefined } : part;

function merge(parts: readonly Dictionary[]): Dictionary {
  if (parts.length === 1) return parts[0]!;
  const entries = parts.flatMap((part) => Object.entries(withoutNullable(part))).reverse();
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

type Place = Pick<Question, 'doc' | 'trail' | 'parent' | 'key' | 'schemaAt' | 'configAt'>;

function read({ doc, trail, parent, key, schemaAt, configAt }: Place, own: unknown): Question {
  const parts = partsOf(own, doc.schema);
  const schema = merge(parts);
  const inSchema = configInSchema(schema);
  const given = asObject(getIn(doc, configAt));
  const config = isKeyed(inSchema) ? { ...inSchema, ...given } : given;
  const writable = own === false ? undefined : schemaAt;
  const open = !!writable && !parts[0]!.$ref && !nullableBranch(parts[0]!);
  return { doc, trail, parent, key, parts, schema, schemaAt: writable, open, configAt, config };
}

export const rootOf = memoize((doc: Doc): Question => {
  // A generated schema often only points at its main definition.
  const target = readKey(doc.schema, 'properties') ? undefined : pathOfRef(readKey(doc.schema, '$ref'));
  const at = ['schema', ...(target && isKeyed(getIn(doc.schema, target)) ? target : [])];
  const schemaAt = doc[LOCKED] ? undefined : at;
  const place = { doc, trail: [], parent: undefined, key: undefined, schemaAt, configAt: ['rootConfig'] };
  return read(place, getIn(doc, at));
});

function below(parent: Question, step: Step, inSchema: Path, configAt: Path, own: unknown): Question {
  const isOwn = parent.open && getIn(parent.parts[0], inSchema) !== undefined;
  const schemaAt = isOwn ? [...parent.schemaAt!, ...inSchema] : undefined;
  const key = typeof step === 'string' ? step : undefined;
  return read({ doc: parent.doc, trail: [...parent.trail, step], parent, key, schemaAt, configAt }, own);
}

export function memberConfigAt({ doc, parent, configAt }: Question, key: string): Path {
  if (parent) return [...configAt, 'fields', key];
  const inRoot = ['rootConfig', 'fields', key];
  return getIn(doc, inRoot) && !readKey(doc.fieldConfig, key) ? inRoot : ['fieldConfig', key];
}

export function memberOf(holder: Question, key: string): Question | undefined {
  const part = holder.parts.find(({ properties }) => readKey(properties, key) !== undefined);
  if (!part) return undefined;
  return below(holder, key, ['properties', key], memberConfigAt(holder, key), readKey(part.properties, key));
}

export function rowOf(list: Question): Question | undefined {
  const { items } = list.schema;
  return isKeyed(items) ? below(list, ROW, ['items'], [...list.configAt, 'item'], items) : undefined;
}

export const branchKeyword = ({ schema }: Question): string => (schema.oneOf ? 'oneOf' : 'anyOf');

function constantOf(schema: unknown): unknown {
  const listed = asList(readKey(schema, 'enum'));
  return listed.length === 1 ? listed[0] : readKey(schema, 'const');
}

const branchesOf = (union: Question) =>
  asList(union.schema[branchKeyword(union)]).map((branch) => merge(partsOf(branch, union.doc.schema)));

/** The key that has another constant in each variant. The picker stands in for it. */
export function tagOf(union: Question): string | undefined {
  const branches = branchesOf(union);
  return Object.keys(asObject(branches[0]?.properties)).find((key) => {
    const tags = branches.map((branch) => constantOf(readKey(branch.properties, key)));
    return !tags.includes(undefined) && new Set(tags).size === tags.length;
  });
}

/** Only a union of objects has variants to edit. */
export function variantsOf(union: Question): Question[] {
  const branches = branchesOf(union);
  if (union.schema.properties || !branches.every((branch) => branch.properties)) return [];
  const keyword = branchKeyword(union);
  const tag = tagOf(union);
  return branches.map((branch, index) => {
    const variant = String(tag === undefined ? index : constantOf(readKey(branch.properties, tag)));
    const configAt = [...union.configAt, 'variants', variant];
    return below(union, { variant }, [keyword, index], configAt, getIn(union.schema, [keyword, index]));
  });
}

export const isVariant = ({ trail }: Question): boolean => variantNameOf(trail) !== undefined;

export const allKeysOf = ({ parts }: Question): string[] => [
  ...new Set(parts.flatMap(({ properties }) => Object.keys(asObject(properties)))),
];

/** The keys of the members that show as questions. */
export function keysOf(holder: Question): string[] {
  const tag = isVariant(holder) ? tagOf(holder.parent!) : undefined;
  return allKeysOf(holder).filter((key) => key !== tag);
}

export function find(doc: Doc, trail: Trail): Question | undefined {
  let found: Question | undefined = rootOf(doc);
  for (const step of trail) {
    if (!found) return undefined;
    if (typeof step === 'string') found = memberOf(found, step);
    else if ('row' in step) found = rowOf(found);
    else found = variantsOf(found).find((variant) => deepEqual(variant.trail.at(-1), step));
  }
  return found;
}

export type Shape =
  | 'text'
  | 'number'
  | 'boolean'
  | 'choice'
  | 'choices'
  | 'values'
  | 'group'
  | 'rows'
  | 'either'
  | 'any'
  | 'other';

export function typeOf({ schema }: Question): unknown {
  const types = [schema.type].flat().filter((type) => type !== 'null');
  return types.length === 1 ? types[0] : types;
}

const isConstant = (branch: unknown) => readKey(branch, 'const') !== undefined;

export function shapeOf(question: Question): Shape {
  const { schema } = question;
  const type = typeOf(question);
  const branches = asList(schema.oneOf ?? schema.anyOf);
  if (type === 'boolean') return 'boolean';
  if (schema.enum || (branches.length && branches.every(isConstant))) return 'choice';
  if (type === 'string') return 'text';
  if (type === 'number' || type === 'integer') return 'number';
  if (schema.properties) return 'group';
  if (branches.length) return variantsOf(question).length ? 'either' : 'other';
  if (type === 'array') return shapeOfList(question);
  if (type === 'object' && !question.parent) return 'group';
  return type === undefined && !schema.$ref && !schema.allOf ? 'any' : 'other';
}

function shapeOfList(list: Question): Shape {
  const row = rowOf(list);
  // A list of lists may be its own row.
  const shape = !row || typeOf(row) === 'array' ? 'other' : shapeOf(row);
  if (shape === 'group') return 'rows';
  if (shape === 'choice') return 'choices';
  return shape === 'text' || shape === 'number' ? 'values' : 'other';
}

/** The objects that hold the questions inside this one. */
export function holdersOf(question: Question): Question[] {
  const shape = shapeOf(question);
  if (shape === 'either') return variantsOf(question);
  if (shape === 'rows') return [rowOf(question)!];
  const isBlankForm = shape === 'any' && !question.parent;
  return isBlankForm || (shape === 'group' && !question.config.inputType) ? [question] : [];
}

export const membersOf = (holder: Question): Question[] =>
  keysOf(holder).map((key) => memberOf(holder, key)!);

/** It takes keywords from a schema that other questions may use too, and that may lead back to it. */
export const isShared = ({ parts }: Question): boolean => parts.some((part) => part.$ref);

/** Every member, however deep, short of those inside a shared schema. */
export function* questionsIn(question: Question): Generator<Question> {
  const holders = holdersOf(question).filter((holder) => !question.parent || !isShared(holder));
  for (const member of holders.flatMap(membersOf)) {
    yield member;
    if (!isShared(member)) yield* questionsIn(member);
  }
}

/** The label that it was given. */
export const writtenLabel = ({ config, schema }: Question): string | undefined =>
  asText(config.label) ?? asText(schema.title);

export function labelOf(question: Question): string {
  const { key, parent, trail } = question;
  const written = writtenLabel(question);
  if (written || !parent) return written ?? '';
  const name = key ?? variantNameOf(trail);
  return name === undefined ? labelOf(parent) : humanize(name);
}
