import { isKeyed, readKey } from '../util/objects.js';
import type { References } from './references.js';
import type { Rule } from './types.js';

/** OpenAPI's `discriminator`: a branch's tags are those mapped to it, or else the name of its schema. */
export function applyDiscriminator(rule: Rule, references: References): void {
  const source = rule.notes!.source!;
  const keyword = rule.oneOf ? 'oneOf' : 'anyOf';
  const key = readKey(source.discriminator, 'propertyName') ?? source.discriminator;
  if (typeof key !== 'string' || !rule[keyword]) return;
  const mapping = readKey(source.discriminator, 'mapping');

  const tags = (source[keyword] as unknown[]).map((branch) => {
    const reference = readKey(branch, '$ref');
    if (typeof reference !== 'string' || !isKeyed(branch)) return [];
    const name = reference.split('/').pop()!;
    const target = references.resolve(reference, branch);
    const mapped = Object.entries(isKeyed(mapping) ? mapping : {})
      .filter(([, to]) => to === name || references.resolve(String(to), source) === target)
      .map(([tag]) => tag);
    return mapped.length ? mapped : [name];
  });
  rule.notes!.discriminator = { key, tags };

  // Branches that differ only by their tag would otherwise all match, and `oneOf` would refuse every value.
  rule[keyword] = rule[keyword].map((branch, index) => {
    const others = tags.flat().filter((tag) => !tags[index]!.includes(tag));
    if (!others.length || !tags[index]!.length) return branch;
    const not = { type: ['object'], required: [key], properties: { [key]: { enum: others } } };
    return { allOf: [branch], not, notes: { excludesTags: true } };
  });
}
