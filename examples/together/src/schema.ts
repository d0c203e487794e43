// The page and the server both import this file.
import { z } from 'zod';

export const plan = z.object({
  title: z.string().trim().min(2),
  notes: z
    .string()
    .meta({ form: { inputType: 'textarea' } })
    .optional(),
  day: z.iso.date(),
  seats: z.int().min(1),
  tasks: z.array(z.object({ name: z.string().meta({ title: 'Task name' }), done: z.boolean() })),
});

/** What a token says of its bearer. */
export const claims = z.object({ name: z.string(), record: z.string(), access: z.enum(['edit', 'view']) });

export type Claims = z.infer<typeof claims>;
