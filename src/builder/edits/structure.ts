// Adding, removing, copying and moving questions and the blocks of a layout.
import type { Path } from '../../schema/checks.js';
import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { carryData, renameInData } from './data.js';
import { enforce, isRequired, setListed, setRequired } from './enforce.js';
import { asList, asObject, getIn, setIn, setOrPrune, spliced } from './json.js';
import {
  entryFor,
  holdsPages,
  keyOfEntry,
  layoutOf,
  listKeyOf,
  mayMoveInto,
  moveEntry,
  pathOfKey,
  slotAt,
  spliceAt,
  withLayout,
} from './layout.js';
import type { Entries, Slot } from './layout.js';
import {
  branchKeyword,
  find,
  idOf,
  isVariant,
  isWithin,
  memberConfigAt,
  tagOf,
  variantNameOf,
  variantsOf,
} from './questions.js';
import type { Doc, Question, Trail } from './questions.js';
import { Redirect } from './references.js';
import { isFreeKey, keyFor, mapRefs, redirectRefs } from './rename.js';

/** A question by its trail, or a block by its path in the layout of the object at that trail. */
export interface Item {
  trail: Trail;
  at?: Path;
}

/** A slot in the layout of the object at `holder`. */
export interface Destination extends Slot {
  holder: Trail;
}

export interface Outcome {
  doc: Doc;
  /** What the edit was about, where it now is. */
  item: Item;
  /** What has lost logic that referred to it. */
  affected?: Trail[];
  /** Some of the definition's values had no place to go. */
  dropsValues?: boolean;
}

export interface Blueprint {
  schema: unknown;
  config?: unknown;
  required?: unknown;
}

/** The object in whose layout an item stands, and its path there. */
export function placeOf(doc: Doc, item: Item): { holder: Question; entries: Entries; at: Path } | undefined {
  const key = item.at ? undefined : item.trail.at(-1);
  const holder = find(doc, item.at ? item.trail : item.trail.slice(0, -1));
  if (!holder) return undefined;
  const entries = layoutOf(holder);
  const at = typeof key === 'string' ? pathOfKey(entries, key) : item.at;
  return at && getIn(entries, at) !== undefined ? { holder, entries, at } : undefined;
}

function putQuestion(doc: Doc, to: Destination, key: string, blueprint: Blueprint): Doc {
  const holder = find(doc, to.holder)!;
  const entries = spliceAt(layoutOf(holder), to, 0, entryFor(key));
  const propertiesAt = [...holder.schemaAt!, 'properties'];
  const members = Object.entries(asObject(getIn(doc, propertiesAt)));
  // In its place among the properties, it needs no layout.
  const index = to.list.length ? -1 : members.findIndex(([one]) => one === keyOfEntry(entries[to.index + 1]));
  const added = spliced(members, index < 0 ? members.length : index, 0, [key, blueprint.schema]);

  let next = holder.schema.type ? doc : setIn(doc, [...holder.schemaAt!, 'type'], 'object');
  next = setIn(next, propertiesAt, Object.fromEntries(added));
  next = setOrPrune(next, memberConfigAt(holder, key), blueprint.config);
  next = withLayout(find(next, to.holder)!, entries);
  return blueprint.required ? setRequired(find(next, [...to.holder, key])!, blueprint.required) : next;
}

export function addQuestion(doc: Doc, to: Destination, label: string, blueprint: Blueprint): Outcome {
  const key = keyFor(find(doc, to.holder)!, label);
  return { doc: enforce(doc, putQuestion(doc, to, key, blueprint)), item: { trail: [...to.holder, key] } };
}

export function addBlock(doc: Doc, to: Destination, block: Dictionary): Outcome {
  const holder = find(doc, to.holder)!;
  const entries = layoutOf(holder);
  const beginsSteps = block.steps && !to.list.length && !entries.some((entry) => readKey(entry, 'steps'));
  if (!beginsSteps) {
    const item = { trail: to.holder, at: [...to.list, to.index] };
    return { doc: withLayout(holder, spliceAt(entries, to, 0, block)), item };
  }
  // Questions outside the steps would show on every one of them.
  const filled = setIn(block, ['steps', 0, 'fields'], entries);
  return { doc: withLayout(holder, [filled]), item: { trail: to.holder, at: [0] } };
}

