import type { Field } from '../model/field.js';
import type { Misfit } from '../model/saving/restore.js';

export type DraftStatus = 'none' | 'restored' | 'saved' | 'unreadable' | 'conflict' | 'tooNew' | 'failed';

export interface DraftState {
  status: DraftStatus;
  /** What came back, until the user has taken note of it. */
  restored?: { savedAt: Date; misfits: Misfit[]; withheld: boolean; missing: Field[] };
  /** Brings back the draft that the user has just discarded. */
  undoDiscard?: () => void;
  /** The status that the user has dismissed. */
  dismissed?: DraftStatus;
}
