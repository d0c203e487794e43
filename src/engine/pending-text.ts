import type { Field } from '../model/field.js';
import { Emitter } from '../util/emitter.js';

/** Typed text that is no value yet. Emitting asks widgets to make values of it, as leaving their boxes would. */
export class PendingText extends Emitter {
  readonly texts = new Map<Field, string>();
  private readonly changes = new Emitter<[field: Field]>();
  readonly onChange = this.changes.listen;

  set(field: Field, text: string | undefined): void {
    if ((text || undefined) === this.texts.get(field)) return;
    if (text) this.texts.set(field, text);
    else this.texts.delete(field);
    this.changes.emit(field);
  }
}
