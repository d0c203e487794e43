import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { load } from '../../src/builder/edits/check';
import { enforce, setRequired } from '../../src/builder/edits/enforce';
import { shelvesOf } from '../../src/builder/edits/kinds';
import { endOf, entriesIn, keysIn, layoutOf, listKeyOf, slotsBeyond } from '../../src/builder/edits/layout';
import { linesOf, setChoices } from '../../src/builder/edits/options';
import { find, holdersOf, keysOf, questionsIn, rootOf } from '../../src/builder/edits/questions';
import { keyFor, rename } from '../../src/builder/edits/rename';
import {
  addBlock,
  addQuestion,
  canMove,
  canRemove,
  duplicate,
  move,
  placeOf,
  remove,
  setBlockOption,
} from '../../src/builder/edits/structure';
import { placeOfError } from '../../src/i18n/json-syntax';
import { detach, setOption, setWording } from '../../src/builder/edits/wording';
import { conditionOf, controlFor, rowsOf } from '../../src/builder/settings/tests';
import { holds } from '../../src/config/conditions';
import { builderMessages } from '../../src/i18n/parts/builder';
import { builtInWidgets } from '../../src/widgets/built-in';
import { object, refusedBy, text } from './support';

const at = (doc, ...trail) => find(doc, trail);
const withOption = (doc, trail, name, value) => enforce(doc, setOption(find(doc, trail), name, value));
const required = (doc, trail, when = true) => enforce(doc, setRequired(find(doc, trail), when));
const json = (value) => JSON.stringify(value);
const kinds = shelvesOf(builderMessages).flatMap((shelf) => shelf.kinds);

const pets = {
  schema: object(
    { hasPet: { type: 'boolean' }, pet: text('Pet'), note: text('Note') },
    { required: ['pet'] },
  ),
};
const petsWithLogic = withOption(pets, ['pet'], 'when', { field: 'hasPet', is: true });

test('the palette has every built-in widget', () => {
  const offered = kinds.map(({ id }) => id);
  const widgets = Object.keys(builtInWidgets).filter((name) => name !== 'kept');
  expect(widgets.filter((name) => !offered.includes(name))).toEqual([]);
});

