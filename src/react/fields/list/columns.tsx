'use client';
import type { ReactNode } from 'react';
import type { Entries } from '../../../config/layout-types.js';
import { entriesIn, toEntry } from '../../../model/arrangement/places.js';
import type { Field } from '../../../model/field.js';
import { declaredMembersOf } from '../../../model/fill.js';
import { toPath } from '../../../model/paths.js';
import { isRequired, isShown, needsAnswer } from '../../../model/presence.js';
import { standIn } from '../../../model/stand-in.js';
import { isConstant } from '../../../model/start.js';
import { isEditedWhole } from '../../../model/text.js';
import type { Path } from '../../../schema/checks.js';
import { isRecord } from '../../../schema/nodes.js';
import type { FieldNode, ListNode } from '../../../schema/nodes.js';
import { isOneOf } from '../../../util/objects.js';
import type { View } from '../../../widgets/view.js';
import { itemNameOf, labelOf } from '../../../words/labels.js';
import { uiFor } from '../frame.js';
import { FieldMember } from '../members.js';
import { rowTitleOf } from './row.js';

/** Objects below this depth in a row take one column, which also ends a recursive schema. */
const MAX_NESTING = 3;

/** The members in the order in which a layout names them. A nested field stands for the member that holds it. */
const namesIn = (entries: Entries): string[] =>
  entries.map(toEntry).flatMap((entry) => {
    const name = entry.field ?? entry.formOnly ?? entry.each;
    return name === undefined ? namesIn(entriesIn(entry)) : `${toPath(name)[0]}`;
  });

/** Gives a member's place among the columns. Those that the layout does not name go where `'*'` stands, or else last. */
export function rankIn(layout: unknown): (key: string | number) => number {
  const order = [...namesIn((layout ?? []) as Entries), '*'];
  return (key) => order.indexOf(order.includes(`${key}`) ? `${key}` : '*');
}

/** One column of a list. Its field is a stand-in, so that a list has its columns before it has rows. */
export class ColumnMember extends FieldMember {
  constructor(
    field: Field,
    view: View,
    /** The way from a row to its cell. */
    readonly keys: Path,
  ) {
    super(field, view, field.role === 'key' ? 'key' : keys.join('.') || 'value');
  }

  override get label(): string {
    const { field, view, keys } = this;
    const { messages } = view.locale;
    if (field.role === 'key') return labelOf(field, view);
    if (field.role === 'row')
      return isRecord(field.parent!.node) ? messages.value : itemNameOf(field.parent!, view);
    const way = field.lineage.slice(0, keys.length).toReversed();
    return way.map((at) => labelOf(at, view)).join(messages.comma);
  }

  override get content(): ReactNode {
    const { field, view, keys } = this;
    const { Title } = uiFor(field, view);
    const isAsked = needsAnswer(field) && !field.config.readOnly;
    return (
      <Title as="span" required={isAsked && field.lineage.slice(1, keys.length).every(isRequired)}>
        {this.label}
      </Title>
    );
  }

  override getPath(): Path {
    return this.keys;
  }
}

/** A row that is one control. Its list would have labelled it. */
class WholeRow extends FieldMember {
  override get content(): ReactNode {
    const { field, view } = this;
    return (
      <>
        {rowTitleOf(field, view, uiFor(field, view), 'span', undefined, true)}
        {super.content}
      </>
    );
  }
}

/** Whether each of its members has a column. One that a button adds and removes has to stay whole. */
const spreads = (field: Field): boolean =>
  isOneOf(field.node.kind, ['object', 'tuple']) &&
  !isEditedWhole(field) &&
  !(field.config.toggle && !isRequired(field));

const isRecursive = (field: Field): boolean => !!field.parent!.closest(({ node }) => node === field.node);

function columnsIn(field: Field, keys: Path, view: View): ColumnMember[] {
  if (field.config.when === false || !isShown(field) || isConstant(field)) return [];
  if (!spreads(field) || (keys.length && isRecursive(field)) || keys.length >= MAX_NESTING)
    return [new ColumnMember(field, view, keys)];
  const rank = rankIn(field.config.layout);
  return declaredMembersOf(field)
    .toSorted(([a], [b]) => rank(a) - rank(b))
    .flatMap(([key, node, formOnly]) =>
      columnsIn(standIn(field, 'member', key, node, !!formOnly), [...keys, key], view),
    );
}

/** The nodes of a list's rows. A condition in the schema gives some rows other members. */
export function rowNodesOf({ node, children }: Field): FieldNode[] {
  const item = (node as ListNode).item();
  if (!item.resolve) return [item];
  return [...new Set([item.resolve(undefined) ?? item, ...children.map((row) => row.node)])];
}

export function columnsOf(list: Field, nodes: readonly FieldNode[], view: View): ColumnMember[] {
  const columns = new Map<string, ColumnMember>();
  for (const node of nodes) {
    for (const column of columnsIn(standIn(list, 'row', '', node), [], view)) {
      const id = JSON.stringify(column.keys);
      if (!columns.has(id)) columns.set(id, column);
    }
  }
  const { node } = list;
  const keys = isRecord(node) ? [new ColumnMember(standIn(list, 'key', '', node.key()), view, [])] : [];
  return [...keys, ...columns.values()];
}

/** A row's field in a column, if it has one. */
export function fieldIn(row: Field, { field, keys }: ColumnMember): Field | undefined {
  if (field.role === 'key') return row.partner;
  let at = row;
  for (const key of keys) {
    const member = at.drafts?.get(key);
    if (!member?.attached || !isShown(at)) return undefined;
    at = member;
  }
  return at;
}

export function cellOf(row: Field, column: ColumnMember, view: View): FieldMember | undefined {
  const field = fieldIn(row, column);
  if (!field) return undefined;
  return field === row && !row.partner
    ? new WholeRow(field, view, column.key)
    : new FieldMember(field, view, column.key);
}
