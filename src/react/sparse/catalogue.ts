import { layersFor } from '../../config/merge.js';
import type { Config } from '../../config/types.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { isShown } from '../../model/presence.js';
import { isEditedWhole } from '../../model/text.js';
import { variantConfig } from '../../model/variants/naming.js';
import { hasRows } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { humanize } from '../../util/humanize.js';
import { readKey } from '../../util/objects.js';
import { labelOf, plainDescriptionOf, plainText, say } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { isOnOffer } from './settings.js';

/** A member by its key, a list's first row, or a variant by its position. */
export type Step = { member: string } | { row: true } | { variant: number };

/** A setting that the form has, or would have once the `steps` from `field` were taken. */
export interface Entry {
  field: Field;
  steps: readonly Step[];
  /** The labels that lead to it, its own last. */
  trail: readonly string[];
  key: string;
  description: string | undefined;
}

/** A part of the schema that has no fields yet. */
interface Unopened extends Pick<Entry, 'field' | 'steps' | 'trail'> {
  node: FieldNode;
  config: Config | undefined;
  /** The schemas on the way to it, by which a recursion is followed only once. */
  passed: readonly unknown[];
}

/** A schema may offer any number of paths. The nearest are listed first. */
const MAX_UNOPENED = 20_000;

function rowLabelOf(row: Field, words: Words): string {
  const key = row.partner && inputOf(row.partner);
  return typeof key === 'string' ? key : labelOf(row, words);
}

/** Every setting of a form, whether it shows, can be added, or lies inside one that can. */
export function catalogueOf(root: Field, words: Words): Entry[] {
  const entries = new Map<string, Entry>();
  const unopened: Unopened[] = [];
  // Variants share many of their keys.
  const list = (entry: Entry) => {
    const name = JSON.stringify(entry.trail);
    if (!entries.has(name)) entries.set(name, entry);
  };

  const visit = (field: Field, trail: readonly string[]): void => {
    const { node, children, role, config, layers } = field;
    if (role === 'member') {
      if (!isOnOffer(field)) return;
      trail = [...trail, labelOf(field, words)];
      list({
        field,
        steps: [],
        trail,
        key: `${field.key}`,
        description: plainDescriptionOf(config, field, words),
      });
    } else if (role === 'row') {
      if (!isShown(field)) return;
      trail = [...trail, rowLabelOf(field, words)];
      if (field.partner) list({ field, steps: [], trail, key: '', description: undefined });
    }
    if (isEditedWhole(field)) return;
    for (const child of field.rest ? [...children, field.rest] : children) visit(child, trail);
    if (node.kind === 'union' || !children.length)
      unopened.push({ field, steps: [], trail, node, config: layers.merged, passed: [] });
  };
  visit(root, []);

  // The loop reaches those that it adds.
  for (const { field, steps, trail, node, config, passed } of unopened) {
    if (unopened.length > MAX_UNOPENED || (node.schema && passed.includes(node.schema))) continue;
    const enter = (step: Step, inner: FieldNode, given: Config | undefined, key?: string) => {
      const { merged } = layersFor(inner, undefined, given, field.model.options);
      if (merged.hidden === true || merged.when === false) return;
      const label =
        key === undefined ? [] : [say(words, plainText(merged.label) ?? humanize(key), 'label', field)];
      const way = { field, steps: [...steps, step], trail: [...trail, ...label] };
      if (key !== undefined) list({ ...way, key, description: plainDescriptionOf(merged, field, words) });
      // A variant may have been read from the same schema as its union.
      unopened.push({
        ...way,
        node: inner,
        config: merged,
        passed: 'variant' in step ? passed : [...passed, node.schema],
      });
    };
    if (hasRows(node)) enter({ row: true }, node.item(), config?.item);
    else if (node.kind === 'object') {
      for (const [member, inner] of node.fields())
        enter({ member }, inner, readKey(config?.fields, member) as Config | undefined, member);
    } else if (node.kind === 'union') {
      for (const [variant, inner] of node.variants.entries()) {
        const isChosen = !steps.length && field.children[0]?.key === variant;
        if (!isChosen)
          enter({ variant }, inner, { fields: config?.fields, ...variantConfig(config, node, variant) });
      }
    }
  }
  return [...entries.values()];
}
