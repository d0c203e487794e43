// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { Engine } from '../../src/engine/engine.js';
import { locate } from '../../src/model/paths.js';

test('a form is edited, checked, undone and submitted without React or a DOM', async () => {
  const [onSubmit, onChange] = [vi.fn(), vi.fn()];
  const engine = new Engine({ schema: z.object({ age: z.int().min(18) }), onSubmit, onChange });
  const { model, submission, feedback, history } = engine;
  const age = locate(model.root, ['age']).field;
  engine.mount();

  model.transact({ origin: 'user' }, (tx) => tx.setValue(age, 30));
  model.transact({ origin: 'user' }, (tx) => tx.setText(age, '3'));
  expect(await submission.submit()).toBe(false);
  expect(feedback.issues).toEqual([{ path: ['age'], code: 'too_small', message: 'Enter 18 or more' }]);

  history.undo();
  expect(onChange).toHaveBeenLastCalledWith({ age: 30 }, { paths: [['age']] });
  expect(await submission.submit()).toBe(true);
  expect(onSubmit.mock.lastCall![0]).toEqual({ age: 30 });
});
