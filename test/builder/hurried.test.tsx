import { cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { RemoteForm } from 'formwright/remote';
import { describe, expect, test, vi } from 'vitest';
import { setDays } from '../../src/builder/edits/days';
import { find } from '../../src/builder/edits/questions';
import { labelBox, object, palette, refusedBy, settings, showBuilder, text } from './support';

const setting = (name) => settings().getByRole('textbox', { name });
const erase = (count) => `{Backspace>${count}/}`;
const contact = { schema: object({ name: text('Name'), city: text('City') }) };

describe('typing in a list of options', () => {
  const start = {
    schema: object({
      ticket: { ...text('Ticket'), enum: ['Full', 'Student'], default: 'Student' },
      school: text('School'),
    }),
    fieldConfig: { school: { when: { field: 'ticket', is: 'Student' } } },
  };

  test.each([
    ['erased and typed again', `${erase(7)}Pupil`, ['Full', 'Pupil'], 'Pupil'],
    ['typed through another option', `${erase(7)}Full day`, ['Full', 'Full day'], 'Full day'],
    ['followed by a new one', `${erase(7)}Pupil{Enter}Guest`, ['Full', 'Pupil', 'Guest'], 'Pupil'],
  ])('a condition and the default follow an option that is %s', async (_, keys, options, followed) => {
    const { select, user, definition } = showBuilder(start, {
      echo: (value, set) => set({ ...JSON.parse(JSON.stringify(value)), revision: Math.random() }),
    });
    await select('Ticket');
    await user.type(setting('Options'), keys);
    expect(definition().schema.properties.ticket).toMatchObject({ enum: options, default: followed });
    expect(definition().fieldConfig.school.when.is).toBe(followed);
  });

  test('an erased option is named in full, and a later one does not take its place', async () => {
    const { select, user, definition } = showBuilder(start);
    await select('Ticket');
    await user.type(setting('Options'), erase(8));
    expect(screen.getByText(/an option that is gone: Student$/)).toBeInTheDocument();
    await user.tab();
    await user.type(setting('Options'), '{Enter}Guest');
    expect(definition().fieldConfig.school.when.is).toBe('Student');
  });

  test('another list of the same length is no rewording', async () => {
    const { select, user, definition } = showBuilder(start);
    await select('Ticket');
    await user.click(setting('Options'));
    await user.keyboard('{Control>}a{/Control}');
    await user.paste('Morning\nEvening');
    await user.tab();
    expect(definition().schema.properties.ticket).toEqual({
      ...text('Ticket'),
      enum: ['Morning', 'Evening'],
    });
    expect(screen.getByText(/an option that is gone: Student$/)).toBeInTheDocument();
  });

  test('a new titled option stores its whole text', async () => {
    const oneOf = [{ const: 's', title: 'Small' }];
    const { select, user, definition } = showBuilder({
      schema: object({ size: { ...text('Size'), oneOf } }),
    });
    await select('Size');
    await user.type(setting('Options'), '{Enter}Large{Enter}Huge');
    expect(definition().schema.properties.size.oneOf.map((one) => one.const)).toEqual(['s', 'Large', 'Huge']);
  });
});

test.each([
  ['text', text('Source')],
  ['a number', { title: 'Source', type: 'number' }],
  ['a choice', { title: 'Source', enum: ['a', 'b'] }],
  ['a date', { ...text('Source'), format: 'date' }],
])('"is answered" and "is blank" on %s stay editable', async (_, source) => {
  const { select, open, press, choose } = showBuilder({ schema: object({ source, note: text('Note') }) });
  const showWhen = () => within(settings().getByRole('group', { name: 'Show when' }));
  await select('Note');
  await open('Logic');
  await press('Add a condition', showWhen());
  await choose(showWhen(), 'Question', 'Source');
  for (const name of ['is answered', 'is blank']) {
    await choose(showWhen(), 'Test', name);
    await select('Source');
    await select('Note');
    await open('Logic');
    expect(showWhen().getByRole('combobox', { name: 'Test' })).toHaveDisplayValue(name);
  }
});

test('a double click adds one question, and leaves focus in its label', async () => {
  const { user, definition } = showBuilder(undefined);
  await user.dblClick(palette().getByRole('button', { name: 'Email' }));
  await user.keyboard('Work{Enter}');
  expect(Object.keys(definition().schema.properties)).toEqual(['work']);
});

test("a double click on Remove spares the question that takes the first one's place", async () => {
  const { select, definition } = showBuilder(contact);
  await select('Name');
  for (const detail of [1, 2]) fireEvent.click(screen.getByRole('button', { name: 'Remove' }), { detail });
  expect(Object.keys(definition().schema.properties)).toEqual(['city']);
});

test('the boxes inside a question outlast its new key, so that a click into one is not lost', async () => {
  const { add, select, user, definition } = showBuilder(undefined);
  await add('Either/or');
  await add('Short text', 'Card');
  const boxes = [labelBox('Option 1'), labelBox('Card')];
  await select('Either/or');
  await user.keyboard('{Control>}a{/Control}Payment{Enter}');
  expect(Object.keys(definition().schema.properties)).toEqual(['payment']);
  for (const box of boxes) expect(box).toBeInTheDocument();
});

test('columns do not nest, and steps divide the whole form, whatever is selected', async () => {
  const { add, definition } = showBuilder(undefined);
  await add('Columns');
  await add('Short text', 'Name');
  await add('Columns');
  await add('Steps');
  await add('Steps');
  const steps = [
    { title: 'Step 1', fields: [{ row: ['name'] }, { row: [] }] },
    { title: 'Step 2', fields: [] },
    { title: 'Step 3', fields: [] },
  ];
  expect(definition().layout).toEqual([{ steps }]);
});

test('a server refuses empty text for a required question, as the form does', async () => {
  const { select, user, definition } = showBuilder(contact);
  await select('Name');
  await user.click(settings().getByRole('checkbox', { name: 'Required' }));
  expect(await refusedBy(definition(), { name: '', city: '' })).toEqual(['name']);
  await user.click(settings().getByRole('checkbox', { name: 'Required' }));
  expect(definition()).toEqual(contact);
});

test.each(['Short text', 'Email'])('a blank %s is not given the message for a wrong answer', async (kind) => {
  const { add, user, open, fill, press } = showBuilder(undefined);
  await add(kind, 'Contact');
  await user.click(settings().getByRole('checkbox', { name: 'Required' }));
  await open('Limits');
  await fill(setting('Message if not valid'), 'That is wrong');
  await open('Preview');
  await press('Submit');
  expect(screen.getByRole('textbox', { name: 'Contact' })).toHaveAccessibleDescription(/is required/);
});

test('"Move to…" closes on Escape, and a move leaves the question as it was', async () => {
  const schema = object({ name: text('Name'), home: object({}, { title: 'Home' }) }, { required: ['name'] });
  const { select, press, user, definition } = showBuilder({ schema });
  await select('Name');
  await press('Move to…');
  await user.keyboard('{Tab}{Escape}');
  expect(screen.getByRole('button', { name: 'Move to…', expanded: false })).toHaveFocus();
  await press('Move to…');
  await press('Home');
  expect(definition().schema.properties.home.properties).toEqual({ name: text('Name') });
});

test('a condition on a date takes its day from a date control', async () => {
  const schema = object({ day: { ...text('Day'), format: 'date' }, note: text('Note') });
  const { select, open, press, choose, definition } = showBuilder({ schema });
  await select('Note');
  await open('Logic');
  const showWhen = within(settings().getByRole('group', { name: 'Show when' }));
  await press('Add a condition', showWhen);
  await choose(showWhen, 'Question', 'Day');
  await choose(showWhen, 'Test', 'is');
  expect(showWhen.getByLabelText('Value')).toHaveAttribute('type', 'date');
  fireEvent.change(showWhen.getByLabelText('Value'), { target: { value: '2030-12-31' } });
  expect(definition().fieldConfig.note.when).toEqual({ field: 'day', is: '2030-12-31' });
});

describe("a date's limits", () => {
  const start = { schema: object({ day: { ...text('Day'), format: 'date' } }) };

  test('hold in the form and on a server, and can be taken away', async () => {
    const { select, open, user, definition, fill } = showBuilder(start);
    const setDay = (name, value) => fireEvent.change(settings().getByLabelText(name), { target: { value } });
    await select('Day');
    await open('Limits');
    setDay('Earliest date', '2030-05-09');
    setDay('Latest date', '2030-06-20');
    const limited = definition();
    expect(await refusedBy(limited, { day: '2030-06-20' })).toEqual([]);
    expect(await refusedBy(limited, { day: '2030-06-21' })).toEqual(['day']);

    const form = within(render(<RemoteForm src={() => limited} />).container);
    const day = await form.findByLabelText('Day');
    expect(day).toHaveAttribute('min', '2030-05-09');
    fireEvent.change(day, { target: { value: '2030-05-08' } });
    await user.click(form.getByRole('button', { name: 'Submit' }));
    expect(day).toHaveAccessibleDescription(/Enter a date from May 9, 2030 to June 20, 2030/);

    await fill(setting('Message if not valid'), 'We are closed');
    expect(definition().schema.properties.day.errorMessage).toEqual({ _: 'We are closed' });
    await fill(setting('Message if not valid'), '');
    expect(definition()).toEqual(limited);
    setDay('Earliest date', '');
    setDay('Latest date', '');
    expect(definition()).toEqual(start);
  });

  test('accept exactly the days between them', () => {
    const days = Array.from({ length: 40 }, (_, index) =>
      new Date(Date.UTC(1999, 0, 1 + index * index * 7)).toISOString().slice(0, 10),
    );
    for (const [index, min] of days.entries()) {
      const max = days[index + 9];
      const { pattern } = setDays(find(start, ['day']), { min, max }, undefined).schema.properties.day;
      expect(days.filter((day) => new RegExp(pattern).test(day))).toEqual(days.slice(index, index + 10));
    }
  });
});

test('a repeating list can be a table', async () => {
  const { add, select, choose, open } = showBuilder(undefined);
  await add('Repeating list', 'Guests');
  await add('Short text', 'Name');
  await select('Guests');
  await choose(settings(), 'Show entries as', 'A table');
  await open('Preview');
  fireEvent.click(await screen.findByRole('button', { name: /^Add/ }));
  expect(await screen.findByRole('columnheader', { name: 'Name' })).toBeInTheDocument();
});

test('a suggestion says its conditions and its layout in words', async () => {
  const inParis = { field: 'city', is: 'Paris' };
  const name = {
    when: { any: [inParis, { not: { field: 'city' } }] },
    required: inParis,
    rules: [{ when: { field: 'name', compare: '=', to: 'city' }, error: 'Not a name' }],
  };
  const generate = () => ({ ...contact, fieldConfig: { name }, layout: [{ row: ['name', 'city'] }] });
  const { open, press, user } = showBuilder(contact, { generate });
  await open('Describe');
  await user.type(screen.getByRole('textbox'), 'x');
  await press('Suggest changes');
  expect((await screen.findAllByRole('insertion')).map((one) => one.textContent).sort()).toEqual([
    'City is Paris',
    'City is Paris or City is blank',
    'Columns (Name, City)',
    'Name is the same as the answer to City (Not a name)',
  ]);
});

describe('a day limit that was written by hand', () => {
  const dated = (inputProps) => ({
    schema: object({ day: { ...text('Day'), format: 'date' } }),
    fieldConfig: { day: { inputProps } },
  });

  test.each(['2027-01-01T00:00', '2027-13-45', 20270101])('%s outlasts the other limit', async (min) => {
    const { select, open, user, definition } = showBuilder(dated({ min }));
    await select('Day');
    await open('Limits');
    fireEvent.change(settings().getByLabelText('Latest date'), { target: { value: '2027-06-30' } });
    await user.type(setting('Message if not valid'), 'No');
    expect(definition().fieldConfig.day.inputProps).toEqual({ min, max: '2027-06-30' });
    expect(await refusedBy(definition(), { day: '2027-07-01' })).toEqual(['day']);
  });

  test('by a call leaves no setting that would spoil it', async () => {
    const { select, open } = showBuilder(dated({ call: 'openingDays' }));
    await select('Day');
    await open('Limits');
    expect(settings().queryByLabelText('Latest date')).toBeNull();
  });
});

describe('an option that nobody could choose', () => {
  test.each([
    [{ type: 'integer', enum: [1] }, '1.5', /whole number/],
    [{ type: 'number', enum: [1] }, '0x10', /must be a number/],
    [{ type: 'number', enum: [1], maximum: 5 }, '6', /“6”/],
    [{ type: 'string', enum: ['DE'], pattern: '^[A-Z]{2}$' }, 'France', /“France”/],
    [{ type: 'array', items: { type: 'string', enum: ['DE'], maxLength: 2 } }, 'France', /“France”/],
  ])('is refused in %j', async (schema, line, message) => {
    const { select, user, onChange } = showBuilder({
      schema: object({ pick: { title: 'Pick', ...schema } }),
    });
    await select('Pick');
    await user.type(setting('Options'), '{Enter}');
    await user.paste(line);
    expect(setting('Options')).toHaveAccessibleDescription(message);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a number that is written twice is one option', async () => {
    const { select, user, definition } = showBuilder({
      schema: object({ pick: { type: 'number', enum: [1] } }),
    });
    await select('Pick');
    await user.type(setting('Options'), '{Enter}1.0{Enter}2');
    expect(definition().schema.properties.pick.enum).toEqual([1, 2]);
  });
});

describe('the values that a form starts with', () => {
  const variant = (kind, more = {}) => object({ kind: { const: kind }, ...more }, { title: kind });
  const schema = object({
    city: text('City'),
    trips: { title: 'Trips', type: 'array', items: object({ note: text('Note'), stay: object({}) }) },
    pay: {
      title: 'Pay',
      oneOf: [variant('Card', { name: text('Holder') }), variant('Cash', { name: text('Payer') })],
    },
  });
  async function moved(values, name, place) {
    const { select, press, definition } = showBuilder({ schema, values });
    await select(name);
    await press('Move to…');
    await press(place, within(screen.getByRole('group', { name: 'Move to…' })));
    return definition();
  }

  test.each([
    ['City', 'Trips', { city: 'Oslo', trips: [{}, {}] }, { trips: [{ city: 'Oslo' }, { city: 'Oslo' }] }],
    ['City', 'Pay › Cash', { city: 'Oslo', pay: { kind: 'Cash' } }, { pay: { kind: 'Cash', city: 'Oslo' } }],
    [
      'Note',
      'Stay',
      { trips: [{ note: 'a' }, { note: 'b' }] },
      { trips: [{ stay: { note: 'a' } }, { stay: { note: 'b' } }] },
    ],
    ['Note', 'Whole form', { trips: [{ note: 'a' }] }, { trips: [{}], note: 'a' }],
    ['Holder', 'Trips', { pay: { kind: 'Cash', name: 'Ada' } }, { pay: { kind: 'Cash', name: 'Ada' } }],
  ])('follow %s to %s', async (name, place, before, after) => {
    expect((await moved(before, name, place)).values).toEqual(after);
    expect(screen.queryByText(/starting answers/)).toBeNull();
  });

  test('fill new rows of a list that has none', async () => {
    const definition = await moved({ city: 'Oslo' }, 'City', 'Trips');
    cleanup();
    render(<RemoteForm src={() => definition} />);
    fireEvent.click(await screen.findByRole('button', { name: /^Add/ }));
    expect(await screen.findByRole('textbox', { name: 'City' })).toHaveValue('Oslo');
  });

  test('are named if they cannot all follow', async () => {
    const { values } = await moved({ trips: [{ note: 'a' }, { note: 'b' }] }, 'Note', 'Whole form');
    expect(values.note).toBe('a');
    expect(screen.getByText(/starting answers/)).toBeInTheDocument();
  });
});

describe('a label on the canvas', () => {
  test('keeps the lines of a paragraph, and takes new ones', async () => {
    const { user, definition } = showBuilder({ ...contact, layout: [{ content: 'Hello\n\nWelcome' }] });
    await user.type(labelBox('Paragraph'), '!{Enter}Bye');
    expect(definition().layout[0].content).toBe('Hello\n\nWelcome!\nBye');
  });

  test('makes one line of pasted ones', async () => {
    const { fill, definition } = showBuilder(contact);
    await fill(labelBox('Name'), 'Your full\r\nname\r\n');
    expect(definition().schema.properties.name.title).toBe('Your full name');
  });
});

test('the keyboard adds a question after the selected one, and can turn back', async () => {
  const { select, press, user, definition } = showBuilder(contact);
  await select('Name');
  await press('Add a question');
  await user.keyboard('number{Enter}Age{Enter}');
  await press('Add a question');
  await user.keyboard('mail{Enter}Mail{Enter}');
  expect(
    Object.entries<any>(definition().schema.properties).map(([key, { type }]) => `${key} ${type}`),
  ).toEqual(['name string', 'age number', 'mail string', 'city string']);
  await press('Add a question');
  await user.keyboard('{Escape}');
  expect(labelBox('Mail')).toHaveFocus();
});

test('focus follows the selection through an undo', async () => {
  const { select, press, user } = showBuilder(contact);
  await select('City');
  await press('Remove');
  await user.keyboard('{Control>}z{/Control}');
  expect(labelBox('City')).toHaveFocus();
});

describe('a required question that can be disabled', () => {
  const start = {
    schema: object(
      { home: { type: 'boolean', title: 'At home' }, city: text('City') },
      { required: ['city'] },
    ),
  };

  test('holds up the form only while it can be answered', async () => {
    const { select, open, user, choose, press, definition, unmount } = showBuilder(start);
    await select('City');
    await open('Logic');
    const disable = () => within(settings().getByRole('group', { name: 'Disable when' }));
    await press('Add a condition', disable());
    await choose(disable(), 'Question', 'At home');
    expect(screen.queryByText(/Kept as it is/)).toBeNull();
    const built = definition();
    await press(/^Remove/, disable());
    expect(definition()).toEqual(start);
    unmount();

    const onSubmit = vi.fn();
    render(<RemoteForm src={() => built} onSubmit={onSubmit} />);
    await user.click(await screen.findByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(screen.getByRole('textbox', { name: /City/ })).toBeInvalid());
    await user.click(screen.getByRole('checkbox'));
    await press('Submit');
    await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ home: true }));
  });
});

