import { act, fireEvent, render, screen, within } from '@testing-library/react';
import { AutoFormProvider, defineWidget } from 'formwright';
import { FormBuilder } from 'formwright/builder';
import { de } from 'formwright/locales/de';
import { RemoteForm } from 'formwright/remote';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { shelvesOf } from '../../src/builder/edits/kinds';
import { builderMessages } from '../../src/i18n/parts/builder';
import { card, labelBox, object, palette, refusedBy, settings, showBuilder, text } from './support';

const contact = { schema: object({ name: text('Name'), city: text('City') }) };
const ticket = {
  schema: object({
    ticket: { title: 'Ticket', type: 'string', enum: ['Full', 'Student'] },
    age: { title: 'Age', type: 'integer' },
    school: text('School'),
  }),
};
const setting = (name) => settings().getByRole('textbox', { name });
const section = (name) => within(settings().getByRole('group', { name }));
const data = () =>
  JSON.parse(
    screen.getByRole('region', { name: 'Data that it would submit' }).querySelector('pre').textContent,
  );

describe('building', () => {
  test('a new question takes its key from its first label only', async () => {
    const { add, user, definition } = showBuilder(undefined);
    await add('Short text', 'First name');
    await user.keyboard(' in full{Enter}');
    await user.click(settings().getByRole('checkbox', { name: 'Required' }));
    expect(definition()).toEqual({
      schema: object(
        { firstName: { ...text('First name in full'), minLength: 1 } },
        { required: ['firstName'] },
      ),
    });
  });

  test('a label never changes a key that was there, or that may have been saved', async () => {
    const { add, user, definition, fill } = showBuilder(contact);
    render(<button type="button">Save</button>);
    await add('Short text');
    await user.click(screen.getByRole('button', { name: 'Save' }));
    await fill(labelBox('Short text'), 'Job');
    await fill(labelBox('Name'), 'Surname');
    await user.tab();
    expect(definition().schema.properties).toEqual({
      name: text('Surname'),
      city: text('City'),
      shortText: text('Job'),
    });
  });

  const offered = shelvesOf(builderMessages).flatMap(({ kinds }) => kinds.map(({ label }) => label));
  test.each(offered)('%s in the palette has settings, and makes a form that can be sent', async (label) => {
    const problems = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
    const { onChange, unmount } = showBuilder(contact);
    fireEvent.click(screen.getByText(label, { selector: '.fw-builder-offer' }));
    for (const tab of document.querySelectorAll('.fw-builder-settings [role=tab]')) fireEvent.click(tab);
    fireEvent.click(screen.getByText('Preview'));
    await act(async () => {});
    expect(onChange).toHaveBeenCalledOnce();
    expect(document.querySelector('.fw-builder-problem')).toBeNull();
    expect(screen.getByLabelText('Name')).toBeInTheDocument();
    unmount();
    for (const problem of problems) expect(problem).not.toHaveBeenCalled();
  });

  test('options, a default, limits and messages', async () => {
    const { add, fill, choose, open, definition, user } = showBuilder(undefined);
    await add('Single choice', 'Size');
    await fill(setting('Options'), 'Small\r\nLarge\r\n');
    await user.keyboard('Huge');
    await choose(settings(), 'Default answer', 'Large');
    await add('Number', 'Count');
    await open('Limits');
    await fill(setting('Minimum'), '2');
    await fill(setting('Message if not valid'), 'Two or more');
    expect(definition().schema.properties).toEqual({
      size: { title: 'Size', type: 'string', enum: ['Small', 'Large', 'Huge'], default: 'Large' },
      count: { title: 'Count', type: 'number', minimum: 2, errorMessage: { _: 'Two or more' } },
    });
    await open('Preview');
    await user.type(screen.getByRole('textbox', { name: 'Count' }), '1{Tab}');
    expect(await screen.findByText('Two or more')).toBeInTheDocument();
    expect(data()).toEqual({ size: 'Large', count: 1 });
  });

  test("a server holds answers to a file's size and to the order of a date range", async () => {
    const { add, open, fill, press, definition } = showBuilder(undefined);
    await add('Date range', 'Stay');
    await add('File', 'Scan');
    await open('Limits');
    await fill(setting('Largest file, in MB'), '0.03');
    const scanOf = (bytes) => `data:text/plain;name=a.txt;base64,${btoa('x'.repeat(bytes))}`;
    const [start, end] = ['2030-05-01', '2030-05-02'];
    expect(await refusedBy(definition(), { stay: { start, end }, scan: scanOf(30_000) })).toEqual([]);
    const wrong = { stay: { start: end, end: start }, scan: scanOf(32_000) };
    expect(await refusedBy(definition(), wrong)).toEqual(['stay.end', 'scan']);

    await open('Preview');
    fireEvent.change(screen.getByLabelText(/^From/), { target: { value: end } });
    fireEvent.change(screen.getByLabelText(/^To/), { target: { value: start } });
    await press('Submit');
    expect(screen.getByLabelText(/^To/)).toHaveAccessibleDescription(
      'To: Enter an end that is not before the start',
    );
    expect(screen.getAllByRole('link', { name: /not before the start/ })).toHaveLength(1);
  });

  test('a setting that is not valid stays as typed, and is not written', async () => {
    const { select, open, fill, onChange } = showBuilder(contact);
    await select('Name');
    await open('Limits');
    await fill(setting('Pattern'), '[a-');
    await fill(setting('Fewest characters'), '-1');
    expect(setting('Pattern')).toHaveValue('[a-');
    expect(setting('Pattern')).toBeInvalid();
    expect(setting('Fewest characters')).toBeInvalid();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a key changes when its box is left, unless it is taken', async () => {
    const { select, fill, user, definition } = showBuilder(contact);
    await select('Name');
    await fill(setting('Key'), 'city');
    await user.keyboard('{Enter}');
    expect(setting('Key')).toHaveAccessibleDescription(/taken/);
    await user.keyboard('OfBirth{Enter}');
    expect(Object.keys(definition().schema.properties)).toEqual(['cityOfBirth', 'city']);
    expect(setting('Key')).toHaveFocus();
  });

  test('an either/or section', async () => {
    const { add, press, user, definition } = showBuilder(undefined);
    await add('Either/or', 'Payment');
    await add('Short text', 'Card');
    await user.click(settings().getByRole('checkbox', { name: 'Required' }));
    await press('Add an alternative');
    await user.keyboard('Cash');
    expect(await refusedBy(definition(), { payment: { kind: 'option1' } })).toEqual(['payment.card']);
    expect(await refusedBy(definition(), { payment: { kind: 'option3' } })).toEqual([]);
    expect(definition().schema.properties.payment.oneOf[2].title).toBe('Cash');
  });

  test('duplicate, undo and redo', async () => {
    const { select, press, user, definition } = showBuilder(contact);
    await select('Name');
    await press('Duplicate');
    await user.keyboard('Nickname{Enter}');
    const done = definition();
    expect(Object.keys(done.schema.properties)).toEqual(['name', 'nickname', 'city']);
    await user.keyboard('{Control>}zz{/Control}');
    expect(definition()).toBe(contact);
    await press('Redo');
    await press('Redo');
    expect(definition()).toBe(done);
  });
});

