import { isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { checkCycles, untangleInheritance } from './cycles.js';
import { applyDiscriminator } from './discriminator.js';
import { decode, pointerTo, schemaError, unescapeKey } from './errors.js';
import { formatKey } from './formats.js';
import type { Formats } from './formats.js';
import { annotationsOf, isTextList, readAssertions, readPattern } from './keywords.js';
import type { ConfigFilter } from './keywords.js';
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

/** Turns every schema that the root can reach into a rule, and refuses a broken one. */
class Compiler {
  /** A map visits what is added while it is read, so it is also the queue. */
  readonly rules = new Map<Dictionary, Rule>();

  constructor(
    readonly references: References,
    private formats: Formats,
    private filterConfig?: ConfigFilter,
  ) {}

  ruleFor(source: unknown, pointer: string): Rule {
    if (typeof source === 'boolean') return source ? ANY : NEVER;
    if (!isKeyed(source)) throw schemaError(pointer, 'must be an object, true or false');
    if (!Object.keys(source).length) return ANY;
    if (!this.rules.has(source)) this.rules.set(source, {});
    return this.rules.get(source)!;
  }

  read(source: Dictionary): Rule {
    const { pointer } = this.references.placeOf(source)!;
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
      if (!isKeyed(value)) throw schemaError(at(key), 'must be an object');
      return Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([name, item]) => ({ name, item, where: pointerTo(at(key), name) }));
    };

    const keys = Object.keys(source);
    const notes: Notes = {
      pointer,
      source,
      meta: annotationsOf(source, this.filterConfig),
      date: source.type === 'Date',
      ownFirst: keys.find((key) => /^(properties|allOf|\$ref)$/.test(key)) === 'properties',
    };
    const rule: Rule = { ...readAssertions(source, pointer), notes };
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
    const patterns = entries('patternProperties').map(
      ({ name, item, where }) => [readPattern(name, where), this.ruleFor(item, where)] as const,
    );
    if (patterns.length) rule.patternProperties = Object.fromEntries(patterns);

    if (typeof source.format === 'string') {
      rule.format = formatKey(source.format, this.formats);
    }

    const all = [...this.targetsOf(source, notes), ...(list('allOf') ?? [])];
    if (source.const !== undefined) {
      if (rule.enum) all.push({ enum: rule.enum });
      rule.enum = [source.const];
    }
    for (const { name, item, where } of ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap(
      entries,
    )) {
      const consequence = isTextList(item) ? { required: item } : this.ruleFor(item, where);
      all.push({ if: { type: ['object'], required: [name] }, then: consequence });
    }
    if (all.length) rule.allOf = all;

    applyDiscriminator(rule, this.references);
    const trimmed = Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined));
    return source.nullable === true || source['x-nullable'] === true ? orNull(trimmed) : trimmed;
  }

  private targetsOf(source: Dictionary, notes: Notes): Rule[] {
    return ['$ref', '$recursiveRef', '$dynamicRef'].flatMap((key) => {
      const reference = source[key];
      if (reference == null) return [];
      const where = pointerTo(notes.pointer!, key);
      if (typeof reference !== 'string') throw schemaError(where, 'must be a string');
      const target = this.references[key === '$ref' ? 'resolve' : 'resolveDynamic'](reference, source);
      if (target === undefined) {
        const remedy = reference.startsWith('#') ? '' : '. Pass its document in the "documents" option';
        throw schemaError(where, `refers to "${reference}", which was not found${remedy}`);
      }
      notes.name = unescapeKey(decode(/([^/#]*?)(\.schema)?(\.(json|ya?ml))?#?$/.exec(reference)![1]!));
      return this.ruleFor(target, reference);
    });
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

export function compile(
  schema: unknown,
  options: { documents?: Documents; formats?: Formats; filterConfig?: ConfigFilter },
): Rule {
  const compiler = new Compiler(
    new References(schema, options.documents),
    options.formats ?? {},
    options.filterConfig,
  );
  const root = compiler.ruleFor(schema, '#');
  for (const [source, rule] of compiler.rules) Object.assign(rule, compiler.read(source));
  const rules = [...compiler.rules.values()];
  rules.forEach(untangleInheritance);
  checkCycles(rules);
  return root;
}
