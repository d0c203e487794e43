import type { ConfigLayers } from '../config/merge.js';
import type { RuleResult } from '../config/resolve.js';
import type { ResolvedConfig } from '../config/types.js';
import type { FieldNode } from '../schema/nodes.js';
import type { Offer } from './dynamic/offer.js';
import type { Model } from './model.js';
import type { Listener } from './painting.js';

/** How a field stands to its parent. A `variant` and a `rest` share their parent's path. */
export type Role = 'root' | 'member' | 'row' | 'key' | 'variant' | 'rest';

const NO_FIELDS: readonly Field[] = [];
const FIRST_SHAPE = Symbol();

/**
 * The state of one place in the form. It outlives renders, schemas and config, and knows its parent but not
 * its path, so that moving a row changes nothing inside it.
 */
export class Field {
  readonly id: number;
  /** As the parent declares it. `node` differs where it depends on the value. */
  declared!: FieldNode;
  node!: FieldNode;
  layers!: ConfigLayers;
  config!: ResolvedConfig;
  /** Its place among its parent's children. */
  index = 0;

  /** A leaf's input, or `undefined` while it is blank. A container holds only what its children cannot. */
  value: unknown;
  /** What the user typed, kept so that it is never rewritten under the caret. */
  text: string | undefined;
  /** The issue code for text that stands for no value. */
  fault: string | undefined;
  /** What the app loaded here. */
  loaded: unknown;
  /** The last whole value put here, from which unknown keys and the widget are taken. */
  source: unknown;
  /** `source` is a default that was filled in. */
  isDefault = false;
  /** Why an optional container exists even with nothing filled in. */
  presence: 'loaded' | 'added' | undefined;
  /** An object's or tuple's members, a list's or record's rows, or a union's chosen variant. */
  children = NO_FIELDS;
  /** `false` while `when` hides it. */
  active = true;
  /** The model's clock at the last edit of this field, and of this field or any inside it. */
  editedAt = 0;
  editedWithin = 0;

  /** Rises when its input may have changed. */
  version = 0;
  /** Changes with its own state, not with its children's. */
  shape = FIRST_SHAPE;
  /** Rises when it needs rendering. */
  stamp = 0;
  input: unknown;
  inputVersion = -1;

  // Most fields need none of these, so they take no room until they are set.
  /** Every member or variant that it has had, shown or not. */
  declare drafts?: Map<string | number, Field>;
  /** The entries after an object's or tuple's fixed members. */
  declare rest?: Field;
  /** Links a record's row and its key, both ways. */
  declare partner?: Field;
  declare formOnly?: boolean;
  /** An object or tuple whose members are not made until the user adds it. */
  declare closed?: boolean;
  /** The default, read once. */
  declare fallback?: { value: unknown; usable: boolean };
  declare ruleResults?: RuleResult[];
  /** Its options, where they depend on something. */
  declare offer?: Offer;
  /** The file that an uploaded value came from, which has the name and picture that the value lacks. */
  declare originalOf?: (value: unknown) => File | undefined;
  /** Gives what its widget finds wrong, such as a failed upload. */
  declare objection?: () => { code: string; warning?: boolean } | undefined;
  /** One widget shows it with all that it holds. */
  declare whole?: boolean;
  /** Which of its places in a layout gives it config. */
  declare place?: number;
  /** Its custom widget shows the fields inside it after all, through `DefaultWidget`. */
  declare unwrapped?: boolean;
  /** The name that its custom widget last got, and whether that widget has asked for its path. */
  declare shownName?: string;
  declare showsPath?: boolean;
  /** A list that is shown as a table, whose headings stand in for its controls' labels. */
  declare tabular?: boolean;
  /** Its position has changed since its controls were last named. */
  declare moved?: boolean;
  /** How many fields it held when it was first rendered, and whether those are too few to render in groups. */
  declare size?: number;
  declare small?: boolean;
  /** The group that it is rendered in. */
  declare chunk?: number;
  declare listeners?: readonly Listener[];

  constructor(
    readonly model: Model,
    readonly parent: Field | undefined,
    readonly role: Role,
    /** A member's key or position, or a variant's position. */
    readonly key: string | number = '',
  ) {
    this.id = model.nextId++;
  }

  /** The nearest of itself and its ancestors that passes `test`. */
  closest(test: (field: Field) => unknown): Field | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  isWithin(ancestor: Field): boolean {
    return !!this.closest((field) => field === ancestor);
  }

  /** Calls `visit` for each field directly inside it, record keys included. */
  eachChild(visit: (child: Field) => void): void {
    for (const child of this.children) {
      if (child.partner) visit(child.partner);
      visit(child);
    }
    if (this.rest) visit(this.rest);
  }

  walk(visit: (field: Field) => void): void {
    visit(this);
    this.eachChild((child) => child.walk(visit));
  }

  /** Whether its parent still holds it, as opposed to a removed row or a variant's draft. */
  get attached(): boolean {
    const { parent, role } = this;
    if (role === 'key') return this.partner!.attached;
    if (!parent) return this.model.root === this;
    return (role === 'rest' ? parent.rest : parent.children[this.index]) === this;
  }

  setChildren(children: readonly Field[]): void {
    const reorders = this.children.length > 0;
    this.children = children;
    children.forEach((child, index) => {
      if (reorders && child.index !== index) child.moved = true;
      child.index = index;
    });
  }
}
