import { namedKeys, partsWithin } from '../../json-schema/branches.js';
import { missingMessage } from '../../json-schema/messages.js';
import {
  declaredKeys,
  isAnything,
  isNever,
  listedValues,
  listsOf,
  partsOf,
  rulesForKey,
  statedTypes,
} from '../../json-schema/parts.js';
import { boundsOf } from '../../json-schema/read-leaves.js';
import type { Rule } from '../../json-schema/types.js';
import { call, data, list, quote, record, regExp } from './code.js';
import type { Code } from './code.js';
import type { Site } from './writer.js';

/** Whether the Zod schema for some rules is sure to refuse `undefined`. */
function refusesUndefined(rules: readonly Rule[]): boolean {
  const parts = partsOf(rules);
  if (statedTypes(parts) ?? listedValues(parts)) return true;
  return parts.flatMap(listsOf).some((branches) => branches.every((branch) => refusesUndefined([branch])));
}

/** What a schema needs after it, so that its value cannot be absent. */
export const demand = (rules: readonly Rule[]): Code => (refusesUndefined(rules) ? [] : '.nonoptional()');

function writeMember({ parts, writer, use }: Site, key: string, isRequired: boolean): Code {
  const rules = rulesForKey(parts, key);
  const slot = writer.slot(rules, use);
  // A group without a `type` is written as an object, but data often holds `null` for it.
  const takesNull = !refusesUndefined(rules) && writer.validator.accepts({ allOf: rules }, null);
  const isGroup = use === 'field' && partsOf(rules).some((part) => part.properties ?? part.items);
  if (!isRequired) return [slot, isGroup && takesNull ? '.nullish()' : '.optional()'];
  const required = use === 'field' ? missingMessage(parts, key, rules) : undefined;
  return [
    slot,
    demand(rules),
    required ? call('.meta', data({ form: { errorMessages: { required } } })) : '',
  ];
}

function writeKeysBesides({ writer }: Site, known: readonly Rule[], rule: Rule): Code {
  if (isAnything(rule)) return [];
  const patterns = known.flatMap(({ patternProperties = [] }) => patternProperties);
  const names = [
    ...[...new Set(declaredKeys(known))].map(quote),
    ...patterns.map(({ pattern }) => regExp(pattern.source)),
  ];
  return call('.superRefine', call(writer.helper('keysBesides'), list(names), writer.slot([rule], 'test')));
}

function writePatterns(site: Site, part: Rule): Code {
  const { writer } = site;
  const { patternProperties, additionalProperties } = part;
  if (!patternProperties) return [];
  return [
    patternProperties
      .filter(({ rule }) => !isAnything(rule))
      .map(({ pattern, rule }) =>
        call(
          '.superRefine',
          call(writer.helper('keysLike'), regExp(pattern.source), writer.slot([rule], 'test')),
        ),
      ),
    additionalProperties ? writeKeysBesides(site, [part], additionalProperties) : [],
  ];
}

/** A rule, and all that may apply to the same value through it. */
function mayApply(rule: Rule): Rule[] {
  const found = new Set([rule]);
  for (const one of found) {
    for (const inner of partsWithin([one, ...(one.if ? [one.if] : [])], true)) found.add(inner);
  }
  return [...found];
}

function writeUnevaluated(site: Site, part: Rule): Code {
  if (!part.unevaluatedProperties || isAnything(part.unevaluatedProperties)) return [];
  const takesRest = (one: Rule) => one.additionalProperties ?? (one !== part && one.unevaluatedProperties);
  const certain = partsOf([part]);
  if (certain.some(takesRest)) return [];
  const possible = mayApply(part);
  if (possible.some(takesRest)) {
    site.writer.omit([part], 'unevaluatedProperties is not checked.');
    return [];
  }
  const known = new Set(declaredKeys(certain));
  const addsKeys = (one: Rule) => one.patternProperties ?? declaredKeys([one]).some((key) => !known.has(key));
  if (possible.some((one) => !certain.includes(one) && addsKeys(one))) {
    site.writer.omit([part], 'unevaluatedProperties allows the keys of every branch, whichever holds.');
  }
  return writeKeysBesides(site, possible, part.unevaluatedProperties);
}

/** Zod's objects have the same keys whatever their values are. */
function noteUnshownKeys({ parts, writer, decided }: Site, shown: ReadonlySet<string>): void {
  const branches = parts.flatMap((part) => [
    ...listsOf(part).flatMap((own) => (decided.includes(own) ? [] : own)),
    ...[part.then ?? [], part.else ?? []].flat(),
  ]);
  const keys = [...new Set(namedKeys(partsWithin(branches, true)))].filter((key) => !shown.has(key));
  if (keys.length) {
    const names = keys.map(quote).join(', ');
    writer.omit(parts, `only a branch or condition has ${names}. They are checked, but have no field.`);
  }
}

function writeShape(site: Site, members: readonly [string, Code][]): Code {
  const { parts, writer, use } = site;
  const patterns = parts.flatMap(({ patternProperties = [] }) => patternProperties);
  const extras = parts.flatMap((part) => (part.patternProperties ? [] : (part.additionalProperties ?? [])));
  if (extras.some(isNever)) return call('z.strictObject', record(members));
  if (use === 'field' && !patterns.every(({ rule }) => isAnything(rule))) {
    writer.omit(
      parts,
      'the values under patternProperties are checked, but are edited as JSON or not shown.',
    );
  }
  if (use === 'field' && !members.length && !parts.some(({ properties }) => properties)) {
    return call('z.record', 'z.string()', writer.slot(extras, use));
  }
  if (extras.every(isAnything)) return call('z.looseObject', record(members));
  return [call('z.object', record(members)), call('.catchall', writer.slot(extras, use))];
}

/** An object whose keys all have to match one pattern, as a record. */
function writePatternRecord({ parts, writer, use }: Site): Code | undefined {
  const [part, ...others] = parts.filter((one) => one.patternProperties ?? one.additionalProperties);
  const [entry, ...more] = part?.patternProperties ?? [];
  if (!entry || others.length || more.length || namedKeys(parts).length) return undefined;
  if (!isNever(part!.additionalProperties)) return undefined;
  const key = call('z.string().regex', regExp(entry.pattern.source));
  return call('z.record', key, writer.slot([entry.rule], use));
}

export const hasInheritedKey = (parts: readonly Rule[]): boolean =>
  namedKeys(parts).some((key) => key in Object.prototype);

export function writeObject(site: Site): Code {
  const { parts, writer, use } = site;
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const keys = new Set(namedKeys(parts));
  const members = new Map([...keys].map((key) => [key, writeMember(site, key, required.has(key))]));
  if (use === 'field') noteUnshownKeys(site, keys);
  if (keys.has('__proto__')) {
    writer.omit(
      parts,
      "Zod drops the key '__proto__' from its output, and conditions do not see it. Rename it.",
    );
  }

  const patternRecord = writePatternRecord(site);
  const shape = patternRecord ?? writeShape(site, [...members]);
  const { min, max } = boundsOf(parts, 'Properties');
  const counts = max === undefined ? [data(min)] : [data(min ?? 0), data(max)];
  return [
    hasInheritedKey(parts) ? call(writer.helper('ownKeys'), shape, members.get('__proto__')) : shape,
    min || max !== undefined ? call('.refine', call(writer.helper('keyCount'), ...counts)) : [],
    parts.map((part) => [
      part.propertyNames
        ? call('.superRefine', call(writer.helper('eachKey'), writer.test(part.propertyNames, ['string'])))
        : [],
      patternRecord ? [] : writePatterns(site, part),
      writeUnevaluated(site, part),
    ]),
  ];
}
