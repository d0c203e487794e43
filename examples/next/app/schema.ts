// The form and the server action both import this file.
import { z } from 'zod';

export const registration = z.object({
  name: z.string().trim().min(2),
  email: z.email().describe('ada@example.com has already registered.'),
  newsletter: z.boolean().default(true),
  guests: z.array(z.object({ name: z.string().meta({ title: 'Guest name' }), age: z.int().min(0) })).max(3),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('invoice'), company: z.string() }),
    z.object({ method: z.literal('voucher'), code: z.string().length(6) }),
  ]),
  photo: z.file().max(2_000_000).describe('For your badge.'),
  password: z
    .string()
    .min(8)
    .meta({ form: { inputType: 'password', autoComplete: 'new-password' } }),
});
