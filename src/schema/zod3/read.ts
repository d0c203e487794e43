import { memoize, once } from '../../util/objects.js';
import { tightestOf } from '../bounds.js';
import type { Limit } from '../bounds.js';
import type { Step } from '../checks.js';
import { intersect, sidesOf } from '../intersections.js';
import { checkDefinition, checkPart } from '../mistakes.js';
import { isContainer, plainNode, withResolvedFields } from '../nodes.js';
import type { FieldNode, NodeShape, NumberNode, StringNode } from '../nodes.js';
import { probe } from '../probe.js';
import { choiceOf, enumOf, unionOf } from '../unions.js';
import type { Def, Schema } from './internals.js';
import { effectStep, schemaStep, sizeStep } from './steps.js';

const later = (schema: Schema) => () => readZod3(schema);

const followedBy = (node: FieldNode, step: Step) => ({ ...node, steps: node.steps && [...node.steps, step] });

function constraintsOf(def: Def) {
  const found: Partial<Omit<StringNode, 'kind'> & Omit<NumberNode, 'kind'>> = {};
  const limits: Limit[] = [];
  const checks = def.checks ?? [
    { ...(def.minLength ?? def.minSize), kind: 'min' },
    { ...(def.maxLength ?? def.maxSize), kind: 'max' },
    { ...def.exactLength, kind: 'length' },
  ];
  for (const { kind, value, inclusive, message, precision, local } of checks) {
    const limit = Number(value);
    const exclusive = inclusive === false;
    if (kind === 'int') found.integer = true;
    // Zod 3.23 refuses a time without seconds.
    if (/^(email|url|uuid|date|time|duration)/.test(kind)) {
      Object.assign(found, { format: kind, precision: precision ?? 0, local });
    }
    if (isNaN(limit)) continue;
    if (/min|length/.test(kind)) limits.push({ side: 'min', value: limit, exclusive });
    if (/max|length/.test(kind)) limits.push({ side: 'max', value: limit, exclusive });
    if (kind === 'multipleOf') found.step = limit;
    if (kind === 'min' && limit === 1 && !inclusive) found.requiredMessage = () => message;
  }
  return { ...found, ...tightestOf(limits, found.integer || def.typeName === 'ZodBigInt') };
}

/** Where the input side takes anything, the output side says what to edit. */
function readOutputSide(schema: Schema, output: Schema): NodeShape {
  const shape = { ...readZod3(output), steps: undefined, parse: schemaStep(schema, true) };
  const absent = probe(shape, undefined);
  return { ...shape, optional: !!absent && absent.output !== 'undefined' };
}

function readEffect(schema: Schema, { effect, schema: inner }: Def): NodeShape {
  if (effect.type === 'preprocess')
    return {
      ...readOutputSide(schema, inner),
      prepare: (value) => effectStep(effect.transform, true).run(value, []),
    };
  const node = followedBy(
    readZod3(inner),
    effectStep(effect.refinement ?? effect.transform, !effect.refinement),
  );
  if (inner._def.typeName !== 'ZodAny') return node;

  // `z.custom()` and `z.instanceof()` keep their class to themselves, so it is told by what they accept.
  const accepts = (value: unknown) => !!probe({ ...node, parse: schemaStep(schema) }, value);
  const isFile = accepts(new File([], ''));
  const kind = accepts({}) || isFile === accepts(new Date()) ? 'unknown' : isFile ? 'file' : 'date';
  return { ...node, kind, optional: accepts(undefined) };
}

function plainSides(schema: Schema): Schema[] | undefined {
  const { typeName, description, left, right } = schema._def;
  const isPlain = typeName === 'ZodIntersection' && !description;
  return isPlain ? [checkPart(schema, left), checkPart(schema, right)] : undefined;
}

