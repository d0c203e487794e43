import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { decode, keysIn } from '../../util/pointers.js';
import { allowBlank } from './blank-keys.js';
import { describeWith, FOREIGN_TYPES } from './types.js';
import type { Vendor } from './types.js';

// Effect describes a schema's JSON encoding, but validates the real value: a date is described as text, and an
// absent key as null. So its syntax tree gives the shape, and its JSON Schema the details of text and numbers.

interface Annotated {
  annotations?: Dictionary & { representation?: { id: string; payload?: Dictionary | null } };
  /** A group of checks holds further ones. */
  checks?: readonly Annotated[];
}

/** The part of Effect's `SchemaAST` that is read here. */
interface Ast extends Annotated {
  _tag: string;
  encoding?: readonly { to: Ast }[];
  context?: { isOptional: boolean };
  propertySignatures: readonly { name: PropertyKey; type: Ast }[];
  indexSignatures: readonly { type: Ast }[];
  elements: readonly Ast[];
  rest: readonly Ast[];
  types: readonly Ast[];
  literal: unknown;
  thunk(): Ast;
}

const ANNOTATIONS = ['title', 'description', 'examples', 'readOnly', 'writeOnly', 'form'];

/** The checks whose limit the JSON Schema loosens or lacks, and the key of that limit. */
const LIMITS: Record<string, Record<string, string> | undefined> = {
  isMinLength: { minLength: 'minLength' },
  isMaxLength: { maxLength: 'maxLength' },
  isBetweenLength: { minLength: 'minimum', maxLength: 'maximum' },
  isGreaterThan: { exclusiveMinimum: 'exclusiveMinimum' },
  isGreaterThanOrEqualTo: { minimum: 'minimum' },
  isLessThan: { exclusiveMaximum: 'exclusiveMaximum' },
  isLessThanOrEqualTo: { maximum: 'maximum' },
};

/** What text is like that is decoded into one of Effect's types. */
const DECODED_TEXT = {
  Date: { format: 'date-time' },
  DateTimeUtc: { format: 'date-time' },
  URL: { format: 'uri' },
  Redacted: { format: 'password', writeOnly: true },
};

const nameOf = ({ annotations }: Annotated) => annotations?.representation?.id.split('/').pop() ?? '';

const withChecks = (node: Annotated): Annotated[] => [node, ...(node.checks ?? []).flatMap(withChecks)];

function inputSide(ast: Ast): Ast {
  const link = ast.encoding?.at(-1);
  if (link) return inputSide(link.to);
  return ast._tag === 'Suspend' ? inputSide(ast.thunk()) : ast;
}

const isOptional = (ast: Ast): boolean => {
  const link = ast.encoding?.at(-1);
  return link ? isOptional(link.to) : !!ast.context?.isOptional;
};

function takesUndefined(ast: Ast): boolean {
  const { _tag: tag, types } = inputSide(ast);
  return tag === 'Undefined' || tag === 'Void' || (tag === 'Union' && types.some(takesUndefined));
}

function membersOf(ast: Ast): Ast[] {
  const input = inputSide(ast);
  if (input._tag === 'Undefined' || input._tag === 'Void') return [];
  return input._tag === 'Union' ? input.types.flatMap(membersOf) : [ast];
}

function annotationsOf(ast: Ast): Dictionary {
  const all = [inputSide(ast), ast]
    .flatMap(withChecks)
    .flatMap(({ annotations = {} }) => Object.entries(annotations));
  return Object.fromEntries(all.filter(([key]) => ANNOTATIONS.includes(key)));
}

function limitsOf(ast: Ast): Dictionary {
  const limits: Dictionary = {};
  for (const check of withChecks(ast)) {
    for (const [keyword, key] of Object.entries(LIMITS[nameOf(check)] ?? {})) {
      const limit = check.annotations!.representation!.payload?.[key];
      if (typeof limit === 'number') limits[keyword] = limit;
      // The form words a blank by the check that refuses empty text.
      const { message } = check.annotations!;
      if (keyword === 'minLength' && typeof message === 'string')
        limits.errorMessage = { minLength: message };
    }
  }
  return limits;
}

/** The JSON type in which Effect encodes a node, for those that have details to look up. */
function encodedType(ast: Ast): string | undefined {
  if (ast._tag === 'Declaration') return nameOf(ast) === 'File' ? 'object' : 'string';
  const types = { String: 'string', TemplateLiteral: 'string', BigInt: 'string', Number: 'number' };
  return readKey({ ...types, Objects: 'object', Arrays: 'array' }, ast._tag) as string | undefined;
}

