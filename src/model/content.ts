import { hasRows } from '../schema/nodes.js';
import type { Field } from './field.js';
import type { Memento } from './journal.js';
import type { Content, EditMark, OwnState, RowContent } from './operations.js';

/** Gives a field as it is now, or as it was before a transaction. */
export type Moment = (field: Field) => Memento;

export const NOW: Moment = (field) => field;

/** The row that some content was taken from. It returns itself, and so keeps its uploads and options. */
export const originalRows = new WeakMap<RowContent, Field>();

const markOf = ({ editedAt, enteredAt }: Memento): EditMark =>
  editedAt ? 'own' : enteredAt ? 'inside' : 'none';

export function ownStateOf(field: Memento): OwnState {
  const { value, text, fault, presence, isDefault, source, loaded } = field;
  return { value, text, fault, presence, isDefault, source, loaded, edit: markOf(field) };
}

export const variantOf = ({ children }: Memento): number => (children[0]?.key ?? -1) as number;

export function contentOfField(field: Field, moment = NOW): Content {
  const then = moment(field);
  const { node, closed, drafts, rest, children } = then;
  const content: Content = { kind: node.kind, state: ownStateOf(then) };
  if (closed !== undefined) content.closed = closed;
  if (drafts) content.drafts = [...drafts].map(([key, draft]) => [key, contentOfField(draft, moment)]);
  if (rest) content.rest = contentOfField(rest, moment);
  if (node.kind === 'union') content.variant = variantOf(then);
  if (hasRows(node)) content.rows = children.map((row) => contentOfRow(row, moment));
  return content;
}

export function contentOfRow(row: Field, moment = NOW): RowContent {
  const content: RowContent = Object.assign(contentOfField(row, moment), { id: row.rowId });
  if (row.partner) content.key = contentOfField(row.partner, moment);
  originalRows.set(content, row);
  return content;
}