describe('logic', () => {
  async function addTest({ press, choose }, scope, question, comparison) {
    await press('Add a condition', scope);
    const last = (name) => ({ getByRole: () => scope.getAllByRole('combobox', { name }).at(-1) });
    await choose(last('Question'), '', question);
    if (comparison) await choose(last('Test'), '', comparison);
  }

  test('show when: the server and the form demand the answer only while it shows', async () => {
    const builder = showBuilder(ticket);
    const { select, open, user, choose, definition, press } = builder;
    await select('School');
    await user.click(settings().getByRole('checkbox', { name: 'Required' }));
    await open('Logic');
    await addTest(builder, section('Show when'), 'Ticket');
    await choose(section('Show when'), 'Value', 'Student');
    expect(await refusedBy(definition(), { ticket: 'Student' })).toEqual(['school']);
    expect(await refusedBy(definition(), { ticket: 'Full' })).toEqual([]);

    builder.unmount();
    const onSubmit = vi.fn();
    render(<RemoteForm src={() => JSON.stringify(definition())} onSubmit={onSubmit} />);
    await user.selectOptions(await screen.findByRole('combobox'), 'Student');
    await press('Submit');
    expect(screen.getByRole('textbox', { name: 'School' })).toBeInvalid();
    await user.selectOptions(screen.getByRole('combobox'), 'Full');
    await press('Submit');
    expect(onSubmit.mock.calls.map(([sent]) => sent)).toEqual([{ ticket: 'Full' }]);
  });

  test('a rule across fields shows once at its question, and holds on the server', async () => {
    const builder = showBuilder(ticket);
    const { select, open, user, choose, definition, press, fill } = builder;
    await select('Age');
    await open('Logic');
    await press('Add a rule');
    const rules = section('Show an error when');
    await addTest(builder, rules, 'Ticket');
    await choose(rules, 'Value', 'Student');
    await addTest(builder, rules, 'Age', 'is at least');
    await user.type(rules.getByRole('textbox', { name: 'Value' }), '30');
    await fill(setting('Error message'), 'Students are under 30');
    expect(await refusedBy(definition(), { ticket: 'Student', age: 30 })).toEqual(['age']);
    expect(await refusedBy(definition(), { ticket: 'Student', age: 29 })).toEqual([]);
    expect(await refusedBy(definition(), { ticket: 'Full', age: 30 })).toEqual([]);

    await open('Preview');
    await choose(screen, 'Ticket', 'Student');
    await user.type(screen.getByRole('textbox', { name: 'Age' }), '300{Tab}');
    expect(screen.getByRole('textbox', { name: 'Age' })).toHaveValue('300');
    expect(await screen.findAllByText('Students are under 30')).toHaveLength(1);
  });

  test('a rule compares two answers, in the form and on a server that has only the schema', async () => {
    const day = (title) => ({ title, type: 'string', format: 'date' });
    const builder = showBuilder({ schema: object({ from: day('Arrival'), until: day('Departure') }) });
    const { select, open, choose, definition, press, fill } = builder;
    await select('Departure');
    await open('Logic');
    await press('Add a rule');
    await addTest(builder, section('Show an error when'), 'Departure', 'is before the answer to');
    await choose(section('Show an error when'), 'Other question', 'Arrival');
    await fill(setting('Error message'), 'Leave after you arrive');
    expect(await refusedBy(definition(), { from: '2030-05-02', until: '2030-05-01' })).toEqual(['until']);
    expect(await refusedBy(definition(), { from: '2030-05-02', until: '2030-05-02' })).toEqual([]);
    expect(screen.queryByText(/Kept as it is/)).toBeNull();

    await open('Preview');
    fireEvent.change(screen.getByLabelText('Arrival'), { target: { value: '2030-05-02' } });
    fireEvent.change(screen.getByLabelText('Departure'), { target: { value: '2030-05-01' } });
    await press('Submit');
    expect(screen.getByLabelText('Departure')).toHaveAccessibleDescription(/^Leave after you arrive$/);
  });

  test('removing a question or an option names what referred to it', async () => {
    const schema = { ...ticket.schema, dependentRequired: { age: ['ticket'] } };
    const { select, press, fill } = showBuilder({
      schema,
      fieldConfig: { school: { when: { field: 'ticket', is: 'Student' } } },
    });
    await select('Ticket');
    await fill(setting('Options'), 'Full');
    expect(screen.getByText(/an option that is gone: Student/)).toBeInTheDocument();
    await press('Remove');
    expect(
      screen.getByText(/removed from School.*still refers to it, under dependentRequired/),
    ).toBeInTheDocument();
  });

  test("the app's functions give options and checks", async () => {
    const functions = {
      offices: () => ['Oslo'],
      differs: ({ from }, { value }) => value === from && 'The same',
    };
    const { select, open, choose, press, fill, definition, user } = showBuilder(ticket, { functions });
    await select('Ticket');
    await open('Logic');
    await choose(section('Options from the app'), 'Function', 'offices');
    await select('School');
    await open('Logic');
    await press('Add a check');
    await choose(settings(), 'Function', 'differs');
    await press('Add an input');
    await fill(setting('Name'), 'from');
    await choose(settings(), 'Answer to', 'Ticket');
    expect(await refusedBy(definition(), { ticket: 'Oslo' })).toEqual([]);
    await open('Preview');
    await choose(screen, 'Ticket', 'Oslo');
    await user.type(screen.getByRole('textbox', { name: 'School' }), 'Oslo{Tab}');
    expect(await screen.findByText('The same')).toBeInTheDocument();
  });
});

