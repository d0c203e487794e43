import * as Y from 'yjs';
import { addTo } from '../../util/objects.js';
import { MAPS } from '../document/entries.js';
import type { Store } from '../document/store.js';

/** All that one transaction has inserted and deleted. */
export type TextEdit = Y.UndoManager['undoStack'][number];

function splitByText(edit: TextEdit, transaction: Y.Transaction): Map<unknown, TextEdit> {
  const parts = new Map<unknown, TextEdit>();
  for (const side of ['insertions', 'deletions'] as const) {
    Y.iterateDeletedStructs(transaction, edit[side], (struct) => {
      if (!(struct instanceof Y.Item)) return;
      const { parent, id, length } = struct;
      const part = parts.get(parent) ?? {
        insertions: Y.createDeleteSet(),
        deletions: Y.createDeleteSet(),
        meta: new Map(),
      };
      parts.set(parent, part);
      addTo(part[side].clients, id.client, { clock: id.clock, len: length });
    });
  }
  return parts;
}

/**
 * Records a store's transactions, and takes them back text by text. One `UndoManager` serves all texts: with one
 * each, every manager would go through the whole of a transaction that has changed thousands.
 */
export class TextEdits {
  private manager: Y.UndoManager;
  private parts = new WeakMap<TextEdit, Map<unknown, TextEdit>>();

  /** `isWanted` is asked at the end of each transaction. */
  constructor(store: Store, isWanted: () => boolean) {
    this.manager = new Y.UndoManager(store.doc.getMap(MAPS.values), {
      captureTimeout: 0,
      captureTransaction: isWanted,
      trackedOrigins: new Set([store]),
    });
  }

  /** Hands over the edit of the last transaction. The form's history keeps the steps, so none stays here. */
  takeLast(): TextEdit | undefined {
    return this.manager.undoStack.splice(0).at(-1);
  }

  /** Takes back what an edit did to one text. */
  undo(edit: TextEdit, text: Y.Text, transaction: Y.Transaction): void {
    if (!this.parts.has(edit)) this.parts.set(edit, splitByText(edit, transaction));
    const part = this.parts.get(edit)!.get(text);
    if (!part) return;
    this.manager.undoStack = [part];
    this.manager.undo();
  }

  stop(): void {
    this.manager.destroy();
  }
}
