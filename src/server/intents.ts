import type { Field } from '../model/field.js';
import { unknownKeys } from '../model/input.js';
import { nameOf } from '../model/names.js';
import { locate } from '../model/paths.js';
import { neighbourOf } from '../model/presence.js';
import { rowsOf } from '../model/rows.js';
import { listOf } from '../model/saving/packing.js';
import type { Intent } from '../model/saving/post.js';
import type { Transaction } from '../model/transaction.js';
import type { Path } from '../schema/checks.js';
import { hasRows } from '../schema/nodes.js';
import type { ListNode } from '../schema/nodes.js';

function find(root: Field, name: unknown, suits: (field: Field) => boolean): Field | undefined {
  let found: Field | undefined;
  root.walk((field) => {
    if (!found && suits(field) && nameOf(field) === name) found = field;
  });
  return found;
}

/**
 * Finds what a button meant, while the fields still have the names that the page gave them. The result carries it
 * out. A button that means nothing here only shows the form again.
 */
export function prepareIntent(root: Field, intent: Intent): ((tx: Transaction) => unknown) | undefined {
  const [action, name, index] = intent;
  if (action === 'toggle' || action === 'dropKeys') {
    const group = find(root, name, ({ node }) => node.kind === 'object' || node.kind === 'tuple');
    if (!group) return undefined;
    if (action === 'dropKeys')
      return (tx) => unknownKeys(group).length && tx.dropKeys(group, unknownKeys(group));
    const present = index === true;
    return (tx) => tx.setPresent(group, present);
  }
  const list = typeof name === 'string' && find(root, name, ({ node }) => hasRows(node));
  if (!list) return undefined;
  const row = typeof index === 'number' ? list.children[index] : undefined;
  const canGrow = rowsOf(list).length < ((list.node as ListNode).max ?? Infinity);
  return (tx) => {
    if (action === 'add' && canGrow) {
      const added = tx.insertRow(list);
      if (added.node.kind === 'union' && typeof index === 'number' && added.node.variants[index])
        tx.chooseVariant(added, index);
    }
    if (!row?.attached) return;
    if (action === 'insert' && canGrow) tx.insertRow(list, row.index);
    if (action === 'duplicate' && canGrow) tx.duplicateRow(row);
    if (action === 'remove') tx.removeRow(row);
    if (action === 'moveUp' || action === 'moveDown')
      tx.moveRow(row, (neighbourOf(row, action === 'moveUp' ? -1 : 1) ?? row).index);
  };
}

export function fieldsAt(root: Field, paths: Path[]): Field[] {
  const places = listOf(paths).map((path) =>
    locate(
      root,
      listOf(path).filter((part) => typeof part !== 'object'),
    ),
  );
  return [...new Set(places.flatMap(({ field, rest }) => (rest.length ? [] : field)))];
}