test("the app's widget is in the palette, with a form for its options", async () => {
  const packs = defineWidget({
    name: 'packs',
    options: z.object({ packSize: z.int().positive().default(6) }),
    component: ({ config }) => <p>Packs of {config.packSize}</p>,
  });
  const { add, fill, open, definition } = showBuilder(undefined, { formComponents: packs });
  await add('Packs', 'Eggs');
  await fill(setting('Pack size'), '-1');
  expect(definition().fieldConfig).toEqual({ eggs: { inputType: 'packs' } });
  await fill(setting('Pack size'), '12');
  await open('Preview');
  expect(screen.getByText('Packs of 12')).toBeInTheDocument();
});

describe('a locked schema', () => {
  const schema = z.object({
    name: z.string(),
    size: z.enum(['s', 'l']),
    home: z.object({ city: z.string() }),
  });

  test('gives back config alone', async () => {
    const { select, fill, choose, press, open, definition } = showBuilder(undefined, { schema });
    await fill(labelBox('City'), 'Town');
    await select('Size');
    await choose(settings(), 'Show as', 'Single choice');
    await fill(setting('Options'), 'Small\nLarge');
    await press('Move up');
    for (const name of ['Remove', 'Duplicate', 'Short text'])
      expect(screen.queryByRole('button', { name })).toBeNull();
    expect(screen.queryByRole('checkbox', { name: 'Required' })).toBeNull();
    const options = [
      { value: 's', label: 'Small' },
      { value: 'l', label: 'Large' },
    ];
    expect(definition()).toStrictEqual({
      fieldConfig: { home: { fields: { city: { label: 'Town' } } }, size: { inputType: 'radio', options } },
      layout: ['size', 'name', 'home'],
    });
    await open('Preview');
    expect(screen.getByRole('radio', { name: 'Large' })).toBeInTheDocument();
  });

  test('keeps each label with its value when the options are put in another order', async () => {
    const { select, fill, definition } = showBuilder(undefined, { schema });
    await select('Size');
    await fill(setting('Options'), 'Small\nLarge');
    await fill(setting('Options'), 'Large\nLittle');
    expect(definition().fieldConfig.size.options).toEqual([
      { value: 'l', label: 'Large' },
      { value: 's', label: 'Little' },
    ]);
  });

  test("does not take a value that has only the app's own keys for a schema", async () => {
    const { fill, definition } = showBuilder({ id: 7 }, { schema });
    await fill(labelBox('Name'), 'Surname');
    expect(definition()).toEqual({ id: 7, fieldConfig: { name: { label: 'Surname' } } });
  });

  test('may stand in the value, and comes back as it is', async () => {
    const { fill, definition } = showBuilder({ schema });
    await fill(labelBox('Name'), 'Surname');
    expect(definition().schema).toBe(schema);
    expect(definition().fieldConfig).toEqual({ name: { label: 'Surname' } });
  });
});

