'use client';
import { useId, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { deepEqual } from '../../util/objects.js';
import { useApp, useBuilder } from '../context.js';
import { messageOf } from '../edits/check.js';
import { fromDoc, toDoc } from '../edits/doc.js';
import type { Doc } from '../edits/questions.js';
import { parseObject, problemWith } from './read-text.js';

const textOf = (doc: Doc) => JSON.stringify(fromDoc(doc), null, 2);

export function JsonView({ doc }: { doc: Doc }): ReactNode {
  const builder = useBuilder();
  const { m, session } = builder;
  const { reading } = useApp();
  const id = useId();
  const [lastDraft, setDraft] = useState(session.jsonDraft);
  const draft = lastDraft?.doc === doc ? lastDraft : undefined;
  const text = useMemo(() => draft?.text ?? textOf(doc), [draft, doc]);
  // Functions and components in a developer's config would not come back from the text.
  const isReadOnly = useMemo(
    () => !!reading.locked && !deepEqual(JSON.parse(textOf(doc)), fromDoc(doc)),
    [reading, doc],
  );

  const take = (typed: string) => {
    const given = parseObject(builder, typed);
    if (reading.locked && 'schema' in given) throw new Error(m.lockedNote);
    const next = toDoc(given, reading.locked);
    const problem = problemWith(reading, next);
    // A definition that opened with a fault can still be edited.
    if (problem && problem !== problemWith(reading, doc)) throw new Error(problem);
    if (textOf(next) !== textOf(doc)) session.edit(next, { run: 'json' });
  };
  const onChange = (typed: string) => {
    let problem: string | undefined;
    try {
      take(typed);
    } catch (error) {
      problem = messageOf(error);
    }
    setDraft(session.keepJsonDraft(typed, problem));
  };

  return (
    <div className="fw-builder-json" data-own-undo>
      <textarea
        dir="ltr"
        aria-label={m.jsonLabel}
        aria-invalid={!!draft?.problem}
        aria-describedby={id}
        spellCheck={false}
        autoCapitalize="off"
        readOnly={isReadOnly}
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
      <div className="fw-builder-json-status">
        <p id={id} role="alert" className={draft?.problem ? 'fw-builder-problem' : undefined}>
          {draft?.problem && `${draft.problem.replace(/\.?$/, '.')} ${m.lastGoodKept}`}
        </p>
        {draft?.problem && (
          <button type="button" className="fw-button fw-secondary" onClick={() => onChange(textOf(doc))}>
            {m.revertJson}
          </button>
        )}
      </div>
    </div>
  );
}
