import {
  AutoForm,
  AutoFormProvider,
  AutoFormSubmit,
  DefaultWidget,
  defineWidget,
  useAutoForm,
} from 'formwright';
import type { Widget, WidgetProps } from 'formwright';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { typeOf } from './expect.js';

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree);
  },
});
const order = z.object({
  password: z.string(),
  address: z.object({ zip: z.string(), city: z.string() }),
  lines: z.array(z.object({ qty: z.int() })),
  method: z.enum(['card', 'cash']),
  cardNumber: z.string().optional(),
  length: z.string().transform((text) => text.length),
  pay: z.union([z.object({ kind: z.literal('a'), a: z.int() }), z.object({ kind: z.literal('b') })]),
  tree,
});
declare const stored: z.input<typeof order>;

<AutoForm
  schema={order}
  defaultValues={stored}
  fieldConfig={{
    password: { inputType: 'password' },
    address: { layout: [{ row: ['zip', 'city'] }, '*'], fields: { zip: { label: 'Postcode' } } },
    lines: { addLabel: 'Add a line', item: { fields: { qty: { inputType: 'range' } } } },
    cardNumber: { when: { field: 'method', is: 'card' } },
  }}
  onSubmit={async (data, { formData, input }) => {
    typeOf(data.length).is<number>();
    typeOf(input.length).is<string>();
    const reply = await fetch('/api/orders', { method: 'POST', body: formData });
    if (!reply.ok) return { errors: (await reply.json()) as unknown };
    return undefined;
  }}
>
  <AutoFormSubmit>Place order</AutoFormSubmit>
</AutoForm>;

<AutoForm
  schema={order}
  defaultValues={{ length: 'text', address: { zip: '1' }, lines: [{}], tree: { children: [{ name: 'a' }] } }}
  onChange={(input) => typeOf(input.length).is<string | undefined>()}
  layout={[
    'method',
    { group: 'More', fields: ['*'] },
    { tabs: [{ title: 'A', fields: ['lines'] }] },
    { content: <hr /> },
  ]}
  rootConfig={{ submitLabel: 'Go', formOnly: { same: { type: 'boolean' } } }}
/>;
// @ts-expect-error A default of the output's type.
<AutoForm schema={order} defaultValues={{ length: 3 }} />;
// @ts-expect-error A default for a wrong key, at depth.
<AutoForm schema={order} defaultValues={{ address: { zip: '1', ctiy: '' } }} />;
// @ts-expect-error A default of the wrong type in a row.
<AutoForm schema={order} defaultValues={{ lines: [{ qty: '1' }] }} />;
// @ts-expect-error A default of the wrong type in a variant.
<AutoForm schema={order} defaultValues={{ pay: { kind: 'a', a: 'one' } }} />;
// @ts-expect-error A default for a key of another variant.
<AutoForm schema={order} defaultValues={{ pay: { kind: 'b', a: 1 } }} />;
// @ts-expect-error A default of the wrong type in a recursive schema.
<AutoForm schema={order} defaultValues={{ tree: { children: [{ children: [{ name: 1 }] }] } }} />;
// @ts-expect-error A wrong layout key.
<AutoForm schema={order} layout={['methdo']} />;
// @ts-expect-error A wrong field key.
<AutoForm schema={order} fieldConfig={{ method: {}, methdo: {} }} />;

<AutoForm schema={order}>{({ Field }) => <Field name={['address', 'zip']} />}</AutoForm>;
// @ts-expect-error A wrong name for a placed field.
<AutoForm schema={order}>{({ Field }) => <Field name="adress" />}</AutoForm>;

const sizes = z.object({ name: z.string() }).catchall(z.number());
<AutoForm
  schema={sizes}
  defaultValues={{ name: 'Desk', width: 120 }}
  fieldConfig={{ name: { label: 'Name' } }}
/>;
// @ts-expect-error A default of the wrong type for an extra key.
<AutoForm schema={sizes} defaultValues={{ width: true }} />;

// Any root, and every kind of Zod.
<AutoForm schema={z.array(tree)} rootConfig={{ display: 'table', item: { fields: { name: {} } } }} />;
<AutoForm
  schema={z.string()}
  rootConfig={{ inputType: 'textarea' }}
  onSubmit={(text) => typeOf(text).is<string>()}
/>;
<AutoForm schema={mini.object({ a: mini.int() })} onSubmit={({ a }) => typeOf(a).is<number>()} />;
<AutoForm schema={z3.object({ a: z3.number() })} onSubmit={({ a }) => typeOf(a).is<number>()} />;
// @ts-expect-error A wrong key of a Zod 3 schema.
<AutoForm schema={z3.object({ a: z3.number() })} fieldConfig={{ b: {} }} />;

// Widgets of one's own.
declare const Shout: Widget<string>;
declare function Dial(props: WidgetProps<number, { steps?: number }>): null;
const stars = defineWidget({
  name: 'fiveStars',
  component: Dial,
  options: z.object({ steps: z.int().optional() }),
});

<AutoForm
  schema={order}
  fieldConfig={{
    password: { inputType: 'shout', when: ({ values }) => values.method === 'card' },
    method: { component: Shout },
    length: {
      component: (props) => <DefaultWidget {...props} onChange={(text) => props.onChange(text?.trim())} />,
    },
    lines: { item: { fields: { qty: { inputType: 'fiveStars', steps: 2 } } } },
  }}
  formComponents={{ shout: Shout, ...stars }}
/>;
<AutoForm
  schema={order}
  formComponents={{ inline: ({ inputProps }: WidgetProps) => <input {...inputProps} /> }}
  fieldConfig={{ password: { inputType: 'inline' } }}
/>;
<AutoForm schema={order} formComponents={{ text: ({ inputProps }) => <input {...inputProps} /> }} />;
<AutoForm
  schema={order}
  formComponents={{ shout: Shout }}
  // @ts-expect-error A name that this form does not have.
  fieldConfig={{ password: { inputType: 'shuot' } }}
/>;
// @ts-expect-error A defined widget on a type that it cannot edit.
<AutoForm schema={order} formComponents={stars} fieldConfig={{ password: { inputType: 'fiveStars' } }} />;
// @ts-expect-error A component for another type.
<AutoForm schema={order} fieldConfig={{ password: { component: Dial } }} />;
// @ts-expect-error Something that is no component.
<AutoForm schema={order} formComponents={{ shout: 'Shout' }} />;

<AutoFormProvider fieldConfig={{ password: { inputType: 'password' } }} />;
// @ts-expect-error A wrong option for the whole app.
<AutoFormProvider fieldConfig={{ password: { label: '', hlep: '' } }} />;

export function WithHandle() {
  const form = useAutoForm({
    schema: order,
    formComponents: { shout: Shout },
    fieldConfig: { password: { inputType: 'shout' } },
  });
  typeOf(form.getValues('length')).is<string | undefined>();
  // @ts-expect-error A value of the wrong type.
  form.setValue('method', 'cheque');
  return <AutoForm form={form} onSubmit={(data) => typeOf(data.length).is<number>()} />;
}

<AutoForm
  schema={order}
  onSubmit={(_, { changed, overrides }) => {
    typeOf(changed.address?.zip).is<string | null | undefined>();
    typeOf(changed.lines).is<{ qty: number }[] | null | undefined>();
    return <AutoForm schema={order} defaultValues={overrides} />;
  }}
/>;
