// Runs in the browser. Each step has `before` (untimed), `act` (timed, returns how many
// operations it did) and `check` (untimed, throws unless the work really happened).
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { assert, batch, canonical, countText, findButton, painted, root, setValue, settle } from './dom.mjs';
import { gridSteps } from './grid-steps.mjs';
import { MUST_DIFFER } from './refinements.mjs';
import { makeWorkload } from './workloads.mjs';

const TOO_SHORT = /too short|fewer than 2/gi;

/** Where each text input's value lives, in the order of the page. */
const textSlots = (record) =>
  Object.entries(record).flatMap(([key, value]) => {
    if (typeof value === 'object') return textSlots(value);
    return typeof value === 'string' && value.startsWith('text') ? [{ record, key }] : [];
  });

const textInputs = () =>
  [...root.querySelectorAll('input')].filter(
    (input) => input.type === 'text' && input.value.startsWith('text'),
  );
const rowCount = () => root.querySelectorAll('input[type=checkbox]').length;
const errorCount = () => countText(TOO_SHORT);

function ControllingParent({ Form, onCommit, ...props }) {
  const [values, setValues] = useState(props.workload.defaultValues);
  useEffect(() => onCommit(values), [onCommit, values]);
  return <Form {...props} values={values} onChange={setValues} />;
}

export function install({
  Form,
  addButton = /add/i,
  removeButton = /remove|delete/i,
  liveValidation = true,
  notApplicable = [],
  isGrid = false,
}) {
  const workload = makeWorkload(new URLSearchParams(location.search).get('workload'));
  const { shape, variant } = workload;
  const expected = structuredClone(workload.defaultValues);
  window.confirm = () => true; // JSON Forms asks before removing a row
  console.log = () => {}; // AutoForm logs every submit

  let inputs, slots, button, rowsBefore, submitted, parentValues;
  let keystrokes = 0;
  let onSubmitted = () => {};

  function onSubmit(values) {
    submitted = values;
    onSubmitted();
  }
  function onCommit(values) {
    parentValues = values;
  }
  const requestSubmit = () => root.querySelector('form').requestSubmit();
  const submit = () =>
    new Promise((resolve) => {
      onSubmitted = resolve;
      requestSubmit();
    });
  const checkSubmitted = () =>
    assert(canonical(submitted) === canonical(expected), 'submitted values differ from what was entered');

  function mount(shown = workload) {
    const reactRoot = createRoot(root);
    const props = { workload: shown, onSubmit };
    reactRoot.render(
      variant === 'controlled' ? (
        <ControllingParent Form={Form} onCommit={onCommit} {...props} />
      ) : (
        <Form {...props} />
      ),
    );
    return reactRoot;
  }
  function checkMounted() {
    [inputs, slots] = [textInputs(), textSlots(expected)];
    assert(inputs.length === slots.length, `${inputs.length} of ${slots.length} text inputs rendered`);
  }

  function type(n, value) {
    setValue(inputs[n], value);
    slots[n].record[slots[n].key] = value;
  }
  const typeValid = (n) => type(n, `text edit ${keystrokes++}`);
  function checkValid() {
    assert(
      inputs[0].value === slots[0].record[slots[0].key] && errorCount() === 0,
      'valid text lost or rejected',
    );
    if (variant === 'controlled')
      assert(canonical(parentValues) === canonical(expected), 'the parent did not get the text');
  }

  const editSteps = {
    mount: { act: () => batch(1, () => mount()), check: checkMounted },
    'key-first': {
      before: () => batch(1, () => inputs[0].focus()),
      act: () => batch(1, () => typeValid(0)),
      check: checkValid,
    },
    // That the typed text reached the form's state is checked by `submit`.
    'key-valid': { act: () => batch(painted ? 15 : 40, () => typeValid(0)), check: checkValid },
    'key-invalid': liveValidation && {
      act: () => batch(15, (n) => type(n, 'x')),
      async check(done) {
        assert(errorCount() >= done, `${errorCount()} of ${done} errors displayed`);
        for (let n = 0; n < done; n++) {
          typeValid(n);
          await settle();
        }
        await batch(1, () => {});
        checkValid();
      },
    },
    'key-refused': liveValidation &&
      variant === 'refined' && {
        act: () => batch(1, () => type(0, inputs[1].value)),
        async check() {
          assert(root.textContent.includes(MUST_DIFFER), "the refinement's error is not displayed");
          await batch(1, () => typeValid(0));
          checkValid();
        },
      },
    choose: shape === 'select' && {
      act() {
        const { key, options } = workload.longSelect;
        const select = [...root.querySelectorAll('select')].find(({ length }) => length >= options.length);
        assert(select, 'no select holds every option');
        return batch(5, (n) => {
          expected[key] = options.at(-1 - n);
          select.selectedIndex = select.length - 1 - n;
          select.dispatchEvent(new Event('change', { bubbles: true }));
        });
      },
    },
    submit: { act: () => batch(3, submit), check: checkSubmitted },
    remove: shape === 'rows' && {
      before() {
        rowsBefore = rowCount();
      },
      act: () => batch(3, () => findButton(removeButton).click()),
      async check(done) {
        assert(rowCount() === rowsBefore - done, 'rows were not removed');
        expected.rows.splice(0, done);
        assert(textInputs()[0].value === expected.rows[0].f0, 'the wrong row was removed');
        await batch(1, submit);
        checkSubmitted();
      },
    },
    append: shape === 'rows' && {
      before() {
        [rowsBefore, button] = [rowCount(), findButton(addButton)];
      },
      act: () => batch(3, () => button.click()),
      check: (done) => assert(rowCount() === rowsBefore + done, 'rows were not added'),
    },
  };

  const invalidSteps = {
    mount: { act: () => batch(1, () => mount()) },
    'submit-invalid': {
      act: () =>
        batch(1, async () => {
          requestSubmit();
          while (errorCount() === 0 && !submitted) await batch(1, () => {});
        }),
      check() {
        assert(!submitted, 'invalid values were submitted');
        assert(
          errorCount() >= workload.fields.length,
          `${errorCount()} of ${workload.fields.length} errors displayed`,
        );
      },
    },
  };

  async function remount(cycles) {
    for (let i = 0; i < cycles; i++) {
      const reactRoot = mount();
      do await settle();
      while (!root.firstChild);
      checkMounted();
      typeValid(0);
      await settle();
      reactRoot.unmount();
    }
    inputs = undefined;
    await batch(1, () => {});
    return cycles;
  }
  // The first cycles fill caches and compile code, which is no leak.
  const remountSteps = { remount: { before: () => remount(30), act: () => remount(200) } };

  window.applicable = !notApplicable.includes(shape) && !notApplicable.includes(variant);
  window.steps = { invalid: invalidSteps, remount: remountSteps }[shape] ?? editSteps;
  if (variant === 'grid') {
    const checkSubmit = () => submit().then(checkSubmitted);
    const { mount: mountStep, 'key-first': keyFirst, 'key-valid': keyValid } = editSteps;
    window.steps = isGrid
      ? gridSteps({ workload, expected, mount, checkSubmit })
      : { mount: mountStep, 'key-first': keyFirst, 'key-valid': keyValid };
    // A form that renders every row would run out of memory.
    window.applicable &&= isGrid || expected.rows.length <= 10_000;
  } else if (isGrid) window.applicable = false;
}