function readShape(schema: Schema, type: string): NodeShape {
  const def = schema._def;
  const inner = (def.innerType && readZod3(def.innerType))!;
  switch (type) {
    case 'optional':
      // Unlike Zod 4's, it keeps an inner default from applying.
      return { ...inner, optional: true, default: undefined };
    case 'nullable':
      return { ...inner, nullable: true };
    case 'default':
      return { ...inner, optional: true, default: def.defaultValue, prefault: true };
    case 'catch':
      return { ...inner, optional: true, steps: undefined };
    case 'readonly':
      return inner;
    case 'branded':
      return readZod3(def.type);
    case 'lazy':
      return readZod3(checkPart(schema, def.getter()));
    case 'effects':
      return readEffect(schema, def);
    case 'pipeline': {
      const source = readZod3(def.in);
      const shape =
        source.kind === 'unknown'
          ? readOutputSide(schema, def.out)
          : followedBy(source, schemaStep(def.out, true));
      const { description } = def.out._def;
      return { ...shape, meta: { ...(description && { description }), ...shape.meta, ...source.meta } };
    }
    case 'union':
    case 'discriminatedunion':
      return unionOf(def.options.map(readZod3), def.discriminator);
    case 'intersection':
      return intersect(...sidesOf([def.left, def.right], plainSides).map(readZod3));
    case 'object': {
      const extra = def.catchall._def.typeName;
      const closed = extra === 'ZodNever';
      const loose = closed ? def.unknownKeys === 'passthrough' : /Any|Unknown/.test(extra);
      const key = once(() => plainNode({ kind: 'string' }));
      return {
        kind: type,
        fields: once(
          () =>
            new Map(
              Object.entries(def.shape()).map(([name, child]) => [
                name,
                readZod3(checkPart(schema, child, name)),
              ]),
            ),
        ),
        rest: closed || loose ? undefined : plainNode({ kind: 'record', key, item: later(def.catchall) }),
        strict: closed && def.unknownKeys === 'strict',
        loose,
        steps: [],
      };
    }
    case 'record':
    case 'map':
      return { kind: type, key: later(def.keyType), item: later(def.valueType), steps: [] };
    case 'array':
    case 'set':
      return {
        kind: type,
        item: later(def.type ?? def.valueType),
        steps: [sizeStep(schema, type === 'set')],
      };
    case 'tuple': {
      const rest = def.rest ? plainNode({ kind: 'array', item: later(def.rest) }) : undefined;
      return { kind: type, items: once(() => def.items.map(readZod3)), rest, steps: [] };
    }
    case 'enum':
    case 'nativeenum':
      return enumOf(
        type === 'enum' ? Object.fromEntries(def.values.map((one) => [`_${one}`, one])) : def.values,
      );
    case 'literal':
    case 'undefined':
    case 'void':
      return choiceOf([{ value: def.value }]);
    case 'null':
      return choiceOf([{ value: null }]);
    case 'nan':
      return choiceOf([{ value: NaN }]);
    case 'never':
      return choiceOf([]);
    case 'any':
    case 'unknown':
      return { kind: 'unknown', optional: true };
    case 'bigint':
      return { kind: type, integer: true };
    case 'string':
    case 'number':
    case 'boolean':
    case 'date':
      return { kind: type };
  }
  return { kind: 'opaque' };
}

export const readZod3: (schema: Schema) => FieldNode = memoize((schema: Schema) => {
  const { typeName, description } = schema._def;
  const type = typeName.slice(3).toLowerCase();
  checkDefinition(schema, schema._def, type);
  const shape = readShape(schema, type);
  const custom =
    'steps' in shape && (isContainer(shape) || !shape.steps || shape.steps.some((step) => step.custom));
  const parse = schemaStep(schema, custom);
  return withResolvedFields({
    ...shape,
    ...constraintsOf(schema._def),
    schema,
    meta: { ...shape.meta, ...(description && { description }) },
    parse,
    steps: custom ? shape.steps : [parse],
  } as FieldNode);
});
