import { isForgotten } from '../engine/opening.js';
import type { SavedPosition } from '../model/arrangement/position.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import type { Model } from '../model/model.js';
import { pathOf } from '../model/paths.js';
import { OMITTED } from '../model/saving/packing.js';
import { embedsFile } from '../model/saving/secrecy.js';
import { isSnapshot, takeSnapshot } from '../model/saving/snapshot.js';
import type { FieldState, Snapshot } from '../model/saving/snapshot.js';
import { isSensitive, looksSecret } from '../model/sensitive.js';
import type { Path } from '../schema/checks.js';
import { isKeyed } from '../util/objects.js';
import type { Persisted } from './host.js';

const VERSION = 1;

/** What a store holds, as JSON. Drafts outlive releases: see docs/reference/drafts.md before changing it. */
export interface StoredDraft {
  version: typeof VERSION;
  /** An ISO 8601 instant. */
  savedAt: string;
  snapshot: Snapshot;
  position: SavedPosition;
  /** The user had given a sensitive value or a file, which is not here. */
  withheld?: true;
  /** Where those were. */
  missing?: Path[];
  /** Text that was still in a box, such as a tag that had not been entered. */
  pending?: [path: Path, text: string][];
  /** When the browser posted it to a URL, in milliseconds since 1970. */
  postedAt?: number;
}

export type DraftContent = Omit<StoredDraft, 'version' | 'savedAt'>;

export function draftKeyOf(name: string, recordKey: string | number | undefined): string {
  const key = `formwright:${name.replace(/[%:]/g, encodeURIComponent)}`;
  return recordKey === undefined ? key : `${key}:${recordKey}`;
}

/** Whether text is JSON, finished or not, with a key that looks like a secret. A plain string field may hold that. */
const isSecretJson = (text: unknown) =>
  typeof text === 'string' &&
  /^\s*[[{]/.test(text) &&
  text
    .split(':')
    .some((part, index, parts) => index < parts.length - 1 && looksSecret(part.slice(-60).split(',').at(-1)));

export function writeDraft({ snapshot, withheld, ...rest }: DraftContent): {
  text: string;
  withheld?: true;
} {
  function guard(this: FieldState, key: string, value: unknown): unknown {
    const isEdit = typeof this.edited === 'number' && (key === 'value' || key === 'text');
    if (isEdit && (isSecretJson(value) || JSON.stringify(value)?.includes(JSON.stringify(OMITTED))))
      withheld = true;
    if (!isSecretJson(value)) return value;
    return isEdit && key === 'text' ? undefined : OMITTED;
  }
  const guarded: unknown = JSON.parse(JSON.stringify(snapshot, guard));
  const savedAt = new Date().toISOString();
  return {
    text: JSON.stringify({ version: VERSION, savedAt, snapshot: guarded, withheld, ...rest }),
    withheld,
  };
}

export function readDraft(text: string): StoredDraft | 'unreadable' | 'tooNew' {
  let draft: unknown;
  try {
    draft = JSON.parse(text);
  } catch {
    return 'unreadable';
  }
  if (!isKeyed(draft)) return 'unreadable';
  const { version, savedAt, snapshot } = draft;
  const isLater = (given: unknown) => typeof given === 'number' && given > VERSION;
  if (isLater(version) || (isKeyed(snapshot) && isLater(snapshot.version))) return 'tooNew';
  const isDated = typeof savedAt === 'string' && !Number.isNaN(Date.parse(savedAt));
  return version === VERSION && isDated && isSnapshot(snapshot)
    ? (draft as unknown as StoredDraft)
    : 'unreadable';
}

function holdsUnsaved(state: FieldState | undefined, model: Model): boolean {
  if (!state) return false;
  const { edited, members = [], variants = [], rows = [], rest, key } = state;
  const inside = [...members, ...variants].map(([, inner]) => inner);
  return (
    model.isUnsaved(edited) || [...inside, ...rows, rest, key].some((inner) => holdsUnsaved(inner, model))
  );
}

/** An edit that the app has stored must not come back later, over newer data. */
function withoutSaved(state: FieldState, model: Model): FieldState {
  if (!model.hasSavedEdits || !state.members || ('source' in state && !state.isDefault)) return state;
  const unsaved = state.members.filter(([, member]) => holdsUnsaved(member, model));
  return { ...state, members: unsaved.map(([key, member]) => [key, withoutSaved(member, model)]) };
}

/** The form's unsaved work, if it has any that may be stored. */
export function contentOf(
  { model, pendingText }: Persisted,
  position: SavedPosition,
): DraftContent | undefined {
  const pending = [...pendingText.texts]
    .filter(([field, text]) => field.isInForm && !isSensitive(field) && !isSecretJson(text))
    .map(([field, text]): [Path, string] => [pathOf(field), text]);
  if (!model.hasUnsavedEdits && !pending.length) return undefined;
  const whole = takeSnapshot(model, { known: true });
  const missing: Path[] = [];
  const noteMissing = (field: Field) => {
    if (!model.isUnsaved(field.editedWithin)) return;
    const input = inputOf(field);
    const isLeftOut = isForgotten(field) || embedsFile(field, input) || isSecretJson(input);
    if (!isLeftOut) field.eachChild(noteMissing);
    else if (input !== undefined || field.loaded !== undefined) missing.push(pathOf(field));
  };
  noteMissing(model.root);
  if (!holdsUnsaved(whole.root, model) && !pending.length) return undefined;
  return {
    snapshot: { ...whole, root: withoutSaved(whole.root, model) },
    position,
    ...(missing.length && { withheld: true, missing }),
    ...(pending.length && { pending }),
  };
}
