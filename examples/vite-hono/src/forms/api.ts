// Anyone may call these routes. An app would let only its staff build forms and read answers.
import { randomUUID } from 'node:crypto';
import type { FormDefinition } from 'formwright/builder';
import { fromJSONSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import type { ParseOptions } from 'formwright/server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { newForm } from './schema.ts';
import { addAnswer, readAnswers, readForm, readForms, writeForm } from './store.ts';
import type { StoredForm } from './types.ts';

export const formsApi = new Hono<{ Variables: { form: StoredForm } }>()
  .use(bodyLimit({ maxSize: 2_000_000 }))

  .get('/', async (context) => context.json((await readForms()).map(({ id, name }) => ({ id, name }))))

  .post('/', async (context) => {
    const submission = await parseSubmission(newForm, context.req.raw);
    if (!submission.success) return context.json(submission, 400);
    const definition = { schema: { type: 'object', properties: {} } };
    const form = { id: randomUUID(), name: submission.data.name, definition };
    await writeForm(form);
    return context.json(form, 201);
  })

  .use('/:id/*', async (context, next) => {
    const form = await readForm(context.req.param('id'));
    if (!form) return context.text('There is no such form.', 404);
    context.set('form', form);
    return next();
  })

  .get('/:id', (context) => context.json(context.var.form))

  .put('/:id/definition', async (context) => {
    let definition: FormDefinition;
    try {
      definition = await context.req.json();
      fromJSONSchema(definition.schema!);
    } catch (error) {
      return context.text(`This is no form definition. ${(error as Error).message}`, 400);
    }
    await writeForm({ ...context.var.form, definition });
    return context.body(null, 204);
  })

  .get('/:id/answers', async (context) => context.json(await readAnswers(context.var.form)))

  .post('/:id/answers', async (context) => {
    const { schema, fieldConfig, rootConfig, layout } = context.var.form.definition;
    const config = { fieldConfig, rootConfig, layout } as ParseOptions;
    const submission = await parseSubmission(fromJSONSchema(schema!), context.req.raw, config);
    if (!submission.success) return context.json(submission, 400);
    await addAnswer(context.var.form, submission.data);
    return context.body(null, 204);
  });
