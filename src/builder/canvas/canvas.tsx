'use client';
import { memo, useState } from 'react';
import type { ReactNode } from 'react';
import type { Path } from '../../schema/checks.js';
import { deepEqual, isKeyed, readKey } from '../../util/objects.js';
import { addPart, nameOfBlock } from '../actions.js';
import { useBuilder } from '../context.js';
import { asList, asText, getIn } from '../edits/json.js';
import { kindOf, nameOfKind } from '../edits/kinds.js';
import { blockTypeOf, endOf, holdsPages, keyOfEntry, layoutOf, listKeyOf } from '../edits/layout.js';
import type { Entries } from '../edits/layout.js';
import {
  find,
  holdersOf,
  idOf,
  isShared,
  isVariant,
  isWithin,
  labelOf,
  LOCKED,
  memberOf,
  rootOf,
  rowOf,
  shapeOf,
} from '../edits/questions.js';
import type { Doc, Question } from '../edits/questions.js';
import { setBlockOption } from '../edits/structure.js';
import type { Item } from '../edits/structure.js';
import { Icon } from '../icon.js';
import { Badges, Card, LabelBox } from './card.js';
import type { Badge } from './card.js';
import { useDropTarget } from './dragging.js';
import { badgesOf, QuestionLabel, Summary } from './question-face.js';

const TITLE_KEYS: Record<string, string | undefined> = {
  group: 'group',
  tab: 'title',
  step: 'title',
  content: 'content',
};

interface Drawn {
  /** The selection, if it may be here or further in. */
  selected: Item | undefined;
}

function Extend({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <button type="button" className="fw-builder-extend" onClick={onClick}>
      <Icon name="add" />
      {label}
    </button>
  );
}

function Contents({ question, selected }: Drawn & { question: Question }): ReactNode {
  const builder = useBuilder();
  const holders = holdersOf(question);
  if (shapeOf(question) !== 'either')
    return (
      holders[0] && <List holder={holders[0]} entries={layoutOf(holders[0])} list={[]} selected={selected} />
    );
  return (
    <div className="fw-builder-list">
      {holders.map((variant) => (
        <QuestionCard key={idOf(variant.trail.slice(-1))} question={variant} selected={selected} />
      ))}
      {question.open && (
        <Extend label={builder.m.addVariant} onClick={() => addPart(builder, { trail: question.trail })} />
      )}
    </div>
  );
}

function QuestionCard({ question, selected }: Drawn & { question: Question }): ReactNode {
  const { m, widgets, session } = useBuilder();
  const { trail } = question;
  const kind = isVariant(question) ? 'variant' : kindOf(question);
  const holds = holdersOf(question).length > 0;
  const startsClosed = isShared(question) || (shapeOf(question) === 'rows' && isShared(rowOf(question)!));
  const [isOpen, setOpen] = useState(false);
  const isSelected = !!selected && !selected.at && deepEqual(selected.trail, trail);
  const hasSelection = !!selected && !isSelected && isWithin(selected.trail, trail);
  const showsContents = holds && (!startsClosed || isOpen || hasSelection);
  const open = () => {
    setOpen(true);
    session.update({ selected: { trail }, focus: { part: 'handle' } });
  };
  return (
    <Card
      item={{ trail }}
      name={labelOf(question)}
      kind={kind}
      kindName={widgets.find(({ id }) => id === kind)?.label ?? nameOfKind(kind, m) ?? kind}
      isSelected={isSelected}
      label={<QuestionLabel question={question} />}
      badges={badgesOf(question, m)}
    >
      <Summary question={question} />
      {showsContents && <Contents question={question} selected={selected} />}
      {holds && !showsContents && <Extend label={m.showContents} onClick={open} />}
    </Card>
  );
}

interface MemberProps extends Drawn {
  holder: Question;
  name: string;
  /** All that the card is drawn from. While these stay the same, it is not drawn again. */
  inputs: readonly unknown[];
}

const Member = memo(
  function Member({ holder, name, selected }: MemberProps): ReactNode {
    const question = memberOf(holder, name);
    return question && <QuestionCard question={question} selected={selected} />;
  },
  (a, b) => a.selected === b.selected && a.inputs.every((input, index) => input === b.inputs[index]),
);

