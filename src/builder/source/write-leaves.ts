import { readValues } from '../../json-schema/read-leaves.js';
import type { Rule } from '../../json-schema/types.js';
import type { ChoiceOption } from '../../schema/nodes.js';
import { isObject } from '../../util/objects.js';
import { call, data, list, quote, regExp } from './code.js';
import type { Code } from './code.js';
import { FORMATS } from './formats.js';
import { messageOf } from './writer.js';
import type { Site } from './writer.js';

/** A call for each limit that the parts set. `methods` has Zod's method for each keyword. */
export function writeLimits(site: Site, methods: Partial<Record<keyof Rule, string>>): Code[] {
  return site.parts.flatMap((part) =>
    Object.entries(methods).flatMap(([keyword, method]) => {
      const limit = part[keyword as keyof Rule];
      return limit === undefined ? [] : [call(`.${method}`, data(limit), messageOf(site, part, keyword))];
    }),
  );
}

function writeFormat({ writer }: Site, part: Rule): string | undefined {
  const name = part.format?.source ?? part.notes?.source?.format;
  if (typeof name !== 'string') return undefined;
  const isOwn = Object.hasOwn(writer.ownFormats, name);
  if (name === 'date' && !isOwn) return 'z.iso.date()';
  const helper = isOwn ? undefined : FORMATS.get(name);
  if (helper) return writer.helper(helper);
  if (part.format) writer.omit([part], `the format ${quote(name)} is not checked.`);
  return undefined;
}

function writeFile(site: Site): Code {
  const { parts, writer } = site;
  writer.omit(parts, 'it takes a File alone, where the JSON Schema also takes text.');
  const checks = parts.flatMap(({ file: types = [] }) => {
    if (!types.length) return [];
    if (!types.some((type) => type.endsWith('/*'))) return [call('.mime', data(types))];
    writer.omit(parts, `the file's type is not held to ${quote(types.join(', '))}.`);
    return [];
  });
  return ['z.file()', writeLimits(site, { minLength: 'min', maxLength: 'max' }), checks];
}

export function writeString(site: Site): Code {
  const { parts, writer } = site;
  if (parts.some(({ file }) => file)) return writeFile(site);
  const [format = 'z.string()', ...others] = new Set(parts.flatMap((part) => writeFormat(site, part) ?? []));
  return [
    format,
    writeLimits(site, { minLength: 'min', maxLength: 'max' }),
    parts.map((part) =>
      part.pattern ? call('.regex', regExp(part.pattern.source), messageOf(site, part, 'pattern')) : [],
    ),
    others.map((other) => call('.superRefine', call(writer.helper('also'), other))),
  ];
}

const NUMBER_METHODS = {
  minimum: 'min',
  exclusiveMinimum: 'gt',
  maximum: 'max',
  exclusiveMaximum: 'lt',
  multipleOf: 'multipleOf',
};

const isSafe = (limit: number | undefined) =>
  limit !== undefined && Math.abs(limit) <= Number.MAX_SAFE_INTEGER;

export function writeNumber(site: Site, isInteger: boolean): Code {
  const { parts, writer } = site;
  const limits = [
    writeLimits(site, NUMBER_METHODS),
    parts.map(({ multipleOf }) =>
      multipleOf ? call('.superRefine', call(writer.helper('exactMultiple'), data(multipleOf))) : [],
    ),
  ];
  if (!isInteger) return ['z.number()', limits];
  const isBounded =
    parts.some((part) => isSafe(part.minimum ?? part.exclusiveMinimum)) &&
    parts.some((part) => isSafe(part.maximum ?? part.exclusiveMaximum));
  return [isBounded ? 'z.int()' : writer.helper('integer'), limits];
}

/** `z.enum` keeps its values as keys, and keys that are numbers change their order. */
const suitsEnum = (value: unknown) => typeof value === 'string' && Number.isNaN(Number(value));

function writeOption({ value, label: title, description }: ChoiceOption): Code {
  const isWorded = title !== undefined || description !== undefined;
  return [call('z.literal', data(value)), isWorded ? call('.meta', data({ title, description })) : []];
}

/** The schema for a value that has to be one of `values`, each of which meets every other keyword. */
export function writeValues(site: Site, values: readonly unknown[]): Code {
  const { parts, writer, use } = site;
  const message = messageOf(
    site,
    parts.find((part) => part.enum)!,
    'enum',
  );
  if (!values.length) return call('z.never', message);
  if (values.some(isObject)) {
    if (use === 'field')
      writer.omit(parts, 'options that are lists or objects are checked, but not offered.');
    return ['z.unknown()', call('.refine', call(writer.helper('equalsOneOf'), data(values)), message)];
  }
  if (values.length === 1) return call('z.literal', data(values[0]), message);

  const shape = readValues(parts, values);
  const options = use === 'field' && shape.kind === 'choice' ? shape.options : [];
  if (options.some(({ label, description }) => label ?? description)) {
    const worded = values.map((value) => options.find((option) => option.value === value) ?? { value });
    return call('z.union', list(worded.map(writeOption)), message);
  }
  return call(values.every(suitsEnum) ? 'z.enum' : 'z.literal', data(values), message);
}
