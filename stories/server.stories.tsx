import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, AutoFormSubmit, guardAction } from 'formwright';
import { parseSubmission, rejectSubmission } from 'formwright/server';
import type { Submission } from 'formwright/server';
import { useActionState, useState } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Submit to a server', args: { onSubmit: fn() } } satisfies Meta;

const booking = z.object({
  email: z.email().describe('The server says that ada@example.com is taken.'),
  guests: z.array(z.object({ name: z.string(), age: z.int().min(0) })),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('invoice'), company: z.string() }),
    z.object({ method: z.literal('voucher'), code: z.string().length(6) }),
  ]),
});

// In an app, this runs on the server.
async function book(formData: FormData): Promise<Submission> {
  const submission = await parseSubmission(booking, formData);
  if (submission.success && submission.data.email === 'ada@example.com') {
    return rejectSubmission(submission, { email: 'This email address is already taken' });
  }
  return submission;
}

const defaultValues = { email: 'ada@example.com', payment: { method: 'invoice', company: 'Acme' } } as const;

/** `onSubmit` sends `formData`, and returns the server's errors. */
export const FromOnSubmit: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={booking}
      defaultValues={defaultValues}
      onSubmit={async (_data, { formData }) => {
        const result = await book(formData);
        return result.success ? onSubmit(result.data) : { errors: result.errors };
      }}
    />
  ),
};

/** The form validates, calls the action, and shows its result. */
export const ServerAction: Story = {
  render: function Booking({ onSubmit }) {
    const [result, action] = useActionState(
      guardAction(async (_previous: Submission | null, formData: FormData) => {
        const submission = await book(formData);
        if (submission.success) onSubmit(submission.data);
        return submission;
      }),
      null,
    );
    return (
      <AutoForm schema={booking} defaultValues={defaultValues} action={action} result={result}>
        <AutoFormSubmit>Book</AutoFormSubmit>
      </AutoForm>
    );
  },
};

/** Markup that never hydrates. The story stands in for the browser: each post gets a whole new page. */
export const WithoutJavaScript: Story = {
  name: 'Without JavaScript',
  render: function Browser({ onSubmit }) {
    const [result, setResult] = useState<Submission>();
    // A real server redirects to such a page, so that a reload does not book again.
    if (result?.success) {
      return (
        <div role="status">
          <h2>Your booking is confirmed</h2>
          <button type="button" onClick={() => setResult(undefined)}>
            Make another booking
          </button>
        </div>
      );
    }
    const html = renderToStaticMarkup(
      <AutoForm schema={booking} defaultValues={defaultValues} action="/bookings" result={result} />,
    );
    const show = (page: HTMLDivElement | null) => {
      if (!page) return;
      page.innerHTML = html;
      page.onsubmit = async (event) => {
        event.preventDefault();
        const submission = await book(new FormData(event.target as HTMLFormElement, event.submitter));
        if (submission.success) onSubmit(submission.data);
        setResult(submission);
      };
    };
    return <div key="form" ref={show} />;
  },
};
