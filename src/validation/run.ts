import type { Field } from '../model/field.js';
import type { SchemaIssue, Step } from '../schema/checks.js';
import { isPromise } from '../util/objects.js';

/** Thrown through a check that reads a field which has no usable value yet. */
export const UNREADABLE = Symbol();

/** One run of one step, kept for as long as what it read stays the same. */
export class Run {
  state: 'waiting' | 'running' | 'done' | 'skipped' | 'failed' = 'waiting';
  output: unknown;
  error: unknown;
  /** Each field that a container's check read, and what it saw there. */
  declare reads?: Map<Field, unknown>;
  /** It met an unreadable field. */
  declare blocked?: boolean;
  declare timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly step: Step,
    readonly index: number,
    readonly input: unknown,
    public async: boolean | undefined,
    public issues: SchemaIssue[],
  ) {}

  get pending(): boolean {
    return this.state === 'waiting' || this.state === 'running';
  }

  /** `onLater` is called only if the step has to wait. */
  start(value: () => unknown, onLater: () => void): void {
    const { step } = this;
    const succeed = (output: unknown) => {
      // The check caught what was thrown at it, so its verdict rests on nothing.
      if (this.blocked) this.issues = [];
      this.state = this.blocked ? 'skipped' : 'done';
      this.output = output;
    };
    const fail = (error: unknown) => {
      if (this.reads && (error as Error | undefined)?.name === 'DataCloneError') {
        this.blocked = true;
        step.refusesViews = true;
      }
      // A live view is not quite the real value, so only the final parse can tell whether the check is broken.
      this.state = this.blocked || (this.reads && !this.async) ? 'skipped' : 'failed';
      this.error = error;
    };
    try {
      const result = step.run(value(), this.issues);
      this.async = isPromise(result) || !!this.async;
      step.async = this.async;
      if (!isPromise(result)) return succeed(result);
      this.state = 'running';
      void result.then(succeed, fail).then(onLater);
    } catch (error) {
      fail(error);
    }
  }
}
