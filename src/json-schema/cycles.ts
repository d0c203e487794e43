import { schemaError } from './errors.js';
import type { Rule } from './types.js';

const MAX_CHAIN = 256;
const MAX_COMBINED = 100_000;

/** The rules that judge the very same value. */
export const inPlace = (rule: Rule): Rule[] =>
  [rule.allOf, rule.anyOf, rule.oneOf, rule.not, rule.if, rule.then, rule.else].flatMap((held) => held ?? []);

/** In OpenAPI, a parent lists its children in `oneOf` while they extend it. They mean it without that list. */
export function untangleInheritance(parent: Rule): void {
  // A nullable parent's keywords are in its first branch.
  const { oneOf, anyOf, notes, ...common } = parent.notes?.source ? parent : parent.anyOf![0]!;
  if (!notes?.discriminator) return;
  const base = { ...common, notes: { ...notes, discriminator: undefined } };
  const heirs = new Set(oneOf ?? anyOf);
  for (const heir of heirs) {
    heir.allOf &&= heir.allOf.map((part) => (part === parent ? base : part));
    for (const part of heir.allOf ?? []) heirs.add(part);
    if (heir.notes?.pointer && !heir.notes.source) heirs.add(heir.anyOf![0]!);
  }
}

/** Refuses rules that would never finish judging a value, or would take far too long. */
export function checkCycles(rules: readonly Rule[]): void {
  /** How many rules each one combines. Zero marks one that is still being counted. */
  const sizes = new Map<Rule, number>();
  const sizeOf = (rule: Rule, above: string, depth: number): number => {
    const pointer = rule.notes?.pointer ?? above;
    const known = sizes.get(rule);
    if (known === 0) throw schemaError(pointer, 'refers to itself with no property or item in between');
    if (known) return known;
    if (depth > MAX_CHAIN) throw schemaError(pointer, `ends a chain of more than ${MAX_CHAIN} references`);
    sizes.set(rule, 0);
    const size = inPlace(rule).reduce((sum, part) => sum + sizeOf(part, pointer, depth + 1), 1);
    if (size > MAX_COMBINED)
      throw schemaError(pointer, `combines more than ${MAX_COMBINED} schemas for one value`);
    sizes.set(rule, size);
    return size;
  };
  for (const rule of rules) sizeOf(rule, '#', 0);
}
