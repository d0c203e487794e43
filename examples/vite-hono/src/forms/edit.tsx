import { FormBuilder } from 'formwright/builder';
import { useEffect, useMemo, useState } from 'react';
import { Heading, Loaded } from './page.tsx';
import type { Answer, StoredForm } from './types.ts';

const askFirst = (event: BeforeUnloadEvent) => event.preventDefault();

function Editor({ form, answers }: { form: StoredForm; answers: Answer[] }) {
  const [saved, setSaved] = useState(form.definition);
  const [definition, setDefinition] = useState(saved);
  const [failure, setFailure] = useState<string>();
  const answered = useMemo(() => answers.map(({ data }) => data), [answers]);
  const isSaved = definition === saved;

  useEffect(() => {
    if (isSaved) return undefined;
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [isSaved]);

  async function save() {
    setFailure(undefined);
    try {
      const body = JSON.stringify(definition);
      const reply = await fetch(`/api/forms/${form.id}/definition`, { method: 'PUT', body });
      if (!reply.ok) throw new Error(await reply.text());
      setSaved(definition);
    } catch (error) {
      setFailure(`The form was not saved. ${(error as Error).message}`);
    }
  }

  return (
    <>
      <Heading form={form} />
      <div className="bar">
        <button onClick={save}>Save form</button>
        <span role="status">{failure ?? (isSaved ? 'All changes saved' : 'Unsaved changes')}</span>
      </div>
      <FormBuilder value={definition} onChange={setDefinition} previous={saved} answers={answered} />
    </>
  );
}

export const Edit = ({ id }: { id: string }) => (
  <main className="wide">
    <Loaded path={`/${id}`}>
      {(form: StoredForm) => (
        <Loaded path={`/${id}/answers`}>
          {(answers: Answer[]) => <Editor form={form} answers={answers} />}
        </Loaded>
      )}
    </Loaded>
  </main>
);