describe('logic reaches the server', () => {
  test('a required question blocks only while it shows', async () => {
    expect(await refusedBy(petsWithLogic, {})).toEqual([]);
    expect(await refusedBy(petsWithLogic, { hasPet: true })).toEqual(['pet']);
    expect(await refusedBy(petsWithLogic, { hasPet: true, pet: 'Cat' })).toEqual([]);
  });

  test('taking the condition away gives back the definition from before', () => {
    expect(withOption(petsWithLogic, ['pet'], 'when', undefined)).toEqual(pets);
  });

  test('a disabled question does not block', async () => {
    const doc = withOption(pets, ['pet'], 'disabled', { field: 'hasPet', is: false });
    expect(await refusedBy(doc, {})).toEqual([]);
    expect(await refusedBy(doc, { hasPet: true })).toEqual(['pet']);
  });

  test('a question takes the condition of the step that it is in, until it leaves', async () => {
    const steps = [
      { title: 'A', fields: ['hasPet'] },
      { title: 'B', fields: ['pet', 'note'] },
    ];
    const doc = setBlockOption({ ...pets, layout: [{ steps }] }, { trail: [], at: [0, 'steps', 1] }, 'when', {
      field: 'hasPet',
    });
    expect(await refusedBy(doc, { hasPet: false })).toEqual([]);
    expect(await refusedBy(doc, { hasPet: true })).toEqual(['pet']);
    const moved = move(
      doc,
      { trail: ['pet'] },
      { holder: [], list: [0, 'steps', 0, 'fields'], index: 1 },
    ).doc;
    expect(moved.schema).toEqual(pets.schema);
  });

  test('a condition follows its question into a group and out again', async () => {
    const start = addQuestion(petsWithLogic, { holder: [], list: [], index: 3 }, 'Home', {
      schema: object({}),
      required: true,
    }).doc;
    const inside = move(start, { trail: ['pet'] }, { holder: ['home'], list: [], index: 0 }).doc;
    expect(inside.fieldConfig.home.fields.pet.when).toEqual({ field: ['hasPet'], is: true });
    expect(await refusedBy(inside, { hasPet: true, home: {} })).toEqual(['home.pet']);
    expect(await refusedBy(inside, { home: {} })).toEqual([]);
    const outside = move(inside, { trail: ['home', 'pet'] }, { holder: [], list: [], index: 1 }).doc;
    expect(outside.schema).toEqual(start.schema);
  });

  test('rows are judged one by one', async () => {
    const start = { schema: object({ rows: { type: 'array', items: pets.schema } }) };
    const doc = withOption(start, ['rows', { row: true }, 'pet'], 'when', { field: 'hasPet' });
    expect(await refusedBy(doc, { rows: [{ hasPet: false }, { hasPet: true }] })).toEqual(['rows.1.pet']);
  });

  test('a required box must be ticked, and a required list must hold something', async () => {
    const start = {
      schema: object({
        on: text('On'),
        box: { type: 'boolean' },
        list: { type: 'array', items: text('Item') },
      }),
    };
    for (const when of [true, { field: 'on' }]) {
      const doc = required(required(start, ['box'], when), ['list'], when);
      expect(await refusedBy(doc, { on: 'x', box: false, list: [] })).toEqual(['box', 'list']);
      expect(await refusedBy(doc, { on: 'x', box: true, list: ['a'] })).toEqual([]);
      expect(required(required(doc, ['box'], false), ['list'], false)).toEqual(start);
    }
  });

  test('the schema and the form agree on any condition', async () => {
    const start = {
      schema: object({
        word: text('Word'),
        size: { type: 'number' },
        box: { type: 'boolean' },
        list: { type: 'array', items: text('Item') },
        target: text('Target'),
      }),
    };
    const word = fc.constantFrom('a', 'a.b', 'axb', '(');
    const size = fc.integer({ min: -1, max: 2 });
    const of = (field, tests) =>
      fc.record({ field: fc.constant(field), ...tests }, { requiredKeys: ['field'] });
    const { condition } = fc.letrec((tie) => ({
      condition: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(
          of('word', { is: word }),
          of('word', { not: word, contains: word }),
          of('size', { min: size, max: size }),
          of('size', { in: fc.array(size, { minLength: 1 }) }),
          of('box', { is: fc.boolean() }),
          of('list', { contains: word }),
        ),
        fc.record({ not: tie('condition') }),
        fc.record({ all: fc.array(tie('condition'), { minLength: 1, maxLength: 2 }) }),
        fc.record({ any: fc.array(tie('condition'), { minLength: 1, maxLength: 2 }) }),
      ),
    }));
    const answers = fc.record(
      { word, size, box: fc.boolean(), list: fc.array(word, { maxLength: 2 }) },
      { requiredKeys: [] },
    );
    const agree = fc.asyncProperty(condition, answers, async (when, given) => {
      const refused = await refusedBy(required(start, ['target'], when), { ...given });
      expect(refused).toEqual(holds(when, { parent: given }) ? ['target'] : []);
    });
    await fc.assert(agree, { seed: 23, numRuns: 300 });
  });
});

