import { act, screen, within } from '@testing-library/react';
import { useMember, useOptions, usePendingText, useRows, useUploads } from 'formwright';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

function Picker(props) {
  const { choices, search, hasMore, loadMore } = useOptions(props);
  return (
    <>
      <input {...props.inputProps} onChange={(event) => search(event.target.value)} />
      {choices.map(({ token, label, value }) => (
        <button key={token} type="button" onClick={() => props.onChange(value)}>
          {label}
        </button>
      ))}
      {hasMore && (
        <button type="button" onClick={loadMore}>
          Further
        </button>
      )}
    </>
  );
}

test('useOptions searches and pages a source', async () => {
  const options = async ({ search, cursor }) =>
    cursor ? { options: [`${search} two`] } : { options: [`${search || 'any'} one`], next: 2 };
  const form = showForm(z.object({ city: z.string() }), {
    fieldConfig: { city: { component: Picker, options } },
  });
  await form.fill('City', 'li');
  await screen.findByRole('button', { name: /li one/i });
  await form.press('Further');
  await form.user.click(await screen.findByRole('button', { name: /li two/i }));
  expect(await form.submit()).toEqual({ city: 'li two' });
});

test('useUploads holds a submit until the file has arrived', async () => {
  function Attach(props) {
    const { add, uploads } = useUploads(props);
    return (
      <>
        <input id={props.inputProps.id} type="file" onChange={(event) => add(event.target.files)} />
        {uploads.map(({ id, file, state }) => (
          <p key={id}>{`${file.name} ${state}`}</p>
        ))}
      </>
    );
  }
  let arrive;
  const upload = () => new Promise((resolve) => (arrive = resolve));
  const form = showForm(z.object({ scan: z.string() }), {
    fieldConfig: { scan: { component: Attach, upload } },
  });
  await form.user.upload(screen.getByLabelText('Scan'), new File(['x'], 'a.pdf'));
  expect(screen.getByText('a.pdf running')).toBeVisible();
  await form.press('Submit');
  expect(form.onSubmit).not.toHaveBeenCalled();
  await act(async () => arrive('/files/1'));
  await expect.poll(() => form.onSubmit.mock.lastCall?.[0]).toEqual({ scan: '/files/1' });
});

test('usePendingText is settled by a submit', async () => {
  function Shout(props) {
    const [text, setText] = usePendingText(props, {
      settle() {
        setText(undefined);
        props.onChange(text.toUpperCase());
      },
    });
    return (
      <input
        {...props.inputProps}
        value={text ?? props.text}
        onChange={(event) => setText(event.target.value)}
      />
    );
  }
  const form = showForm(z.object({ word: z.string() }), { fieldConfig: { word: { component: Shout } } });
  await form.fill('Word', 'hey');
  expect(await form.submit()).toEqual({ word: 'HEY' });
});

const order = z.object({ lines: z.array(z.object({ name: z.string().min(2) })).max(4) });
const linesOf = (...names) => ({ lines: names.map((name) => ({ name })) });

const Cell = ({ member }) => <output>{useMember(member).text}</output>;

/** Renders the widgets of one row only. */
function OneAtATime(props) {
  const [open, setOpen] = useState(0);
  const { rows, splice, add } = useRows(props, { onReveal: (row) => setOpen(row.index) });
  return (
    <div id={props.inputProps.id}>
      {rows.map((row) => (
        <div key={row.id} id={row.id}>
          {row.index === open && row.members[0].content}
          <Cell member={row.members[0]} />
        </div>
      ))}
      <button type="button" onClick={() => add()}>
        Add
      </button>
      <button
        type="button"
        onClick={() => splice({ remove: [rows[0]], insert: linesOf('xx', 'yy').lines, index: 2 })}
      >
        Paste
      </button>
    </div>
  );
}

test('useRows lets the summary reach a row that is not rendered', async () => {
  const form = showForm(order, {
    defaultValues: linesOf('aa', 'bb', 'c'),
    fieldConfig: { lines: { component: OneAtATime } },
  });
  await form.submitInvalid();
  await form.user.click(screen.getByRole('link'));
  await expect.poll(() => document.activeElement.value).toBe('c');
  expect(screen.getByLabelText('Name')).toBeInvalid();
  await form.fill('Name', 'cc');
  expect(screen.getByText('cc')).toBeVisible();
  await form.press('Paste');
  expect(await form.submit()).toEqual(linesOf('bb', 'xx', 'yy', 'cc'));
});

test('useRows reveals and focuses a new row', async () => {
  const form = showForm(order, {
    defaultValues: linesOf('aa'),
    fieldConfig: { lines: { component: OneAtATime } },
  });
  await form.press('Add');
  await expect.poll(() => document.activeElement.name).toBe('lines.1.name');
});

test('templates get rows and members one by one, with their actions, path and context', async () => {
  const List = ({ rows, add, canAdd, move, remove, node, context }) => (
    <div>
      <p>{`${context.shop} takes ${node.max}`}</p>
      {rows.map((row) => (
        <section key={row.id} id={row.id} aria-label={row.label}>
          {row.content}
          <button type="button" disabled={!row.canMoveUp} onClick={() => move(row, 0)}>
            Top
          </button>
          <button type="button" onClick={() => remove(row)}>
            Drop
          </button>
        </section>
      ))}
      <button type="button" disabled={!canAdd} onClick={add}>
        More
      </button>
    </div>
  );
  const Line = ({ members, getPath }) => (
    <div title={getPath().join('/')}>{members.map(({ content }) => content)}</div>
  );
  const form = showForm(order, {
    defaultValues: linesOf('aa', 'bb', 'cc'),
    context: { shop: 'Ours' },
    fieldConfig: {
      lines: { confirmRemove: true, uiComponents: { List }, item: { uiComponents: { Object: Line } } },
    },
  });
  const buttons = (name) => screen.getAllByRole('button', { name });
  expect(screen.getByText('Ours takes 4')).toBeVisible();
  expect(buttons('Top')[0]).toBeDisabled();
  await form.user.click(buttons('Top')[2]);
  expect(within(screen.getByTitle('lines/0')).getByRole('textbox')).toHaveValue('cc');
  await form.press('More');
  await form.user.keyboard('dd');
  expect(buttons('More')[0]).toBeDisabled();
  await form.user.click(buttons('Drop')[1]);
  await form.press('Remove');
  expect(await form.submit()).toEqual(linesOf('cc', 'bb', 'dd'));
});
