import { toFieldTree } from 'formwright/core';

const TEXTS = [
  'text',
  '',
  'a@example.com',
  'https://example.com/a',
  '2024-05-06T07:08:09Z',
  '2024-05-06',
  'aGk=',
  'file:///a',
  '123e4567-e89b-42d3-a456-426614174000',
];
const OTHERS = [{ any: [1, null] }, {}, 'text', 3, true];
const MAX_DEPTH = 5;

/** Draws a value for a schema, from a seed. The schema may still refuse it, as for a refinement. */
export function exampleValue(schema, seed) {
  let state = seed + 1;
  const below = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
  const pick = (items) => items[below(items.length)];
  const accepted = (node, values) => {
    const fitting = values.filter((value) => node.schema?.safeParse?.(value).success ?? true);
    return pick(fitting.length ? fitting : values);
  };

  function draw(node, depth) {
    const sparse = depth > MAX_DEPTH || !below(4);
    if (node.nullable && (sparse || !below(6)) && !(node.optional && below(2))) return null;
    if (node.optional && sparse) return undefined;
    const inner = (child) => draw(child, depth + 1);
    const several = (make) =>
      Array.from({ length: Math.max(node.min ?? 0, depth > MAX_DEPTH ? 0 : below(3)) }, make);
    switch (node.kind) {
      case 'string':
        return accepted(node, TEXTS);
      case 'number':
        return accepted(node, [0, 1, 0.5, 42, node.min ?? -1]);
      case 'bigint':
        return 7n;
      case 'boolean':
        return !below(2);
      case 'date':
        return new Date('2024-05-06T07:08:09Z');
      case 'literal':
        return node.value;
      case 'choice':
        return pick(node.options).value;
      case 'union':
        return inner(pick(node.variants));
      case 'array':
        return several(() => inner(node.item()));
      case 'tuple':
        return node.items().map(inner);
      case 'record':
        return Object.fromEntries(several((_, index) => [`key.${index}`, inner(node.item()) ?? null]));
      case 'object':
        return Object.fromEntries(
          [...node.fields()]
            .map(([key, child]) => [key, inner(child)])
            .filter(([, value]) => value !== undefined),
        );
      default:
        return accepted(node, OTHERS);
    }
  }
  return draw(toFieldTree(schema), 0);
}
