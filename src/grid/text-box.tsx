'use client';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Member } from '../index.js';
import type { Shared } from './cell.js';
import { isDate } from './sheet.js';
import type { CellState } from './sheet.js';
import { withFullYear } from './text/years.js';
import type { Edit } from './use-cursor.js';

interface Props {
  member: Member;
  state: CellState;
  shared: Shared;
  edit: Edit;
}

/** What the cell shows, unless that could not be read back. */
const startingText = (state: CellState) =>
  state.sensitive || state.config.format ? (state.copyText ?? '') : state.display;

/**
 * A plain box for a date or a tick, whose text is read as a paste is. A checkbox takes no letters, and a date control
 * takes digits in the browser's order, which need not be the one that the cell shows.
 */
export function TextBox({ member, state, shared, edit }: Props): ReactNode {
  const { ui, read, setText, check, locale } = shared;
  const [typed, setTyped] = useState<{ text: string; readAs: string | undefined }>();
  // An undo, the app or a colleague may have changed the field since.
  const shown = typed && typed.readAs === state.copyText ? typed.text : startingText(state);
  const messageId = `${state.id}-error`;
  const enter = (text: string) => {
    // All that is typed is one step to undo.
    edit.takeBack(member);
    setText(member, isDate(state) ? withFullYear(text, locale) : text);
    setTyped({ text, readAs: read(member).copyText });
  };
  return (
    <div className="fw-field">
      <ui.Input
        id={state.id}
        name=""
        type="text"
        autoComplete="off"
        aria-label={member.label}
        aria-required={state.required || undefined}
        aria-invalid={state.status === 'error' || undefined}
        aria-describedby={state.errors.length ? messageId : undefined}
        status={state.status}
        value={shown}
        onChange={({ target }) => enter(target.value)}
        onBlur={() => typed && void check([member])}
      />
      <ui.Message id={messageId} status={state.status} aria-live="off" messages={state.errors} />
    </div>
  );
}
