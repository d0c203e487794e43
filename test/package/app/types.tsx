import { AutoForm } from 'formwright';
import { toFieldTree } from 'formwright/core';
import 'formwright/styles.css';
import { z } from 'zod';

const schema = z.object({ firstName: z.string() });

export const tree = toFieldTree(schema);

// @ts-expect-error The submitted data has the schema's type.
export const misspelt = <AutoForm schema={schema} onSubmit={(data) => alert(data.lastName)} />;
