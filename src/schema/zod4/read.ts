import { globalRegistry } from 'zod/v4/core';
import { memoize, once } from '../../util/objects.js';
import { intersect, sidesOf } from '../intersections.js';
import { mergeMeta, typelessMeta } from '../meta.js';
import { checkDefinition, checkPart } from '../mistakes.js';
import { isContainer, plainNode, withResolvedFields } from '../nodes.js';
import type { FieldMeta, FieldNode, NodeShape } from '../nodes.js';
import { probe } from '../probe.js';
import { choiceOf, enumOf, unionOf } from '../unions.js';
import { constraintsOf } from './constraints.js';
import { checksOf } from './internals.js';
import type { Def, Schema } from './internals.js';
import { checkStep, isCustomCheck, SchemaStep, transformStep } from './steps.js';

const later = (schema: Schema) => () => readZod4(schema);

function readObject(schema: Schema): NodeShape {
  const { def } = schema._zod;
  const { catchall } = def;
  const extra = catchall?._zod.def.type;
  const strict = extra === 'never';
  const loose = extra === 'unknown' || extra === 'any';
  const key = once(() => plainNode({ kind: 'string' }));
  return {
    kind: 'object',
    fields: once(
      () =>
        new Map(
          Object.entries(def.shape).map(([name, child]) => [name, readZod4(checkPart(schema, child, name))]),
        ),
    ),
    rest:
      catchall && !strict && !loose ? plainNode({ kind: 'record', key, item: later(catchall) }) : undefined,
    strict,
    loose,
    steps: [],
  };
}

function readRecord(def: Def): NodeShape {
  const keys = def.keyType._zod.values;
  const loose = def.mode === 'loose';
  if (keys && !def.partial) {
    const fields = once(() => new Map([...keys].map((key) => [String(key), readZod4(def.valueType)])));
    return { kind: 'object', fields, strict: !loose, loose, steps: [] };
  }
  // A loose record leaves unmatched keys unchecked, which only the whole schema can tell.
  return {
    kind: 'record',
    key: later(def.keyType),
    item: later(def.valueType),
    steps: loose ? undefined : [],
  };
}

function readPipe(schema: Schema): NodeShape {
  const { def } = schema._zod;
  const source = readZod4(def.in);
  const next = def.out._zod.def;
  const transforms = next.type === 'transform';

  // Where the input side takes anything, as with `preprocess`, the output side says what to edit.
  if (source.kind === 'unknown' && !transforms && !def.transform) {
    const shape = { ...readZod4(def.out), steps: undefined, parse: new SchemaStep(schema, true) };
    const prepare = def.in._zod.def.transform;
    const absent = probe(shape, undefined);
    const meta = mergeMeta(shape.meta, source.meta);
    // An object leaves out an absent key that may stay absent on both sides, and the default with it.
    const skipsDefault = schema._zod.optout === 'optional' && def.out._zod.optin === 'defaulted';
    return {
      ...shape,
      meta,
      prepare: prepare && ((value) => transformStep(prepare).run(value, [])),
      default: skipsDefault ? undefined : shape.default,
      optional: !!absent && absent.output !== 'undefined',
    };
  }

  const steps = source.steps && [...source.steps];
  if (def.transform) steps?.push(transformStep(def.transform));
  if (!transforms) steps?.push(new SchemaStep(def.out, true));
  else
    steps?.push(
      transformStep(next.transform!),
      ...checksOf(def.out).map((one) => checkStep(one, def.out, false)),
    );
  const sameValue = !def.transform && next.type === source.kind && !source.steps?.some((step) => step.custom);
  // Not read as a node, since the output side may lead back to this schema.
  const after = metaOf(def.out);
  const meta = mergeMeta(sameValue ? after : typelessMeta(after), source.meta);
  return { ...(sameValue && constraintsOf(def.out)), ...source, meta, steps };
}

/** Whether an absent value gets through `.optional()` to a default further in. Versions of Zod differ on it. */
function reachesDefault(optional: Schema, inner: FieldNode): boolean {
  const { def, optin } = optional._zod.def.innerType._zod;
  if (!inner.default || optin === 'defaulted' || def.type === 'default') return true;
  const payload = { value: undefined, issues: [] };
  try {
    const result = optional._zod.parse(payload, {});
    return result instanceof Promise || result.value !== undefined;
  } catch {
    return true;
  }
}

function plainSides(schema: Schema): Schema[] | undefined {
  const { def } = schema._zod;
  const isPlain = def.type === 'intersection' && !def.checks?.length && !Object.keys(metaOf(schema)).length;
  return isPlain ? [checkPart(schema, def.left), checkPart(schema, def.right)] : undefined;
}

