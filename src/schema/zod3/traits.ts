import type { NodeShape } from '../nodes.js';
import { enumOf } from '../unions.js';
import type { Def } from './internals.js';

/** The schema's type and the kinds of code that it runs itself, in Zod 4's names. */
export function traitsOfZod3(def: Def): string[] {
  const type = def.typeName.slice(3).toLowerCase();
  if (type === 'effects') return [def.effect.refinement ? 'refinement' : 'transform'];
  const rewrites = def.checks?.some(({ kind }) => /^(trim|to\w+Case)$/.test(kind));
  return [type.replace('pipeline', 'pipe'), ...(rewrites ? ['transform'] : [])];
}

/** A TypeScript enum's options, which have names. */
export const namedOptionsOf = (def: Def): NodeShape | undefined =>
  def.typeName === 'ZodNativeEnum' ? enumOf(def.values) : undefined;
