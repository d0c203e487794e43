'use client';
import { AutoForm, guardAction } from 'formwright';
import { useActionState } from 'react';
import { register } from './actions';
import { registration } from './schema';

export default function Page() {
  const [result, action] = useActionState(guardAction(register), null);
  if (result?.success) return <p role="alert">{result.receipt}</p>;
  return (
    <AutoForm
      schema={registration}
      action={action}
      result={result}
      layout={[
        {
          steps: [
            { title: 'About you', fields: ['name', 'email', 'newsletter'] },
            { title: 'Tickets', fields: ['guests', 'payment'] },
            { title: 'Your badge and account', fields: ['photo', 'password'] },
          ],
        },
      ]}
    />
  );
}
