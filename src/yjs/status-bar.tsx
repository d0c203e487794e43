'use client';
import { useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import type { CollaborationMessages } from '../i18n/parts/collaboration.js';
import { useOnlyNote } from '../persistence/notice.js';
import { useStore } from '../widgets/hooks.js';
import { useView } from '../widgets/view.js';
import { messagesIn } from './messages.js';
import { colorOf } from './presence/badges.js';
import type { Session, SessionState } from './session.js';

const MAX_LISTED = 8;

/** What is worth a screen reader's word. */
function newsIn(
  { status, empty, denied, opened, readOnly }: SessionState,
  messages: CollaborationMessages,
): string {
  if (status === 'loading') return empty ? messages.empty : messages.loading;
  if (denied) return opened ? messages.denied : messages.noAccess;
  if (status === 'refused') return messages.refused;
  if (readOnly) return messages.viewOnly;
  return status === 'offline' ? messages.offline : '';
}

/** Says where the form's edits are, and who else is here. */
export function StatusBar({ session }: { session: Session }): ReactNode {
  const view = useView();
  const messages = messagesIn(view);
  const read = () => session.state;
  const state = useSyncExternalStore(session.subscribe, read, read);
  const [shows, ref] = useOnlyNote(view.page, 'first');
  const { status, visitors } = state;
  const news = newsIn(state, messages);
  const isRoutine = !news && (status === 'syncing' || status === 'synced' || status === 'connected');
  // A notice may be out of sight, on another step or in a closed row.
  const lost = useStore(view, () => [...view.conflicts.byHost.values()].flat().length);
  const showLost = () => view.page.focus([...view.conflicts.byHost.values()].flat()[0]!.field);
  if (!shows || !(news || isRoutine || lost || state.hasPresence)) return <div ref={ref} hidden />;
  return (
    <div ref={ref} className="fw-together">
      <div className="fw-sync" data-status={status}>
        <span aria-live="polite">{news}</span>
        {/* It changes with every keystroke, so it stays out of the live region. */}
        {isRoutine && messages[status]}
      </div>
      {lost > 0 && (
        <view.ui.Button type="button" variant="quiet" onClick={showLost}>
          {messages.reviewLost(lost)}
        </view.ui.Button>
      )}
      {visitors.length > 0 && (
        <ul className="fw-people" aria-label={messages.people}>
          {visitors.slice(0, MAX_LISTED).map((visitor) => (
            <li
              key={visitor.id}
              className="fw-peer"
              style={colorOf(visitor)}
              title={visitor.place || undefined}
            >
              <bdi>{visitor.name || messages.guest}</bdi>
              {visitor.place && <span className="fw-peer-place"> {visitor.place}</span>}
            </li>
          ))}
          {visitors.length > MAX_LISTED && (
            <li className="fw-peer">{messages.morePeople(visitors.length - MAX_LISTED)}</li>
          )}
        </ul>
      )}
    </div>
  );
}
