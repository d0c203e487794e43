// build.mjs resolves `formwright` to the packed library.
import { AutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import 'formwright/styles.css';

export const isGrid = true;

const fieldConfig = { rows: { component: Grid, item: { fields: { f2: { total: true } } } } };

export function Form({ workload: { schema, defaultValues }, onSubmit }) {
  return <AutoForm {...{ schema, defaultValues, fieldConfig, onSubmit }} mode="onChange" />;
}
