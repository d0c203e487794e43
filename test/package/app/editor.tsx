import { AutoForm, useAutoForm, useAutoFormState } from 'formwright';
import type { AutoFormHandle, MergePatch } from 'formwright';
import { useAutosave } from 'formwright/remote';
import { z } from 'zod';

const schema = z.object({ name: z.string(), notes: z.string().optional(), tags: z.array(z.string()) });
type Product = z.input<typeof schema>;

declare function patch(changed: MergePatch<Product>): Promise<void>;

/** What has not loaded yet may be passed on, and an app's own hook can export the handle. */
export function useEditor(id: string | undefined, stored: Product | null | undefined) {
  const form = useAutoForm({
    schema,
    recordKey: id,
    defaultValues: stored,
    values: stored,
    baseValues: { name: stored?.name },
    onSubmit: (_, { changed }) => patch(changed),
  });
  useAutosave(form, { save: (_, { changed }) => patch(changed) });
  return form;
}

export function Editor({ form, step }: { form: AutoFormHandle<Product>; step?: string }) {
  const name: string | undefined = useAutoFormState((state) => state.values.name, form);
  return <AutoForm form={form} step={step} aria-label={name} />;
}

export const Page = () => <Editor form={useEditor('1', null)} />;
