// The steps for a grid, which renders only some rows, and a control only for the cell that is being edited.
import { assert, batch, root, setValue, settle } from './dom.mjs';

const rowCount = () => Number(root.querySelector('[role=grid]').ariaRowCount);
const firstCell = () => root.querySelector('[role=gridcell]');

export function gridSteps({ workload, expected, mount, checkSubmit }) {
  const { length } = expected.rows;
  let reactRoot, input, clipboardData;
  let keystrokes = 0;

  function type() {
    expected.rows[0].f0 = `text edit ${keystrokes++}`;
    setValue(input, expected.rows[0].f0);
  }

  return {
    mount: {
      act: () => batch(1, () => (reactRoot = mount())),
      check: () =>
        assert(rowCount() > length && firstCell().textContent === expected.rows[0].f0, 'rows are missing'),
    },
    'key-first': {
      async before() {
        await batch(1, () => firstCell().focus());
        await batch(1, () =>
          firstCell().dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', bubbles: true })),
        );
        input = firstCell().querySelector('input');
      },
      act: () => batch(1, type),
    },
    'key-valid': { act: () => batch(15, type), check: checkSubmit },
    paste: {
      async before() {
        reactRoot.unmount();
        await batch(1, () => (reactRoot = mount({ ...workload, defaultValues: { rows: [] } })));
        await batch(1, () => firstCell().focus());
        clipboardData = new DataTransfer();
        clipboardData.setData(
          'text/plain',
          expected.rows.map((row) => Object.values(row).join('\t')).join('\r\n'),
        );
      },
      act: () =>
        batch(1, async () => {
          firstCell().dispatchEvent(
            new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
          );
          while (rowCount() <= length) await settle();
        }),
      check: checkSubmit,
    },
  };
}
