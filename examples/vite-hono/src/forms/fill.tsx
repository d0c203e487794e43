import { RemoteForm } from 'formwright/remote';
import { useState } from 'react';
import { Heading, Loaded } from './page.tsx';
import type { StoredForm } from './types.ts';

function Questions({ form }: { form: StoredForm }) {
  const [isSent, setSent] = useState(false);
  if (isSent) return <p role="alert">Thank you. Your answer has been saved.</p>;
  return (
    <RemoteForm
      src={() => form.definition}
      onSubmit={async (_data, { formData }) => {
        const reply = await fetch(`/api/forms/${form.id}/answers`, { method: 'POST', body: formData });
        if (!reply.ok) return { errors: (await reply.json()).errors };
        setSent(true);
      }}
    />
  );
}

export const Fill = ({ id }: { id: string }) => (
  <main>
    <Loaded path={`/${id}`}>
      {(form: StoredForm) => (
        <>
          <Heading form={form} />
          <Questions form={form} />
        </>
      )}
    </Loaded>
  </main>
);
