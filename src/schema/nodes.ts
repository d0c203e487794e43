import { memoize } from '../util/objects.js';
import type { Path, Step } from './checks.js';

/** What a schema says about itself through `.describe()` and `.meta()`. */
export interface FieldMeta {
  id?: string;
  title?: string;
  description?: string;
  examples?: unknown;
  deprecated?: boolean;
  readOnly?: boolean;
  form?: object;
  [key: string]: unknown;
}

/** What every node has. */
export interface NodeBase {
  /** The schema that this node was read from. */
  schema: unknown;
  meta: FieldMeta;
  /** It accepts an absent value. */
  optional?: boolean;
  nullable?: boolean;
  /** Reads the default. A factory runs on every call. */
  default?: () => unknown;
  /** @internal The default is input, to be parsed, where an ordinary one is output. */
  prefault?: boolean;
  /** @internal The default only says what an absent value means, so loaded data that lacks it stays so. */
  impliesDefault?: boolean;
  /** @internal The schema lists `""` beside its real type, so that a blank control gives it. */
  blankIsText?: boolean;
  /** @internal Whether a blank field's key must be present, holding `undefined`, or must be absent. */
  blankKey?: 'keep' | 'omit';
  /** @internal Conditions ask whether its key is there, so a box that the user has unticked gives no key. */
  falseIsAbsent?: boolean;
  /** @internal Only a server gives it, so it is a member of its object only if the loaded value has it. */
  onlyIfLoaded?: boolean;
  /** @internal The schema's own wording for a blank control. */
  requiredMessage?: (path: Path) => string | undefined;
  /** @internal The function of a `preprocess`, which may drop or sort rows before they are checked. */
  prepare?: (value: unknown) => unknown;
  /** @internal Validates a whole value. */
  parse: Step;
  /**
   * @internal The same validation in stages, for a value other than `undefined` and `null`. A container
   * lists only what runs after its children. Without steps, only `parse` can judge the node or its children.
   */
  steps?: readonly Step[];
  /** @internal The node for a given value, where fields depend on it. Equal results must be one object. */
  resolve?: (value: unknown) => FieldNode;
  /** @internal The only keys of the value that `resolve` reads, where that is known. */
  resolvesBy?: ReadonlySet<string | number>;
}

/** Limits on a number or date, or on the length or size of anything else. */
export interface Bounds {
  min?: number;
  max?: number;
}

/** Text. */
export interface StringNode extends NodeBase, Bounds {
  kind: 'string';
  /** In Zod 4's names: `email`, `url`, `uuid`, `date`, `time`, `datetime`, `duration` and so on. */
  format?: string;
  /** For times: digits after the second, or -1 for no seconds. */
  precision?: number;
  /** @internal Values that the schema lists while it allows others too. */
  suggestions?: readonly string[];
  /** For `datetime`: it accepts a time without a zone. */
  local?: boolean;
}

/** A number or a bigint. */
export interface NumberNode extends NodeBase, Bounds {
  kind: 'number' | 'bigint';
  integer?: boolean;
  step?: number;
}

/** Yes or no. */
export interface BooleanNode extends NodeBase {
  kind: 'boolean';
}

/** A `Date`. Its limits are in milliseconds. */
export interface DateNode extends NodeBase, Bounds {
  kind: 'date';
}

export interface ChoiceOption {
  value: unknown;
  label?: string;
  description?: string;
}

/** One of the values that the schema lists. */
export interface ChoiceNode extends NodeBase {
  kind: 'choice';
  options: readonly ChoiceOption[];
}

/** A constant. */
export interface LiteralNode extends NodeBase {
  kind: 'literal';
  value: unknown;
}

/** A `File`. Its limits are in bytes. */
export interface FileNode extends NodeBase, Bounds {
  kind: 'file';
  mime?: readonly string[];
}

/** Any value. JSON gets an editor; anything else is kept. */
export interface UnknownNode extends NodeBase {
  kind: 'unknown';
}

/** A value that no control can edit, such as a function or a symbol. */
export interface OpaqueNode extends NodeBase {
  kind: 'opaque';
}

/** Fields by key. */
export interface ObjectNode extends NodeBase {
  kind: 'object';
  fields: () => ReadonlyMap<string, FieldNode>;
  /** @internal Where fields depend on the value: every one that some value calls for. */
  possibleFields?: () => ReadonlyMap<string, FieldNode>;
  /** @internal In a variant: the field for a key that is another variant's, which a value may have as well. */
  strayField?: (key: string) => FieldNode | undefined;
  /** @internal The output has its keys in the input's order, where Zod's has them in the schema's. */
  keepsOrder?: boolean;
  /** Further entries that the user may add. */
  rest?: RecordNode;
  /** Unknown keys are refused. */
  strict?: boolean;
  /** Unknown keys reach the output. */
  loose?: boolean;
}

/** Any number of rows of one kind. */
export interface ListNode extends NodeBase, Bounds {
  kind: 'array' | 'set';
  item: () => FieldNode;
  /** An array whose items must differ. */
  unique?: boolean;
}

/** Items by position. */
export interface TupleNode extends NodeBase {
  kind: 'tuple';
  items: () => readonly FieldNode[];
  /** The items after the fixed ones. */
  rest?: ListNode;
}

/** Rows of key and value. */
export interface RecordNode extends NodeBase, Bounds {
  kind: 'record' | 'map';
  key: () => FieldNode;
  item: () => FieldNode;
}

/** One of several variants. */
export interface UnionNode extends NodeBase {
  kind: 'union';
  variants: readonly FieldNode[];
  /** The key that tells the variants apart, where the schema names one. */
  discriminator?: string;
  /** @internal Each variant's position in the schema, which may also list `null` and the like. */
  positions?: readonly number[];
}

/** A schema as the form sees it. Children are read on demand, so recursion costs nothing until it is opened. */
export type FieldNode =
  | StringNode
  | NumberNode
  | BooleanNode
  | DateNode
  | ChoiceNode
  | LiteralNode
  | FileNode
  | UnknownNode
  | OpaqueNode
  | ObjectNode
  | ListNode
  | TupleNode
  | RecordNode
  | UnionNode;

type Without<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;

/** A node before its reader has added what every node has. */
export type NodeShape = Without<FieldNode, 'schema' | 'meta' | 'parse'> & { meta?: FieldMeta };

export const isList = (node: NodeShape): node is ListNode => node.kind === 'array' || node.kind === 'set';

export const isRecord = (node: NodeShape): node is RecordNode =>
  node.kind === 'record' || node.kind === 'map';

export const hasRows = (node: NodeShape): node is ListNode | RecordNode => isList(node) || isRecord(node);

export const isContainer = (node: NodeShape): boolean =>
  node.kind === 'object' || node.kind === 'tuple' || node.kind === 'union' || hasRows(node);

const acceptAll: Step = { run: (value) => value, converts: true };

/** A node that stands for no schema of its own, and accepts any value. */
export function plainNode<const S extends NodeShape>(shape: S): S & NodeBase;
export function plainNode(shape: NodeShape): NodeShape & NodeBase {
  return {
    schema: undefined,
    parse: acceptAll,
    steps: isContainer(shape) ? [] : [acceptAll],
    ...shape,
    meta: {},
  };
}

/** For a reader whose `resolve` changes only an object's fields: makes each result a whole node like this one. */
export function withResolvedFields(node: FieldNode): FieldNode {
  const { resolve } = node;
  if (!resolve) return node;
  const complete = memoize((fields: ObjectNode['fields']) => ({ ...node, fields, resolve: undefined }));
  return { ...node, resolve: (value) => complete((resolve(value) as ObjectNode).fields) };
}