class Describer {
  /** A recursive schema leads back to the same description. */
  private described = new Map<Ast, Dictionary>();

  constructor(private document: Dictionary) {}

  /** `encoded` is Effect's own description of the node, if it was found. */
  describe(ast: Ast, encoded: unknown): Dictionary {
    const known = this.described.get(ast);
    if (known) return known;
    const description: Dictionary = {};
    this.described.set(ast, description);
    const branches = this.branchesOf(encoded);
    const members = membersOf(ast).map((member) => {
      const type = encodedType(inputSide(member));
      const index = branches.findIndex(
        (one) => !one.enum && String(one.type).replace('integer', 'number') === type,
      );
      const [own = {}] = index < 0 ? [] : branches.splice(index, 1);
      return { ...this.shapeOf(member, own), ...annotationsOf(member) };
    });
    const shape = members.length > 1 ? { anyOf: members } : members[0];
    return Object.assign(description, shape, annotationsOf(ast));
  }

  private branchesOf(encoded: unknown): Dictionary[] {
    if (!isKeyed(encoded)) return [];
    if (typeof encoded.$ref === 'string') {
      const keys = keysIn(decode(encoded.$ref));
      return this.branchesOf(keys.reduce<unknown>(readKey, this.document));
    }
    const branches = encoded.anyOf ?? encoded.oneOf;
    return Array.isArray(branches) ? branches.flatMap((branch) => this.branchesOf(branch)) : [encoded];
  }

  private shapeOf(member: Ast, encoded: Dictionary): Dictionary {
    const ast = inputSide(member);
    switch (ast._tag) {
      case 'String':
      case 'TemplateLiteral': {
        const decoded = readKey(DECODED_TEXT, nameOf(member)) as Dictionary | undefined;
        return { ...encoded, type: 'string', ...decoded, ...limitsOf(ast) };
      }
      case 'Number': {
        const isInteger = withChecks(ast).some((check) => nameOf(check) === 'isInt');
        // An integer's range is no limit to show.
        const limits = Object.entries(encoded).filter(
          ([, limit]) => Math.abs(Number(limit)) !== Number.MAX_SAFE_INTEGER,
        );
        return { ...Object.fromEntries(limits), type: isInteger ? 'integer' : 'number', ...limitsOf(ast) };
      }
      case 'Boolean':
      case 'Null':
        return { type: ast._tag.toLowerCase() };
      case 'Literal':
        return { const: ast.literal };
      case 'Enum': {
        const entries = readKey(ast, 'enums') as [name: string, value: unknown][];
        return { enum: entries.map(([, value]) => value), enumNames: entries.map(([name]) => name) };
      }
      case 'Objects':
        return this.objectOf(ast, encoded);
      case 'Arrays':
        return this.arrayOf(ast, encoded);
    }
    return FOREIGN_TYPES[ast._tag === 'BigInt' ? ast._tag : nameOf(ast)] ?? {};
  }

  private objectOf(
    { propertySignatures: members, indexSignatures: [rest] }: Ast,
    encoded: Dictionary,
  ): Dictionary {
    const properties = members.map(({ name, type }) => [
      name,
      this.describe(type, readKey(encoded.properties, String(name))),
    ]);
    const object = {
      type: 'object',
      properties: rest && !members.length ? undefined : Object.fromEntries(properties),
      required: members.filter(({ type }) => !isOptional(type)).map(({ name }) => String(name)),
      additionalProperties: rest && this.describe(rest.type, encoded.additionalProperties),
    };
    for (const { name, type } of members) if (takesUndefined(type)) allowBlank(object, String(name));
    return object;
  }

  private arrayOf({ elements, rest: [item] }: Ast, encoded: Dictionary): Dictionary {
    const prefixItems = elements.map((one, index) => this.describe(one, readKey(encoded.prefixItems, index)));
    // A list that must not be empty is written as one item and then any number.
    const isList = elements.length <= 1 && elements.every((one) => one === item);
    return {
      ...encoded,
      type: 'array',
      prefixItems: isList ? undefined : prefixItems,
      items: item ? this.describe(item, encoded.items) : false,
    };
  }
}

export const effect: Vendor = {
  describe(schema) {
    const document = describeWith(schema);
    const { ast } = schema as { ast?: Ast };
    return ast ? new Describer(document).describe(ast, document) : document;
  },
  stock: /^(Expected |Missing key|Unexpected key)/,
  translate: ({ message }) =>
    message.startsWith('Expected a string matching')
      ? { code: 'invalid_format', format: 'regex' }
      : undefined,
  remedy: 'Pass Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema))',
};
