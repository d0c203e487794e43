import type { MetaOptions } from '../../config/merge.js';
import type { FieldNode } from '../../schema/nodes.js';
import { warnOnce } from '../../util/development.js';
import { nearest } from '../../util/nearest.js';
import { isObject } from '../../util/objects.js';
import type { FormComponents } from '../../widgets/contract.js';

/** Where a config stands. `*` in its path is any row. */
export interface Site {
  path: readonly string[];
  node: FieldNode;
  widgets: FormComponents;
  hasMarkdown: boolean | undefined;
  options: MetaOptions;
  /** For each node or its metadata, the depth at which this form first warned of each name. */
  warned: WeakMap<object, Map<string, number>>;
}

/** A recursive schema repeats its metadata at every depth. */
function isRepeat(mistake: string, { node, path, warned }: Site): boolean {
  const owner = isObject(node.meta.form) ? node.meta.form : node;
  const depths = warned.get(owner) ?? new Map<string, number>();
  const first = depths.get(mistake) ?? path.length;
  warned.set(owner, depths.set(mistake, first));
  return first !== path.length;
}

export function expectAmong(name: string, known: readonly string[], what: string, site: Site): void {
  const mistake = `unknown ${what} ${JSON.stringify(name)}`;
  if (known.includes(name) || isRepeat(mistake, site)) return;
  const guess = nearest(name, known);
  const where = site.path.length ? JSON.stringify(site.path.join('.')) : 'the root';
  const advice = guess === undefined ? '' : ` Did you mean ${JSON.stringify(guess)}?`;
  warnOnce(`${mistake} in the config of ${where}.${advice}`);
}

/** Every member that a node can have, whatever its value or variant. */
export function membersOf(node: FieldNode): [string, FieldNode][] {
  if (node.kind === 'union') return node.variants.flatMap(membersOf);
  if (node.kind === 'tuple') return node.items().map((item, index) => [`${index}`, item]);
  return node.kind === 'object' ? [...(node.possibleFields ?? node.fields)()] : [];
}
