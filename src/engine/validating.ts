import type { Field } from '../model/field.js';
import { isLive } from '../model/presence.js';
import { isError } from '../validation/issues.js';
import type { Issue } from '../validation/issues.js';
import { Pace, walkLive } from '../validation/validator.js';
import type { FormStore } from './engine.js';
import { runResolver } from './resolver.js';

/** Checks some fields with all inside them, shows their issues, and tells whether they are valid. */
async function validateFields(store: FormStore, fields: readonly Field[]): Promise<boolean> {
  const { display, validator } = store.checking;
  const { epoch, model } = store;
  for (const field of fields) {
    display.reveal(field, true);
    if (!isLive(field)) continue;
    walkLive(field, (inner) => validator.retry(inner));
    validator.checkAll(field, Pace.now);
    field.closest((at) => !validator.check(at, Pace.now));
  }
  store.refresh();
  await Promise.all([validator.settled(model.root), store.options.resolver && runResolver(store)]);
  const concerns = (issue: Issue) => fields.some((field) => issue.field.isWithin(field));
  return (
    epoch === store.epoch &&
    !display.issues.some((issue) => isError(issue) && !issue.outside && concerns(issue))
  );
}

/** Validates some fields, or else the whole form, and shows the result. */
export async function validate(store: FormStore, fields?: readonly Field[]): Promise<boolean> {
  const { checking } = store;
  store.page.takeUnreportedInput();
  const valid = fields ? await validateFields(store, fields) : !!(await checking.decide())?.success;
  if (!fields) store.refresh();
  await checking.validator.settled(store.model.root);
  store.refresh(true);
  return valid;
}

/** Every error that can be found without waiting, shown or not. */
export function findErrors({ checking: { display, validator }, model }: FormStore): Issue[] {
  const errors = [...display.resolved];
  walkLive(model.root, (field) => errors.push(...validator.check(field, Pace.sync).issues));
  return errors.filter(isError);
}
