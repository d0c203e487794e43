// The pages that are more than one form: the builder, and two people on one record.
import { AutoForm, useAutoForm } from 'formwright';
import { FormBuilder } from 'formwright/builder';
import { useCollaboration } from 'formwright/yjs';
import { seedDocument } from 'formwright/yjs/server';
import { useEffect, useState } from 'react';
import * as Y from 'yjs';
import { z } from 'zod';

function Builder() {
  const [definition, setDefinition] = useState<any>();
  return <FormBuilder value={definition} onChange={setDefinition} />;
}

const meeting = z.object({ notes: z.string(), seats: z.int() });

function Editor({ doc, name, action }) {
  const fieldConfig = {
    notes: { label: `Notes of ${name}`, inputType: 'textarea' },
    seats: { label: `Seats of ${name}` },
  } as const;
  const form = useAutoForm({ schema: meeting, fieldConfig, action });
  useCollaboration(form, { doc });
  return <AutoForm form={form} />;
}

/** F8 exchanges their edits, so that those arrive while a box has focus. */
function Together({ action }) {
  const [[ada, ben]] = useState(() => {
    // Where their edits tie, Ben's counts.
    const docs = [1, 2].map((clientID) => Object.assign(new Y.Doc(), { clientID }));
    seedDocument(docs[0], meeting, { notes: 'Lunch at noon', seats: 4 });
    Y.applyUpdate(docs[1], Y.encodeStateAsUpdate(docs[0]));
    return docs;
  });
  useEffect(() => {
    const exchange = ({ key }) => {
      if (key !== 'F8') return;
      Y.applyUpdate(ada, Y.encodeStateAsUpdate(ben));
      Y.applyUpdate(ben, Y.encodeStateAsUpdate(ada));
    };
    addEventListener('keydown', exchange);
    return () => removeEventListener('keydown', exchange);
  }, [ada, ben]);
  return (
    <>
      <Editor doc={ada} name="Ada" action={action} />
      <Editor doc={ben} name="Ben" action={action} />
    </>
  );
}

export const EDITORS = { builder: { View: Builder }, together: { View: Together, schema: meeting } };
