import type { AnyScope } from '../../config/conditions.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import { hasLiveView, liveView } from '../live-view.js';
import type { Model } from '../model.js';
import { canVanish, isAlive } from '../presence.js';

/** Something that reads fields, and wants to hear when one of them changes. */
export interface Reader {
  /** Each field read, and whether changes inside it count too. */
  reads: Map<Field, boolean>;
  onStale(): void;
}

/** Knows who read what, so that a change touches only the fields that depend on it. */
export class Dependencies {
  private readers = new WeakMap<Field, Set<Reader>>();

  /** Tells the readers of a field that it has changed, or that something inside it has. */
  notify(field: Field, inside: boolean): void {
    this.readers.get(field)?.forEach((reader) => (!inside || reader.reads.get(field)) && reader.onStale());
  }

  release(reader: Reader): void {
    for (const field of reader.reads.keys()) this.readers.get(field)?.delete(reader);
    reader.reads.clear();
  }

  note(reader: Reader, field: Field, deep: boolean): void {
    reader.reads.set(field, deep || !!reader.reads.get(field));
    this.readers.set(field, (this.readers.get(field) ?? new Set()).add(reader));
  }

  /** The scope of a field's dynamic config. Whatever is read through it is noted for `reader`. */
  scope(field: Field, reader: Reader, holder = field.parent): AnyScope {
    const read = (target: Field, evenIfBlank?: boolean): unknown => {
      const chosen = target.node.kind === 'union' && target.children[0];
      const opens = chosen || hasLiveView(target);
      this.note(reader, target, !opens || (!evenIfBlank && canVanish(target)));
      if (!target.active && !evenIfBlank) return undefined;
      if (!opens || !(evenIfBlank || isAlive(target))) return inputOf(target);
      return chosen ? read(chosen) : liveView(target, read, true, true);
    };
    const note = this.note.bind(this, reader);
    const { root, options } = field.model;
    return {
      context: options.context ?? {},
      get values() {
        return read(root, true);
      },
      get parent() {
        return read(holder?.closest(({ node }) => node.kind === 'object') ?? root, true);
      },
      get index() {
        const row = field.closest(({ role }) => role === 'row');
        if (row) note(row.parent!, false);
        return row?.index;
      },
    };
  }
}

export const dependenciesOf = (model: Model): Dependencies => (model.dependencies ??= new Dependencies());