describe('what refers to a question', () => {
  const linked = (key) => ({
    schema: object(
      {
        first: text('First'),
        [key]: text('Old'),
        twin: { $ref: `#/properties/${key}` },
        group: object({ old: text('Other') }),
      },
      {
        required: [key],
        dependentRequired: { [key]: ['first'] },
        if: { required: [key] },
        else: { required: ['twin'] },
      },
    ),
    fieldConfig: {
      [key]: { help: 'Help' },
      first: {
        options: { field: key, cases: {} },
        rules: [{ call: 'differs', with: { from: { field: key } } }],
      },
      group: { fields: { old: { when: { any: [{ field: [key] }, { field: 'old' }] } } } },
    },
    layout: [
      { row: ['first', { field: key, span: 2 }] },
      { group: 'More', when: { field: key }, fields: ['twin'] },
    ],
    values: { [key]: 'x' },
    uiSchema: { 'ui:order': [key, '*'], [key]: { 'ui:help': 'Help' } },
  });

  test.each(['fresh', '__proto__', 'a.b'])('follows a new key, %s, and keeps every place', (key) => {
    expect(json(rename(at(linked('old'), 'old'), key))).toBe(json(linked(key)));
  });

  test('loses its logic when the question goes, and is named', () => {
    const { doc, affected } = remove(linked('old'), { trail: ['old'] });
    expect(affected).toEqual([['first'], ['group', 'old'], []]);
    expect(doc.fieldConfig.group.fields.old.when).toEqual({ any: [{ field: 'old' }] });
    expect(doc.layout).toEqual([{ row: ['first'] }, { group: 'More', fields: ['twin'] }]);
    expect(at(doc, 'twin').schema.title).toBe('Old');
  });

  test('is plainly required again when the question that hid it goes', () => {
    expect(remove(petsWithLogic, { trail: ['hasPet'] }).doc).toEqual({
      schema: object({ pet: text('Pet'), note: text('Note') }, { required: ['pet'] }),
    });
  });

  test('follows an option that is reworded', async () => {
    const start = {
      schema: object({ size: { type: 'string', enum: ['S', 'L'], default: 'L' }, why: text('Why') }),
    };
    const doc = setChoices(at(required(start, ['why'], { field: 'size', is: 'L' }), 'size'), ['S', 'Large']);
    expect(doc.schema.properties.size).toEqual({ type: 'string', enum: ['S', 'Large'], default: 'Large' });
    expect(await refusedBy(doc, { size: 'Large' })).toEqual(['why']);
  });
});

describe('a comparison of two answers', () => {
  const number = { type: 'number' };
  const plain = { schema: object({ low: number, high: number, why: text('Why') }) };
  const isBelow = { field: 'high', compare: '<', to: 'low' };
  const refusing = withOption(plain, ['high'], 'rules', [{ when: isBelow, error: 'Too low' }]);

  test('can make a question required', async () => {
    const doc = withOption(required(plain, ['why']), ['why'], 'when', isBelow);
    expect(await refusedBy(doc, { low: 2, high: 1 })).toEqual(['why']);
    expect(await refusedBy(doc, { low: 1, high: 2 })).toEqual([]);
  });

  test('follows a new key on either side', async () => {
    const doc = rename(at(rename(at(refusing, 'low'), 'min'), 'high'), 'max');
    expect(await refusedBy(doc, { min: 2, max: 1 })).toEqual(['max']);
    expect(json(doc)).not.toMatch(/"(low|high)"/);
  });

  test.each(['low', 'high'])('leaves nothing behind when %s goes', (key) => {
    expect(json(remove(refusing, { trail: [key] }).doc)).not.toMatch(/allOf|compare/);
  });

  test('holds in each row of a list', async () => {
    const list = { schema: object({ rows: { type: 'array', items: plain.schema } }) };
    const doc = withOption(list, ['rows', { row: true }, 'high'], 'rules', refusing.fieldConfig.high.rules);
    const rows = [1, 3].map((low) => ({ low, high: 2 }));
    expect(await refusedBy(doc, { rows })).toEqual(['rows.1.high']);
  });
});

test('an option with a title keeps its value when it is reworded', () => {
  const size = (title) => ({ oneOf: [{ const: 's', title }, { const: 'l' }] });
  const doc = setChoices(at({ schema: object({ size: size('Small') }) }, 'size'), ['Little', 'l']);
  expect(doc.schema.properties.size).toEqual(size('Little'));
});

describe('a new option with a title gets a value that no other has', () => {
  const valuesAfter = (size, lines) =>
    setChoices(at({ schema: object({ size }) }, 'size'), lines).schema.properties.size.oneOf.map(
      (option) => option.const,
    );

  test('among texts', () => {
    const size = { oneOf: [{ const: 'Large', title: 'Medium' }] };
    expect(valuesAfter(size, ['Large', 'Medium'])).toEqual(['Large 2', 'Large']);
  });

  test('among numbers', () => {
    const size = { type: 'integer', oneOf: [{ const: 4, title: 'Small' }] };
    expect(valuesAfter(size, ['Small', 'Large', '4', '1.5', '10'])).toEqual([4, 5, 6, 7, 10]);
  });
});

