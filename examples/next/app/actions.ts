'use server';
import { parseSubmission, rejectSubmission } from 'formwright/server';
import type { SubmissionFailure } from 'formwright/server';
import { registration } from './schema';

type Result = SubmissionFailure | { success: true; receipt: string };

const registered = new Set(['ada@example.com']);

export async function register(_previous: Result | null, formData: FormData): Promise<Result> {
  const submission = await parseSubmission(registration, formData);
  if (!submission.success) return submission;

  const { name, email, newsletter, guests, payment, photo } = submission.data;
  if (registered.has(email))
    return rejectSubmission(submission, { email: 'This email address is already taken' });
  registered.add(email);

  const receipt = [
    `Thank you, ${name}.`,
    `Guests: ${guests.map((guest) => `${guest.name} (${guest.age})`).join(', ') || 'none'}.`,
    `Payment: ${payment.method}.`,
    `Newsletter: ${newsletter ? 'yes' : 'no'}.`,
    `Photo: ${photo.name}, ${photo.size} bytes.`,
  ];
  return { success: true, receipt: receipt.join(' ') };
}
