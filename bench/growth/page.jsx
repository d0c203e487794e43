import { AutoForm } from 'formwright';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { assert, root, setValue, settle } from '../dom.mjs';
import { CASES, TYPED } from './cases.mjs';
import { medianOf, timeOf } from './measure.mjs';

const KEYSTROKES = 40;

function heapSize() {
  window.gc();
  return performance.memory.usedJSHeapSize;
}

/** Reading the schema is part of a mount, so each gets a new one. */
function mount({ make }, size) {
  const { schema, values } = make(size);
  const app = createRoot(root);
  flushSync(() => app.render(<AutoForm schema={schema} defaultValues={values} />));
  return app;
}

window.measure = async (name, size, rounds) => {
  const one = CASES.find((other) => other.name === name);
  let app;
  const mounting = await medianOf(rounds, async () => {
    const time = await timeOf(() => (app = mount(one, size)));
    await settle();
    app.unmount();
    return time;
  });

  app = undefined;
  const before = heapSize();
  app = mount(one, size);
  await settle();
  const heap = heapSize() - before;

  const input = [...root.querySelectorAll('input')].find(({ value }) => value === TYPED);
  assert(input, `${name} shows no control with its value`);
  const type = async () => {
    for (let count = 0; count < KEYSTROKES; count++) {
      setValue(input, `${TYPED} ${count}`);
      await settle();
    }
  };
  const keystroke = (await medianOf(rounds, () => timeOf(type))) / KEYSTROKES;
  assert(input.isConnected && !root.querySelector('[aria-invalid=true]'), `${name} refused what was typed`);
  app.unmount();
  return { keystroke, mount: mounting, heap };
};
