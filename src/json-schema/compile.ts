import { isKeyed, isObject, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { decode, pointerTo, unescapeKey } from '../util/pointers.js';
import { checkCycles, untangleInheritance } from './cycles.js';
import { applyDiscriminator } from './discriminator.js';
import { DynamicScope } from './dynamic-scope.js';
import { schemaError } from './errors.js';
import { readFormat } from './formats.js';
import type { Formats } from './formats.js';
import { annotationsOf, isTextList, readAssertions, withDatesAsText } from './keywords.js';
import type { ConfigFilter } from './keywords.js';
import { readPattern } from './patterns.js';
import type { PatternEngine } from './patterns.js';
import { References } from './references.js';
import type { Documents } from './references.js';
import { ANY, NEVER } from './types.js';
import type { Notes, Rule } from './types.js';

const HOLDS_ONE = [
  'not',
  'if',
  'then',
  'else',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'unevaluatedItems',
  'contains',
] as const;

/** Dynamic references can ask for a schema once for each way to it. */
const MAX_RULES = 500_000;

export interface CompileOptions {
  documents?: Documents;
  formats?: Formats;
  regExp?: PatternEngine;
  filterConfig?: ConfigFilter;
}

/** What was likely meant by a value that stands in a schema's place. */
function remedyFor(value: unknown, pointer: string): string {
  const misplaced = /\/properties\/(required|type)$/.exec(pointer)?.[1];
  if (misplaced) return `. Put "${misplaced}" beside "properties", or give it a schema if it is a field`;
  if (typeof value !== 'string') return '';
  return `. Write { "${value.includes('#') ? '$ref' : 'type'}": ${JSON.stringify(value)} }`;
}

/** Turns every schema that the root can reach into a rule, and refuses a broken one. */
class Compiler {
  /** It grows while it is read. */
  private queue: { source: Dictionary; scope: DynamicScope; rule: Rule }[] = [];
  /** The scope of the schema that is being read. */
  private scope = new DynamicScope();

  constructor(
    private references: References,
    private options: CompileOptions,
  ) {}

  ruleFor = (source: unknown, pointer: string): Rule => {
    if (typeof source === 'boolean') return source ? ANY : NEVER;
    if (isObject(source) && '_zod' in source)
      throw schemaError(pointer, 'is a Zod schema. Convert it with toJSONSchema()');
    if (!isKeyed(source))
      throw schemaError(pointer, `must be an object, true or false${remedyFor(source, pointer)}`);
    if (!Object.keys(source).length) return ANY;
    const scope = this.scope.enter(this.references.dynamicAnchorsAround(source));
    if (!scope.rules.has(source)) {
      if (this.queue.length >= MAX_RULES) {
        throw schemaError('#', `is too large: its dynamic references make more than ${MAX_RULES} schemas`);
      }
      const rule = {};
      scope.rules.set(source, rule);
      this.queue.push({ source, scope, rule });
    }
    return scope.rules.get(source)!;
  };

  readAll(): Rule[] {
    for (const { source, scope, rule } of this.queue) {
      this.scope = scope;
      Object.assign(rule, this.read(source));
    }
    return this.queue.map(({ rule }) => rule);
  }

  private read(source: Dictionary): Rule {
    const { formats, regExp, filterConfig } = this.options;
    const { pointer, document } = this.references.placeOf(source)!;
    const at = (key: string) => pointerTo(pointer, key);
    const one = (key: string) => (source[key] == null ? undefined : this.ruleFor(source[key], at(key)));
    const list = (key: string) => {
      const value = source[key];
      if (value == null) return undefined;
      if (!Array.isArray(value)) throw schemaError(at(key), 'must be a list of schemas');
      if (!value.length && /^(any|one)Of$/.test(key)) throw schemaError(at(key), 'must not be empty');
      return value.map((item, index) => this.ruleFor(item, pointerTo(at(key), index)));
    };
    const entries = (key: string) => {
      const value = source[key] ?? {};
      if (!isKeyed(value)) throw schemaError(at(key), 'must be an object. Write each entry under its name');
      return Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([name, item]) => ({ name, item, where: pointerTo(at(key), name) }));
    };

    const keys = Object.keys(source);
    const quoted = withDatesAsText(source);
    const notes: Notes = {
      pointer,
      source,
      meta: annotationsOf(quoted, filterConfig, pointer),
      containsEvaluatesNothing:
        'contains' in source && String(readKey(document, '$schema')).includes('2019-09'),
      ownFirst: keys.find((key) => /^(properties|allOf|\$ref)$/.test(key)) === 'properties',
    };
    const rule: Rule = { ...readAssertions(quoted, pointer), notes };
    for (const key of HOLDS_ONE) if (source[key] != null) rule[key] = one(key);
    rule.anyOf = list('anyOf');
    rule.oneOf = list('oneOf');

    const listsItems = Array.isArray(source.items);
    rule.prefixItems = list(listsItems ? 'items' : 'prefixItems');
    rule.items = one(listsItems ? 'additionalItems' : 'items');

    if (source.properties != null) {
      const members = entries('properties');
      const messages = readKey(source.errorMessage, 'properties');
      rule.properties = Object.fromEntries(
        members.map(({ name, item, where }) => [
          name,
          worded(this.ruleFor(item, where), readKey(messages, name)),
        ]),
      );
      // Draft 3 put `required` on the property, and hand-written schemas still do.
      const flagged = members
        .filter(({ item }) => readKey(item, 'required') === true)
        .map(({ name }) => name);
      if (flagged.length) rule.required = [...new Set([...(rule.required ?? []), ...flagged])];
    }
    const patterns = entries('patternProperties').map(({ name, item, where }) => ({
      pattern: readPattern(name, where, regExp),
      rule: this.ruleFor(item, where),
    }));
    if (patterns.length) rule.patternProperties = patterns;
    if (source.pattern != null) rule.pattern = readPattern(source.pattern, at('pattern'), regExp);
    if (typeof source.format === 'string') rule.format = readFormat(source.format, formats);

    const all = [...this.targetsOf(source, notes), ...(list('allOf') ?? [])];
    if (source.const !== undefined) {
      if (rule.enum) all.push({ enum: rule.enum });
      rule.enum = [quoted.const];
    }
    for (const { name, item, where } of ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap(
      entries,
    )) {
      const consequence = isTextList(item) ? { required: item } : this.ruleFor(item, where);
      all.push({ if: { type: ['object'], required: [name] }, then: consequence });
    }
    if (all.length) rule.allOf = all;

    applyDiscriminator(rule, this.references, this.ruleFor);
    const trimmed = Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined));
    return source.nullable === true || source['x-nullable'] === true ? orNull(trimmed) : trimmed;
  }

  private targetsOf(source: Dictionary, notes: Notes): Rule[] {
    return ['$ref', '$recursiveRef', '$dynamicRef'].flatMap((key) => {
      const reference = source[key];
      if (reference == null) return [];
      const where = pointerTo(notes.pointer!, key);
      if (typeof reference !== 'string') throw schemaError(where, 'must be a string');
      const target = this.references.demand(reference, source, where);
      notes.name = unescapeKey(decode(/([^/#]*?)(\.schema)?(\.(json|ya?ml))?#?$/.exec(reference)![1]!));
      return this.ruleFor(this.outermost(key, reference, target) ?? target, reference);
    });
  }

  /** A dynamic reference whose target has the anchor means the outermost schema that has it. */
  private outermost(keyword: string, reference: string, target: unknown): unknown {
    const { anchors } = this.scope;
    if (keyword === '$recursiveRef' && readKey(target, '$recursiveAnchor') === true) return anchors.get('');
    const anchor = readKey(target, '$dynamicAnchor');
    const isDynamic =
      keyword === '$dynamicRef' && typeof anchor === 'string' && reference.endsWith(`#${anchor}`);
    return isDynamic ? anchors.get(anchor) : undefined;
  }
}

const worded = (rule: Rule, errorMessage: unknown): Rule =>
  errorMessage ? { allOf: [rule], notes: { source: { errorMessage } } } : rule;

/** OpenAPI's `nullable`. */
function orNull({ notes, ...rule }: Rule): Rule {
  const { meta, pointer, name } = notes!;
  return {
    anyOf: [{ ...rule, notes }, { type: ['null'] }],
    notes: { meta, pointer, name },
  };
}

export interface Compiled {
  root: Rule;
  /** One for each schema that the root can reach. */
  rules: Rule[];
}

export const compile = (schema: unknown, options: CompileOptions): Compiled =>
  compileIn(new References(schema, options.documents), schema, options);

/** Compiles one schema of the documents that `references` knows. */
export function compileIn(references: References, schema: unknown, options: CompileOptions): Compiled {
  const compiler = new Compiler(references, options);
  const root = compiler.ruleFor(schema, '#');
  const written = compiler.readAll();
  // A nullable schema's keywords are in its first branch.
  const rules = written.flatMap((rule) => (rule.notes?.source ? [rule] : [rule, rule.anyOf![0]!]));
  written.forEach(untangleInheritance);
  checkCycles(rules);
  return { root, rules };
}