describe('a parent', () => {
  test('that answers late and through JSON loses nothing, and undo survives', async () => {
    const waiting = [];
    const echo = (value, set) => waiting.push(() => set(JSON.parse(JSON.stringify(value))));
    const { user, press, definition } = showBuilder(contact, { echo });
    await user.type(labelBox('Name'), ' an');
    act(waiting.shift());
    await user.keyboard('d ti');
    act(waiting.shift());
    await user.keyboard('tle');
    for (const answer of waiting.splice(0)) act(answer);
    expect(labelBox('Name and title')).toHaveFocus();
    await press('Undo');
    expect(definition()).toEqual(contact);
  });

  test('can stamp each save with keys of its own, which an undo leaves alone', async () => {
    let revision = 0;
    const echo = (value, set) => set({ ...value, revision: ++revision });
    const { user, press, definition } = showBuilder({ ...contact, revision }, { echo });
    await user.type(labelBox('Name'), 'd!');
    await press('Undo');
    expect(definition()).toEqual({ ...contact, revision: 2 });
    await press('Redo');
    expect(definition().schema.properties.name.title).toBe('Named!');
  });

  test('can load another definition, or take the edits back', () => {
    const onChange = vi.fn();
    const { rerender } = render(<FormBuilder onChange={onChange} />);
    rerender(<FormBuilder value={contact} onChange={onChange} />);
    fireEvent.change(labelBox('Name'), { target: { value: 'Surname' } });
    rerender(<FormBuilder value={structuredClone(contact)} onChange={onChange} />);
    rerender(<FormBuilder value={onChange.mock.lastCall[0]} onChange={onChange} />);
    expect(card('Surname')).toBeInTheDocument();
    rerender(<FormBuilder value={contact} onChange={onChange} />);
    expect(card('Name')).toBeInTheDocument();
    expect(onChange).toHaveBeenCalledOnce();
  });
});

