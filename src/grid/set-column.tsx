'use client';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { ListRow } from '../index.js';
import { isComposing } from './keys.js';
import { takesText } from './sheet.js';
import type { Sheet } from './sheet.js';
import { setColumn } from './writing.js';

interface Props {
  id: string;
  sheet: Sheet;
  rows: readonly ListRow[];
  onClose: () => void;
}

/** Asks for a column and a value, and gives that to some rows. Text is read as a paste is. */
export function SetColumn({ id, sheet, rows, onClose }: Props): ReactNode {
  const { list, columns, cursor, ui, messages, words } = sheet;
  const offered = columns.flatMap((column, index) =>
    takesText(list.read(column)) ? { value: column, label: column.label, token: `${index}` } : [],
  );
  const [token, setToken] = useState(`${cursor.active.column}`);
  const [text, setText] = useState('');
  const chosen = offered.find((one) => one.token === token) ?? offered[0];
  const state = chosen && list.read(chosen.value);
  const takesOne = chosen?.value.node.kind !== 'array' && chosen?.value.node.kind !== 'set';
  const choices = takesOne && state ? state.choices : [];

  const apply = () => {
    onClose();
    const choice = choices.find((one) => one.token === text);
    if (chosen) setColumn(sheet, rows, chosen.value, choice ? { value: choice.value } : text);
  };
  const field = (part: string, label: string, control: ReactNode) => (
    <div className="fw-grid-question">
      <ui.Title as="label" id={`${id}-${part}-label`} htmlFor={`${id}-${part}`}>
        {label}
      </ui.Title>
      {control}
    </div>
  );
  // These are no part of what the form posts.
  const unnamed = (part: string) => ({ id: `${id}-${part}`, name: '' });
  return (
    <ui.Dialog
      id={id}
      role="dialog"
      title={words.setColumnIn(rows.length)}
      onClose={onClose}
      actions={
        <>
          <ui.Button type="button" variant="secondary" onClick={onClose}>
            {messages.keepRow}
          </ui.Button>
          <ui.Button type="button" variant="primary" disabled={!chosen} onClick={apply}>
            {words.apply}
          </ui.Button>
        </>
      }
    >
      {field(
        'column',
        words.column,
        <ui.Select
          {...unnamed('column')}
          choices={offered}
          value={chosen?.token ?? ''}
          clearable={false}
          onChange={(picked) => {
            setToken(picked);
            setText('');
          }}
        />,
      )}
      {field(
        'value',
        messages.value,
        choices.length ? (
          <ui.Select
            {...unnamed('value')}
            choices={choices}
            value={text}
            placeholder={messages.empty}
            clearable
            onChange={setText}
          />
        ) : (
          <ui.Input
            {...unnamed('value')}
            type={state?.inputType === 'password' ? 'password' : 'text'}
            autoComplete="off"
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || isComposing(event)) return;
              event.preventDefault();
              apply();
            }}
          />
        ),
      )}
    </ui.Dialog>
  );
}
