import { z } from 'zod';

/** What the playground's editors hold. */
export const project = z.object({
  kind: z.enum(['zod', 'jsonSchema', 'sample']),
  schema: z.string(),
  config: z.string(),
  values: z.string(),
});

export const problem = z.object({
  editor: z.enum(['schema', 'config', 'values']).optional(),
  line: z.int().min(1).optional(),
  message: z.string(),
  warning: z.boolean().optional(),
});

export type Project = z.infer<typeof project>;
export type Problem = z.infer<typeof problem>;
export type EditorName = NonNullable<Problem['editor']>;

/** What Storybook's toolbar has chosen. */
export interface Look {
  theme?: string;
  dark?: boolean;
  /** The kit's stylesheet. Only the page's build can run Tailwind. */
  css?: string;
}

/** What the page asks of the frame. */
export interface Run extends Look {
  project: Project;
}
