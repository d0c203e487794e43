import { zodToJsonSchema } from 'zod-to-json-schema';
import { toJSONSchema as zod4ToJsonSchema } from 'zod/v4/core';
import { isJson, toJson } from '../model/json.js';
import type { Path } from '../schema/checks.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { Schema } from '../schema/field-tree.js';
import type { FieldNode, NodeShape } from '../schema/nodes.js';
import type { Def } from '../schema/zod3/internals.js';
import { namedOptionsOf, traitsOfZod3 } from '../schema/zod3/traits.js';
import { traitsOfZod4 } from '../schema/zod4/traits.js';
import { warnOnce } from '../util/development.js';
import { deepEqual, isDate, isOneOf, isPlainObject } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { pointerTo } from '../util/pointers.js';
import { originOf } from './from-json-schema.js';

/** Something that a schema does and JSON Schema cannot say. */
export interface Omission {
  /** Where in the exported schema. */
  pointer: string;
  message: string;
}

/** How a JSON Schema is written. */
export interface ToJSONSchemaOptions {
  /** Is told of each omission. Without it, development builds warn of them. */
  onOmit?: (omission: Omission) => void;
}

type Report = (path: Path, message: string) => void;

const OMISSIONS: Record<string, string | undefined> = {
  refinement: 'A refinement is left out',
  transform: 'A transform is left out',
  pipe: 'A transform or pipe is left out: only its input is described',
  catch: 'The fallback for invalid values is left out',
  date: 'A Date becomes text with the format "date"',
  bigint: 'A bigint becomes an integer',
  set: 'A Set becomes a list of unique items',
  map: 'A Map becomes a list of pairs',
  file: 'A File becomes text with the format "binary"',
};
const NOT_JSON = new Set(['custom', 'function', 'promise', 'symbol', 'nan', 'undefined', 'void']);

function reportTraits(traits: string[], path: Path, report: Report): void {
  for (const trait of traits) {
    const message = NOT_JSON.has(trait) ? `The type "${trait}" has no JSON form` : OMISSIONS[trait];
    if (message) report(path, message);
  }
}

function nameOptions(json: Dictionary, node: NodeShape | undefined): void {
  if (node?.kind !== 'choice' || !Array.isArray(json.enum) || !node.options.some(({ label }) => label))
    return;
  json.enumNames = json.enum.map(
    (value) => node.options.find((one) => one.value === value)?.label ?? `${value}`,
  );
}

function exportDefault(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  return isDate(value) ? value.toJSON().slice(0, 10) : toJson(value);
}

/** Keeps what is JSON, and reports the rest, such as a callback in form config. */
function onlyJson(json: Dictionary, refuse: (name: string) => void): Dictionary {
  const entries = Object.entries(json).flatMap(([key, value]): [string, unknown][] => {
    if (isJson(value)) return [[key, value]];
    if (isPlainObject(value) && !value.$$typeof)
      return [[key, onlyJson(value, (name) => refuse(`${key}.${name}`))]];
    if (value !== undefined) refuse(key);
    return [];
  });
  return Object.fromEntries(entries);
}

/** The nearest thing in JSON to a type that it lacks, so that the form keeps its control. */
function standIn(node: FieldNode, nested: (node: FieldNode, ...path: Path) => unknown): Dictionary {
  switch (node.kind) {
    case 'date':
      return { type: 'string', format: 'date' };
    case 'bigint':
      return { type: 'integer', minimum: node.min, maximum: node.max };
    case 'set':
    case 'map': {
      const size = { type: 'array', minItems: node.min, maxItems: node.max };
      if (node.kind !== 'map') return { ...size, uniqueItems: true, items: nested(node.item(), 'items') };
      const prefixItems = [node.key(), node.item()].map((one, index) =>
        nested(one, 'items', 'prefixItems', index),
      );
      return { ...size, items: { type: 'array', prefixItems, minItems: 2, items: false } };
    }
  }
  return {};
}

/** An `id` names one schema alone, and a `default` in metadata would take effect once it is read back. */
const travels = (key: string, value: unknown) => !isOneOf(key, ['id', 'default']) && !deepEqual(value, {});

