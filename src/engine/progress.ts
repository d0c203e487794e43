import type { Field } from '../model/field.js';
import { isLive, needsAnswer } from '../model/presence.js';
import { isConstant } from '../model/start.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { isError } from '../validation/issues.js';
import { Pace, walkLive } from '../validation/validator.js';
import type { Engine } from './engine.js';

/** A union's picker counts only until it is answered, and then its variant's fields do. */
const counts = (field: Field) =>
  needsAnswer(field) &&
  !isConstant(field) &&
  (hasRows(field.node) || !field.children.length) &&
  !field.closest(({ config }) => config.hidden) &&
  isLive(field);

/** Counts the required fields that are done. A keystroke looks at its own field alone. */
export class Progress {
  private required = new Set<Field>();
  private done = new Set<Field>();
  /** The model's `visibility` at the last full count. */
  private countedAt = -1;
  private told = '';

  constructor(private form: Pick<Engine, 'model' | 'options' | 'mounted' | 'feedback'>) {
    form.model.onCommit(({ changed }) => this.update(changed));
  }

  update(changed: Iterable<Field> = []): void {
    const { options, model, feedback, mounted } = this.form;
    if (!options.onProgress || !mounted) {
      this.countedAt = -1;
      return;
    }
    const { required, done } = this;
    const count = (field: Field) => {
      const needed = counts(field);
      const valid = needed && !feedback.validator.check(field, Pace.quiet).issues.some(isError);
      required[needed ? 'add' : 'delete'](field);
      done[valid ? 'add' : 'delete'](field);
    };
    const fields = [...changed];
    if (this.countedAt !== model.visibility || fields.some(({ node }) => isContainer(node))) {
      this.countedAt = model.visibility;
      required.clear();
      done.clear();
      walkLive(model.root, count);
    } else {
      fields.forEach(count);
    }
    const told = `${done.size}/${required.size}`;
    if (told === this.told) return;
    this.told = told;
    options.onProgress(required.size ? done.size / required.size : 1, {
      done: done.size,
      total: required.size,
    });
  }
}
