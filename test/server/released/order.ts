// The form that posts.json was captured from. Changing it would make those posts meaningless.
import { z } from 'zod';

export const order = z.object({
  id: z.int().meta({ form: { hidden: true } }),
  customer: z.string(),
  due: z.date(),
  pickUp: z.iso.datetime({ precision: 0 }),
  deposit: z.number().meta({ form: { inputType: 'currency', currency: 'EUR' } }),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), last4: z.string() }),
    z.object({ method: z.literal('transfer'), iban: z.string() }),
  ]),
  lines: z.array(z.object({ product: z.string(), quantity: z.int() })),
  labels: z.record(z.string(), z.string()),
  gift: z.boolean(),
  note: z.string().nullable(),
});
