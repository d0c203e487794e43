import { needsPicker, openLists } from '../../json-schema/branches.js';
import { fingerprint } from '../../json-schema/equality.js';
import {
  declaredKeys,
  listedValues,
  listsOf,
  partsOf,
  rulesForKey,
  statedTypes,
} from '../../json-schema/parts.js';
import type { Rule } from '../../json-schema/types.js';
import { isObject } from '../../util/objects.js';
import { call, list, quote } from './code.js';
import type { Code } from './code.js';
import { hasInheritedKey } from './write-objects.js';
import type { Site } from './writer.js';

export const isExclusive = ({ parts }: Site, branches: Rule[]): boolean =>
  parts.some(({ oneOf }) => oneOf === branches);

/** The branches that a form would offer as variants. Each variant repeats what they share, so one list is chosen. */
export function variantsAt(site: Site): Rule[] | undefined {
  if (site.decided.length) return undefined;
  return openLists(site).find((branches) => needsPicker(branches, site.parts));
}

function areDistinct(lists: (readonly unknown[] | undefined)[]): boolean {
  const all = lists.flatMap((values) => values ?? []).map((value) => fingerprint(value));
  return lists.every((values) => values) && new Set(all).size === all.length;
}

/** The required key whose one value tells objects apart, if there is one. */
function tagOf(variants: readonly Rule[][]): string | undefined {
  if (!variants.every((parts) => statedTypes(parts)?.join() === 'object')) return undefined;
  return declaredKeys(variants[0]!).find((key) =>
    areDistinct(
      variants.map((parts) => {
        const values = listedValues(partsOf(rulesForKey(parts, key)));
        const isRequired = parts.some(({ required }) => required?.includes(key));
        return isRequired && values?.length === 1 && !isObject(values[0]) ? values : undefined;
      }),
    ),
  );
}

/** Whether Zod can read a variant's tag off its schema: an object written in place, whose tag is a literal. */
function showsTag({ writer }: Site, branch: Rule, parts: Rule[], tag: string): boolean {
  const rules = rulesForKey(parts, tag);
  const [value] = listedValues(partsOf(rules))!;
  const isPlain = !branch.allOf && !listsOf(branch).length && !hasInheritedKey(parts);
  return isPlain && writer.validator.accepts({ allOf: rules }, value);
}

/** Joins the schemas that were written for each of `branches`. */
export function writeUnion(site: Site, branches: Rule[], written: Code[]): Code {
  if (written.length === 1) return written[0]!;
  const variants = branches.map((branch) => [...new Set([...site.parts, ...partsOf([branch])])]);
  const tag = tagOf(variants);
  if (tag !== undefined && branches.every((branch, index) => showsTag(site, branch, variants[index]!, tag))) {
    return call('z.discriminatedUnion', quote(tag), list(written));
  }
  const typesOf = (parts: Rule[]) => statedTypes(parts)?.map((type) => type.replace('integer', 'number'));
  const mayOverlap =
    tag === undefined && !areDistinct(variants.map(listedValues)) && !areDistinct(variants.map(typesOf));
  return call(mayOverlap && isExclusive(site, branches) ? 'z.xor' : 'z.union', list(written));
}
