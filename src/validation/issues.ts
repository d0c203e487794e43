import type { Option } from '../config/types.js';
import type { Field } from '../model/field.js';
import { isMissing } from '../model/input.js';
import { locate } from '../model/paths.js';
import type { RowsOf } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path, SchemaIssue } from '../schema/checks.js';

/** A problem with the form's input, as the app sees it. */
export interface FormIssue {
  /** Empty for the form as a whole. */
  path: Path;
  message: string;
  code: string;
  /** It does not block a submit. */
  warning?: boolean;
}

/** A problem that belongs to a field, wherever that field moves. It is worded only when it is shown. */
export interface Issue extends Omit<SchemaIssue, 'path'> {
  field: Field;
  /** The part of its path that no field stands for. */
  path?: Path;
  warning?: boolean;
  /** The form found it, where the schema might not. */
  own?: boolean;
  /** A server or the app reported it. */
  outside?: boolean;
  /** For `obsolete_choice`: the ones that have gone from the options. */
  choices?: Option[];
  /** For a check across fields: the ones that it read. */
  reads?: ReadonlyMap<Field, unknown>;
}

export const isError = (issue: { warning?: boolean }): boolean => !issue.warning;

/** Finds the field for each of a validator's issues. A union keeps only those of its chosen variant. */
export function place(
  from: Field,
  issues: readonly SchemaIssue[],
  reads?: Issue['reads'],
  rowsIn: RowsOf = rowsOf,
): Issue[] {
  return issues.flatMap(({ branches, ...issue }): Issue[] => {
    const { field: found, rest } = locate(from, issue.path, rowsIn);
    const [variant] = found.children;
    if (branches && variant && found.node.kind === 'union' && !rest.length) {
      const index = variant.key as number;
      const chosen = branches[found.node.positions?.[index] ?? index];
      if (chosen?.length) return place(variant, chosen, reads);
    }
    const field = (issue.onKey && found.partner) || found;
    // Zod reports an unknown tag at the tag's key, for which the picker stands.
    if (issue.code === 'invalid_union' && field.node.kind === 'union' && !variant)
      return [{ ...issue, field, path: [] }];
    if (issue.code !== 'custom' && !rest.length) {
      if (field.fault) return [{ field, code: field.fault, fatal: true }];
      if (isMissing(field)) return [{ field, code: 'required', fatal: true, message: issue.message }];
    }
    return [{ ...issue, field, path: rest, reads }];
  });
}
