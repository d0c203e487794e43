'use client';
import { useEffect, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { focusWithin } from '../dom/page.js';
import { withFallbacks } from '../i18n/messages.js';
import { useView } from '../widgets/view.js';
import { fullLabelOf } from '../words/labels.js';
import { describeMisfit } from './apply-draft.js';
import type { DraftSession } from './draft-session.js';
import { Notice, useOnlyNote } from './notice.js';

function Answers({ heading, answers }: { heading: string; answers: string[] }): ReactNode {
  if (!answers.length) return null;
  return (
    <div>
      <p>{heading}</p>
      <ul>
        {answers.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </div>
  );
}

/** Says that a draft came back, or that none is being kept. */
export function DraftNotice({ session }: { session: DraftSession }): ReactNode {
  const { ui, locale, page } = useView();
  const { form } = session;
  const messages = withFallbacks(locale.messages);
  const { status, restored, dismissed, undoDiscard } = useSyncExternalStore(
    session.subscribe,
    () => session.state,
  );
  const [shows, ref] = useOnlyNote(page, 'first');

  const problems: Record<string, string | undefined> = {
    unreadable: messages.draftUnreadable,
    conflict: messages.draftConflict,
    tooNew: messages.draftTooNew,
    failed: messages.draftFailed,
  };
  const problem = status === dismissed ? undefined : problems[status];
  const { timeZone } = form.model.options;
  const time = restored?.savedAt.toLocaleString(locale.code, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone,
  });
  const news = time && messages.draftRestored(time);
  const spoken = problem ?? news ?? (undoDiscard && messages.draftDiscarded);
  useEffect(() => {
    if (spoken) page.announce?.(spoken);
  }, [page, spoken]);
  if (!spoken) return null;

  // Each button removes itself, so focus goes on to the fields.
  const action = (label: string, act: () => void): [string, () => void] => [
    label,
    () => {
      const form = ref.current?.closest('form');
      act();
      setTimeout(() => form && document.activeElement === document.body && focusWithin(form));
    },
  ];
  const dismiss = action(messages.dismiss, () => session.dismiss());
  const keep = action(messages.keepOwnDraft, () => session.overwrite());
  const takeOther = action(messages.useOtherDraft, () => session.open(false));
  const remedies = status === 'conflict' ? [takeOther, keep] : [status === 'tooNew' ? keep : dismiss];
  const misfits = restored?.misfits.map((misfit) => describeMisfit(misfit, form)) ?? [];
  const missing = restored?.missing.map((field) => fullLabelOf(field, form.words)) ?? [];
  return (
    <div
      ref={ref}
      className={problem && status !== 'unreadable' ? 'fw-stack fw-pinned' : 'fw-stack'}
      hidden={!shows}
    >
      {problem && <Notice ui={ui} status="warning" title={problem} actions={remedies} />}
      {news && (!problem || misfits.length > 0) && (
        <Notice
          ui={ui}
          status={misfits.length ? 'warning' : undefined}
          title={news}
          actions={[dismiss, action(messages.discardDraft, () => session.discard())]}
        >
          <Answers heading={messages.draftMisfits} answers={misfits} />
          <Answers heading={messages.draftMissing} answers={missing} />
          {restored?.withheld && !missing.length && <p>{messages.draftWithheld}</p>}
        </Notice>
      )}
      {undoDiscard && (
        <Notice
          ui={ui}
          title={messages.draftDiscarded}
          actions={[action(messages.undoDiscard, undoDiscard), dismiss]}
        />
      )}
    </div>
  );
}
