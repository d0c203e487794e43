import { listsValues, openLists } from '../../json-schema/branches.js';
import { impliedTypes, listedValues, only, partsOf, statedTypes } from '../../json-schema/parts.js';
import { ANY } from '../../json-schema/types.js';
import type { Rule } from '../../json-schema/types.js';
import { isOneOf } from '../../util/objects.js';
import { call, list } from './code.js';
import type { Code } from './code.js';
import { writeArray } from './write-arrays.js';
import { writeNumber, writeString, writeValues } from './write-leaves.js';
import { writeMeta } from './write-meta.js';
import { writeObject } from './write-objects.js';
import { isExclusive, variantsAt, writeUnion } from './write-unions.js';
import { messageOf } from './writer.js';
import type { Site, Use, Writer } from './writer.js';

/** Schemas that check a type and nothing else. */
const BARE: Record<string, string> = {
  object: 'z.looseObject({})',
  array: 'z.array(z.unknown())',
  string: 'z.string()',
  number: 'z.number()',
  boolean: 'z.boolean()',
  null: 'z.null()',
  Date: 'z.date()',
  bigint: 'z.bigint()',
};

function writeType(site: Site, type: string): Code {
  if (type === 'object') return writeObject(site);
  if (type === 'array') return writeArray(site);
  if (type === 'string') return writeString(site);
  return isOneOf(type, ['number', 'integer']) ? writeNumber(site, type === 'integer') : BARE[type]!;
}

function writeTypes(site: Site, types: readonly string[]): Code {
  const written = types.filter((type) => type !== 'null').map((type) => writeType(site, type));
  if (!written.length) return BARE.null!;
  return [
    written.length > 1 ? call('z.union', list(written)) : written,
    types.includes('null') ? '.nullable()' : '',
  ];
}

/** Without a `type`, each keyword holds only for values of the type that it is about. */
function writeUntyped(site: Site): Code {
  const { parts, writer, use } = site;
  const implied = impliedTypes(parts.map(({ if: _, ...part }) => part)) ?? [];
  if (use === 'field' && implied.length === 1 && parts.some((part) => part.properties ?? part.items)) {
    writer.omit(parts, `it has no type, and is taken to be an ${implied[0]}. Other values may be refused.`);
    return writeType(site, implied[0]!);
  }
  const checks = implied.map((type) =>
    call('.superRefine', call(writer.helper('when'), BARE[type], writeType({ ...site, use: 'test' }, type))),
  );
  return ['z.unknown()', checks];
}

/** The keywords that hold other schemas for the same value, as refinements. */
function writeLogic(site: Site, types: string[] | undefined): Code {
  const { parts, writer } = site;
  const test = (rule: Rule) => writer.test(rule, types);
  const lists = openLists(site).map((branches) => {
    const union = call(isExclusive(site, branches) ? 'z.xor' : 'z.union', list(branches.map(test)));
    return call('.superRefine', call(writer.helper('also'), union));
  });
  const others = parts.map((part) => [
    part.not ? call('.refine', call(writer.helper('not'), test(part.not)), messageOf(site, part, 'not')) : [],
    part.if && (part.then ?? part.else)
      ? call(
          '.superRefine',
          call(writer.helper('when'), test(part.if), test(part.then ?? ANY), part.else && test(part.else)),
        )
      : [],
  ]);
  return [lists, others];
}

/** Whether the parts say nothing that a branch does not say too. */
function addsNothing({ parts }: Site, branches: Rule[], branch: Rule): boolean {
  const stated = statedTypes(parts);
  const own = statedTypes(partsOf([branch]));
  const hasOthers = only(parts, (keyword, value) => keyword !== 'type' && value !== branches).allOf!.length;
  const isClosed = parts.some((part) => part.unevaluatedProperties ?? part.unevaluatedItems);
  return !hasOthers && !isClosed && (!stated || !!own?.every((type) => stated.includes(type)));
}

function writeVariants(site: Site, branches: Rule[]): Code {
  const { parts, writer, use } = site;
  const written = branches.map((branch) => {
    if (addsNothing(site, branches, branch)) return writeSchema(writer, [branch], use);
    const own = partsOf([branch]);
    const variant = { ...site, parts: [...new Set([...parts, ...own])], decided: [branches] };
    return [writeParts(variant), use === 'field' ? writeMeta([branch], own) : []];
  });
  return writeUnion(site, branches, written);
}

const JSON_TYPES = ['string', 'number', 'boolean', 'object', 'array', 'null'];

/** This is how a schema refuses any answer with a message, which `false` has no room for. */
function refusesEveryType({ not }: Rule): boolean {
  const { type = [], notes: _, ...others } = not ?? {};
  return !Object.keys(others).length && JSON_TYPES.every((name) => type.includes(name));
}

function writeParts(site: Site): Code {
  const { parts, writer, use } = site;
  const types = statedTypes(parts);
  const refusal = types?.length === 0 ? parts[0] : parts.find(refusesEveryType);
  if (refusal) return call('z.never', messageOf(site, refusal, 'not'));
  const values = listedValues(parts);
  const branches = variantsAt(site);
  // Branches may give the listed values their labels.
  if (branches && (!values || (use === 'field' && listsValues(branches))))
    return writeVariants(site, branches);
  if (values) {
    const all = site.decided.length
      ? only(parts, (_, held) => !isOneOf<unknown>(held, site.decided))
      : { allOf: [...parts] };
    return writeValues(
      site,
      [...new Set(values)].filter((value) => writer.validator.accepts(all, value)),
    );
  }
  return [types ? writeTypes(site, types) : writeUntyped(site), writeLogic(site, types)];
}

/** What a rule refers to, if it adds no more than labels to a `$ref`. */
function targetOf({ allOf, notes, ...others }: Rule): Rule | undefined {
  const isPlain = notes?.name !== undefined && !notes.source?.errorMessage && !Object.keys(others).length;
  return isPlain && allOf?.length === 1 ? allOf[0] : undefined;
}

/** The Zod schema for a value that must meet all of `rules`. */
export function writeSchema(writer: Writer, rules: readonly Rule[], use: Use): Code {
  const [first] = rules;
  const target = rules.length === 1 ? targetOf(first!) : undefined;
  if (target) {
    const slot = writer.slot([target], use);
    slot.title ??= first!.notes!.name;
    return [slot, use === 'field' ? writeMeta([{ notes: first!.notes }], []) : []];
  }
  const parts = partsOf(rules);
  return [writeParts({ writer, use, parts, decided: [] }), use === 'field' ? writeMeta(rules, parts) : []];
}
