// Programs that pass config along, which no check of its spelling may refuse.
import { AutoForm, SchemaFields, useAutoForm } from 'formwright';
import type { AutoFormOptions, Condition, FieldConfig, SchemaFieldsProps } from 'formwright';
import type { InputOf, Schema } from 'formwright/core';
import type { ComponentProps } from 'react';
import { z } from 'zod';

export function Fields<S extends Schema, W>(props: SchemaFieldsProps<S, W>) {
  return <SchemaFields {...props} />;
}

export function Passed<S extends Schema>(
  props: { schema: S } & Pick<AutoFormOptions<S>, 'fieldConfig' | 'rootConfig'>,
) {
  return <AutoForm schema={props.schema} fieldConfig={props.fieldConfig} rootConfig={props.rootConfig} />;
}

export function useOurs<S extends Schema, W>(options: AutoFormOptions<S, W>) {
  return useAutoForm({ ...options, locale: undefined });
}

export function Annotated<S extends Schema>(props: { schema: S; config: FieldConfig<NoInfer<InputOf<S>>> }) {
  return <AutoForm schema={props.schema} fieldConfig={props.config} />;
}

export const Untyped = (props: ComponentProps<typeof AutoForm>) => <AutoForm {...props} />;

const category = z.object({
  name: z.string(),
  agreed: z.boolean(),
  line1: z.string(),
  'a.b': z.string(),
  get children() {
    return z.array(category);
  },
});
type Category = z.input<typeof category>;
declare const typed: FieldConfig<Category>;
declare const condition: Condition;
declare const anything: any;
const widened = { name: { when: { field: 'agreed', is: true } }, other: { label: 'In another schema' } };

<AutoForm schema={category} fieldConfig={typed} />;
<AutoForm schema={category} fieldConfig={{ ...typed, name: { when: condition } }} />;
<AutoForm schema={category} fieldConfig={{ children: typed.children }} />;
<AutoForm schema={category} fieldConfig={widened} />;
<AutoForm schema={category} fieldConfig={anything} />;
<AutoForm schema={category} fieldConfig={{ children: anything, name: { when: anything } }} />;
<AutoForm schema={category} fieldConfig={anything ? { name: {} } : undefined} />;
<AutoForm<typeof category> schema={category} fieldConfig={{ 'a.b': { when: { field: ['agreed'] } } }} />;
<AutoForm schema={category} fieldConfig={{ name: { when: { field: 'a.b' } } }} />;
// Form-only inputs, from the config or from metadata.
<AutoForm
  schema={category}
  fieldConfig={{ name: { when: { field: 'same' }, hidden: { field: 'line2' } } }}
/>;
<AutoForm
  schema={category}
  rootConfig={{ formOnly: { agree: { type: 'boolean' } } }}
  fieldConfig={{
    name: { when: { field: 'agree' } },
    children: {
      item: { formOnly: { named: { type: 'boolean' } }, fields: { name: { when: { field: 'named' } } } },
    },
  }}
/>;

// A wrapper may hand on the input alone.
export const relay = ({ onChange }: AutoFormOptions<typeof category>) => onChange?.({ name: 'Maps' });
