import type { Path } from '../checks.js';

// Zod 3 is read by its structure, so that a form that uses Zod 4 loads none of it.

export interface RawIssue {
  code?: string;
  path?: Path;
  message?: string;
  fatal?: boolean;
  type?: string;
  expected?: string;
  received?: unknown;
  multipleOf?: number;
  validation?: string | { includes?: string; startsWith?: string; endsWith?: string };
  unionErrors?: { issues: RawIssue[] }[];
}

export interface Check {
  kind: string;
  value: number;
  message?: string;
  inclusive?: boolean;
  precision?: number | null;
  local?: boolean;
}

export type Effect = (value: unknown, context: { path: Path; addIssue(issue: RawIssue): void }) => unknown;

export interface Def {
  typeName: string;
  description?: string;
  checks?: Check[];
  innerType?: Schema;
  type: Schema;
  schema: Schema;
  effect: { type: string; refinement?: Effect; transform: Effect };
  in: Schema;
  out: Schema;
  getter(): Schema;
  defaultValue: () => unknown;
  shape(): Record<string, Schema>;
  unknownKeys?: string;
  catchall: Schema;
  items: Schema[];
  rest?: Schema | null;
  keyType: Schema;
  valueType: Schema;
  options: Schema[];
  discriminator?: string;
  left: Schema;
  right: Schema;
  value: unknown;
  values: string[] & Record<string, string | number>;
  minLength?: Check | null;
  maxLength?: Check | null;
  exactLength?: Check | null;
  minSize?: Check | null;
  maxSize?: Check | null;
}

type Result = { data?: unknown; error?: { issues: RawIssue[] } };

export interface Schema {
  _def: Def;
  safeParse(value: unknown, params: object): Result;
  safeParseAsync(value: unknown, params: object): Promise<Result>;
}
