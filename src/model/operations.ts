import type { FieldNode } from '../schema/nodes.js';
import { memoize } from '../util/objects.js';
import type { Field } from './field.js';

/** A member's key, a row or its key by the row's id, a variant by its position, or an object's further entries. */
export type AddressStep =
  string | number | { row: string } | { key: string } | { variant: number } | { rest: true };

/** Names a field in a way that outlasts the moves of rows, and means the same in another browser. */
export type Address = readonly AddressStep[];

/** Whether the user has changed a field itself, only something about its inside, or neither. */
export type EditMark = 'own' | 'inside' | 'none';

/** What a field holds apart from the fields inside it. */
export interface OwnState extends Pick<
  Field,
  'value' | 'text' | 'fault' | 'presence' | 'isDefault' | 'source' | 'loaded'
> {
  edit: EditMark;
}

/** A field with all inside it. */
export interface Content {
  kind: FieldNode['kind'];
  state: OwnState;
  closed?: boolean;
  /** An object's or tuple's members by key, or a union's variants by position. */
  drafts?: [key: string | number, content: Content][];
  variant?: number;
  rest?: Content;
  rows?: RowContent[];
}

export interface RowContent extends Content {
  id: string;
  key?: Content;
}

/** Behind the row `after`, or first if that is `null`. `index` serves where that row has gone. */
interface Position {
  after: string | null;
  index: number;
}

export type RowOperation = { at: Address; row: string } & (
  ({ type: 'insert'; content: RowContent } & Position) | ({ type: 'move' } & Position) | { type: 'remove' }
);

/** One change, as data. */
export type Operation =
  | RowOperation
  | { type: 'set'; at: Address; kind: FieldNode['kind']; state: Partial<OwnState> }
  /** -1 chooses none. */
  | { type: 'choose'; at: Address; variant: number }
  /** Adds or removes a group. */
  | { type: 'toggle'; at: Address; closed: boolean | undefined }
  /** A member, a variant or the root has been made anew or, without content, dropped. */
  | { type: 'replace'; at: Address; content: Content | undefined };

/**
 * Who made a change: the person at the form, the app's code, data that arrived, config that follows other fields,
 * undo or redo, or someone in another browser.
 */
export type Origin = 'user' | 'api' | 'load' | 'derived' | 'history' | 'remote';

export interface Cause {
  origin: Origin;
  /** It completes the commit before it, as a parent's answer to a change does, and is undone with that. */
  amends?: boolean;
  /** Lets whoever starts a transaction know its commit. */
  token?: object;
}

/** A finished transaction. What config derives from it follows in a commit of its own. */
export interface Commit extends Cause {
  operations: readonly Operation[];
  /** Takes the operations back. */
  inverse: readonly Operation[];
  /** Every field whose own state or config changed. */
  changed: ReadonlySet<Field>;
  /** Those that someone edited, as opposed to loaded or worked out. */
  edited: ReadonlySet<Field>;
}

/** Whether a commit holds edits that were made in this form. */
export const isLocalEdit = ({ origin, edited }: Commit): boolean =>
  edited.size > 0 && (origin === 'user' || origin === 'api' || origin === 'history');

/** Whether someone in another browser has set values, and moved no field. */
export const isRemoteTyping = ({ origin, operations }: Commit): boolean =>
  origin === 'remote' && operations.every(({ type }) => type === 'set');

export function fieldsIn(commits: readonly Commit[], which: 'changed' | 'edited'): ReadonlySet<Field> {
  return commits.length === 1 ? commits[0]![which] : new Set(commits.flatMap((commit) => [...commit[which]]));
}

export function addressStepOf(field: Field): AddressStep {
  const { role, key, partner } = field;
  if (role === 'row') return { row: field.rowId };
  if (role === 'key') return { key: partner!.rowId };
  if (role === 'variant') return { variant: key as number };
  return role === 'rest' ? { rest: true } : key;
}

export const addressOf = (field: Field): Address => field.lineage.slice(0, -1).reverse().map(addressStepOf);

const rowTables = memoize((rows: readonly Field[]) => new Map(rows.map((row) => [row.rowId, row])));

function stepInto({ children, drafts, rest, node }: Field, step: AddressStep): Field | undefined {
  if (typeof step !== 'object') return node.kind === 'union' ? undefined : drafts?.get(step);
  if ('row' in step) return rowTables(children).get(step.row);
  if ('key' in step) return rowTables(children).get(step.key)?.partner;
  if ('rest' in step) return rest;
  return node.kind === 'union' ? drafts?.get(step.variant) : undefined;
}

/** The field at an address, which may be in the draft of a variant or of a removed group. */
export const fieldAtAddress = (root: Field, address: Address): Field | undefined =>
  address.reduce<Field | undefined>((field, step) => field && stepInto(field, step), root);
