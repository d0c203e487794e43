import { STATE_NAME } from '../model/saving/post-names.js';
import { isContainer, isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { leavesOf } from '../schema/unions.js';
import type { Entry } from './body.js';

const JSON_TYPE = /^application\/([^;]+\+)?json\b/;

/** Whether it is a group or a list of groups. A plain value, or a list of them, may be a file that config asks for. */
const holdsGroups = (node: FieldNode): boolean =>
  leavesOf(node).every((leaf) =>
    isList(leaf) ? leavesOf(leaf.item()).every(isContainer) : isContainer(leaf),
  );

/** OpenAPI's clients send a group in a multipart body as a file of JSON. This gives its text instead. */
export async function withJsonParts(entries: readonly Entry[], root: FieldNode): Promise<readonly Entry[]> {
  // In a form's own post, a file is one that the user chose.
  if (entries.some(([name]) => name === STATE_NAME)) return entries;
  const isGroup = (name: string) => {
    const member = root.kind === 'object' && root.fields().get(name);
    return !!member && holdsGroups(member);
  };
  const read: Entry[] = [];
  for (const [name, value] of entries) {
    const isJson = typeof value !== 'string' && JSON_TYPE.test(value.type) && isGroup(name);
    read.push([name, isJson ? await value.text() : value]);
  }
  return read;
}