test('a reworded option leaves a comparison with a question of the same name alone', () => {
  const choice = { type: 'string', enum: ['home', 'work'] };
  const when = { field: 'from', compare: '=', to: 'home' };
  const start = {
    schema: object({ from: choice, home: choice, why: text('Why') }),
    fieldConfig: { why: { when } },
  };
  expect(setChoices(at(start, 'from'), ['Home', 'work']).fieldConfig).toEqual(start.fieldConfig);
});

test('a question that moves to another group takes its values and its uiSchema along', () => {
  const start = {
    schema: object({ note: text('Note'), home: object({}), pets: { type: 'array', items: object({}) } }),
    uiSchema: { note: { 'ui:widget': 'textarea' } },
    values: { note: 'Ring twice' },
  };
  const into = (...holder) => move(start, { trail: ['note'] }, { holder, list: [], index: 0 }).doc;
  expect(into('home').values).toEqual({ home: start.values });
  expect(into('home').uiSchema).toEqual({ home: start.uiSchema });
  expect(into('pets', { row: true }).uiSchema).toEqual({ pets: { items: start.uiSchema } });
  expect(into('pets', { row: true }).values).toEqual({});
});

test("config in a variant's own schema follows a new key", () => {
  const variant = (kind, key) =>
    object({
      kind: { const: kind },
      [key]: text('A'),
      b: { ...text('B'), 'x-form': { when: { field: key } } },
    });
  const formWith = (key) => ({
    schema: object({ pay: { oneOf: [variant('card', key), variant('bank', 'a')] } }),
  });
  expect(rename(at(formWith('a'), 'pay', { variant: 'card' }, 'a'), 'holder')).toEqual(formWith('holder'));
});

test.each([
  ['\ufeffRed\r\n\r\n Green \r\nRed\r\n', ['Red', 'Green']],
  ['Red\tGreen\n', ['Red', 'Green']],
  ['Paris, France\nRome', ['Paris, France', 'Rome']],
])('a pasted list %j', (pasted, lines) => expect(linesOf(pasted)).toEqual(lines));

test.each([
  ['What’s your résumé?', 'whatsYourResume'],
  ['2024', 'question2024'],
  ['名前', '名前'],
  ['?', 'question'],
  ['Constructor', 'constructor2'],
  ['Pet', 'pet2'],
])('the key for %s', (label, key) => expect(keyFor(rootOf(pets), label)).toBe(key));

test('a shared definition is reworded in one place only, and can be copied there', () => {
  const $defs = { place: object({ city: text('City') }) };
  const start = {
    schema: object({ home: { $ref: '#/$defs/place' }, work: { $ref: '#/$defs/place' } }, { $defs }),
  };
  expect(setWording(at(start, 'home', 'city'), 'label', 'Town')).toEqual({
    ...start,
    fieldConfig: { home: { fields: { city: { label: 'Town' } } } },
  });
  const copied = setWording(at(detach(at(start, 'home')), 'home', 'city'), 'label', 'Town');
  expect(copied.schema.properties.home).toEqual(object({ city: text('Town') }));
  expect(copied.schema.$defs).toBe($defs);
});

test('the arrows reach every place, in the order of the page', () => {
  let doc = {
    ...pets,
    layout: [
      'pet',
      {
        tabs: [
          { title: 'A', fields: ['note'] },
          { title: 'B', fields: [] },
        ],
      },
      'hasPet',
    ],
  };
  const visited = [];
  for (;;) {
    const { entries, at: path } = placeOf(doc, { trail: ['pet'] });
    visited.push(path.join());
    const [slot] = slotsBeyond(entries, path, 1);
    if (!slot) break;
    doc = move(doc, { trail: ['pet'] }, { holder: [], ...slot }).doc;
  }
  expect(visited).toEqual(['0', '0,tabs,0,fields,0', '0,tabs,0,fields,1', '0,tabs,1,fields,0', '1', '2']);
});

