import { AT_PATH, CALL } from '../../config/conditions.js';
import type { AnyScope } from '../../config/conditions.js';
import type { Path } from '../../schema/checks.js';
import { isContainer } from '../../schema/nodes.js';
import { readKey } from '../../util/objects.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import type { Model } from '../model.js';
import { locate } from '../paths.js';
import { canVanish, isAlive } from '../presence.js';
import { runCall } from './calls.js';
import { viewOf } from './view.js';
import type { Access } from './view.js';

/** Something that reads fields, and wants to hear when one of them changes. */
export interface Reader {
  /** Each field read, and whether changes inside it count too. */
  reads: Map<Field, boolean>;
  onStale(): void;
}

/** For each field with dynamic config: what keeps that up to date, and the fields that its value is computed from. */
export const followers = new WeakMap<Field, Reader & { sources: Set<Field>; update(): void }>();

const ALIVE = Symbol();

/** All that a container tells a reader who does not look inside. */
const presenceOf = (field: Field): unknown => (isAlive(field) ? ALIVE : inputOf(field));

/** Knows who read what, so that a change touches only the fields that depend on it. */
export class Dependencies {
  private readers = new WeakMap<Field, Set<Reader>>();
  /** What each reader saw of a container that comes and goes with its content. */
  private presences = new WeakMap<Field, Map<Reader, unknown>>();
  private doubted = new Set<Field>();

  /** Tells the readers of a field that it is about to change, or that something inside it is. */
  notify(field: Field, inside: boolean): void {
    this.readers.get(field)?.forEach((reader) => (!inside || reader.reads.get(field)) && reader.onStale());
    if (inside && this.presences.has(field)) this.doubted.add(field);
  }

  /** Tells the readers of each container that changes inside it have made blank, or have brought to life. */
  flush(): void {
    for (const field of this.doubted) {
      this.doubted.delete(field);
      const now = presenceOf(field);
      this.presences.get(field)!.forEach((seen, reader) => Object.is(seen, now) || reader.onStale());
    }
  }

  release(reader: Reader): void {
    for (const field of reader.reads.keys()) {
      this.readers.get(field)?.delete(reader);
      this.presences.get(field)?.delete(reader);
    }
    reader.reads.clear();
  }

  note(reader: Reader, field: Field, deep: boolean): void {
    reader.reads.set(field, deep || !!reader.reads.get(field));
    this.readers.set(field, (this.readers.get(field) ?? new Set()).add(reader));
  }

  private notePresence(reader: Reader, field: Field): void {
    const seen = this.presences.get(field) ?? new Map<Reader, unknown>();
    this.presences.set(field, seen.set(reader, presenceOf(field)));
  }

  /**
   * The scope of a field's dynamic config. Whatever is read through it is noted for `reader`.
   * A computed field passes `sources`, to collect the fields that its function asks for by name.
   */
  scope(field: Field, reader: Reader, holder = field.parent, sources?: Set<Field>): AnyScope {
    const note = this.note.bind(this, reader);
    const open = (target: Field, inPassing?: boolean): unknown => {
      const { node, children } = target;
      note(target, !isContainer(node));
      if (node.kind === 'union' && children[0]) return read(children[0], inPassing);
      return isContainer(node) && node.kind !== 'union' ? viewOf(target, access) : inputOf(target);
    };
    const read = (target: Field, inPassing?: boolean): unknown => {
      const container = isContainer(target.node);
      note(target, !container);
      if (!inPassing) sources?.add(target);
      // A row that is hidden for what it holds would return if it read as blank to itself.
      if (!target.active && !(target === field && field.role === 'row')) return undefined;
      const alive = container && isAlive(target);
      if (container && (!alive || canVanish(target))) this.notePresence(reader, target);
      return alive ? open(target, inPassing) : inputOf(target);
    };
    const access: Access = {
      read,
      rowsOf: (list) => {
        if (!list) return [];
        note(list, false);
        return list.children;
      },
      own: sources && field,
    };
    const { root, options } = field.model;
    const scope: AnyScope = {
      context: options.context ?? {},
      get values() {
        return open(root);
      },
      get parent() {
        return open(holder?.closest(({ node }) => node.kind === 'object') ?? root);
      },
      get index() {
        const row = field.closest(({ role }) => role === 'row');
        if (row) note(row.parent!, false);
        return row?.index;
      },
    };
    const atPath = (path: Path): unknown => {
      const value = path.reduce<unknown>(readKey, scope.values);
      if (value !== undefined) return value;
      // A form-only input does not bring its object to life, so `values` may not lead to it.
      const { field: found, rest } = locate(root, path);
      if (rest.length || !found.formOnly) return undefined;
      for (const at of found.lineage) {
        note(at, false);
        if (!at.active) return undefined;
      }
      return read(found);
    };
    const call: AnyScope[typeof CALL] = (given, details) => runCall(given, options.functions, scope, details);
    return Object.defineProperties(scope, { [AT_PATH]: { value: atPath }, [CALL]: { value: call } });
  }
}

export function dependenciesOf(model: Model): Dependencies {
  model.dependencies ??= new Dependencies();
  return model.dependencies;
}