/** Gives each member's `inputs` by a few look-ups, as this is the only work that an edit does for every question. */
function inputsIn(holder: Question): (key: string) => unknown[] {
  const { doc, parts, configAt, open, trail } = holder;
  const own = parts[0]!.properties;
  const configs = getIn(doc, [...configAt, 'fields']);
  const rootConfigs = holder.parent ? undefined : doc.fieldConfig;
  const required = new Set(parts.flatMap((part) => asList(part.required)));
  const [defs, definitions] = [readKey(doc.schema, '$defs'), readKey(doc.schema, 'definitions')];
  const id = idOf(trail);
  return (key) => {
    const schema = readKey(own, key);
    const borrowed = (schema === undefined || readKey(schema, '$ref')) && doc.schema;
    const config = [readKey(configs, key), readKey(rootConfigs, key)];
    return [key, id, open, schema, borrowed, defs, definitions, required.has(key), ...config];
  };
}

interface ListProps extends Drawn {
  holder: Question;
  entries: Entries;
  list: Path;
}

function Block({
  holder,
  entry,
  at,
  selected,
}: Drawn & { holder: Question; entry: unknown; at: Path }): ReactNode {
  const builder = useBuilder();
  const { m, session } = builder;
  const item = { trail: holder.trail, at };
  const type = blockTypeOf(entry, at);
  const inner = listKeyOf(entry);
  const titleKey = TITLE_KEYS[type];
  const title = titleKey && asText(readKey(entry, titleKey));
  const write = (text: string) =>
    session.edit(setBlockOption(session.state.doc, item, titleKey!, text), { run: JSON.stringify(item) });
  const badges: Badge[] = [];
  if (isKeyed(readKey(entry, 'when'))) badges.push({ text: m.badgeShown, tone: 'logic' });
  if (type === 'kept' || readKey(entry, 'each'))
    badges.push({ text: m.badgeKept(JSON.stringify(entry)), tone: 'warning' });
  return (
    <Card
      item={item}
      name={nameOfBlock(builder, entry, at)}
      kind={type}
      kindName={nameOfKind(type, m)!}
      isSelected={!!selected?.at && deepEqual(selected, item)}
      label={
        title !== undefined && (
          <LabelBox
            name={type === 'content' ? m.text : m.title}
            value={title}
            takesLines={type === 'content'}
            onChange={write}
          />
        )
      }
      badges={badges}
    >
      {inner && (
        <List
          holder={holder}
          entries={asList(readKey(entry, inner))}
          list={[...at, inner]}
          selected={selected}
        />
      )}
      {inner && holdsPages([inner]) && (
        <Extend label={inner === 'tabs' ? m.addTab : m.addStep} onClick={() => addPart(builder, item)} />
      )}
    </Card>
  );
}

function List({ holder, entries, list, selected }: ListProps): ReactNode {
  const { m, session } = useBuilder();
  const { trail } = holder;
  const ref = useDropTarget((doc) => ({ holder: trail, ...endOf(layoutOf(find(doc, trail)!), list) }));
  const inputsOf = inputsIn(holder);
  const holderId = idOf(trail);
  const selectedKey = selected && isWithin(selected.trail, trail) ? selected.trail[trail.length] : undefined;
  const seen = new Set<string>();
  const cards = entries.map((entry, index) => {
    if (entry === '*') return null;
    const key = keyOfEntry(entry);
    if (key === undefined)
      return (
        <Block
          key={`block${index}`}
          holder={holder}
          entry={entry}
          at={[...list, index]}
          selected={selected}
        />
      );
    if (seen.has(key)) return null;
    seen.add(key);
    return (
      <Member
        key={session.identityOf(holderId, key)}
        holder={holder}
        name={key}
        inputs={inputsOf(key)}
        selected={key === selectedKey ? selected : undefined}
      />
    );
  });
  const isWholeForm = !trail.length && !list.length;
  return (
    <div className="fw-builder-list" data-row={list.at(-1) === 'row' || undefined}>
      {cards}
      <div ref={ref} className="fw-builder-end">
        {!cards.some(Boolean) && (isWholeForm ? m.emptyForm : m.emptyBlock)}
      </div>
    </div>
  );
}

export function Canvas({ doc, selected }: { doc: Doc; selected: Item }): ReactNode {
  const { m, session } = useBuilder();
  const root = rootOf(doc);
  return (
    <div className="fw-builder-sheet">
      <div
        className="fw-builder-top"
        data-current={(!selected.at && !selected.trail.length) || undefined}
        tabIndex={-1}
        onFocus={() => session.select({ trail: [] })}
      >
        <QuestionLabel question={root} />
        <div className="fw-builder-meta">
          <Badges badges={badgesOf(root, m)} />
        </div>
        {doc[LOCKED] && <p className="fw-builder-note">{m.lockedNote}</p>}
        {!holdersOf(root).length && <p className="fw-builder-note">{m.noQuestions}</p>}
      </div>
      <Contents question={root} selected={selected} />
    </div>
  );
}
