import { AutoForm, AutoFormSubmit } from 'formwright';
import { useState } from 'react';
import { application } from './schema.ts';

function Application() {
  const [receipt, setReceipt] = useState<string>();
  if (receipt) return <p role="alert">{receipt}</p>;
  return (
    <AutoForm
      schema={application}
      onSubmit={async (_data, { formData }) => {
        const reply = await fetch('/api/applications', { method: 'POST', body: formData });
        const body = await reply.json();
        if (!reply.ok) return { errors: body.errors };
        setReceipt(body.receipt);
      }}
    >
      <AutoFormSubmit>Apply</AutoFormSubmit>
    </AutoForm>
  );
}

export const Apply = () => (
  <main>
    <h1>Apply for a job</h1>
    <Application />
    <p>
      Or <a href="/forms">build a form of your own</a>.
    </p>
  </main>
);
