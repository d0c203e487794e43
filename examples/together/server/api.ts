import type { Hocuspocus } from '@hocuspocus/server';
import { serveStatic } from '@hono/node-server/serve-static';
import { parseSubmission } from 'formwright/server';
import { readDocument } from 'formwright/yjs/server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import * as Y from 'yjs';
import { plan } from '../src/schema.ts';
import { addSubmission, load } from './store.ts';
import { bearerOf } from './tokens.ts';

/** The most bytes in one message or request. */
export const MAX_PAYLOAD = 256 * 1024;

const refusal = (message: string) => ({ errors: [{ path: [], message }] });

const limit = bodyLimit({
  maxSize: MAX_PAYLOAD,
  onError: (context) => context.json(refusal('This plan is too large to submit'), 413),
});

/** The page, and the route that it submits to. */
export const apiFor = (hocuspocus: Hocuspocus) =>
  new Hono()
    .post('/api/submissions', limit, async (context) => {
      const user = await bearerOf(context.req.header('authorization')?.replace(/^Bearer /, '') ?? '');
      if (!user) return context.json(refusal('Your link is not valid, or has expired'), 401);
      if (user.access !== 'edit') return context.json(refusal('You may only view this plan'), 403);

      const doc = new Y.Doc();
      Y.applyUpdate(doc, await load(user.record));
      const open = hocuspocus.documents.get(user.record);
      if (open) Y.applyUpdate(doc, Y.encodeStateAsUpdate(open));
      let input;
      try {
        Y.applyUpdate(doc, new Uint8Array(await context.req.arrayBuffer()));
        input = readDocument(doc, plan);
      } catch {
        return context.json(refusal('This plan could not be read'), 400);
      }

      // Any editor can write anything into the document, so it is checked as any other input is.
      const submission = await parseSubmission(plan, input);
      if (!submission.success) return context.json(submission, 400);
      await addSubmission(user.record, user.name, submission.data);
      const { title, seats, tasks } = submission.data;
      return context.json({ receipt: `Submitted “${title}”. Seats: ${seats}. Tasks: ${tasks.length}.` }, 201);
    })
    .get('*', serveStatic({ root: './dist' }));
