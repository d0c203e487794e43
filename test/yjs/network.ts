import * as Y from 'yjs';

/** Documents that pass updates to each other at once, while they are in the same part of the network. */
export function networkOf(docs: Y.Doc[]) {
  let sides = docs.map(() => 0);
  const reachable = (doc) =>
    docs.filter((other, at) => other !== doc && sides[at] === sides[docs.indexOf(doc)]);
  for (const doc of docs) {
    doc.on('update', (update, origin) => {
      if (origin !== 'network') for (const other of reachable(doc)) Y.applyUpdate(other, update, 'network');
    });
  }
  /** Puts each document on a side, and has those on one side catch up with each other. */
  const partition = (given: number[]) => {
    sides = given;
    for (const doc of docs) {
      for (const other of reachable(doc))
        Y.applyUpdate(other, Y.encodeStateAsUpdate(doc, Y.encodeStateVector(other)), 'network');
    }
  };
  const heal = () => partition(docs.map(() => 0));
  heal();
  return { partition, heal, split: () => partition(docs.map((_, at) => at)) };
}

/** Client ids decide ties, so a test fixes them. */
export const docWithId = (clientID: number) => Object.assign(new Y.Doc(), { clientID });

export function copyOf(doc: Y.Doc, clientID = 900) {
  const copy = docWithId(clientID);
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}
