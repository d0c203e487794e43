import type { FieldMeta } from '../nodes.js';

// Zod's own types for these differ between the supported versions, so this is the part that they share.

export interface RawIssue {
  code?: string;
  message?: string;
  path?: PropertyKey[];
  continue?: boolean;
  inst?: { _zod?: { def?: { error?: ErrorMap } } };
  schema?: RawIssue['inst'];
  errors?: RawIssue[][];
  issues?: RawIssue[];
  key?: unknown;
  input?: unknown;
}

export type ErrorMap = (issue: RawIssue) => string | { message: string } | undefined | null;

export interface Payload {
  value: unknown;
  issues: RawIssue[];
}

export interface CheckDef {
  check?: string;
  fn?: (value: unknown) => unknown;
  when?: (payload: Payload) => boolean;
  error?: ErrorMap;
  format?: string;
  precision?: number | null;
  local?: boolean;
  minimum?: number;
  maximum?: number;
  length?: number;
  size?: number;
  value?: number | bigint | Date;
  inclusive?: boolean;
  mime?: string[];
}

export interface Check {
  _zod: { def: CheckDef; check(payload: Payload): unknown };
}

export interface Def extends CheckDef {
  type: string;
  checks?: Check[];
  innerType: Schema;
  defaultValue: unknown;
  shape: Record<string, Schema>;
  catchall?: Schema;
  element: Schema;
  items: Schema[];
  rest?: Schema | null;
  keyType: Schema;
  valueType: Schema;
  partial?: boolean;
  mode?: string;
  options: Schema[];
  discriminator?: string;
  left: Schema;
  right: Schema;
  entries: Record<string, string | number>;
  values: unknown[];
  in: Schema;
  out: Schema;
  transform?: (value: unknown, payload: Payload) => unknown;
}

type Run = (payload: Payload, context: { async?: boolean }) => Payload | Promise<Payload>;

export interface Schema {
  meta?(): FieldMeta | undefined;
  _zod: {
    def: Def;
    traits: Set<string>;
    bag: { Class?: { name: string } };
    /** The schema that `.meta()` or a check made this one from. The oldest Zod 4 leaves it out for a check. */
    parent?: Schema;
    values?: Set<unknown>;
    optin?: string;
    optout?: string;
    innerType: Schema;
    run: Run;
    parse: Run;
  };
}

/** A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): readonly Check[] {
  const { def, traits } = schema._zod;
  return traits.has('$ZodCheck') ? [schema as unknown as Check, ...(def.checks ?? [])] : (def.checks ?? []);
}
