import type { Step } from '../schema/checks.js';
import { mergeMeta } from '../schema/meta.js';
import { isContainer } from '../schema/nodes.js';
import type { FieldMeta, FieldNode, NodeShape } from '../schema/nodes.js';
import { choiceOf, tagValues, unionOf } from '../schema/unions.js';
import { readKey } from '../util/objects.js';
import { listsValues, needsPicker, openLists, partsWithin } from './branches.js';
import type { Scope } from './branches.js';
import { amend, asOptional, unjudged } from './nodes.js';
import {
  impliedTypes,
  isNever,
  keyOf,
  listedValues,
  listsOf,
  metaOf,
  only,
  partsOf,
  rulesForKey,
  statedTypes,
} from './parts.js';
import { readArray } from './read-arrays.js';
import { readNumber, readString, readValues } from './read-leaves.js';
import { readObject } from './read-objects.js';
import type { Rule } from './types.js';
import type { Validator } from './validate.js';

/** Each variant of one list holds every variant of the next. Past this many, the next lists get no picker. */
const MAX_COMBINATIONS = 256;

interface Position extends Scope {
  /** How many times over the pickers around it repeat it. */
  copies: number;
}

const isDecided = ({ decided }: Scope, value: unknown) => decided.includes(value as Rule[]);

/** Reads rules into field nodes. */
export class Reader {
  private nodes = new Map<string, FieldNode>();

  constructor(readonly validator: Validator) {}

  /** The node for a value that must meet all of `rules`. */
  node(rules: readonly Rule[]): FieldNode {
    const key = keyOf(rules);
    if (!this.nodes.has(key)) {
      const position = { parts: partsOf(rules), decided: [], copies: 1 };
      this.nodes.set(key, this.build(position, { allOf: [...rules] }, metaOf(rules)));
    }
    return this.nodes.get(key)!;
  }

  /** A container's step for those of its keywords that match, if it has any. */
  stepsFor(scope: Scope, keywords: readonly string[], view?: (value: unknown) => unknown): Step[] {
    const rule = only(
      scope.parts,
      (keyword, value) => keywords.includes(keyword) && !isDecided(scope, value),
    );
    return rule.allOf!.length ? [this.validator.step(rule, view)] : [];
  }

  private build(position: Position, rule: Rule, { default: fallback, ...meta }: FieldMeta): FieldNode {
    const shape = this.shape(position);
    const parse = this.validator.parseStep(rule);
    const schema = position.parts.findLast((part) => part.notes?.source)?.notes!.source;
    const nullable = shape.nullable && this.validator.accepts(rule, null);
    return amend(shape as FieldNode, (node) => ({
      schema,
      parse,
      nullable,
      meta: mergeMeta(node.meta, meta),
      steps: isContainer(node) ? node.steps : [parse],
      ...(fallback !== undefined && { default: () => structuredClone(fallback), impliesDefault: true }),
    }));
  }

  private variant(position: Position, rules: Rule[], meta: FieldMeta = {}): FieldNode {
    const parts = [...new Set([...position.parts, ...partsOf(rules)])];
    const rule = only(parts, (_, value) => !isDecided(position, value));
    return this.build({ ...position, parts }, rule, meta);
  }

  private shape(position: Position): NodeShape {
    const { parts, copies } = position;
    const stated = statedTypes(parts);
    if (stated?.length === 0) return choiceOf([]);
    if (stated?.join() === 'null') return choiceOf([{ value: null }]);

    const lists = openLists(position);
    const values = listedValues(parts);
    const picked = lists.find((list) =>
      values ? listsValues(list) : copies <= MAX_COMBINATIONS && needsPicker(list, parts),
    );
    if (picked) return this.union(position, picked);
    if (values) {
      const others = only(parts, (keyword, value) => keyword !== 'enum' && !isDecided(position, value));
      return readValues(
        parts,
        values.filter((value) => this.validator.accepts(others, value)),
      );
    }

    const all = stated ?? impliedTypes(parts) ?? impliedTypes(partsWithin(lists.flat()));
    if (!all) return { kind: 'unknown' };
    const types = all.filter((type) => type !== 'null');
    const nullable = types.length < all.length;
    if (types.length === 1) return { ...this.typed(position, types[0]!), nullable };
    return { ...unionOf(types.map((type) => this.variant(position, [{ type: [type] }]))), nullable };
  }

  private typed(scope: Scope, type: string): NodeShape {
    const { parts } = scope;
    if (type === 'Date') return { kind: 'date' };
    if (type === 'bigint') return { kind: type, integer: true };
    if (type === 'object') return readObject(this, scope);
    if (type === 'array') return readArray(this, scope);
    if (type === 'string') return readString(parts);
    return type === 'boolean' ? { kind: type } : readNumber(parts, type === 'integer');
  }

  /** The rule that gives a branch the tag that OpenAPI's `discriminator` implies, unless it has its own. */
  private tagRule(parts: readonly Rule[], branch: Rule, key: string, tags: unknown[]): Rule[] {
    const rules = rulesForKey([...parts, ...partsOf([branch])], key);
    const allowed = tags.filter((tag) => this.validator.accepts({ allOf: rules }, tag));
    const hasOwn = listedValues(partsOf(rulesForKey(partsOf([branch]), key)))?.length === 1;
    return hasOwn || !allowed.length ? [] : [{ properties: { [key]: { enum: allowed } } }];
  }

  private union(position: Position, list: Rule[]): NodeShape {
    const { parts, decided, copies } = position;
    const discriminator = parts.find((part) => listsOf(part)[0] === list)?.notes?.discriminator;
    const repeats =
      openLists(position).length > 1 ? list.filter(({ type }) => type?.join() !== 'null').length : 1;
    const inner = { parts, decided: [...decided, list], copies: copies * repeats };
    const variants = list.map((branch, index) => {
      const tag = discriminator && this.tagRule(parts, branch, discriminator.key, discriminator.tags[index]!);
      return this.variant(inner, [branch, ...(tag ?? [])], metaOf([branch]));
    });

    const shape = unionOf(variants);
    if (shape.kind !== 'union' || 'parse' in shape) {
      // It came down to a select, or to the one branch that is not blank.
      const { nullable, blankIsText } = shape;
      return amend(shape as FieldNode, () => ({ nullable, blankIsText }));
    }
    const isTagged =
      discriminator && shape.variants.every((variant) => tagValues(variant, discriminator.key));
    // A value may have the keys of several branches, unless only one can hold.
    const overlaps = !discriminator && parts.some(({ anyOf }) => anyOf === list);
    const strayField = (key: string) => {
      const rule = partsWithin(list).find((part) => readKey(part.properties, key))?.properties![key];
      return rule && !isNever(rule) ? asOptional(unjudged(this.node([rule]))) : undefined;
    };
    const named = (variant: FieldNode, index: number) => {
      const referrers = partsOf([list[shape.positions![index]!]!]).filter((part) => part.notes?.name);
      const id = referrers.at(-1)?.notes!.name;
      // The union as a whole is what may be blank.
      return amend(variant, (node) => ({
        nullable: false,
        meta: id ? { ...node.meta, id } : node.meta,
        ...(overlaps && node.kind === 'object' && node.loose && { strayField }),
      }));
    };
    return {
      ...shape,
      discriminator: isTagged ? discriminator.key : undefined,
      variants: shape.variants.map(named),
    };
  }
}