test('any run of edits gives a form that loads whole, with each question placed once', () => {
  const warn = vi.spyOn(console, 'warn');
  const step = fc.tuple(fc.nat(6), fc.nat(), fc.nat());
  const pick = (list, index) => list[index % list.length];
  const holdersIn = (doc) => [rootOf(doc), ...questionsIn(rootOf(doc))].flatMap(holdersOf);

  function apply(doc, [action, first, second]) {
    const questions = [...questionsIn(rootOf(doc))];
    const blocks = holdersIn(doc).flatMap((holder) =>
      entriesIn(layoutOf(holder))
        .filter(([entry]) => listKeyOf(entry))
        .map(([entry, path]) => ({ trail: holder.trail, at: path, list: [...path, listKeyOf(entry)] })),
    );
    const place = pick([...holdersIn(doc), ...blocks], second);
    const to = { holder: place.trail, ...endOf(layoutOf(find(doc, place.trail)), place.list ?? []) };
    const { trail, at: path } = pick([...questions, ...blocks], first) ?? {};
    const item = { trail, at: path };
    const question = pick(questions, first);
    if (action < 2 || !question) {
      const kind = pick(
        action ? kinds : kinds.filter(({ id }) => /row|tabs|steps|object|list|either/.test(id)),
        first,
      );
      if (/tabs|steps/.test(to.list.at(-1))) return doc;
      return (kind.entry ? addBlock(doc, to, kind.entry) : addQuestion(doc, to, kind.label, kind.blueprint))
        .doc;
    }
    if (action === 2) return canMove(doc, item, to) ? move(doc, item, to).doc : doc;
    if (action === 3) return canRemove(doc, item) ? remove(doc, item).doc : doc;
    if (action === 4) return duplicate(question, 'Copy').doc;
    if (action === 5) return rename(question, keyFor(question.parent, 'Renamed'));
    const field = pick(keysOf(question.parent), second);
    return withOption(required(doc, question.trail), question.trail, 'when', { field });
  }

  const staysWhole = fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
    const doc = steps.reduce(apply, { schema: object({}) });
    load(doc, { allow: [] });
    expect(warn).not.toHaveBeenCalled();
    expect(JSON.parse(json(doc))).toStrictEqual(doc);
    for (const holder of holdersIn(doc))
      expect(keysIn(layoutOf(holder)).sort()).toEqual(keysOf(holder).sort());
    for (const { config, parent } of questionsIn(rootOf(doc))) {
      const field = config.when?.field;
      if (field) expect(find(doc, Array.isArray(field) ? field : [...parent.trail, field])).toBeDefined();
    }
    // Without its questions, no rule or config is left of them.
    const emptied = keysOf(rootOf(doc)).reduce((rest, key) => remove(rest, { trail: [key] }).doc, doc);
    expect({ ...emptied, layout: undefined }).toEqual({ schema: object({}) });
  });
  fc.assert(staysWhole, { seed: 23, numRuns: 200 });
});

test.each([
  ['{\n  "a": 1,\n}', 3, 1],
  ['{\n  "a": 1\n  "b": 2\n}', 3, 3],
  ['{ "a": [1, tru] }', 1, 12],
  ['{ "a": "open\n}', 1, 8],
  ['{ "a": [{}, []]\n', 1, 16],
  ['{} {}', 1, 4],
  ['{ a: 1 }', 1, 3],
])('the place where %j breaks', (broken, line, column) => {
  expect(placeOfError(broken)).toEqual({ line, column });
});

test('a condition on a list of numbers looks for a number', () => {
  const root = rootOf({ schema: object({ sizes: { type: 'array', items: { type: 'number' } } }) });
  expect(controlFor(at(root.doc, 'sizes'), 'contains')).toBe('number');
  const condition = { field: 'sizes', contains: 5 };
  expect(conditionOf(root, rowsOf(root, condition))).toEqual(condition);
});
