import { deepEqual } from '../../src/util/objects.js';
import type { Project } from './project.js';

const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

const NO_CONFIG = '{\n  fieldConfig: {},\n}\n';

export const presets: Record<string, Project> = {
  'Sign-up': {
    kind: 'zod',
    schema: `import { z } from 'zod';

export default z.object({
  name: z.string().min(2),
  email: z.email().describe('We never share it.'),
  password: z.string().min(8),
  plan: z.enum(['free', 'team']).default('free'),
  seats: z.int().min(2).optional(),
  terms: z.literal(true),
});
`,
    config: `{
  fieldConfig: {
    password: { inputType: 'password' },
    plan: { inputType: 'radio' },
    seats: { when: { field: 'plan', is: 'team' } },
    terms: { label: 'I accept the terms' },
  },
}
`,
    values: `{ name: 'Ada Lovelace' }\n`,
  },
  'Order with lines and a union': {
    kind: 'zod',
    schema: `import { z } from 'zod';

const line = z.object({
  product: z.string(),
  quantity: z.int().min(1).default(1),
});

export default z.object({
  lines: z.array(line).min(1),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('invoice'), dueOn: z.date() }),
  ]),
});
`,
    config: `{
  fieldConfig: {
    lines: { addLabel: 'Add a line' },
  },
}
`,
    values: `{
  lines: [{ product: 'Notebook', quantity: 3 }],
  payment: { method: 'invoice', dueOn: new Date('2027-01-31') },
}
`,
  },
  'Application in steps': {
    kind: 'zod',
    schema: `import { z } from 'zod';

export default z.object({
  firstName: z.string(),
  lastName: z.string(),
  role: z.enum(['designer', 'engineer', 'researcher']),
  availableFrom: z.iso.date(),
});
`,
    config: `{
  layout: [{
    steps: [
      { title: 'You', fields: [{ row: ['firstName', 'lastName'] }] },
      { title: 'The job', fields: ['role', 'availableFrom'] },
    ],
  }],
}
`,
    values: '',
  },
  'Recursive menu': {
    kind: 'zod',
    schema: `import { z } from 'zod';

const entry = z.object({
  title: z.string(),
  get entries() {
    return z.array(entry);
  },
});

export default entry;
`,
    config: NO_CONFIG,
    values: `{ title: 'Shop', entries: [{ title: 'Books', entries: [] }] }\n`,
  },
  'Settings from JSON Schema': {
    kind: 'jsonSchema',
    schema: json({
      type: 'object',
      properties: {
        host: { type: 'string', examples: ['db.example.com'] },
        port: { type: 'integer', minimum: 1, maximum: 65535, default: 5432 },
        encrypted: { type: 'boolean' },
      },
      required: ['host', 'port'],
      if: { properties: { encrypted: { const: true } }, required: ['encrypted'] },
      // oxlint-disable-next-line unicorn/no-thenable -- It is a JSON Schema keyword.
      then: {
        properties: { certificate: { type: 'string', format: 'textarea' } },
        required: ['certificate'],
      },
    }),
    config: `{\n  layout: [{ row: ['host', 'port'] }, '*'],\n}\n`,
    values: '',
  },
  'Book from a sample': {
    kind: 'sample',
    schema: json({
      title: 'Frankenstein',
      previous: '1818-01-01',
      pages: 280,
      inPrint: true,
      author: { name: 'Mary Shelley', website: 'https://example.com' },
    }),
    config: NO_CONFIG,
    values: '',
  },
  Blank: {
    kind: 'zod',
    schema: "import { z } from 'zod';\n\nexport default z.object({\n  \n});\n",
    config: '',
    values: '',
  },
};

export const presetNameOf = (project: Project): string | undefined =>
  Object.keys(presets).find((name) => deepEqual(presets[name], project));