/** Reads a schema that gets its control and its validation from others. */
function readComposite(schema: Schema): NodeShape | undefined {
  const { def, traits } = schema._zod;
  const inner = def.innerType && readZod4(def.innerType);
  switch (def.type) {
    case 'optional':
      return {
        ...inner,
        optional: true,
        default: reachesDefault(schema, inner) ? inner.default : undefined,
        blankKey: traits.has('$ZodExactOptional') ? 'omit' : undefined,
      };
    case 'nullable':
      return { ...inner, nullable: true };
    case 'default':
    case 'prefault':
      return { ...inner, optional: true, default: () => def.defaultValue, prefault: def.type === 'prefault' };
    case 'nonoptional':
      return { ...inner, optional: !!inner.default };
    case 'catch':
      return { ...inner, optional: true, steps: undefined };
    case 'success':
      return { ...inner, steps: undefined };
    case 'readonly':
      return inner;
    case 'lazy':
      return readZod4(checkPart(schema, schema._zod.innerType));
    case 'pipe':
      return readPipe(schema);
    case 'union':
      return unionOf(def.options.map(readZod4), def.discriminator);
    case 'intersection':
      return intersect(...sidesOf([def.left, def.right], plainSides).map(readZod4));
    case 'object':
      return readObject(schema);
    case 'record':
      return readRecord(def);
    case 'map':
      return { kind: 'map', key: later(def.keyType), item: later(def.valueType), steps: [] };
    case 'array':
    case 'set':
      return { kind: def.type, item: later(def.element ?? def.valueType), steps: [] };
    case 'tuple': {
      const rest = def.rest ? plainNode({ kind: 'array', item: later(def.rest) }) : undefined;
      return { kind: 'tuple', items: once(() => def.items.map(readZod4)), rest, steps: [] };
    }
  }
  return undefined;
}

// Code that does nothing else, such as Zod's own `(data) => data instanceof cls`, is safe to try out.
const INSTANCE_TEST = /^\W*(\w+)\W+\1 instanceof \w+$/;

/** The class that a custom schema asks for. Zod notes it only on the schema that `z.instanceof()` returned. */
function classOf({ _zod: { def, bag, parent } }: Schema): { name: string } | undefined {
  if (parent) return classOf(parent);
  if (bag.Class || !INSTANCE_TEST.test(String(def.fn)) || def.fn!({})) return bag.Class;
  return def.fn!(new Date()) ? Date : def.fn!(new File([], '')) ? File : undefined;
}

function readLeaf(schema: Schema): NodeShape {
  const { def } = schema._zod;
  switch (def.type) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'date':
    case 'file':
      return { kind: def.type };
    case 'template_literal':
      return { kind: 'string' };
    case 'bigint':
      return { kind: 'bigint', integer: true };
    case 'enum':
      return enumOf(def.entries);
    case 'literal':
      return choiceOf(def.values.map((value) => ({ value })));
    case 'null':
      return choiceOf([{ value: null }]);
    case 'nan':
      return choiceOf([{ value: NaN }]);
    case 'undefined':
    case 'void':
      return choiceOf([{ value: undefined }]);
    case 'never':
      return choiceOf([]);
    case 'any':
    case 'unknown':
    case 'transform':
      return { kind: 'unknown', optional: true };
    case 'custom': {
      const className = classOf(schema)?.name;
      if (className === 'Date') return { kind: 'date' };
      if (className === 'File' || className === 'Blob') return { kind: 'file' };
      return { kind: className ? 'opaque' : 'unknown' };
    }
  }
  return { kind: 'opaque' };
}

function metaOf(schema: Schema, inner?: FieldMeta): FieldMeta {
  const { def, parent } = schema._zod;
  // A schema's own method reaches its own registry, which an older second copy of Zod does not share.
  const own = schema.meta?.() ?? (globalRegistry.get(schema as never) as FieldMeta | undefined);
  inner ??= def.innerType && metaOf(def.innerType);
  inner ??= def.in && mergeMeta(typelessMeta(metaOf(def.out)), metaOf(def.in));
  // To Zod, a second `.meta({ form })` replaces the first one's whole `form`.
  return own ? mergeMeta(own.form && parent ? metaOf(parent, inner) : inner, own) : (inner ?? {});
}

export const readZod4: (schema: Schema) => FieldNode = memoize((schema: Schema) => {
  const { def } = schema._zod;
  // `z.union(a, b)` takes `b` for its options, and with them its type.
  checkDefinition(schema, def, schema._zod.traits.has('$ZodUnion') ? 'union' : def.type);
  const composite = readComposite(schema);
  const shape = composite ?? readLeaf(schema);
  const checks = checksOf(schema);
  const container = isContainer(shape);
  const refined = checks.some(isCustomCheck) || def.type === 'transform' || def.type === 'promise';
  const plainInside = !composite || (!container && shape.steps?.every((step) => !step.custom));
  const parse = new SchemaStep(schema, refined || !plainInside);

  const before = composite ? shape.steps : [new SchemaStep(schema, def.type === 'transform', 'parse')];
  const staged = () => before && [...before, ...checks.map((check) => checkStep(check, schema, container))];
  const node = {
    ...shape,
    ...constraintsOf(schema),
    schema,
    meta: metaOf(schema, shape.meta),
    parse,
    steps: parse.custom ? staged() : [parse],
  } as FieldNode;
  if (def.type === 'custom' && node.kind === 'unknown') node.optional = !!probe(node, undefined);
  if (node.optional && node.blankKey !== 'omit') node.blankKey = schema._zod.optin ? undefined : 'keep';
  return withResolvedFields(node);
});