describe('a question that would decide whether it shows itself', () => {
  const schema = object({
    name: text('Name'),
    ticket: text('Ticket'),
    school: text('School'),
    year: text('Year'),
  });
  const forStudents = { title: 'Studies', fields: ['school'], when: { field: 'ticket', is: 'Student' } };
  const stepped = {
    schema,
    layout: [
      {
        steps: [
          { title: 'You', fields: ['name', 'ticket'] },
          forStudents,
          { title: 'End', fields: ['year'] },
        ],
      },
    ],
  };
  const offered = (group) =>
    within(within(settings().getByRole('group', { name: group })).getByRole('combobox', { name: 'Question' }))
      .getAllByRole('option')
      .flatMap((option) => (option.getAttribute('value') ? option.textContent : []));

  test('is not offered what depends on it, unless to be required', async () => {
    const { select, open, press } = showBuilder({
      ...stepped,
      fieldConfig: { year: { when: { field: 'school' } } },
    });
    await select('Ticket');
    await open('Logic');
    for (const name of ['Show when', 'Require when'])
      await press('Add a condition', within(settings().getByRole('group', { name })));
    expect(offered('Show when')).toEqual(['Name']);
    expect(offered('Require when')).toEqual(['Name', 'School', 'Year']);
  });

  test.each([
    ['Ticket', ['Move to…', 'Studies']],
    ['You', ['Remove']],
  ])('stays out of the step that depends on it: %s, %s', async (name, buttons) => {
    const { select, press, onChange } = showBuilder(stepped);
    await select(name);
    for (const button of buttons) await press(button);
    expect(onChange).not.toHaveBeenCalled();
    expect(screen.getByText(/“Ticket” would show depending on its own answer/)).toBeInTheDocument();
  });

  test('passes that step by the arrows', async () => {
    const { select, press, definition } = showBuilder(stepped);
    await select('Ticket');
    await press('Move down');
    expect(definition().layout[0].steps[2].fields).toEqual(['ticket', 'year']);
  });
});

