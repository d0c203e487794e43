import { z } from 'zod';

export const newForm = z.object({
  name: z.string().trim().min(1).max(80).meta({ title: 'Name of the new form' }),
});
