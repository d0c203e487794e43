import { isKeyed, isObject, memoize, readKey } from '../util/objects.js';
import { declaredKeys, listedValues, partsOf, rulesForKey } from './parts.js';
import type { Rule } from './types.js';

/** Up to this many branches, trying each is as quick as looking one up. */
const FEW = 8;

interface Index {
  /** The key that holds the tag. Without one, the branches list whole values. */
  key?: string;
  branches: Map<unknown, Rule[]>;
  /** A `discriminator` only rules out the tags of other branches, so an unknown tag may fit any. */
  open?: boolean;
}

function indexBy(list: readonly Rule[], tagsOf: (branch: Rule) => readonly unknown[] | undefined) {
  const branches = new Map<unknown, Rule[]>();
  for (const branch of list) {
    const tags = tagsOf(branch);
    if (!tags || tags.some(isObject)) return undefined;
    for (const tag of new Set(tags)) {
      if (!branches.has(tag)) branches.set(tag, []);
      branches.get(tag)!.push(branch);
    }
  }
  return branches.size > 1 ? branches : undefined;
}

const indexOf = memoize((list: readonly Rule[]): Index | undefined => {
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
});

/** The branches of a `oneOf` or `anyOf` that a value's tag does not rule out. */
export function candidatesIn(list: readonly Rule[], value: unknown): readonly Rule[] {
  const index = list.length > FEW ? indexOf(list) : undefined;
  if (!index) return list;
  if (index.key === undefined) return index.branches.get(value) ?? [];
  const tag = isKeyed(value) ? readKey(value, index.key) : undefined;
  return tag === undefined ? list : (index.branches.get(tag) ?? (index.open ? list : []));
}

/** Where the tag is that `candidatesIn` goes by. */
export function tagPathIn(list: readonly Rule[]): string[] {
  const key = indexOf(list)?.key;
  return key === undefined ? [] : [key];
}
