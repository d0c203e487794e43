// The page of lost-chunks.test.ts, whose server parses with the same schema.
import { AutoForm } from 'formwright';
import type { WidgetProps } from 'formwright';
import { z } from 'zod';

export const order = z.object({
  city: z.enum(['oslo', 'rome']),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('transfer'), account: z.string() }),
  ]),
  boxes: z.int(),
  lines: z.array(z.object({ product: z.string(), quantity: z.int() })),
  script: z.string(),
});

const Counter = ({ value = 0, onChange, inputProps }: WidgetProps<number>) => (
  <button type="button" id={inputProps.id} onClick={() => onChange(value + 1)}>
    {value}
  </button>
);

const lines = [
  { product: 'Ink', quantity: 1 },
  { product: 'Paper', quantity: 2 },
];

export const App = () => (
  <AutoForm
    schema={order}
    action="/orders"
    defaultValues={{ lines, payment: { method: 'card', number: '4242' } }}
    fieldConfig={{
      city: { inputType: 'combobox' },
      boxes: { component: Counter },
      lines: { display: 'table', itemName: 'Line' },
      script: { inputType: 'code' },
    }}
    layout={[
      {
        steps: [
          { title: 'Order', fields: [['city', 'boxes'], '*'] },
          { title: 'Check', review: true },
        ],
      },
    ]}
  />
);
