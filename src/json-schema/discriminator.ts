import { addTo, isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { unescapeKey } from '../util/pointers.js';
import type { References } from './references.js';
import type { Rule } from './types.js';

type RuleFor = (schema: unknown, pointer: string) => Rule;

/** The schema that a branch refers to, and its name. */
interface Named {
  target: unknown;
  name: string;
}

const nameIn = (reference: string) => unescapeKey(reference.split('/').pop()!);

function namedBy(branch: unknown, references: References): Named | undefined {
  const reference = readKey(branch, '$ref');
  if (typeof reference !== 'string' || !isKeyed(branch)) return undefined;
  return { target: references.resolve(reference, branch), name: nameIn(reference) };
}

/** For a parent that lists no children: those that its mapping names, and those that extend it through `allOf`. */
function childrenOf(parent: Dictionary, mapping: Dictionary, references: References): Named[] {
  const children = new Map<unknown, string>();
  for (const to of Object.values(mapping).map(String)) {
    const target = references.resolve(to, parent);
    if (target !== undefined) children.set(target, nameIn(to));
  }
  const family = new Set<unknown>([parent]);
  for (const member of family) {
    for (const [name, heir] of references.heirsOf(member)) {
      family.add(heir);
      children.set(heir, name);
    }
  }
  return [...children].map(([target, name]) => ({ target, name }));
}

/** OpenAPI's `discriminator`: a branch's tags are those mapped to it, or else the name of its schema. */
export function applyDiscriminator(rule: Rule, references: References, ruleFor: RuleFor): void {
  const { source = {}, pointer = '#' } = rule.notes!;
  const key = readKey(source.discriminator, 'propertyName') ?? source.discriminator;
  if (typeof key !== 'string') return;
  const written = readKey(source.discriminator, 'mapping');
  const mapping = isKeyed(written) ? written : {};
  const keyword = rule.oneOf ? 'oneOf' : 'anyOf';

  const named = rule[keyword]
    ? (source[keyword] as unknown[]).map((branch) => namedBy(branch, references))
    : childrenOf(source, mapping, references);
  if (!named.length) return;
  const branches =
    rule[keyword] ??
    named.map((child) => ({ allOf: [ruleFor(child!.target, pointer)], notes: { name: child!.name } }));

  // A mapping gives a schema by its name or by a reference.
  const mapped = new Map<unknown, string[]>();
  for (const [tag, to] of Object.entries(mapping)) {
    const target = references.resolve(String(to), source) ?? to;
    addTo(mapped, target, tag);
  }
  const tags = named.map((one) => {
    if (!one) return [];
    const own = [...(mapped.get(one.target) ?? []), ...(mapped.get(one.name) ?? [])];
    return own.length ? own : [one.name];
  });
  rule.notes!.discriminator = { key, tags };

  // Branches that differ only by their tag would otherwise all match, and `oneOf` would refuse every value.
  const everyTag = tags.flat();
  rule[keyword] = branches.map((branch, index) => {
    const values = tags[index]!;
    if (!values.length || values.length === everyTag.length) return branch;
    const ofAnother = { enum: everyTag, not: { enum: values } };
    const not = { type: ['object'], required: [key], properties: { [key]: ofAnother } };
    return { allOf: [branch], not, notes: { tag: { key, values } } };
  });
}
