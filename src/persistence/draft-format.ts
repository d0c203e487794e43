import { isForgotten } from '../engine/opening.js';
import type { SavedPosition } from '../model/arrangement/position.js';
import { inputOf } from '../model/input.js';
import type { Model } from '../model/model.js';
import { OMITTED } from '../model/saving/packing.js';
import { embedsFile } from '../model/saving/secrecy.js';
import { isSnapshot, takeSnapshot } from '../model/saving/snapshot.js';
import type { FieldState, Snapshot } from '../model/saving/snapshot.js';
import { looksSecret } from '../model/sensitive.js';
import { isKeyed } from '../util/objects.js';
import type { Persisted } from './host.js';

const VERSION = 1;

/** What a store holds, as JSON. Drafts outlive releases: see docs/drafts.md before changing it. */
export interface StoredDraft {
  version: typeof VERSION;
  /** An ISO 8601 instant. */
  savedAt: string;
  snapshot: Snapshot;
  position: SavedPosition;
  /** The user had given a sensitive value or a file, which is not here. */
  withheld?: true;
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

export function writeDraft({ snapshot, position, withheld }: DraftContent): {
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
    text: JSON.stringify({ version: VERSION, savedAt, snapshot: guarded, position, withheld }),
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
export function contentOf({ model }: Persisted, position: SavedPosition): DraftContent | undefined {
  if (!model.hasUnsavedEdits) return undefined;
  const whole = takeSnapshot(model, { known: true });
  if (!holdsUnsaved(whole.root, model)) return undefined;
  const content: DraftContent = { snapshot: { ...whole, root: withoutSaved(whole.root, model) }, position };
  model.root.walk((field) => {
    if (model.isUnsaved(field.editedWithin) && (isForgotten(field) || embedsFile(field, inputOf(field))))
      content.withheld = true;
  });
  return content;
}
