// The cross-field rules of the `refined` workloads: on each flat form or row, and on the root of a list.
export const MUST_DIFFER = 'Must differ from f1';
const NEGATIVE_TOTAL = 'Negative total';

const differs = ({ f0, f1 }) => f0 !== f1;
const totalIsValid = ({ rows }) => !(rows.reduce((sum, row) => sum + row.f2, 0) < 0);

export const refineFields = (object) => object.refine(differs, { path: ['f0'], message: MUST_DIFFER });
export const refineTotal = (object) => object.refine(totalIsValid, NEGATIVE_TOTAL);

/** The same rules, for contenders that do not run Zod. */
export function crossFieldIssues(values) {
  const issues = (values.rows ?? [values]).flatMap((object, row) =>
    differs(object) ? [] : [{ path: values.rows ? ['rows', row, 'f0'] : ['f0'], message: MUST_DIFFER }],
  );
  if (values.rows && !totalIsValid(values)) issues.push({ path: [], message: NEGATIVE_TOTAL });
  return issues;
}