test.each([
  ['Fewest characters', '', text('Answer'), ''],
  ['Fewest entries', '0', { title: 'Answer', type: 'array', items: { type: 'string' } }, []],
])(
  'a required question still refuses a blank after “%s” is set to “%s”',
  async (limit, typed, answer, blank) => {
    const { select, open, user, fill, definition } = showBuilder({ schema: object({ answer }) });
    await select('Answer');
    await user.click(settings().getByRole('checkbox', { name: 'Required' }));
    await open('Limits');
    await fill(settings().getByLabelText(limit), typed);
    expect(await refusedBy(definition(), { answer: blank })).toEqual(['answer']);
  },
);

describe('the text of options', () => {
  const choice = (options) => ({ schema: object({ pick: { ...text('Pick'), enum: options } }) });

  test('loses the bullets of a pasted list', async () => {
    const { select, fill, definition } = showBuilder(choice(['A']));
    await select('Pick');
    await fill(setting('Options'), '•\tRed\n• Green\n\uf0b7 Blue');
    expect(definition().schema.properties.pick.enum).toEqual(['Red', 'Green', 'Blue']);
  });

  test('keeps stored values that a line cannot hold', async () => {
    const stored = ['', ' padded', 'two  spaces', 'two\nlines', '• dot'];
    const { select, user, definition } = showBuilder(choice(stored));
    await select('Pick');
    await user.type(setting('Options'), '{Enter}New');
    expect(definition().schema.properties.pick.enum).toEqual([...stored, 'New']);
  });
});

test('a notice does not follow into another view', async () => {
  const { select, press, open } = showBuilder(contact);
  await select('City');
  await press('Remove');
  await open('Preview');
  expect(screen.queryByText(/Removed/)).toBeNull();
});

test('opening a shared group keeps focus at its card', async () => {
  const address = { title: 'Home', $ref: '#/$defs/address' };
  const { press } = showBuilder({ schema: object({ address }, { $defs: { address: contact.schema } }) });
  await press('Show its questions');
  expect(screen.getByRole('button', { name: 'Move Home' })).toHaveFocus();
});
