import { z } from 'zod';
import { showForm } from '../support/form.js';
import { loaded } from './support.js';

/** A form with the one field `it`. */
export async function show(type, config, value?, props = {}) {
  const form = showForm(z.object({ it: type }), {
    fieldConfig: { it: config },
    defaultValues: { it: value },
    ...props,
  });
  await loaded();
  return { ...form, value: async () => (await form.submit()).it };
}
