import { Emitter } from '../util/emitter.js';

/** The components of fields that have changed, until React next commits. */
export class Painting {
  readonly due = new Set<{ catchUp(): void }>();
  /** Rises when the first of them falls due. */
  round = 0;
  private rounds = new Emitter();
  readonly subscribe = this.rounds.listen;

  add(component: { catchUp(): void }): void {
    if (this.due.add(component).size > 1) return;
    this.round++;
    this.rounds.emit();
  }
}
