import { get } from 'react-hook-form';
import type { FieldValues } from 'react-hook-form';
import type { Field } from '../../model/field.js';
import { compose, inputOf, unknownKeys } from '../../model/input.js';
import type { Model } from '../../model/model.js';
import { escapeKey, joinName, nameOf, ownKeyOf, unescapeKey } from '../../model/names.js';
import { locate, pathOf } from '../../model/paths.js';
import { isAlive } from '../../model/presence.js';
import { rowsOf } from '../../model/rows.js';
import type { Path } from '../../schema/checks.js';
import { isContainer } from '../../schema/nodes.js';
import { isPlainObject, readKey, writeKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { hidesItsFields } from '../../validation/hosts.js';

/** A copy with every key renamed. It leaves out what refers back to itself, which react-hook-form cannot clone. */
export function renameKeys(value: unknown, rename: (key: string) => string, above: unknown[] = []): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (above.includes(value)) return undefined;
  const inner = (item: unknown) => renameKeys(item, rename, [...above, value]);
  if (Array.isArray(value)) return value.map(inner);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [rename(key), inner(item)]));
}

const UNREACHABLE_KEYS = ['', '__proto__', 'constructor', 'prototype', '_f'];

const isReachable = (key: string | number) =>
  !/[.[\]'"|]/.test(`${key}`) && !UNREACHABLE_KEYS.includes(`${key}`);

/** How fields and their values are spelt in react-hook-form. */
export class Naming {
  /** In an app's own form, keys stay as they are, since the app's resolver reads them. */
  constructor(
    private model: Model,
    private isGuest: boolean,
  ) {}

  /** Empty if the root's keys are the form's own. */
  get rootName(): string {
    return nameOf(this.model.root);
  }

  nameOf(field: Field): string {
    return this.isGuest ? pathOf(field, true).reduce<string>(joinName, this.rootName) : nameOf(field);
  }

  /** The field that a name leads to, as far as there is one. Nothing if the name lies outside the schema's part. */
  find(name: string): { field: Field; rest: Path } | undefined {
    const partsOf = (text: string) => text.split(/[.[\]]+/).filter(Boolean);
    const parts = partsOf(name);
    const start = partsOf(this.rootName);
    if (parts.slice(0, start.length).some((part, depth) => part !== start[depth])) return undefined;
    return locate(this.model.root, parts.slice(start.length).map(this.unescape), rowsOf);
  }

  /** The field whose whole value has to be written when this one changes. */
  anchorOf(field: Field): Field {
    let anchor = field;
    for (let at = field; at.parent; at = at.parent) {
      if (!this.hasName(at, at === anchor)) anchor = at.parent;
      else if (!at.active) anchor = at;
    }
    return anchor;
  }

  private hasName(field: Field, isAnchor: boolean): boolean {
    const { role, active, partner, key } = field;
    const parent = field.parent!;
    if (
      parent.node.kind === 'set' ||
      parent.node.kind === 'map' ||
      !isAlive(parent) ||
      hidesItsFields(parent)
    )
      return false;
    if (role === 'member') return !this.isGuest || isReachable(key);
    if (role !== 'row') return role !== 'key' && !isAnchor;
    const ownKey = partner && ownKeyOf(field);
    return active && (!partner || (ownKey !== undefined && (!this.isGuest || isReachable(ownKey))));
  }

  /** A field's input, with a key for each blank member too, as a registered control would have. */
  valueOf = (field: Field): unknown => {
    const { node, children } = field;
    if (!field.active) return undefined;
    // The app's resolver decides there, and would take some of the texts that are no value.
    if (this.isGuest && field.fault) return NaN;
    if (!isContainer(node) || node.kind === 'set' || node.kind === 'map' || !isAlive(field))
      return this.spell(inputOf(field));
    const built = compose(
      field,
      (child) => (child.role === 'key' ? inputOf(child) : this.valueOf(child)),
      false,
    );
    if (node.kind !== 'object' && node.kind !== 'record') return built;
    const value: Dictionary = {};
    if (node.kind === 'object') {
      for (const key of unknownKeys(field))
        writeKey(value, this.escape(key), this.spell(readKey(field.source, key)));
      for (const { key, formOnly } of children)
        if (!formOnly) writeKey(value, this.escape(`${key}`), undefined);
    }
    for (const [key, item] of Object.entries(built as Dictionary)) writeKey(value, this.escape(key), item);
    return value;
  };

  /** The whole form's values, for a value of the root. */
  wrap(value: unknown): FieldValues {
    if (this.rootName) return { [this.rootName]: value };
    return isPlainObject(value) ? value : {};
  }

  /** The part of a form's values that stands for a field. */
  pick(values: FieldValues | undefined, field: Field): unknown {
    const name = this.nameOf(field);
    return name ? get(values, name) : values;
  }

  spell(input: unknown): unknown {
    return renameKeys(input, this.escape);
  }

  /** A copy, since react-hook-form changes its values in place. */
  inputFrom(value: unknown): unknown {
    return renameKeys(value, this.unescape);
  }

  escape = (key: string): string => (this.isGuest ? key : escapeKey(key));

  private unescape = (key: string): string => (this.isGuest ? key : unescapeKey(key));
}
