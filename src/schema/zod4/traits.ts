import { checksOf } from './internals.js';
import type { Schema } from './internals.js';
import { isCustomCheck } from './steps.js';

/** The schema's type and the kinds of code that it runs itself, leaving aside the schemas inside it. */
export function traitsOfZod4(schema: Schema): string[] {
  const { def } = schema._zod;
  const checks = checksOf(schema);
  const traits = [def.type];
  if (def.type !== 'custom' && checks.some(isCustomCheck)) traits.push('refinement');
  if (checks.some((check) => check._zod.def.check === 'overwrite')) traits.push('transform');
  return traits;
}
