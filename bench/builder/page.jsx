import { FormBuilder } from 'formwright/builder';
import 'formwright/styles.css';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const EDITS_IN_A_ROUND = 20;
const TYPES = [
  { type: 'string' },
  { type: 'number' },
  { type: 'string', enum: ['A', 'B', 'C'] },
  { type: 'boolean' },
  { type: 'string' },
];

/** Every tenth question is required, and shown on a condition. */
function definitionOf(size) {
  const definition = { schema: { type: 'object', properties: {}, allOf: [] }, fieldConfig: {} };
  for (let index = 0; index < size; index++) {
    const [key, before] = [`q${index}`, `q${index - 1}`];
    definition.schema.properties[key] = { title: `Question ${index}`, ...TYPES[index % TYPES.length] };
    if (index % 10 !== 9) continue;
    definition.fieldConfig[key] = { when: { field: before, is: true }, required: true };
    const test = { required: [before], properties: { [before]: { const: true } } };
    definition.schema.allOf.push({ if: test, then: { required: [key] } });
  }
  return definition;
}

let changes = 0;

function App({ start }) {
  const [value, setValue] = useState(start);
  const onChange = (next) => {
    changes++;
    setValue(next);
  };
  return <FormBuilder value={value} onChange={onChange} />;
}

function type(box, text) {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(box), 'value').set.call(box, text);
  box.dispatchEvent(new Event('input', { bubbles: true }));
}

const find = (selector) => document.querySelector(selector);
const tool = (name) => find(`[data-part="${name}"]`);

/** Each gives the element that an edit acts on, and the act. Every second edit takes back the one before. */
const EDITS = {
  'Type a label': (odd) => [
    find('[aria-current] .fw-builder-label'),
    (box) => type(box, odd ? 'Label' : 'Labels'),
  ],
  'Type help text': (odd) => [find('[name="help"]'), (box) => type(box, odd ? 'Help' : 'Helps')],
  'Tick Required': () => [find('[type="checkbox"][name="required"]')],
  'Move a question': (odd) => [tool(odd ? 'up' : 'down')],
  'Add or remove one': (odd) => [odd ? tool('remove') : find('.fw-builder-offer')],
  'Undo or redo': (odd) => [tool(odd ? 'redo' : 'undo')],
};

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Script, style and layout of one edit, in milliseconds. */
async function time(edit, index) {
  const [element, act = () => element.click()] = edit(index % 2 === 1);
  const before = changes;
  const start = performance.now();
  flushSync(() => act(element));
  await Promise.resolve();
  document.body.getBoundingClientRect();
  const took = performance.now() - start;
  await frame();
  if (changes !== before + 1) throw new Error('An edit did not reach onChange once.');
  return took;
}

window.measure = async (size, rounds) => {
  flushSync(() => createRoot(find('#root')).render(<App start={definitionOf(size)} />));
  find('.fw-builder-card .fw-builder-label').focus();
  await frame();
  const results = {};
  for (const [name, edit] of Object.entries(EDITS)) {
    const means = [];
    // The first round only warms up.
    for (let round = 0; round <= rounds; round++) {
      let total = 0;
      for (let index = 0; index < EDITS_IN_A_ROUND; index++) total += await time(edit, index);
      if (round) means.push(total / EDITS_IN_A_ROUND);
    }
    results[name] = means.sort((a, b) => a - b)[Math.floor(rounds / 2)];
  }
  return results;
};
