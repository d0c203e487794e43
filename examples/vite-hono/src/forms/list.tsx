import { AutoForm, AutoFormSubmit } from 'formwright';
import { Loaded } from './page.tsx';
import { newForm } from './schema.ts';
import type { StoredForm } from './types.ts';

export const List = () => (
  <main>
    <h1>Forms</h1>
    <Loaded path="">
      {(forms: Pick<StoredForm, 'id' | 'name'>[]) => (
        <ul>
          {forms.map(({ id, name }) => (
            <li key={id}>
              <a href={`/forms/${id}/edit`}>{name}</a>
            </li>
          ))}
        </ul>
      )}
    </Loaded>
    <AutoForm
      schema={newForm}
      onSubmit={async (_data, { formData }) => {
        const reply = await fetch('/api/forms', { method: 'POST', body: formData });
        const body = await reply.json();
        if (!reply.ok) return { errors: body.errors };
        location.assign(`/forms/${body.id}/edit`);
      }}
    >
      <AutoFormSubmit>Create form</AutoFormSubmit>
    </AutoForm>
  </main>
);
