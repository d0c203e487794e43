/** A declaration that a generated module holds if it uses it. */
export interface Helper {
  source: string;
  needs?: string[];
}

/** For what JSON Schema can say and Zod has no word for. Each comes after those that it needs. */
export const HELPERS = {
  Check: { source: `type Check = (value: unknown, context: z.RefinementCtx) => void;` },
  isObject: {
    source: `const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);`,
  },
  entriesOf: {
    needs: ['isObject'],
    source: `const entriesOf = (value: unknown) =>
  isObject(value) ? Object.entries(value).filter(([, item]) => item !== undefined) : [];`,
  },
  report: {
    source: `/** Adds the errors that \`rule\` finds. Those without a message of their own are left to the form to word. */
function report(rule: z.ZodType, value: unknown, context: z.RefinementCtx, path: string[] = []) {
  for (const issue of rule.safeParse(value, { error: () => '' }).error?.issues ?? []) {
    context.addIssue({ ...issue, path: [...path, ...issue.path], message: issue.message || undefined });
  }
}`,
  },
  also: {
    needs: ['Check', 'report'],
    source: `const also = (rule: z.ZodType): Check => (value, context) => report(rule, value, context);`,
  },
  when: {
    needs: ['Check', 'report'],
    source: `/** Holds a value to \`rule\` if it fits \`condition\`, and to \`otherwise\` if not. */
function when(condition: z.ZodType, rule: z.ZodType, otherwise?: z.ZodType): Check {
  return (value, context) => {
    const chosen = condition.safeParse(value).success ? rule : otherwise;
    if (chosen) report(chosen, value, context);
  };
}`,
  },
  not: { source: `const not = (rule: z.ZodType) => (value: unknown) => !rule.safeParse(value).success;` },
  integer: {
    source: `/** Any whole number, where \`z.int()\` stops at 2^53. */
const integer = z.number().superRefine((value, context) => {
  if (!Number.isInteger(value)) context.addIssue({ code: 'invalid_type', expected: 'int' });
});`,
  },
  exactMultiple: {
    source: `/** Zod's own \`multipleOf\` lets very small and very large numbers through. */
const exactMultiple = (divisor: number) => (value: number, context: z.RefinementCtx) => {
  const times = value / divisor;
  const isNear = Math.abs(times - Math.round(times)) <= 4 * Number.EPSILON * Math.abs(times);
  const isMultiple = value % divisor === 0 || (isNear && !Number.isInteger(divisor));
  if (!isMultiple && !context.issues.length) context.addIssue({ code: 'not_multiple_of', divisor });
};`,
  },
  fingerprint: {
    needs: ['isObject', 'entriesOf'],
    source: `/** The same text for equal values, whatever the order of their keys. */
function fingerprint(value: unknown): string {
  if (Array.isArray(value)) return \`[\${value.map(fingerprint).join()}]\`;
  if (!isObject(value) || value instanceof Date) return JSON.stringify(value);
  const members = entriesOf(value).map(([key, item]) => \`\${JSON.stringify(key)}:\${fingerprint(item)}\`);
  return \`{\${members.sort().join()}}\`;
}`,
  },
  equalsOneOf: {
    needs: ['fingerprint'],
    source: `const equalsOneOf = (allowed: unknown[]) => (value: unknown) =>
  allowed.map(fingerprint).includes(fingerprint(value));`,
  },
  unique: {
    needs: ['fingerprint'],
    source: `const unique = (message = 'This is already in the list') => (items: unknown[], context: z.RefinementCtx) => {
  const seen = new Set<string>();
  items.map(fingerprint).forEach((text, index) => {
    if (seen.has(text)) context.addIssue({ code: 'custom', path: [index], message });
    seen.add(text);
  });
};`,
  },
  contains: {
    source: `const contains = (rule: z.ZodType, min = 1, max = Infinity) => (items: unknown[]) => {
  const count = items.filter((item) => rule.safeParse(item).success).length;
  return count >= min && count <= max;
};`,
  },
  keyCount: {
    needs: ['entriesOf'],
    source: `const keyCount = (min: number, max = Infinity) => (value: unknown) =>
  entriesOf(value).length >= min && entriesOf(value).length <= max;`,
  },
  eachKey: {
    needs: ['Check', 'entriesOf', 'report'],
    source: `const eachKey = (rule: z.ZodType): Check => (value, context) => {
  for (const [key] of entriesOf(value)) report(rule, key, context, [key]);
};`,
  },
  keysLike: {
    needs: ['Check', 'entriesOf', 'report'],
    source: `/** Holds the value of each key that matches to \`rule\`. */
const keysLike = (pattern: RegExp, rule: z.ZodType): Check => (value, context) => {
  for (const [key, item] of entriesOf(value)) if (pattern.test(key)) report(rule, item, context, [key]);
};`,
  },
  keysBesides: {
    needs: ['Check', 'entriesOf', 'report'],
    source: `/** Holds the value of each key that is not \`known\` to \`rule\`. */
const keysBesides = (known: (string | RegExp)[], rule: z.ZodType): Check => (value, context) => {
  for (const [key, item] of entriesOf(value)) {
    const isKnown = known.some((one) => (typeof one === 'string' ? one === key : one.test(key)));
    if (!isKnown) report(rule, item, context, [key]);
  }
};`,
  },
  ownKeys: {
    needs: ['isObject', 'report'],
    source: `/** Zod would take an inherited \`constructor\` for an answer, and skips \`__proto__\`, so \`proto\` checks that. */
const ownKeys = <T extends z.ZodType>(object: T, proto?: z.ZodType) =>
  z.preprocess((value: z.input<T>, context) => {
    if (!isObject(value)) return value;
    const own = Object.assign(Object.create(null), value);
    if (proto) report(proto, own['__proto__'], context, ['__proto__']);
    return own;
  }, object);`,
  },
} satisfies Record<string, Helper>;
