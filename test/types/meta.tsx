import type { Widget } from 'formwright';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { typeOf } from './expect.js';

declare const Shout: Widget<string>;
declare function load(search: string, signal: AbortSignal): Promise<string[]>;
declare function send(file: File): Promise<string>;

z.string().meta({
  title: 'Bio',
  form: { inputType: 'textarea', rows: 3, when: { field: 'a', is: 1 }, label: <b /> },
});
z.string().meta({ form: { component: Shout, format: (text: string) => text.trim() } });
z.string().meta({ form: { options: ({ search, signal }) => load(search, signal) } });
z.string().meta({ form: { inputType: 'file', upload: (file) => send(file) } });
z.number().meta({ form: { compute: ({ parent }) => parent.qty * parent.price } });
z.array(z.string()).meta({
  form: { display: 'table', item: { layout: [{ row: ['a'] }], fields: { a: { help: '' } } } },
});
mini.string().check(mini.meta({ form: { inputType: 'password' } }));

// @ts-expect-error A wrong condition.
z.string().meta({ form: { when: { field: 'a', equals: 1 } } });
// @ts-expect-error A wrong option.
z.string().meta({ form: { label: '', hlep: '' } });
// @ts-expect-error A wrong widget name.
z.string().meta({ form: { inputType: 'pasword' } });
// @ts-expect-error A wrong option at depth.
z.array(z.object({})).meta({ form: { item: { fields: { a: { label: '', hlep: '' } } } } });
// @ts-expect-error A wrong option in zod/mini.
mini.string().check(mini.meta({ form: { label: '', hlep: '' } }));

// Typed metadata leaves Zod's own types as they were.
const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree).meta({ form: { addLabel: 'Add a branch' } });
  },
});
typeOf(tree.parse({}).children[0]!.name).is<string>();
export const general: z.ZodType[] = [z.string(), z.int().optional(), tree];
export const particular: z.ZodType<{ a: string }> = z.object({ a: z.string() });
