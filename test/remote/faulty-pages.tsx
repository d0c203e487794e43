// The pages that faulty-server.test.ts opens, by the first part of their path.
import { AutoForm, guardAction, useAutoForm } from 'formwright';
import { useAutosave, useDraft } from 'formwright/remote';
import { Component, useActionState } from 'react';
import { createRoot } from 'react-dom/client';
import { z } from 'zod';

const schema = z.object({ note: z.string() });
const onError = () => {};

async function call(path, body?) {
  const response = await fetch(path, { method: 'POST', body });
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return response.json();
}

function Autosaved() {
  const form = useAutoForm({ schema, onError });
  useAutosave(form, { url: '/api', method: 'POST', delay: 50, headers: async () => ({}) });
  return <AutoForm form={form} />;
}

function Posted() {
  const form = useAutoForm({ schema });
  useDraft(form, { name: 'note' });
  return <AutoForm form={form} action="/api" />;
}

/** It throws a redirect as Next.js does. */
async function serverAction(_previous, data) {
  const result = await call('/api', data);
  if (result.redirect) throw Object.assign(new Error('Redirect'), { digest: 'NEXT_REDIRECT;push;/thanks' });
  return result;
}

function WithAction() {
  const [result, action] = useActionState(guardAction(serverAction), null);
  const form = useAutoForm({ schema, onError });
  useDraft(form, { name: 'note' });
  return result?.success ? <p>Thanks</p> : <AutoForm form={form} action={action} result={result} />;
}

function Buttons() {
  return (
    <AutoForm schema={schema} action={(data) => call('/api?save', data)}>
      <button formAction={(data) => call('/api?publish', data)}>Publish</button>
      <button formAction="/api?remove" formMethod="post" formNoValidate>
        Remove
      </button>
    </AutoForm>
  );
}

const delivery = z.object({ city: z.string(), scan: z.string() });
const fieldConfig: any = {
  city: { options: () => call('/api?cities') },
  scan: { inputType: 'file', upload: (file) => call('/api?upload', file) },
};

function Loaded() {
  const onSubmit = (data) => call('/api?submit', JSON.stringify(data));
  return <AutoForm schema={delivery} {...{ fieldConfig, onSubmit, onError }} />;
}

class Router extends Component<any, any> {
  override state = { error: undefined as any };
  static getDerivedStateFromError = (error) => ({ error });
  override render() {
    const { error } = this.state;
    return error ? <p>{error.digest ? 'Thanks' : 'Error page'}</p> : this.props.children;
  }
}

const Page = { Autosaved, Posted, WithAction, Buttons, Loaded }[location.pathname.slice(1)]!;
createRoot(document.querySelector('main')!).render(
  <Router>
    <Page />
  </Router>,
);
