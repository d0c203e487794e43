import type { Field } from '../model/field.js';
import { hasContent, isLive, needsAnswer } from '../model/presence.js';
import { isConstant } from '../model/start.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { isError } from '../validation/issues.js';
import { Pace } from '../validation/validator.js';
import type { Engine } from './engine.js';

/** What the nearest `progress` says. A list that is counted does not bring in all that its rows leave optional. */
function choiceFor(field: Field): boolean | undefined {
  const chooser = field.closest(({ config }) => config.progress !== undefined);
  if (!chooser?.config.progress) return chooser?.config.progress;
  return field.closest((at) => at === chooser || at.role === 'row') === chooser || undefined;
}

function counts(field: Field): boolean {
  // A union's picker counts only until it is answered, and then its variant's fields do.
  if (isConstant(field) || (!hasRows(field.node) && field.children.length)) return false;
  if (field.closest(({ config, active, attached }) => config.hidden || !active || !attached)) return false;
  const chosen = choiceFor(field);
  if (chosen) return !field.config.compute;
  return chosen === undefined && needsAnswer(field) && isLive(field);
}

/** A check fails a required blank, but passes an optional one. */
const isFilled = (field: Field) =>
  isLive(field) && (needsAnswer(field) || field.isDefault || hasContent(field));

/** Counts the fields that are done, of those that are required or chosen. A keystroke looks at its own field alone. */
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
      const valid =
        needed && isFilled(field) && !feedback.validator.check(field, Pace.quiet).issues.some(isError);
      required.delete(field);
      done.delete(field);
      if (needed) required.add(field);
      if (valid) done.add(field);
    };
    const fields = [...changed];
    if (this.countedAt !== model.visibility || fields.some(({ node }) => isContainer(node))) {
      this.countedAt = model.visibility;
      required.clear();
      done.clear();
      model.root.walk(count);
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
