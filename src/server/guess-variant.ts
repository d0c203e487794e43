import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import type { Transaction } from '../model/transaction.js';
import { isContainer, isList, isRecord } from '../schema/nodes.js';
import type { FieldNode, UnionNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { takeControl } from './controls.js';
import type { Posted } from './posted.js';

/** Works out which variant of a union a post means, where it names none. */
class Guess {
  constructor(
    private tx: Transaction,
    private union: Field,
    /** The variant being tried, whose config says how text is read. */
    private index: number,
  ) {}

  /** How well what was posted suits a node. Names count most; values that it accepts decide between equals. */
  fitOf(node: FieldNode, posted: Posted): number {
    if (node.kind === 'union')
      return Math.max(...node.variants.map((variant) => this.fitOf(variant, posted)));
    const { parts, values } = posted;
    if (!isContainer(node)) {
      if (!values.length) return -1;
      // Several values are a list's, or else a hidden "false" and a ticked box.
      return (this.accepts(node, values) ? 2 : 0.1) / values.length;
    }
    if (node.kind === 'object') {
      const fields = [...node.fields()];
      const given = fields.flatMap(([key, field]) =>
        posted.at(key) ? [[field, posted.at(key)!] as const] : [],
      );
      const lacking = fields.filter(([key, field]) => !field.optional && !posted.at(key)).length;
      return given.length - (lacking + this.countRefused(given)) / (fields.length + 1);
    }
    if (isRecord(node)) {
      const first = [...parts.values()].slice(0, 1);
      return parts.size - 0.5 - this.countRefused(first.map((item) => [node.item(), item])) / 4;
    }
    const rows = [...parts].filter(([name]) => /^\d+$/.test(name));
    const item = isList(node) ? node.item() : undefined;
    const refused = item ? this.countRefused([[item, rows[0]?.[1] ?? posted]]) : 0;
    return (rows.length || values.length - 0.5) - refused / 4;
  }

  private countRefused(pairs: readonly (readonly [FieldNode, Posted])[]): number {
    return pairs.filter(([node, { values }]) => values.length && !this.accepts(node, values)).length;
  }

  /** A container is given the benefit of the doubt, since trying it would try all the unions inside it. */
  private accepts(node: FieldNode, values: Posted['values']): boolean {
    if (node.kind === 'union') return node.variants.some((variant) => this.accepts(variant, values));
    if (isContainer(node)) return true;
    const trial = this.tx.trialVariant(this.union, this.index, node);
    takeControl(this.tx, trial, values);
    return !trial.fault && !!probe(node, inputOf(trial));
  }
}

/** The first variant that accepts a single value, or else the one that best suits the posted names. */
export function guessVariant(tx: Transaction, union: Field, posted: Posted): number {
  if (!posted.parts.size && posted.values.every((value) => value === '')) {
    return (union.children[0]?.key ?? -1) as number;
  }
  const { variants } = union.node as UnionNode;
  const fits = variants.map((variant, index) => new Guess(tx, union, index).fitOf(variant, posted));
  return fits.indexOf(Math.max(...fits));
}
