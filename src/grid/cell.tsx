'use client';
import { memo } from 'react';
import type { ReactNode } from 'react';
import { useAutoFormState, useMember } from '../index.js';
import type { Member, UiComponents } from '../index.js';
import { Editor } from './editor.js';
import { holdsFields, isLocked, isTick } from './sheet.js';
import type { CellState, List } from './sheet.js';
import { TextBox } from './text-box.js';
import type { Edit } from './use-cursor.js';

/** What all the cells of a grid need. It changes rarely, since they all render again when it does. */
export interface Shared extends Pick<List, 'cell' | 'read' | 'setText' | 'check' | 'locale' | 'columns'> {
  ui: UiComponents;
  locked: boolean;
  selectRow: (name: string) => string;
  closeEditor: () => void;
}

interface Position {
  column: number;
  isActive: boolean;
  isSelected: boolean;
}

export const cellAttributes = ({ column, isActive, isSelected }: Position) => ({
  role: 'gridcell',
  className: 'fw-grid-cell',
  tabIndex: isActive ? 0 : -1,
  // The first is the row's heading.
  'aria-colindex': column + 2,
  'aria-selected': isSelected,
  'data-column': column,
});

export const textOfMessages = (...lists: (readonly string[] | undefined)[]): string =>
  [...new Set(lists.flatMap((list) => list ?? []))].join('\n');

/** A cell is too narrow for the question and its buttons, so they go under its row. */
export function Conflicts({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="gridcell" className="fw-grid-row-message fw-grid-conflicts">
      <div className="fw-grid-message">
        <b>{label}</b>
        {children}
      </div>
    </div>
  );
}

interface Props extends Position {
  member: Member;
  shared: Shared;
  edit: Edit | undefined;
  /** The errors of the fields inside it. */
  innerErrors: readonly string[] | undefined;
}

/** A member renders again for its own changes, but not for those of the fields inside it. */
function Summary({ member, shared }: Pick<Props, 'member' | 'shared'>): ReactNode {
  return useAutoFormState(() => shared.read(member).display);
}

function restingContent(state: CellState, { member, shared }: Props): ReactNode {
  if (isTick(state) && (state.value !== undefined || !state.text)) {
    // The cell takes the keys and the clicks.
    return (
      <span className="fw-grid-tick">
        <shared.ui.Checkbox
          checked={state.value === true}
          disabled={isLocked(state)}
          tabIndex={-1}
          aria-label={member.label}
          onChange={() => {}}
        />
      </span>
    );
  }
  return (
    <span className="fw-grid-text">
      <bdi>{holdsFields(member) ? <Summary member={member} shared={shared} /> : state.display}</bdi>
    </span>
  );
}

export const Cell = memo(function Cell(props: Props): ReactNode {
  'use no memo';
  const { member, shared, edit, innerErrors } = props;
  const state = useMember(member);
  if (state.hidden) return <div {...cellAttributes(props)} aria-readonly data-empty />;

  const status = innerErrors?.length ? 'error' : state.status;
  const messages = edit ? '' : textOfMessages(state.errors, innerErrors);
  const messageId = `${state.id}-error`;
  // An open widget shows these itself.
  const showsWidget = !!edit && !edit.asText;
  const conflicts = !showsWidget && state.conflicts;
  const presence = !edit && state.presence;
  const cell = (
    <div
      {...cellAttributes(props)}
      id={edit ? undefined : state.id}
      aria-readonly={isLocked(state) || undefined}
      aria-required={state.required || undefined}
      aria-invalid={status === 'error' || undefined}
      aria-describedby={messages ? messageId : undefined}
      data-status={conflicts && status !== 'error' ? 'warning' : status}
      data-numeric={state.numeric || undefined}
      data-editing={edit ? true : undefined}
    >
      {edit ? (
        <Editor typed={edit.typed} onLeave={shared.closeEditor}>
          {edit.asText ? <TextBox {...{ member, state, shared, edit }} /> : member.content}
        </Editor>
      ) : (
        restingContent(state, props)
      )}
      {messages && (
        <span id={messageId} className="fw-grid-message">
          {messages}
        </span>
      )}
      {presence}
    </div>
  );
  return (
    <>
      {cell}
      {conflicts && <Conflicts label={member.label}>{conflicts}</Conflicts>}
    </>
  );
});
