// What a user can do to the form, with what is then selected, focused and said.
import { readKey } from '../util/objects.js';
import type { Builder } from './context.js';
import { newCircle } from './edits/circles.js';
import { asList, asText, getIn } from './edits/json.js';
import { rulesNaming } from './edits/kept.js';
import { nameOfKind } from './edits/kinds.js';
import type { Kind } from './edits/kinds.js';
import {
  blockTypeOf,
  endOf,
  holdsPages,
  layoutOf,
  listKeyOf,
  slotAt,
  slotOfRest,
  slotsBeyond,
} from './edits/layout.js';
import { find, holdersOf, idOf, labelOf, rootOf, variantsOf, writtenLabel } from './edits/questions.js';
import type { Doc, Question, Trail } from './edits/questions.js';
import { isFreeKey, keyFor, rename } from './edits/rename.js';
import {
  addBlock,
  addQuestion,
  addVariant,
  canMove,
  duplicate,
  move,
  placeOf,
  remove,
} from './edits/structure.js';
import type { Destination, Item, Outcome } from './edits/structure.js';
import { isSameItem } from './session.js';
import type { FocusPart } from './session.js';

export function nameOfBlock({ m }: Builder, entry: unknown, at: NonNullable<Item['at']>): string {
  return asText(readKey(entry, 'title') ?? readKey(entry, 'group')) || nameOfKind(blockTypeOf(entry, at), m)!;
}

export function nameOf(builder: Builder, item: Item, doc: Doc = builder.session.state.doc): string {
  if (item.at) return nameOfBlock(builder, getIn(placeOf(doc, item)?.entries, item.at), item.at);
  const question = find(doc, item.trail);
  return (question?.parent && labelOf(question)) || builder.m.wholeForm;
}

function lossesOf(builder: Builder, { doc, affected = [], dropsValues }: Outcome): string[] {
  const names = affected.map((trail) => nameOf(builder, { trail }, doc));
  const { m, locale } = builder;
  const logic = names.length ? [m.logicRemoved(new Intl.ListFormat(locale.code).format(names))] : [];
  return dropsValues ? [...logic, m.valuesDropped] : logic;
}

/** Says so if an edit would make a question depend on itself. */
function refusesCircle(builder: Builder, { doc }: Outcome): boolean {
  const { session, m } = builder;
  const trail = newCircle(session.state.doc, doc);
  if (trail)
    session.update({ notice: { text: m.wouldCircle(nameOf(builder, { trail }, doc)), shown: true } });
  return !!trail;
}

export const canAdd = (doc: Doc, kind: Kind, to: Destination): boolean =>
  !holdsPages(to.list) && (!!kind.entry || !!find(doc, to.holder)?.open);

/** Inside the selected group or block, or after the selected question. */
function destinationAt(doc: Doc, item: Item, isBlock: boolean): Destination | undefined {
  const [holder] = item.at ? [] : holdersOf(find(doc, item.trail)!);
  if (holder && (holder.open || isBlock || !holder.parent)) {
    return { holder: holder.trail, ...slotOfRest(layoutOf(holder)) };
  }
  const place = placeOf(doc, item);
  if (!place) return undefined;
  let { at } = place;
  for (let inner = listKeyOf(getIn(place.entries, at)); inner; inner = listKeyOf(getIn(place.entries, at))) {
    if (!holdsPages([inner])) return { holder: place.holder.trail, ...endOf(place.entries, [...at, inner]) };
    at = [...at, inner, 0];
  }
  return { holder: place.holder.trail, ...slotAt(place.at, 1) };
}

/** New columns go below the columns that the selection is in. */
function outsideColumns(kind: Kind, to: Destination | undefined): Destination | undefined {
  if (!kind.entry?.row || to?.list.at(-1) !== 'row') return to;
  return { holder: to.holder, ...slotAt(to.list.slice(0, -1), 1) };
}

export function add(builder: Builder, kind: Kind, dropped?: Destination): void {
  const { session, m } = builder;
  const { doc, selected } = session.state;
  // Steps divide the whole form, whatever is selected. A form that has them gets one more.
  const dividesForm = !dropped && !!kind.entry?.steps;
  const stepsAt = dividesForm ? layoutOf(rootOf(doc)).findIndex((entry) => readKey(entry, 'steps')) : -1;
  if (stepsAt >= 0) return addPart(builder, { trail: [], at: [stepsAt] });
  const near = (item: Item) => outsideColumns(kind, destinationAt(doc, item, !!kind.entry));
  const places = [dropped, dividesForm ? undefined : near(selected), near({ trail: [] })];
  const to = places.find((one) => one && canAdd(doc, kind, one));
  if (!to) return session.update({ notice: { text: m.cannotAdd, shown: true }, pane: 'canvas' });
  const outcome = kind.entry
    ? addBlock(doc, to, kind.entry)
    : addQuestion(doc, to, kind.label, kind.blueprint!);
  if (!kind.entry) session.unnamed.add(idOf(outcome.item.trail));
  begin(builder, outcome, kind.label);
}

function begin({ session, m }: Builder, { doc, item }: Outcome, name: string): void {
  session.edit(doc, {
    selected: item,
    focus: { part: 'label' },
    pane: 'canvas',
    notice: { text: m.added(name) },
  });
}

