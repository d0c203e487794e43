import { AutoForm, AutoFormSubmit } from 'formwright';
import 'formwright/styles.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { application } from './schema.ts';

function App() {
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

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