export function addVariant(union: Question, label: string): Outcome {
  const tag = tagOf(union);
  const taken = variantsOf(union).map(({ trail }) => variantNameOf(trail));
  let count = taken.length + 1;
  while (taken.includes(`option${count}`)) count++;
  const variant = tag === undefined ? String(taken.length) : `option${count}`;
  const at = [...union.schemaAt!, branchKeyword(union), taken.length];
  return {
    doc: setIn(union.doc, at, variantSchema(label, tag, variant)),
    item: { trail: [...union.trail, { variant }] },
  };
}

export function variantSchema(title: string, tag: string | undefined, name: string): Dictionary {
  if (tag === undefined) return { title, type: 'object', properties: {} };
  return { title, type: 'object', properties: { [tag]: { const: name } }, required: [tag] };
}

function takeOut(doc: Doc, question: Question): Doc {
  const { key, parent, schemaAt, configAt } = question;
  const withoutSchema = setIn(setListed(doc, question, false), schemaAt!, undefined);
  return renameInData(setOrPrune(withoutSchema, configAt, undefined), parent!.trail, key!, undefined);
}

/** A schema that a `$ref` points into goes to `$defs`, so that the other question keeps working. */
function rescueTarget(doc: Doc, { schemaAt, key, parts }: Question): Doc {
  if (mapRefs(doc, schemaAt!, () => '') === doc) return doc;
  let name = key ?? 'option';
  while (getIn(doc, ['schema', '$defs', name]) !== undefined) name += '_';
  const at = ['schema', '$defs', name];
  return redirectRefs(setIn(doc, at, parts[0]), schemaAt!, at);
}

function removeVariant(variant: Question): Doc {
  const union = variant.parent!;
  const listAt = variant.schemaAt!.slice(0, -1);
  const index = Number(variant.schemaAt!.at(-1));
  let doc = setOrPrune(variant.doc, variant.configAt, undefined);
  doc = setIn(doc, listAt, spliced(asList(getIn(doc, listAt)), index, 1));
  if (tagOf(union) !== undefined) return doc;
  // Without a tag, config finds a variant by its position.
  const following = variantsOf(union).slice(index + 1);
  for (const [offset, later] of following.entries()) {
    const config = getIn(doc, later.configAt);
    doc = setOrPrune(doc, later.configAt, undefined);
    doc = setOrPrune(doc, [...union.configAt, 'variants', String(index + offset)], config);
  }
  return doc;
}

/** The entries inside a block, without the tabs or steps around them. */
function contentsOf(block: unknown): unknown[] {
  const key = listKeyOf(block);
  const inner = key ? asList(readKey(block, key)) : [];
  return key && holdsPages([key]) ? inner.flatMap(contentsOf) : [...inner];
}

/** A block's questions stay in the form. */
function removeBlock(doc: Doc, item: Item): Doc {
  const { holder, entries, at } = placeOf(doc, item)!;
  let outer = at;
  while (holdsPages(outer.slice(0, -1))) outer = outer.slice(0, -2);
  const contents = contentsOf(getIn(entries, at));
  const rest = spliceAt(entries, slotAt(at), 1);
  if (outer === at) return withLayout(holder, spliceAt(rest, slotAt(at), 0, ...contents));

  const { list, index } = slotAt(at);
  const pages = asList(getIn(rest, list));
  const nearest = Math.max(0, index - 1);
  const fields = readKey(pages[nearest], 'fields');
  if (Array.isArray(fields) && listKeyOf(pages[nearest])) {
    const joined = index ? [...fields, ...contents] : [...contents, ...fields];
    return withLayout(holder, setIn(rest, [...list, nearest, 'fields'], joined));
  }
  const isEmptied = !pages.length && outer.length === at.length - 2;
  return withLayout(holder, spliceAt(rest, slotAt(outer), Number(isEmptied), ...contents));
}

