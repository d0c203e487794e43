import { parseSubmission, rejectSubmission } from 'formwright/server';
import { Hono } from 'hono';
import { formsApi } from './forms/api.ts';
import { application } from './schema.ts';

const applicants = new Set(['ada@example.com']);

export const api = new Hono().route('/forms', formsApi);

api.post('/applications', async (context) => {
  const submission = await parseSubmission(application, context.req.raw, { limits: { bodySize: 2_000_000 } });
  if (!submission.success) return context.json(submission, 400);

  const { name, email, availableFrom, skills, cv } = submission.data;
  if (applicants.has(email)) {
    return context.json(rejectSubmission(submission, { email: 'This email address is already taken' }), 409);
  }
  applicants.add(email);

  const years = skills.reduce((sum, skill) => sum + skill.years, 0);
  const day = availableFrom.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const receipt = `Thank you, ${name}. Years of experience: ${years}. Available from ${day}. CV: ${cv.name}, ${cv.size} bytes.`;
  return context.json({ receipt }, 201);
});
