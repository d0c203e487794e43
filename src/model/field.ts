import type { ConfigLayers } from '../config/merge.js';
import type { RuleResult } from '../config/resolve.js';
import type { ResolvedConfig } from '../config/types.js';
import type { FieldNode } from '../schema/nodes.js';
import type { Offer } from './dynamic/offer.js';
import type { Model } from './model.js';

/** How a field stands to its parent. A `variant` and a `rest` share their parent's path. */
export type Role = 'root' | 'member' | 'row' | 'key' | 'variant' | 'rest';

const NO_FIELDS: readonly Field[] = [];
const FIRST_SHAPE = Symbol();

/**
 * The state of one place in the form. It outlives renders, schemas and config, and knows its parent but not
 * its path, so that moving a row changes nothing inside it. Only the model changes it, through `writable`.
 */
export class Field {
  readonly id: number;
  /** As the parent declares it. `node` differs where it depends on the value. */
  declared!: FieldNode;
  readonly node!: FieldNode;
  readonly layers!: ConfigLayers;
  readonly config!: ResolvedConfig;
  /** Its place among its parent's children. */
  readonly index: number = 0;

  /** A leaf's input, or `undefined` while it is blank. A container holds only what its children cannot. */
  readonly value: unknown;
  /** What the user typed, kept so that it is never rewritten under the caret. */
  readonly text: string | undefined;
  /** The issue code for text that stands for no value. */
  readonly fault: string | undefined;
  /** What the app loaded here. */
  readonly loaded: unknown;
  /** The last whole value put here, from which unknown keys and the widget are taken. */
  readonly source: unknown;
  /** `source` is a default that was filled in. */
  readonly isDefault: boolean = false;
  /** Why an optional container exists even with nothing filled in. */
  readonly presence: 'loaded' | 'added' | undefined;
  /** An object's or tuple's members, a list's or record's rows, or a union's chosen variant. */
  readonly children = NO_FIELDS;
  /** `false` while `when` hides it. */
  readonly active: boolean = true;
  /** The model's clock at the last edit of this field, and of this field or any inside it. */
  readonly editedAt: number = 0;
  readonly editedWithin: number = 0;

  /** Rises when its input may have changed. */
  readonly version: number = 0;
  /** Changes with its own state, not with its children's. */
  readonly shape: symbol = FIRST_SHAPE;
  readonly input: unknown;
  readonly inputVersion: number = -1;

  // Most fields need none of these, so they take no room until they are set.
  /** Every member or variant that it has had, shown or not. */
  declare readonly drafts?: ReadonlyMap<string | number, Field>;
  /** The entries after an object's or tuple's fixed members. */
  declare readonly rest?: Field;
  /** Links a record's row and its key, both ways. */
  declare readonly partner?: Field;
  declare readonly formOnly?: boolean;
  /** An object or tuple whose members are not made until the user adds it. */
  declare readonly closed?: boolean;
  /** The default, read once. */
  declare readonly fallback?: { value: unknown; usable: boolean };
  declare readonly ruleResults?: RuleResult[];
  /** Its options, where they depend on something. */
  declare readonly offer?: Offer;
  /** Gives what its widget finds wrong, such as a failed upload. */
  declare readonly objection?: () => { code: string; warning?: boolean } | undefined;
  /** Which of its places in a layout gives it config. */
  declare readonly place?: number;
  /** The clock at the last edit that concerned what is inside it, and not the field itself. */
  declare readonly enteredAt?: number;
  /** The id of a row that was made elsewhere. */
  declare readonly foreignId?: string;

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

  /** Whether it and all above it are attached. */
  get isInForm(): boolean {
    return this.attached && (this.parent?.isInForm ?? true);
  }

  /** Itself, its parent, and so on up to the root. */
  get lineage(): Field[] {
    const fields: Field[] = [this];
    for (let above = this.parent; above; above = above.parent) fields.push(above);
    return fields;
  }

  /** Names a row for as long as it exists, in any browser. */
  get rowId(): string {
    return this.foreignId ?? `${this.model.site}.${this.id.toString(36)}`;
  }
}
