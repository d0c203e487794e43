// The form and the API both import this file.
import { z } from 'zod';

export const application = z.object({
  name: z.string().trim().min(2),
  email: z.email().describe('ada@example.com has already applied.'),
  availableFrom: z.date(),
  skills: z.array(z.object({ name: z.string().meta({ title: 'Skill name' }), years: z.int().min(0) })),
  cv: z.file().max(1_000_000).meta({ title: 'CV' }),
});
