import type { Path } from '../../schema/checks.js';
import { isContainer, isList } from '../../schema/nodes.js';
import { deepEqual, isObject, isOneOf } from '../../util/objects.js';
import { offeredBy, tokensOf } from '../choices.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import type { Model } from '../model.js';
import { nameOf } from '../names.js';
import { isDecimalText } from '../number-text.js';
import { isAlive, isWithheld } from '../presence.js';
import { marksSecret } from '../sensitive.js';
import { isJsonText, textOf } from '../text.js';
import { pack } from './packing.js';
import type { Packed } from './packing.js';
import { STATE_NAME } from './post-names.js';
import { stringifyBeside, withPlainBreaks } from './shared-text.js';
import { takeSnapshot } from './snapshot.js';
import type { Snapshot } from './snapshot.js';

/** What the form's hidden field holds. */
export interface PostedState extends Snapshot {
  /** Which steps, tabs and groups are open. */
  position?: unknown[];
  /** The keys that config marks as sensitive, so that a server without that config does not echo them either. */
  secrets?: string[];
  /** The checksum of the controls. While they still match it, they say nothing that the snapshot does not. */
  sum?: number;
}

/** A step, tab or group to open, as an item of `position`. */
export type Opening = [path: Path, slot: string, open: string | boolean];

/** What a button asks of the server while there is no JavaScript to do it. */
export type Intent =
  | [action: 'refresh']
  | [action: 'add', list: string, variant?: number]
  | [action: 'dropKeys', name: string]
  | [action: 'toggle', name: string, present: boolean]
  | [action: 'insert' | 'duplicate' | 'remove' | 'moveUp' | 'moveDown', list: string, index: number]
  | [action: 'open', opening: Opening]
  /** It opens only if these fields are valid: the first with all inside them, the second by themselves. */
  | [action: 'next', opening: Opening, fields: Path[], frames: Path[]];

export function checksumOf(entries: Iterable<[string, string | File]>): number {
  let sum = 0;
  for (const [name, value] of entries) {
    if (name === STATE_NAME || name.startsWith('$ACTION') || !(isObject(value) ? value.size : true)) continue;
    const text = `${name}=${typeof value === 'string' ? withPlainBreaks(value) : value.size}`;
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
    sum = (sum + Math.imul(hash ^ (hash >>> 15), hash | 1)) >>> 0;
  }
  return sum;
}

/** The values that a field's control offers, by token. Stored values that are no option follow the others. */
export function optionsByToken(field: Field): Map<string, unknown> {
  const values = offeredBy(field).map((option) => option.value);
  if (!values.length) return new Map();
  const held = isList(field.node)
    ? [field.loaded, inputOf(field)].flatMap((list) =>
        Array.isArray(list) || list instanceof Set ? [...list] : [],
      )
    : [field.loaded, field.value];
  const strays = [...new Set<unknown>(held)].filter(
    (one) => one != null && one !== '' && !values.some((value) => deepEqual(value, one)),
  );
  const all = [...values, ...strays];
  return new Map(tokensOf(all).map((token, index) => [token, all[index]]));
}

/** What a single value's control posts. */
export function controlTextOf(field: Field, options = optionsByToken(field)): string {
  if (isWithheld(field)) return '';
  for (const [token, value] of options) if (deepEqual(value, field.value)) return token;
  return isDecimalText(field) && typeof field.value === 'string' ? field.value : textOf(field);
}

/** Visits the single values that make up the input. */
export function eachLeaf(field: Field, visit: (leaf: Field) => void): void {
  if (!field.active) return;
  if (!isContainer(field.node)) visit(field);
  else if (isAlive(field)) field.eachChild((child) => eachLeaf(child, visit));
}

export function postedStateOf(model: Model, snapshot: Snapshot, position: unknown[] = []): PostedState {
  const secrets = new Set<string>();
  model.root.walk((field) => {
    if (!(field.config.sensitive ?? marksSecret(field.config))) return;
    secrets.add(
      `${field.closest(({ role, key }) => role === 'member' && typeof key === 'string')?.key ?? ''}`,
    );
  });
  return {
    ...snapshot,
    ...(position.length && { position }),
    ...(secrets.size && { secrets: [...secrets] }),
  };
}

/** Adds to a form's controls all that they do not say: its files, and the hidden field. */
export function completeFormData(data: FormData, model: Model, position?: unknown[]): FormData {
  const references = new Map<File, Packed>();
  const counts = new Map<string, number>();
  eachLeaf(model.root, (leaf) => {
    if (!isObject(leaf.value)) return;
    pack(leaf.value, undefined, (file) => {
      const name = nameOf(
        leaf.role === 'row' && !leaf.partner && leaf.parent!.role !== 'rest' ? leaf.parent! : leaf,
      );
      const count = counts.get(name) ?? 0;
      // A file control holds only the last choice, and never what was loaded.
      if (!count) data.delete(name);
      data.append(name, file);
      counts.set(name, count + 1);
      references.set(file, [name, count]);
      return undefined;
    });
  });
  const snapshot = takeSnapshot(model, { sensitive: true, keepFile: (file) => references.get(file) });
  const state = { ...postedStateOf(model, snapshot, position), sum: checksumOf(data) };
  data.set(STATE_NAME, stringifyBeside(state, data));
  return data;
}

/** A union's single value posts under the union's name, so it is written as a JSON box there would have it. */
function controlOf(leaf: Field): Field {
  const union = leaf.closest(({ role }) => role !== 'variant') ?? leaf;
  return union !== leaf && isJsonText(union) && !union.parent?.closest(isJsonText) ? union : leaf;
}

/** The model's input as a post, whether or not its controls are on the page. */
export function toFormData(model: Model): FormData {
  const data = new FormData();
  eachLeaf(model.root, (leaf) => {
    const text =
      leaf.value != null && !isOneOf(leaf.node.kind, ['file', 'opaque']) && controlTextOf(controlOf(leaf));
    if (text) data.append(nameOf(leaf), text);
  });
  return completeFormData(data, model);
}
