import type { UseFormReturn } from 'react-hook-form';
import type { Page } from '../dom/page.js';
import type { Engine } from '../engine/engine.js';
import { errorsIn } from '../engine/results.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { locate, toPath } from '../model/paths.js';
import type { FieldPath } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path } from '../schema/checks.js';
import { isKeyed, readKey, writeKey } from '../util/objects.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import { editsOn } from './handle-edits.js';

/** A copy of a value with another at a path inside it. */
function withValueAt(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const isList = Array.isArray(whole) || (!isKeyed(whole) && typeof key === 'number');
  const copy = isList ? [...((whole ?? []) as [])] : { ...(isKeyed(whole) && whole) };
  writeKey(copy, key, withValueAt(readKey(whole, key), rest, value));
  return copy;
}

type Form = Pick<Engine, 'model' | 'words' | 'feedback' | 'submission' | 'history' | 'reset'>;

export function createHandle(form: Form, page: Page, rhfOf: () => UseFormReturn): AutoFormHandle {
  const { model, feedback, submission, history } = form;
  const find = (name: FieldPath): { field: Field; rest: Path } => {
    const found = locate(model.root, toPath(name), rowsOf);
    const { node, closed, rest } = found.field;
    if (
      found.rest.length &&
      node.kind === 'object' &&
      !closed &&
      !rest &&
      !node.loose &&
      !found.field.value
    ) {
      throw new Error(
        `Formwright: the form has no field ${JSON.stringify(name)}. A string is one key; write a path as an array.`,
      );
    }
    return found;
  };
  const handle = {
    ...editsOn(model, () => form.words),
    getValues(name: FieldPath = []) {
      const { field, rest } = locate(model.root, toPath(name), rowsOf);
      return rest.reduce<unknown>(readKey, inputOf(field));
    },
    setValue(name: FieldPath, value: unknown) {
      const { field, rest } = find(name);
      model.transact({ origin: 'api' }, (tx) => tx.setValue(field, withValueAt(inputOf(field), rest, value)));
    },
    setErrors(errors?: unknown) {
      feedback.setErrors(errorsIn(errors));
      model.refresh();
    },
    validate: (name?: FieldPath) => feedback.validate(name === undefined ? name : [find(name).field]),
    submit: () => submission.submit(),
    reset: (values?: unknown) => form.reset(isKeyed(values) && 'nativeEvent' in values ? undefined : values),
    focus: (name: FieldPath) => page.focus(find(name).field),
    undo: () => void history.undo(),
    redo: () => void history.redo(),
    get rhf() {
      return rhfOf();
    },
  };
  return handle as AutoFormHandle;
}