/** Adds a tab or step to the block at `item`, or a variant to the question there. */
export function addPart(builder: Builder, item: Item): void {
  const { m, session } = builder;
  const { doc } = session.state;
  if (!item.at) {
    const union = find(doc, item.trail)!;
    const label = m.numberedOption(variantsOf(union).length + 1);
    return begin(builder, addVariant(union, label), label);
  }
  const block = getIn(placeOf(doc, item)!.entries, item.at);
  const key = listKeyOf(block)!;
  const pages = asList(readKey(block, key));
  const numbered = key === 'tabs' ? m.numberedTab : m.numberedStep;
  let count = pages.length + 1;
  // A title is also a page's id.
  while (pages.some((page) => readKey(page, 'title') === numbered(count))) count++;
  const to = { holder: item.trail, list: [...item.at, key], index: pages.length };
  begin(builder, addBlock(doc, to, { title: numbered(count), fields: [] }), numbered(count));
}

export function duplicateItem(builder: Builder, { trail }: Item): void {
  const question = find(builder.session.state.doc, trail)!;
  const label = builder.m.copyOf(labelOf(question));
  const outcome = duplicate(question, label);
  builder.session.unnamed.add(idOf(outcome.item.trail));
  begin(builder, outcome, label);
}

export function removeItem(builder: Builder, item: Item): void {
  const { session, m } = builder;
  const { doc } = session.state;
  const outcome = remove(doc, item);
  if (refusesCircle(builder, outcome)) return;
  const key = item.at ? undefined : item.trail.at(-1);
  const rules = typeof key === 'string' ? rulesNaming(find(outcome.doc, outcome.item.trail)!, key) : [];
  const remarks = [...lossesOf(builder, outcome), ...(rules.length ? [m.stillNamed(rules.join(', '))] : [])];
  const text = [m.removed(nameOf(builder, item)), ...remarks].join(' ');
  session.unnamed.delete(idOf(item.trail));
  const selected = neighbourOf(doc, item) ?? {
    trail: outcome.item.trail.slice(0, ownerDepth(outcome.item.trail)),
  };
  session.edit(outcome.doc, {
    selected,
    focus: { part: 'handle' },
    pane: 'canvas',
    notice: { text, shown: true },
  });
}

/** A list's row has no card of its own. */
const ownerDepth = (trail: Trail) => trail.length - Number(!!readKey(trail.at(-1), 'row'));

function neighbourOf(doc: Doc, item: Item): Item | undefined {
  const place = item.at ? undefined : placeOf(doc, item);
  if (!place) return undefined;
  const { list, index } = slotAt(place.at);
  const keys = [index + 1, index - 1].map((position) => getIn(place.entries, [...list, position]));
  const key = keys.find((one) => typeof one === 'string' && one !== '*') as string | undefined;
  return key === undefined ? undefined : { trail: [...place.holder.trail, key] };
}

export function moveItem(builder: Builder, item: Item, to: Destination, part: FocusPart = 'handle'): void {
  const { session, m } = builder;
  const { doc } = session.state;
  if (!canMove(doc, item, to)) return;
  const outcome = move(doc, item, to);
  if (refusesCircle(builder, outcome)) return;
  const { holder, entries, at } = placeOf(outcome.doc, outcome.item)!;
  const { list, index } = slotAt(at);
  const container = { trail: holder.trail, at: list.length ? list.slice(0, -1) : undefined };
  const count = asList(getIn(entries, list)).filter((entry) => entry !== '*').length;
  const said = m.moved(nameOf(builder, item), index + 1, count, nameOf(builder, container, outcome.doc));
  const losses = lossesOf(builder, outcome);
  const notice = { text: [said, ...losses].join(' '), shown: losses.length > 0 };
  session.edit(outcome.doc, { selected: outcome.item, focus: { part }, notice });
}

export function nudge(builder: Builder, item: Item, direction: 1 | -1, part: FocusPart): void {
  const { doc } = builder.session.state;
  const place = placeOf(doc, item);
  if (!place) return;
  const places = slotsBeyond(place.entries, place.at, direction).map((slot) => ({
    holder: place.holder.trail,
    ...slot,
  }));
  const to = places.find((one) => !newCircle(doc, move(doc, item, one).doc)) ?? places[0];
  if (to) moveItem(builder, item, to, part);
}

export function changeKey({ session }: Builder, question: Question, key: string, amends = false): void {
  const { trail, parent } = question;
  session.unnamed.delete(idOf(trail));
  if (!isFreeKey(parent!, key)) return;
  const { selected } = session.state;
  session.noteRename(parent!.trail, question.key!, key);
  const renamed = isSameItem(selected, { trail }) ? { trail: [...parent!.trail, key] } : selected;
  session.edit(rename(question, key), { selected: renamed, amends });
}

/** A new question takes its key from the first label that it is given. After that, a label is only a label. */
export function settleKey(builder: Builder, trail: Trail): void {
  const { session } = builder;
  const question = session.isUnnamed(trail) ? find(session.state.doc, trail) : undefined;
  const label = question && writtenLabel(question);
  if (!label) return;
  const key = keyFor(question.parent!, label, question.key);
  if (key !== question.key) changeKey(builder, question, key, true);
}