export function canRemove(doc: Doc, item: Item): boolean {
  if (item.at) return true;
  const question = find(doc, item.trail);
  if (!question?.parent || !question.schemaAt) return false;
  return !isVariant(question) || variantsOf(question.parent).length > 2;
}

export function remove(doc: Doc, item: Item): Outcome {
  if (item.at) return { doc: enforce(doc, removeBlock(doc, item)), item: { trail: item.trail } };
  const question = find(doc, item.trail)!;
  const above = { trail: question.parent!.trail };
  if (isVariant(question)) return { doc: removeVariant(question), item: above };
  const redirect = new Redirect(item.trail, undefined);
  const next = rescueTarget(takeOut(redirect.doc(doc), question), question);
  return { doc: enforce(doc, next), item: above, affected: [...redirect.affected.values()] };
}

const requirementOf = (question: Question) =>
  isKeyed(question.config.required) ? question.config.required : isRequired(question);

export function duplicate(question: Question, label: string): Outcome {
  const { doc, trail, configAt, parts } = question;
  const { holder, at } = placeOf(doc, { trail })!;
  const key = keyFor(holder, label);
  const copy = [...holder.trail, key];
  // The copy's logic reads the copy, where the original's read the original.
  let config = new Redirect(trail, copy).config(getIn(doc, configAt), trail);
  if (typeof question.config.label === 'string') config = setIn(config, ['label'], label);
  const { $id: _id, $anchor: _anchor, ...own } = parts[0]!;
  const required = isRequired(question);
  const to = { holder: holder.trail, ...slotAt(at, 1) };
  const next = putQuestion(doc, to, key, { schema: { ...own, title: label }, config, required });
  return { doc: enforce(doc, next), item: { trail: copy } };
}

export function canMove(doc: Doc, item: Item, to: Destination): boolean {
  const place = placeOf(doc, item);
  if (!place) return false;
  if (idOf(place.holder.trail) === idOf(to.holder)) return mayMoveInto(place.at, to.list);
  if (item.at || holdsPages(to.list) || isWithin(to.holder, item.trail)) return false;
  return !!find(doc, item.trail)!.schemaAt && !!find(doc, to.holder)?.open;
}

/** Into another group, list or variant, its answer moves too. */
function moveAcross(doc: Doc, trail: Trail, to: Destination): Outcome {
  const question = find(doc, trail)!;
  const target = find(doc, to.holder)!;
  const key = isFreeKey(target, question.key!) ? question.key! : keyFor(target, question.key!);
  const arrival = [...to.holder, key];
  const redirect = new Redirect(trail, arrival);
  const rewritten = find(redirect.doc(doc), trail)!;
  const blueprint = {
    schema: getIn(rewritten.doc, question.schemaAt!),
    config: getIn(rewritten.doc, question.configAt),
    required: requirementOf(rewritten),
  };
  const placed = putQuestion(takeOut(rewritten.doc, question), to, key, blueprint);
  const { doc: filled, dropsValues } = carryData(doc, trail, placed, arrival);
  const next = redirectRefs(filled, question.schemaAt!, find(filled, arrival)!.schemaAt!);
  const affected = [...redirect.affected.values()];
  return { doc: enforce(doc, next), item: { trail: arrival }, affected, dropsValues };
}

export function move(doc: Doc, item: Item, to: Destination): Outcome {
  const { holder, entries, at } = placeOf(doc, item)!;
  if (idOf(holder.trail) !== idOf(to.holder)) return moveAcross(doc, item.trail, to);
  const moved = moveEntry(entries, at, to);
  const next = enforce(doc, withLayout(holder, moved.entries));
  return { doc: next, item: item.at ? { trail: item.trail, at: moved.at } : item };
}

/** Sets an option of a block, such as its title. */
export function setBlockOption(doc: Doc, item: Item, option: string, value: unknown): Doc {
  const { holder, entries, at } = placeOf(doc, item)!;
  const next = withLayout(holder, setIn(entries, [...at, option], value));
  return option === 'when' ? enforce(doc, next) : next;
}