function exportZod4(root: unknown, report: Report, base: Path = [], open: unknown[] = []): Dictionary {
  const override = (context: { zodSchema: unknown; jsonSchema: Dictionary; path: Path }) => {
    const { zodSchema, jsonSchema: json } = context;
    const path = [...base, ...context.path];
    const node = toFieldTree(zodSchema as Schema);
    const traits = traitsOfZod4(zodSchema as never);
    reportTraits(traits, path, report);

    if (traits[0] === node.kind || traits[0] === 'custom') {
      const nested = ({ schema }: FieldNode, ...keys: Path) => {
        if (open.includes(schema)) return {};
        const { $schema: _, ...inner } = exportZod4(schema, report, [...path, ...keys], [...open, schema]);
        // Its references start from its own top.
        const $id = `urn:formwright:${encodeURIComponent([...path, ...keys].join('/'))}`;
        return JSON.stringify(inner).includes('"$ref"') ? { $id, ...inner } : inner;
      };
      Object.assign(json, standIn(node, nested));
    }
    nameOptions(json, node);
    if (node.kind === 'string' && json.type && node.format?.endsWith('time')) {
      json.format ??= node.format === 'time' ? 'time-local' : 'date-time-local';
    }
    // An integer's range is no limit to show.
    if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
    if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
    if (node.default && isOneOf(node.kind, ['date', 'bigint', 'set', 'map']))
      json.default = exportDefault(node.default());
    if (node.kind === 'object' && Array.isArray(json.required)) {
      json.required = json.required.filter((key: string) => !node.fields().get(key)?.optional);
    }
    for (const [key, value] of Object.entries(node.meta)) {
      // Zod writes only the outermost `form`, where the node has them all merged, and only one side of a pipe.
      const differs =
        key in json ? key === 'form' || !isJson(value) : traits[0] === 'pipe' && travels(key, value);
      if (!differs) continue;
      json[key] = onlyJson({ [key]: value }, (name) =>
        report(path, `"${name}" is not JSON, and is left out`),
      )[key];
    }
  };
  return { ...zod4ToJsonSchema(root as never, { io: 'input', unrepresentable: 'any', override }) };
}

function exportZod3(root: unknown, report: Report): Dictionary {
  const json = zodToJsonSchema(root as never, {
    pipeStrategy: 'input',
    removeAdditionalStrategy: 'strict',
    dateStrategy: 'format:date',
    errorMessages: true,
    applyRegexFlags: true,
    postProcess(part, def, { currentPath }) {
      reportTraits(traitsOfZod3(def as Def), currentPath.slice(1), report);
      const written = part as Dictionary | undefined;
      // Read back, `true` would invite entries that the Zod form has no place for.
      if (written?.additionalProperties === true) delete written.additionalProperties;
      if (written) nameOptions(written, namedOptionsOf(def as Def));
      const piped = (def as Def).typeName === 'ZodPipeline' && (def as Def).out._def.description;
      if (written && piped) written.description ??= piped;
      if (written?.default !== undefined) written.default = exportDefault(written.default);
      return part;
    },
  });
  return JSON.parse(
    JSON.stringify(json, (_, value) => (typeof value === 'bigint' ? Number(value) : value)),
  ) as Dictionary;
}

/**
 * Describes a schema's input as JSON Schema, with its form metadata: draft 2020-12 for Zod 4, draft 7 for Zod 3.
 *
 * @example
 * const json = toJSONSchema(order, { onOmit: ({ pointer, message }) => console.log(pointer, message) });
 */
export function toJSONSchema(schema: Schema, { onOmit }: ToJSONSchemaOptions = {}): Record<string, unknown> {
  // It explains what is wrong with anything that is no schema.
  toFieldTree(schema);
  const told = new Set<string>();
  const report: Report = (path, message) => {
    const pointer = path.reduce<string>(pointerTo, '#');
    if (told.has(pointer + message)) return;
    told.add(pointer + message);
    if (onOmit) onOmit({ pointer, message });
    else if (process.env.NODE_ENV !== 'production') warnOnce(`toJSONSchema() at ${pointer}: ${message}.`);
  };
  if ('_zod' in schema) return exportZod4(schema, report);
  if ('_def' in schema) return exportZod3(schema, report);

  const origin = originOf(schema);
  const json = origin.json();
  if (origin.refined) report([], OMISSIONS.refinement!);
  return typeof json === 'boolean' ? (json ? {} : { not: {} }) : (toJson(json) as Dictionary);
}
