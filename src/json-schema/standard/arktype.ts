import type { Dictionary } from '../../util/objects.js';
import { describeWith, FOREIGN_TYPES } from './types.js';
import type { Vendor } from './types.js';

/** What ArkType tells of a type that JSON Schema cannot say. */
interface Unrepresentable {
  code: string;
  base: Dictionary;
  proto?: { name: string };
  domain?: string;
}

function standIn({ code, base, proto, domain }: Unrepresentable): Dictionary {
  if (code === 'date') return { ...base, ...FOREIGN_TYPES.Date };
  return { ...base, ...FOREIGN_TYPES[domain === 'bigint' ? 'BigInt' : (proto?.name ?? '')] };
}

export const arktype: Vendor = {
  describe: (schema) => describeWith(schema, { fallback: { default: standIn } }),
  stock: /(^| )must /,
};