describe('nothing is lost', () => {
  const unusual = (title) => ({
    revision: 7,
    schema: {
      'x-owner': 'team',
      properties: {
        tree: { $ref: '#' },
        name: { maxLength: 9, title, 'x-index': true, type: ['string', 'null'] },
        pair: { type: 'array', prefixItems: [{ type: 'number' }, true] },
        maybe: { anyOf: [{ type: 'integer' }, { type: 'null' }], default: null },
        never: false,
        ['__proto__']: { type: 'string' },
        '': {},
      },
      patternProperties: { '^x-': {} },
    },
    fieldConfig: { name: { when: { all: [{ any: [{ field: 'maybe' }] }] }, className: 'wide' } },
    layout: [{ field: 'pair', span: 2 }, '*', ['tree', 'name']],
  });

  test('looking changes nothing, and one edit changes only its part', async () => {
    const { user, onChange, open, definition } = showBuilder(unusual('Name'));
    for (const box of screen.getAllByRole('textbox', { name: 'Question label' })) {
      await user.click(box);
      for (const tab of settings().queryAllByRole('tab')) await user.click(tab);
      expect(settings().queryByRole('alert')).toBeNull();
    }
    for (const view of ['Preview', 'JSON', 'Build']) await open(view);
    expect(onChange).not.toHaveBeenCalled();
    expect(card('Name')).toHaveTextContent('Kept as it is: x-index');
    expect(screen.getAllByText('Kept as it is: x-owner, patternProperties')).toHaveLength(1);
    await user.type(labelBox('Name'), 's');
    expect(JSON.stringify(definition())).toBe(JSON.stringify(unusual('Names')));
  });

  test.each([
    true,
    false,
    { type: 'string' },
    { items: { $ref: '#' }, type: 'array' },
    { $ref: '#/nowhere' },
    { properties: 3 },
  ])('%j opens', async (schema) => {
    const { open, onChange } = showBuilder(schema);
    await open('JSON');
    expect(JSON.parse(screen.getByRole('textbox').value)).toEqual({ schema });
    expect(onChange).not.toHaveBeenCalled();
  });

  test.each([
    ['{\n  "schema": {},\n}', /line 3, column 1/],
    ['{ "schema": {},\n "schema": {} }', /Line 2: .*already has the key/],
    ['{ “schema”: {} }', /Line 1: .*straight double quotes/],
    ['{ "schema": { "properties": { "a": { "$ref": "#/b" } } } }', /#\/properties\/a\/\$ref/],
    [
      '{ "schema": {}, "fieldConfig": { "a": { "options": { "call": "gone" } } } }',
      /unknown function "gone"/,
    ],
    ['[]', /not a form definition/],
  ])('the JSON %j is refused with its cause, and the last good form stays', async (broken, cause) => {
    const { open, fill, onChange } = showBuilder(contact);
    await open('JSON');
    await fill(screen.getByRole('textbox'), broken);
    expect(screen.getByRole('alert')).toHaveTextContent(cause);
    await open('Build');
    expect(card('Name')).toBeInTheDocument();
    await open('JSON');
    expect(screen.getByRole('textbox')).toHaveValue(broken);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('the JSON view edits the same definition', async () => {
    const { open, fill, definition } = showBuilder(contact);
    await open('JSON');
    await fill(screen.getByRole('textbox'), `\ufeff${JSON.stringify(ticket)}`);
    await open('Build');
    expect(card('Ticket')).toBeInTheDocument();
    expect(definition()).toEqual(ticket);
  });
});

describe('from a description', () => {
  async function ask(generate, start = contact) {
    const builder = showBuilder(start, { generate });
    await builder.open('Describe');
    await builder.fill(screen.getByRole('textbox'), 'Ask for a job');
    await builder.press('Suggest changes');
    return builder;
  }
  const proposed = { schema: object({ name: text('Full name'), job: text('Job') }) };

  test('shows the changes, and makes them only once they are accepted', async () => {
    const unsafe = { job: { help: 'Yours', inputProps: { onClick: 'alert(1)' } } };
    const generate = vi.fn(async () => ({ ...proposed, fieldConfig: unsafe }));
    const { press, onChange, definition } = await ask(generate);
    const changes = await screen.findAllByRole('listitem');
    expect(changes.map((item) => item.textContent)).toEqual([
      'Changed NameLabel: Name Full name',
      'Added Job · Short text',
      'Removed City',
    ]);
    expect(generate).toHaveBeenCalledWith('Ask for a job', expect.objectContaining({ definition: contact }));
    expect(screen.getByText(/Left out.*inputProps\/onClick/)).toBeInTheDocument();
    await press('Reject');
    expect(onChange).not.toHaveBeenCalled();

    await press('Suggest changes');
    await press('Accept changes');
    expect(definition()).toEqual({ ...proposed, fieldConfig: { job: { help: 'Yours', inputProps: {} } } });
    await press('Undo');
    expect(definition()).toEqual(contact);
  });

  test("keeps the app's own keys, and gives the schema the rules that the answer left out", async () => {
    const fieldConfig = { school: { required: { field: 'ticket', is: 'Student' } } };
    const answer = { schema: { ...ticket.schema, title: 'Tickets' }, fieldConfig };
    const { press, definition } = await ask(() => answer, { ...ticket, fieldConfig, id: 7 });
    expect(await screen.findByRole('listitem')).toHaveTextContent(/^Changed Whole formLabel: Tickets$/);
    await press('Accept changes');
    expect(definition().id).toBe(7);
    expect(await refusedBy(definition(), { ticket: 'Student' })).toEqual(['school']);
  });

  test.each([
    [() => Promise.reject(new Error('No connection')), /No connection/],
    [() => 'Sorry, I cannot.', /line 1, column 1/],
    [() => ({ error: 'quota' }), /not a form definition/],
    [() => ({ schema: object({ a: { $ref: '#/b' } }) }), /#\/properties\/a/],
  ])('a bad answer names its cause (%#)', async (generate, cause) => {
    await ask(generate);
    expect(await screen.findByRole('alert')).toHaveTextContent(cause);
    expect(screen.getByRole('textbox')).toHaveValue('Ask for a job');
  });
});

test('given the previous definition, it checks the stored answers', async () => {
  const { select, press, open } = showBuilder(contact, { previous: contact, answers: [{ city: 'Oslo' }] });
  await select('City');
  await press('Remove');
  await open('Before publishing');
  expect(await screen.findByRole('listitem')).toHaveTextContent('City');
});

test("it speaks the provider's locale", () => {
  const locale = { ...de, messages: { ...de.messages, builder: { kindText: 'Kurztext' } } };
  render(
    <AutoFormProvider locale={locale}>
      <FormBuilder />
    </AutoFormProvider>,
  );
  expect(palette().getByRole('button', { name: 'Kurztext' })).toBeInTheDocument();
});

test('an edit draws no other question again, even with props that are written inline', () => {
  const read = vi.fn(() => 'Other');
  const other = Object.defineProperty({ type: 'string' }, 'description', { get: read, enumerable: true });
  const onChange = vi.fn();
  const builder = (value) => <FormBuilder value={value} onChange={onChange} functions={{ one: () => 1 }} />;
  const { rerender } = render(builder({ schema: object({ name: text('Name'), other }) }));
  expect(read).toHaveBeenCalled();
  read.mockClear();
  fireEvent.change(labelBox('Name'), { target: { value: 'Surname' } });
  rerender(builder(onChange.mock.lastCall[0]));
  expect(card('Surname')).toBeInTheDocument();
  expect(read).not.toHaveBeenCalled();
});
