'use client';
import { useId, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { focusWithin } from '../dom/page.js';
import { withFallbacks } from '../i18n/messages.js';
import { useView } from '../widgets/view.js';
import type { AutosaveSession, AutosaveStatus } from './autosave-session.js';
import { useOnlyNote } from './notice.js';

const TONES: { [Status in AutosaveStatus]?: 'error' | 'warning' } = {
  failed: 'error',
  retrying: 'warning',
  invalid: 'warning',
  conflict: 'warning',
};

/** Says whether the form's edits have been saved, and offers a way on if not. */
export function SaveStatus({ session }: { session: AutosaveSession }): ReactNode {
  const { ui, locale, page, feedback, conflicts } = useView();
  const { messages } = locale;
  const { status, describe } = useSyncExternalStore(session.subscribe, () => session.state);
  const [shows, ref] = useOnlyNote(page, 'last');
  const id = useId();

  const text = {
    idle: undefined,
    waiting: undefined,
    saving: messages.saving,
    saved: messages.saved,
    retrying: messages.saveRetrying,
    failed: messages.saveFailed,
    invalid: messages.saveInvalid,
    conflict: withFallbacks(messages).saveConflict,
  }[status];
  const tone = TONES[status];
  const cause = describe?.(messages);
  const action = status === 'invalid' ? messages.showErrors : messages.retryAction;
  const act = async () => {
    const [clashing] = conflicts.byHost.keys();
    if (status === 'conflict' && clashing) return page.focus(clashing);
    if (status !== 'invalid') {
      // The button goes once the save succeeds.
      focusWithin(page.byId(id) ?? ref.current!);
      return void session.saveNow();
    }
    await feedback.validate();
    const [first] = feedback.errors;
    if (first) page.focus(first.field);
    else await session.saveNow();
  };
  if (!shows) return <div ref={ref} hidden />;
  return (
    <div ref={ref} className="fw-save-status" data-status={tone}>
      <div>
        <ui.Message id={id} status={tone} aria-live="polite" messages={text ? [text] : []} />
        <ui.Message
          id={`${id}-cause`}
          status={undefined}
          aria-live="polite"
          messages={cause ? [cause] : []}
        />
      </div>
      {tone && (
        <ui.Button type="button" variant="quiet" onClick={act}>
          {status === 'conflict' ? withFallbacks(messages).showConflict : action}
        </ui.Button>
      )}
    </div>
  );
}
