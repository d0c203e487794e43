import { tightestOf } from '../bounds.js';
import type { Limit } from '../bounds.js';
import { issuesAt } from '../checks.js';
import type { Path } from '../checks.js';
import type { Bounds } from '../nodes.js';
import { checksOf } from './internals.js';
import type { Schema } from './internals.js';
import { checkStep } from './steps.js';

interface Constraints extends Bounds {
  format?: string;
  precision?: number;
  local?: boolean;
  integer?: boolean;
  step?: number;
  mime?: string[];
  requiredMessage?: (path: Path) => string | undefined;
}

// These refine a string without saying what it is.
const MERE_PATTERNS = /^(regex|starts_with|ends_with|includes|(lower|upper)case)$/;

/** What a schema's checks tell a control. The checks themselves still do the validating. */
export function constraintsOf(schema: Schema): Constraints {
  const found: Constraints = {};
  const limits: Limit[] = [];
  for (const check of checksOf(schema)) {
    const { def } = check._zod;
    const limit = Number(def.minimum ?? def.maximum ?? def.length ?? def.size ?? def.value);
    const name = def.check ?? '';
    const exclusive = def.inclusive === false;
    if (/^(min_|greater_than)|_equals$/.test(name)) limits.push({ side: 'min', value: limit, exclusive });
    if (/^(max_|less_than)|_equals$/.test(name)) limits.push({ side: 'max', value: limit, exclusive });
    if (name === 'multiple_of') found.step = limit;
    if (name === 'mime_type') found.mime = def.mime;
    if (name === 'number_format') found.integer = def.format?.includes('int');
    if (name === 'string_format' && !MERE_PATTERNS.test(def.format ?? '')) {
      Object.assign(found, { format: def.format, precision: def.precision ?? undefined, local: def.local });
    }
    // `.min(1, "…")` is how schemas word "required".
    if (name === 'min_length' && limit === 1 && def.error) {
      found.requiredMessage = (path) => {
        const issues = issuesAt(() => path);
        checkStep(check, schema, false).run('', issues);
        return issues[0]?.message;
      };
    }
  }
  return { ...found, ...tightestOf(limits, found.integer || schema._zod.def.type === 'bigint') };
}
