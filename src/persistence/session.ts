import { Emitter } from '../util/emitter.js';
import type { Persisted } from './host.js';

/** Work that follows one record of a form. */
export abstract class Session<State> {
  private changes = new Emitter();

  constructor(
    readonly form: Persisted,
    public state: State,
  ) {}

  /** Returns what stops it. React may start it again after that. */
  abstract start(): () => void;

  /** Takes this session's work out of the form, which goes on under another scope. */
  abstract withdraw(): void;

  subscribe = this.changes.listen;

  protected publish(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.changes.emit();
  }
}
