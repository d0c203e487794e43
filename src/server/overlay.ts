import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isKeyedNode, ownKeyOf, pickerPartOf, ROOT_NAME, unescapeKey } from '../model/names.js';
import { isAlive } from '../model/presence.js';
import { isEditedWhole, isJsonText } from '../model/text.js';
import type { Transaction } from '../model/transaction.js';
import { variantTokensOf } from '../model/variants/naming.js';
import { isContainer, isList, isRecord } from '../schema/nodes.js';
import type { ListNode, UnionNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { tagOf, variantsTagged } from '../schema/unions.js';
import { booleanFrom, readJson, takeControl } from './controls.js';
import { guessVariant } from './guess-variant.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';
import type { Posted } from './posted.js';

// Each pass follows one level of conditions that add fields.
const MAX_PASSES = 16;

const POSITION = /^\d+$/;

/** The variant whose tag a text stands for, or -1. */
function variantTagged(union: UnionNode, text: string): number {
  const exact = [text, Number(text), null].filter((tag) => String(tag) === text);
  const big = /^-?\d{1,40}$/.test(text) ? [BigInt(text)] : [];
  const [index = -1] = [...exact, ...big, booleanFrom(text) ?? text].flatMap((tag) =>
    variantsTagged(union, tag),
  );
  return index;
}

/** Whether a name that is posted several times stands for a container's items, each with a variant of its own. */
function takesByPosition({ node, config }: Field, { values, parts }: Posted): boolean {
  const isSequence = node.kind === 'tuple' || (isList(node) && isContainer(node.item()));
  const isJson = values.length === 1 && typeof values[0] === 'string' && Array.isArray(readJson(values[0]));
  return isSequence && values.length > 0 && !parts.size && !config.options && !isJson;
}

/** `lines[][qty]` and `lines[new][qty]` give a row no place. Ignored like an unknown name, it would be lost. */
function refuseUnnumberedRows(list: ListNode, posted: Posted): void {
  const item = list.item();
  const keys = item.kind === 'object' ? [...item.fields().keys()] : [];
  const isRow = (part: Posted) => keys.some((key) => !POSITION.test(key) && part.at(key));
  if (isRow(posted) || [...posted.parts].some(([name, part]) => !/^(\d+$|~)/.test(name) && isRow(part)))
    throw new Refusal('malformed', 'a row is posted without its position; give one, as in lines[0][qty]');
}

/** `tags[]=a&tags[1]=b` does not say which comes first. */
function refuseMixedItems({ values, parts }: Posted): void {
  if (values.some((value) => value !== '') && [...parts.keys()].some((name) => POSITION.test(name)))
    throw new Refusal('malformed', 'a list has items with and without a position; give each one, or none');
}

/** Lays posted controls over a model's fields. Each control is used once. */
export class Overlay {
  /** With `fromForm`, the model holds the state of the form that posted; without it, the post is all there is. */
  constructor(
    private tx: Transaction,
    private limits: Limits,
    private fromForm: boolean,
    /** What the form that posted was hiding. Its names do not count such rows. */
    private hidden: ReadonlySet<Field>,
  ) {}

  apply(root: Field, all: Posted): void {
    this.take(root, isKeyedNode(root.node) ? all : all.parts.get(ROOT_NAME));
  }

  private take(field: Field, posted: Posted | undefined): void {
    if (!posted) return;
    const { node } = field;
    if (node.kind === 'union' && !this.isOneControl(field, posted))
      return this.takeUnion(field, node, posted);
    if (!this.fromForm && field.role !== 'rest' && takesByPosition(field, posted))
      posted.numberValues(isList(node));
    if (!this.fromForm && isList(node) && field.role !== 'rest') refuseMixedItems(posted);
    // A rest has no control of its own, and a root's is named.
    if (field.role !== 'rest' && (field.parent || !isKeyedNode(node))) {
      takeControl(this.tx, field, posted.values.splice(0), posted.blank, this.fromForm);
      posted.blank = undefined;
    }
    if (!posted.parts.size || !isContainer(node) || field.value != null) return;
    if (node.kind === 'union') this.takeUnion(field, node, posted);
    else if (isList(node)) this.takeRows(field, posted);
    else if (isRecord(node)) this.takeEntries(field, posted);
    else this.takeMembers(field, posted);
  }

  /** A union of all JSON has a box of its own only on a form's page, and not inside another such box. */
  private isOneControl(union: Field, posted: Posted): boolean {
    if (!isEditedWhole(union)) return false;
    if (union.config.inputType || !isJsonText(union)) return true;
    return this.fromForm && !posted.parts.has(pickerPartOf(union)) && !union.parent?.closest(isJsonText);
  }

  private takeMembers(field: Field, posted: Posted): void {
    if (field.closed) this.tx.setPresent(field, true);
    const isAnswered = !this.fromForm && field.children.some(({ key }) => posted.at(key)?.text);
    for (let pass = 0, before; before !== field.node && pass < MAX_PASSES; pass++) {
      before = field.node;
      for (const member of field.children) this.take(member, posted.at(member.key));
      this.tx.followValue(field);
    }
    if (field.rest) this.take(field.rest, posted);
    // A "no" does not bring an optional group to life in a form. Posted by hand, it does if nothing else is needed.
    if (isAnswered && !isAlive(field)) {
      this.tx.keepGroup(field, true);
      if (!probe(field.node, inputOf(field))) this.tx.keepGroup(field, false);
    }
  }

  /** Positions give the order of new rows, and gaps between them close up. */
  private takeRows(list: Field, posted: Posted): void {
    if (!this.fromForm && list.role !== 'rest') refuseUnnumberedRows(list.node as ListNode, posted);
    const offset = list.role === 'rest' ? list.parent!.children.length : 0;
    const kept = this.fromForm ? list.children : [];
    const named = kept.filter((row) => !this.hidden.has(row));
    const added: [number, Posted][] = [];
    for (const [name, item] of posted.parts) {
      if (!POSITION.test(name) || +name < offset) continue;
      enforce(this.limits, 'listLength', +name + 1);
      const row = named[+name - offset];
      if (row) this.take(row, item);
      else added.push([+name, item]);
    }
    if (!added.length) return;
    if (!this.fromForm) posted.parts.clear();
    const rows = added
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => [this.tx.createRow(list), item] as const);
    this.tx.replaceRows(list, [...kept, ...rows.map(([row]) => row)]);
    for (const [row, item] of rows) this.take(row, item);
  }

  private takeEntries(record: Field, posted: Posted): void {
    const { parts } = posted;
    if (this.fromForm) {
      // A row's controls are named after the key that it had when the page was made.
      const rows = record.children.map((row) => [row, ownKeyOf(row)] as const);
      for (const [row, key] of rows) {
        this.take(row.partner!, parts.get(`~key${row.index}`));
        this.take(row, key === undefined ? parts.get(`~row${row.index}`) : posted.at(key));
      }
      return;
    }
    const members = record.role === 'rest' ? record.parent!.drafts : undefined;
    const entries = [...parts].filter(
      ([name]) => !/^~(key|variant)/.test(name) && !members?.has(unescapeKey(name)),
    );
    if (!entries.length) return;
    enforce(this.limits, 'listLength', entries.length);
    this.tx.replaceRows(
      record,
      entries.map(() => this.tx.createRow(record)),
    );
    entries.forEach(([name, item], index) => {
      const row = record.children[index]!;
      parts.delete(name);
      if (name.startsWith('~row')) this.take(row.partner!, parts.get(name.replace('row', 'key')));
      else takeControl(this.tx, row.partner!, [unescapeKey(name)]);
      this.take(row, item);
    });
  }

  private takeUnion(field: Field, union: UnionNode, posted: Posted): void {
    const current = (field.children[0]?.key ?? -1) as number;
    const picked = posted.parts.get(pickerPartOf(field))?.text;
    const key = tagOf(union);
    const tag = key === undefined ? undefined : posted.at(key)?.text;
    const tagged = tag ? variantTagged(union, tag) : -1;
    let index = current;
    if (picked !== undefined && picked !== '~kept') index = variantTokensOf(union).indexOf(picked);
    else if (tag) index = tagged;
    else if (!this.fromForm && picked === undefined) index = guessVariant(this.tx, field, posted);

    // The page showed the variant that is being left, and its draft keeps what was typed.
    if (this.fromForm && index !== current && !(tag && tagged === index) && field.children[0])
      this.take(field.children[0], posted);
    const unknown = index < 0 && (picked === '~kept' ? undefined : (picked ?? tag));
    if (unknown)
      return this.tx.setValue(field, key === undefined ? { variant: unknown } : { [key]: unknown });
    if (index !== current || (index >= 0 && !this.fromForm && picked !== undefined))
      this.tx.chooseVariant(field, index);
    if (field.children[0]) this.take(field.children[0], posted);
  }
}
