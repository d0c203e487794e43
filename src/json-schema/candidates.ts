import { addTo, isKeyed, isObject, memoize, readKey } from '../util/objects.js';
import { declaredKeys, listedValues, partsOf, rulesForKey, statedTypes } from './parts.js';
import type { Rule } from './types.js';

/** Up to this many branches, trying each is as quick as looking one up. */
const FEW = 8;

interface Index {
  /** The key that holds the tag. Without one, the branches list whole values. */
  key?: string;
  branches: Map<unknown, Rule[]>;
  /** A `discriminator` only rules out the tags of other branches, so an unknown tag may fit any. */
  open?: boolean;
  /** Every branch requires the tag. */
  required?: boolean;
  /** Every branch takes only objects. */
  objectsOnly?: boolean;
}

function indexBy(list: readonly Rule[], tagsOf: (branch: Rule) => readonly unknown[] | undefined) {
  const branches = new Map<unknown, Rule[]>();
  for (const branch of list) {
    const tags = tagsOf(branch);
    if (!tags || tags.some(isObject)) return undefined;
    for (const tag of new Set(tags)) addTo(branches, tag, branch);
  }
  return branches.size > 1 ? branches : undefined;
}

function findTags(list: readonly Rule[]): Index | undefined {
  const named = indexBy(list, ({ notes }) => notes?.tag?.values);
  if (named) return { key: list[0]!.notes!.tag!.key, branches: named, open: true };
  const constants = indexBy(list, (branch) => listedValues(partsOf([branch])));
  if (constants) return { branches: constants };

  let best: Index | undefined;
  for (const key of declaredKeys(partsOf([list[0]!]))) {
    const branches = indexBy(list, (branch) => listedValues(partsOf(rulesForKey(partsOf([branch]), key))));
    if (branches && branches.size > (best?.branches.size ?? 0)) best = { key, branches };
  }
  return best;
}

const indexOf = memoize((list: readonly Rule[]): Index | undefined => {
  const index = findTags(list);
  const key = index?.key;
  if (key === undefined) return index;
  const branches = list.map((branch) => partsOf([branch]));
  return {
    ...index!,
    required: branches.every((parts) => parts.some(({ required }) => required?.includes(key))),
    objectsOnly: branches.every((parts) => statedTypes(parts)?.join() === 'object'),
  };
});

/** The branches of a `oneOf` or `anyOf` that a value's tag does not rule out. */
export function candidatesIn(list: readonly Rule[], value: unknown): readonly Rule[] {
  const index = list.length > FEW ? indexOf(list) : undefined;
  if (!index) return list;
  if (index.key === undefined) return index.branches.get(value) ?? [];
  // Where all branches fail for one reason, the first speaks for them.
  if (!isKeyed(value)) return index.objectsOnly ? list.slice(0, 1) : list;
  const tag = readKey(value, index.key);
  if (tag === undefined) return index.required ? [] : list;
  return index.branches.get(tag) ?? (index.open ? list : []);
}

/** Where the tag is that `candidatesIn` goes by. */
export function tagPathIn(list: readonly Rule[]): string[] {
  const key = indexOf(list)?.key;
  return key === undefined ? [] : [key];
}
